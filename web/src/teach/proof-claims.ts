// What the number line of a proof says of λ.
import { bound, decimal, exactForm } from "../numbers.ts";
import type { Answer, ProofBound } from "../protocol.ts";
import { digitsToTellApart, headline } from "../ui/headline.ts";

const isShort = (exact: string | undefined): exact is string => !!exact && exact.length <= 20;

/** A short exact form with its size, or else a decimal that is rounded so that the bound stays true. */
function claim(side: "lower" | "upper", value: number, exact: string | undefined, digits: number): string {
  const start = side === "lower" ? "λ ≥" : "λ ≤";
  if (!isShort(exact)) return `${start} ${bound(value, side, digits)}`;
  if (/^-?\d+$/.test(exact)) return `${start} ${exactForm(exact)}`;
  return `${start} ${exactForm(exact)} ${Number(value.toPrecision(digits)) === value ? "=" : "≈"} ${decimal(value, digits)}`;
}

/** The claims of the value and of the bound, to equal digits. Where the two have met exactly, there is one claim. */
export function claimsOf(answer: Answer, proved: ProofBound | undefined, met: boolean): string[] {
  const { lambda, exact, minimize } = answer;
  if (met)
    return [
      headline({ ...answer, exact: isShort(exact) ? exact : undefined })
        .join(" ")
        .trim(),
    ];
  const [valueSide, boundSide] = minimize ? (["upper", "lower"] as const) : (["lower", "upper"] as const);
  const digits = proved ? digitsToTellApart(lambda, proved.value) : 5;
  return [
    claim(valueSide, lambda, exact, digits),
    proved ? claim(boundSide, proved.value, proved.fraction, digits) : `No ${boundSide} bound yet`,
  ];
}
