import { useComputed, useSignal } from "@preact/signals";
import { useAsync } from "../hooks.ts";
import { count } from "../numbers.ts";
import { useStage } from "../stage/hooks.ts";
import { call, hypergraph, label, picture, player, record, solution, valueName } from "../state.ts";
import { momentOf, type Shown, samePosition } from "../store/player.ts";
import type { Run } from "../store/solution.ts";
import { Button, Select } from "../ui/controls.tsx";
import { Formula } from "../ui/formula.tsx";
import { Figure } from "./figure.tsx";
import { lineAmong, TeachingView, usePauseBeforeEnd, useWalkingKeys } from "./shared.tsx";
import type { StepData } from "./step-figures.tsx";
import { LINES, objective } from "./step-lines.ts";

const BLEND_MS = 450;
const ENDINGS: Record<string, string> = {
  converged: "The run ends here: the stopping test holds, so no step would gain anything worth having.",
  stalled: "The run ends here. It has stalled short of a critical point, so its value is no answer.",
  "iteration-limit": "The run ends here, at its limit of iterations.",
};

const currentLine = () => lineAmong(LINES.length);

function goToLine(line: number): void {
  record({ line: line > 0 ? String(line + 1) : "" });
  if (player.playing.value) player.pause();
}

/** Goes to the next or the previous line, and past the first and the last into the neighbouring step. */
function advance(by: 1 | -1): void {
  const line = player.atEnd.value ? by * LINES.length : currentLine() + by;
  if (line >= 0 && line < LINES.length) {
    goToLine(line);
  } else if (by > 0 || player.position.value?.iteration) {
    record({ line: by > 0 ? "" : String(LINES.length) });
    if (player.atEnd.value && by > 0) void player.seek(0);
    else player.step(by);
  }
}

/** The step that leads on from an iterate. Where the run has ended there is none. */
type Explained = Pick<StepData, "options" | "r" | "n" | "name"> & { shown: Shown; step?: StepData["step"] };

function useExplainedStep() {
  return useAsync(
    () => player.shown.value,
    async (shown, { signal }): Promise<Explained | null> => {
      const [options, scene] = [solution.value?.options, hypergraph.value?.scene];
      if (!options || !scene) return null;
      const step =
        shown.iteration < shown.run.iterations ? await call("explain", momentOf(shown), { signal }) : undefined;
      return { shown, step, options, r: scene.r, n: scene.n, name: valueName.value };
    },
  );
}

/** Walks through the step that leads on from the player's iterate, a line of the algorithm at a time. */
export function StepView() {
  const explained = useExplainedStep();
  const chosen = useSignal<number | null>(null);
  const upToDate = useComputed(() => samePosition(explained.value?.shown, player.shown.value));
  /** What the current line is filled in from: the chosen vertex or, failing that, the one with the largest gradient. */
  const data = useComputed(() => {
    const step = explained.value?.step;
    if (!explained.value || !step) return null;
    const bar =
      step.bars.find(({ vertex }) => vertex === chosen.value) ??
      step.bars.reduce((a, b) => (b.gradient > a.gradient ? b : a));
    return { ...explained.value, step, bar, label };
  });
  const choose = (vertex: number | null) => {
    if (data.value?.step.bars.some((bar) => bar.vertex === vertex)) chosen.value = vertex;
  };
  useStage(() => {
    const line = LINES[currentLine()];
    if (!data.value) return {};
    const { step, bar, shown } = data.value;
    const weights = { frame: line?.frame?.(step) ?? shown.frame, blendMs: BLEND_MS };
    return {
      selection: line?.byVertex ? [bar.vertex] : [],
      weights: upToDate.value && !player.playing.value ? weights : undefined,
      onPick: choose,
    };
  });
  usePauseBeforeEnd();
  useWalkingKeys(advance);

  const pointAt = ({ target }: PointerEvent) => {
    const vertex = (target as Element).closest<SVGElement>("[data-vertex]")?.dataset.vertex;
    picture.highlighted.value = vertex ? Number(vertex) : null;
    if (vertex) choose(Number(vertex));
  };
  const numbers = data.value;
  const line = numbers ? LINES[currentLine()] : undefined;
  const { run, iteration = 0 } = explained.value?.shown ?? {};
  return (
    <TeachingView>
      <div class="row walk">
        <b class="iteration">
          {run && `Iteration ${count(iteration)}${numbers ? `\u00a0→\u00a0${count(iteration + 1)}` : ""}`}
        </b>
        <label class="vertex" hidden={!line?.byVertex}>
          <Formula tex="v =" />
          <span class="visually-hidden">Vertex</span>
          <Select
            choices={numbers?.step.bars.map(({ vertex }) => [String(vertex), label(vertex)]) ?? []}
            value={numbers?.bar.vertex}
            onChoose={(vertex) => choose(Number(vertex))}
          />
        </label>
        <Button aria-disabled={iteration === 0 && (currentLine() === 0 || !numbers)} onClick={() => advance(-1)}>
          Back
        </Button>
        <Button class="primary" aria-disabled={run?.iterations === 0} onClick={() => advance(1)}>
          {numbers || !run?.iterations ? "Next" : "Start again"}
        </Button>
      </div>
      <ol class="algorithm" aria-label="One iteration of GPA">
        {LINES.map((each, i) => (
          <li aria-current={each === line ? "step" : undefined}>
            <Button onClick={() => goToLine(i)}>
              <b>{each.name}</b>
              <span>{explained.value && <Formula tex={each.formula(objective(explained.value))} />}</span>
            </Button>
            <div class="numbers">{numbers && each === line && <Formula tex={each.numbers(numbers)} />}</div>
          </li>
        ))}
      </ol>
      <Figure
        hidden={run && !line}
        aria-busy={!upToDate.value || undefined}
        description={line && `Figure: ${line.name}`}
        draw={(size) => numbers && line?.figure(numbers, size)}
        onPointerOver={pointAt}
        onPointerLeave={() => (picture.highlighted.value = null)}
      />
      <p class="caption" role="status" aria-live={player.playing.value ? "off" : "polite"}>
        {numbers && line ? line.words(numbers).trim() : run ? ending(run) : "Working out the step…"}
      </p>
    </TeachingView>
  );
}

function ending({ stop }: Run): string {
  if (hypergraph.value?.scene.m === 0) return "With no edges w is 0 everywhere, and there is no step to take.";
  return ENDINGS[stop] ?? "The run was stopped here.";
}
