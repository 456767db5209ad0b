// The number line of a proof: the value that was reached, and the bound that comes to meet it.
import { bound, decimal, exactForm } from "../numbers.ts";
import type { Answer, ProofBound } from "../protocol.ts";
import { digitsToTellApart } from "../ui/headline.ts";

/** Where the value stands, and the first bound, as shares of the line from the side that is ruled out by the value. */
const VALUE_AT = 0.12;
const FIRST_BOUND_AT = 0.9;

interface Props {
  answer: Answer;
  /** The bound after each step. */
  bounds: (ProofBound | undefined)[];
  at: number;
}

/** A short exact form with its size, or else a decimal that is rounded so that the bound stays true. */
function written(value: number, exact: string | undefined, side: "lower" | "upper", digits: number): string {
  if (!exact || exact.length > 20) return bound(value, side, digits);
  if (/^-?\d+$/.test(exact)) return exactForm(exact);
  return `${exactForm(exact)} ${Number(value.toPrecision(3)) === value ? "=" : "≈"} ${decimal(value, 3)}`;
}

export function NumberLine({ answer, bounds, at }: Props) {
  const { lambda, exact, minimize, proof } = answer;
  const span = (bounds.find(Boolean)?.value ?? lambda) - lambda;
  const place = (bound?: ProofBound) => {
    if (!bound) return 1;
    const met = proof && bound.value === bounds.at(-1)?.value;
    return VALUE_AT + (met || !span ? 0 : ((FIRST_BOUND_AT - VALUE_AT) * (bound.value - lambda)) / span);
  };
  const current = bounds[at];
  const isValue = proof === "exact" && current?.value === bounds.at(-1)?.value;
  const digits = current && !isValue && current.value !== lambda ? digitsToTellApart(lambda, current.value) : 5;
  const [valueSide, boundSide] = minimize ? (["upper", "lower"] as const) : (["lower", "upper"] as const);
  const valueText = written(lambda, exact, valueSide, digits);
  const boundText = ({ value, fraction }: ProofBound) => written(value, fraction, boundSide, digits);
  const [reached, proved] = minimize ? ["≤", "≥"] : ["≥", "≤"];
  const claims = [
    `λ ${reached} ${valueText}`,
    current
      ? `λ ${proved} ${boundText(isValue ? { value: lambda, fraction: exact } : current)}`
      : `No ${boundSide} bound yet`,
  ];
  return (
    <div
      class="number-line"
      role="img"
      aria-label={`Number line: ${claims.join(". ")}.`}
      data-minimize={minimize || undefined}
      data-bound={current?.value}
      style={{ "--value": VALUE_AT, "--bound": place(current) }}
    >
      <span class="claim proved">{claims[1]}</span>
      <div class="axis">
        <span class="gap" />
        {bounds.slice(0, at).map((earlier) => earlier && <span class="earlier" style={{ "--at": place(earlier) }} />)}
        <span class="mark proved" hidden={!current} />
        <span class="mark reached" />
      </div>
      <span class="claim reached">{claims[0]}</span>
    </div>
  );
}
