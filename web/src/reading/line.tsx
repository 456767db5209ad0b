import { readingPatch } from "../address.ts";
import type { Reading, Statement } from "../protocol.ts";
import { apply, hypergraph } from "../state.ts";
import { Button } from "../ui/controls.tsx";
import { Formula, UNTRUSTED } from "../ui/formula.tsx";
import { openImport } from "./import.tsx";
import { firstEdges } from "./summary.tsx";

/** What a source that has weights, repeats or several sizes also offers. */
const OFFERS: Partial<Record<Reading["kind"], string>> = {
  weighted: "Use the weights",
  pattern: "Count the repeated vertices",
  mixed: "Use every size",
};

/** Says above λ how the source was read, so that the answer is never taken for that of another problem. */
export function ReadingLine() {
  if (!hypergraph.value) return null;
  const { reading, offers = [], statement, scene } = hypergraph.value;
  const plain = statement.kind === "plain";
  if (!reading && plain) return null;
  return (
    <div id="reading">
      {reading && (
        <>
          <p>
            Read as {reading.summary}
            {plain && reading.m > 0 ? ": " : "."}
            {plain && <span class="edges">{firstEdges(reading)}</span>}
          </p>
          <Button data-part="open" title="Change how the source is read" onClick={() => openImport({})}>
            Change
          </Button>
        </>
      )}
      {scene.m > 0 && !plain && <Problem {...statement} />}
      {offers.length > 0 && (
        <div class="row offers">
          {offers.map(({ kind, summary, options }) => (
            <Button
              class="link"
              title={`Read it as ${summary}`}
              onClick={() => apply(readingPatch(options), { push: true })}
            >
              {OFFERS[kind] ?? `Read it as ${summary}`}
            </Button>
          ))}
        </div>
      )}
    </div>
  );
}

/** The polynomial itself, so that the convention is never in doubt, and what λ is of it unless that is the usual. */
function Problem({ polynomialTeX, objectiveTeX, minimize, recurse }: Statement) {
  return (
    <div class="problem-statement">
      <Formula tex={`w = ${polynomialTeX}`} options={UNTRUSTED} />
      {minimize && <span>λ is its smallest value.</span>}
      {recurse.length > 0 && (
        <span>
          It is iterated, so λ is the largest <Formula tex={`q = ${objectiveTeX}`} options={UNTRUSTED} />
        </span>
      )}
    </div>
  );
}
