import { hides } from "../address.ts";
import { decimal } from "../numbers.ts";
import type { Answer } from "../protocol.ts";
import { ReadingLine } from "../reading/line.tsx";
import { sizeOf } from "../reading/summary.tsx";
import { answer, apply, hypergraph, minimizing, param, player, solution } from "../state.ts";
import type { Solution } from "../store/solution.ts";
import { Boundary } from "./boundary.tsx";
import { Button } from "./controls.tsx";
import { Formula, UNTRUSTED } from "./formula.tsx";
import { density, digitsToTellApart, headline, interval, reached } from "./headline.ts";

const VERDICTS = { exact: "proved", tolerance: "proved to 1e-9", none: "not proved" };

/** The top of the panel: λ, whether it is proved and why, and the search's progress. */
export function Result() {
  const [found, current] = [answer.value, solution.value];
  const paragraphs = found && current ? explain(found, current.options.starts) : [];
  const offersSteps = !hides(param.hide.value, "explore");
  const words = paragraphs.map(({ lead, text }) => [lead, text].filter(Boolean).join(" ")).join(" ");
  return (
    <div id="result">
      <Boundary name="The reading">
        <ReadingLine />
      </Boundary>
      <Headline />
      {found?.rootOfTeX && <Root {...found} />}
      <Facts />
      <div id="explanation">
        {paragraphs.map(({ kind, lead, text }) => (
          <p class={kind}>
            {lead && <b>{lead}</b>}{" "}
            <span>
              {!(kind === "reason" && offersSteps) && `${text} `}
              {kind.startsWith("reason") && offersSteps && <ProofLink proved={found?.proved} />}
            </span>
          </p>
        ))}
      </div>
      {current && <SearchControls solution={current} />}
      <p class="visually-hidden" role="status">
        {found && `${headline(found).join(" ")}, ${VERDICTS[found.proof ?? "none"]}. ${words}`}
      </p>
    </div>
  );
}

/** The steps of a proof also give its reason whole, so this stands in its place. */
function ProofLink({ proved }: { proved?: boolean }) {
  return (
    <Button class="link" onClick={() => apply({ view: "proof" }, { push: true })}>
      {proved ? "See the proof, step by step" : "See how far the proof gets"}
    </Button>
  );
}

/** Every iterate is a legal weighting, so until the answer is shown, its value is a true bound on one side. */
function bestSoFar(): number | undefined {
  const shown = player.shown.value;
  const running = shown?.run.values[shown.iteration];
  const progress = player.revealed.value ? solution.value?.progress.value : null;
  if (running === undefined || !progress) return running;
  return minimizing.value ? Math.min(running, progress.upper) : Math.max(running, progress.lower);
}

function Headline() {
  const found = answer.value;
  const value = found?.lambda ?? bestSoFar();
  const running = value === undefined ? "" : `λ ${reached(value, minimizing.value, 5)}`;
  const [claim, approximation] = found ? headline(found) : [running, ""];
  // The style sheet shrinks the type so that this many characters fit beside the verdict.
  const fit = {
    "--characters": Math.max(claim.length + approximation.length, 12),
    "--verdict": !found || found.proof === "exact" ? "5rem" : "8rem",
  };
  return (
    <div class="headline">
      <p id="lambda" data-value={value} style={fit}>
        <span>{claim}</span>
        {approximation && " "}
        {approximation && <span>{approximation}</span>}
      </p>
      <span id="verdict" class={found?.proof ?? "none"}>
        {found && VERDICTS[found.proof ?? "none"]}
      </span>
    </div>
  );
}

/** A value with no radical form is a root of its minimal polynomial. */
function Root({ lambda, proof, rootOfTeX = "" }: Answer) {
  return (
    <p id="root" tabIndex={0}>
      {proof === "exact" ? "λ is" : "The best weights found give"} the root near {decimal(lambda, 12)} of{" "}
      <Formula tex={rootOfTeX} options={UNTRUSTED} />
    </p>
  );
}

function Facts() {
  if (!hypergraph.value) return <p id="facts" />;
  const { scene, statement } = hypergraph.value;
  const facts = [sizeOf({ ...scene, kind: statement.kind }), answer.value && scene.m > 0 && density(answer.value)];
  // A line may break between the size and the density, but not inside either.
  return <p id="facts">{facts.map((fact) => fact && <span>{fact} </span>)}</p>;
}

interface Paragraph {
  kind: string;
  /** Opening words, in bold. */
  lead?: string;
  text: string;
}

function explain(found: Answer, starts: number): Paragraph[] {
  const { proved, proof, improved, lambda, lower, upper, m, startsLambda, warnings, reason = "" } = found;
  const paragraphs: Paragraph[] = warnings.map((text) => ({ kind: "warning", text }));
  if (improved) {
    const beaten = starts === 1 ? "the start, which" : `all ${starts} starts: the best`;
    const ended = decimal(startsLambda, digitsToTellApart(startsLambda, lambda));
    paragraphs.push({ kind: "improved", text: `The search beat ${beaten} ended at ${ended}.` });
  }
  if (m > 0) {
    const leads = { exact: "By an exact argument.", tolerance: "By computed bounds.", none: interval(lower, upper) };
    paragraphs.push({ kind: proved ? "reason" : "reason open", lead: leads[proof ?? "none"], text: reason });
  }
  return paragraphs;
}

function duration(seconds: number): string {
  return seconds < 120 ? `${decimal(seconds, 3)}\u00a0s` : `${Math.round(seconds / 60)} min`;
}

/** What the solver is doing, and how far it has got, from 0 to 1. */
function activity({ phase, progress, budget, longerBudget, runs, options }: Solution): [string, number] {
  if (phase.value === "done") return [`For up to ${duration(longerBudget.value)}:`, 1];
  if (phase.value === "starts") {
    const done = runs.value.length;
    return [`Running start ${Math.min(done + 1, options.starts)} of ${options.starts}…`, done / options.starts];
  }
  if (!progress.value) return ["Searching.", 0];
  const { lower, upper, seconds, phase: step } = progress.value;
  const known = player.revealed.value ? ` ${interval(lower, upper)}` : "";
  return [`Searching: ${step}.${known}`, budget.value > 0 ? seconds / budget.value : 0];
}

function SearchControls({ solution }: { solution: Solution }) {
  const busy = solution.phase.value !== "done";
  const [words, fraction] = activity(solution);
  return (
    <div id="search" class={busy ? "busy" : undefined} hidden={!busy && answer.value?.proved !== false}>
      <div>
        <p>{words}</p>
        <progress aria-label="Progress of the solve" hidden={!busy} value={fraction} />
      </div>
      <Button onClick={() => (busy ? solution.stop() : solution.search(solution.longerBudget.value))}>
        {busy ? "Stop" : solution.budget.value > 0 ? "Search longer" : "Search and prove"}
      </Button>
    </div>
  );
}
