// The number line of a proof: the value that was reached, and the bound that comes to meet it.
import type { Answer, ProofBound } from "../protocol.ts";
import { claimsOf } from "./proof-claims.ts";

/** Where the value stands, and the first bound, as shares of the line from the side that is ruled out by the value. */
const VALUE_AT = 0.12;
const FIRST_BOUND_AT = 0.9;

interface Props {
  answer: Answer;
  /** The bound after each step. */
  bounds: (ProofBound | undefined)[];
  at: number;
}

export function NumberLine({ answer, bounds, at }: Props) {
  const { lambda, minimize, proof } = answer;
  const span = (bounds.find(Boolean)?.value ?? lambda) - lambda;
  const place = (bound?: ProofBound) => {
    if (!bound) return 1;
    const met = proof && bound.value === bounds.at(-1)?.value;
    return VALUE_AT + (met || !span ? 0 : ((FIRST_BOUND_AT - VALUE_AT) * (bound.value - lambda)) / span);
  };
  const current = bounds[at];
  const claims = claimsOf(answer, current, proof === "exact" && current?.value === bounds.at(-1)?.value);
  return (
    <div
      class="number-line"
      role="img"
      aria-label={`Number line: ${claims.join(". ")}.`}
      data-minimize={minimize || undefined}
      data-bound={current?.value}
      style={{ "--value": VALUE_AT, "--bound": place(current) }}
    >
      <span class="claim proved">{claims[1] ?? "\u00a0"}</span>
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
