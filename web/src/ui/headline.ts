// The answer in words and figures. Only a proof earns an equals sign.
import { bound, decimal, exactForm } from "../numbers.ts";
import type { Answer } from "../protocol.ts";

/** What a value that some weights reach says of λ: "≥ 0.037" or, when minimising, "≤ 0.038". */
export function reached(value: number, minimize: boolean, digits: number): string {
  return minimize ? `≤ ${bound(value, "upper", digits)}` : `≥ ${bound(value, "lower", digits)}`;
}

/** How λ, or its density, stands to a value: "= 1/27", "≈ 0.0672" or "≥ 0.0672". */
export function related({ proof, minimize }: Answer, value: number, exact: string | undefined, digits: number): string {
  if (!exact) return proof ? `≈ ${decimal(value, digits)}` : reached(value, minimize, digits);
  return `${{ exact: "=", tolerance: "≈", none: minimize ? "≤" : "≥" }[proof ?? "none"]} ${exactForm(exact)}`;
}

/** The answer in one line, such as "λ = 1/27" and "≈ 0.037037". */
export function headline(answer: Answer): [claim: string, approximation: string] {
  const { lambda, exact } = answer;
  const digits = Math.abs(lambda) < 0.1 && Math.abs(lambda) >= 0.01 ? 5 : 6;
  const claim = `λ ${related(answer, lambda, exact, digits + 2)}`;
  if (!exact || /^-?\d+$/.test(exact)) return [claim, ""];
  const terminates = Math.abs(Number(lambda.toPrecision(digits)) - lambda) <= 1e-14 * Math.abs(lambda);
  return [claim, `${terminates ? "=" : "≈"} ${decimal(lambda, digits)}`];
}

/** Such as "density 3!·λ = 5/9". It is empty where the density is λ itself. */
export function density(answer: Answer): string {
  const { r, density, exactDensity, densityFactor } = answer;
  return densityFactor === "1" ? "" : `density ${r}!·λ ${related(answer, density, exactDensity, 4)}`;
}

export function digitsToTellApart(a: number, b: number): number {
  const needed = Math.ceil(Math.log10(Math.max(Math.abs(a), Math.abs(b)) / Math.abs(b - a))) + 2;
  return Math.min(12, Math.max(5, needed || 5));
}

export function interval(lower: number, upper: number): string {
  const digits = digitsToTellApart(lower, upper);
  return `λ is at least ${bound(lower, "lower", digits)} and at most ${bound(upper, "upper", digits)}.`;
}
