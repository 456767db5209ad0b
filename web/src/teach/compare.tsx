import { signal, useSignal } from "@preact/signals";
import { type Size, useSignalLayoutEffect } from "../hooks.ts";
import { count, decimal } from "../numbers.ts";
import type { MethodRun } from "../protocol.ts";
import { call, minimizing, player, report, valueName } from "../state.ts";
import { type Run, SAME_VALUE } from "../store/solution.ts";
import { Button } from "../ui/controls.tsx";
import { sentence } from "../ui/sentence.ts";
import { Axes, decadeTicks } from "./axes.ts";
import { dot, Figure, polyline, type Shape, segment, text } from "./figure.tsx";
import { TeachingView } from "./shared.tsx";

const SECONDS_EACH = 10;
/** In the order in which Go runs them. */
const METHODS = {
  gpa: "GPA",
  paper: "GPA (paper)",
  replicator: "Replicator",
  "active-set": "Active set",
  sqp: "SQP",
  "interior-point": "Interior point",
};
const SHORT_STOPS: Record<string, string> = {
  stalled: "stalled",
  "iteration-limit": "ran out of iterations",
  "out-of-time": `ran out of time (${SECONDS_EACH} s)`,
};
const NOT_RUN: Record<string, string> = { "too-large": "too many vertices", "not-applicable": "does not apply" };
/** Smaller gaps are within the methods' tolerances. */
const LEAST_GAP = -12;

/** How far a value is from the best, relatively. */
type Gap = (value: number) => number;

/** Runs every method from the start of a run. The results arrive one by one. */
function startComparison(run: Run) {
  const stopper = new AbortController();
  const [entries, running] = [signal<MethodRun[]>([]), signal(true)];
  const onEvent = (entry: MethodRun) => (entries.value = [...entries.value, entry]);
  call("compare", { run: run.index, seconds: SECONDS_EACH }, { signal: stopper.signal, onEvent })
    .catch(report)
    .finally(() => (running.value = false));
  return { entries, running, stop: () => stopper.abort() };
}

/** Compares the methods from the start of the player's run. */
export function CompareView() {
  const attempt = useSignal(1);
  const comparison = useSignal<ReturnType<typeof startComparison> | null>(null);
  useSignalLayoutEffect(() => {
    if (!player.run.value || !attempt.value) return;
    const started = startComparison(player.run.value);
    comparison.value = started;
    return started.stop;
  });

  const [run, entries, running] = [
    player.run.value,
    comparison.value?.entries.value ?? [],
    comparison.value?.running.value,
  ];
  const ran = entries.filter(({ stop }) => !(stop in NOT_RUN));
  const values = ran.map(({ value }) => value);
  const best = minimizing.value ? Math.min(...values) : Math.max(...values);
  // The gaps are relative to the best value or, where that is 0, to the value at the start.
  const start = Math.abs(run?.values[0] ?? 0);
  const scale = Math.abs(best) > 1e-9 * start ? Math.abs(best) : start;
  const gap = (value: number) => Math.abs(best - value) / scale;
  const next = Object.values(METHODS)[entries.length];
  const progress = !next ? "All from the same point." : running ? `Running ${next}…` : "Stopped.";
  return (
    <TeachingView aria-busy={running || !run}>
      <div class="row race">
        <p role="status">{run ? `${run.title}. ${progress}` : "Waiting for a start…"}</p>
        <Button onClick={() => (running ? comparison.value?.stop() : attempt.value++)}>
          {running ? "Stop" : "Run again"}
        </Button>
      </div>
      <Figure
        hidden={ran.length > 0 && scale === 0}
        description="How far each method is from the best value, by iteration"
        draw={(size) => chart(ran, gap, size)}
      />
      <table>
        <thead>
          <tr>
            <th scope="col">Method</th>
            <th scope="col">{valueName.value}</th>
            <th scope="col">
              <abbr title="Iterations">Iter.</abbr>
            </th>
            <th scope="col">
              <abbr title="Evaluations">Eval.</abbr>
            </th>
            <th scope="col">Time</th>
          </tr>
        </thead>
        <tbody>
          {Object.entries(METHODS).map(([method, name], i) => (
            <tr data-method={method}>
              <th scope="row">
                <svg viewBox="0 0 24 8" data-key aria-hidden="true">
                  {segment(0, 4, 24, 4, "trace")}
                </svg>
                {name}
              </th>
              {entries[i] ? (
                <Cells entry={entries[i]} all={ran} gap={gap} />
              ) : (
                <NoCells why={running ? "…" : "not run"} />
              )}
            </tr>
          ))}
        </tbody>
      </table>
      <p class="caption">{notes(entries, gap)}</p>
    </TeachingView>
  );
}

function NoCells({ why }: { why: string }) {
  return (
    <td colSpan={4} class="muted">
      {why}
    </td>
  );
}

function Cells({ entry, all, gap }: { entry: MethodRun; all: MethodRun[]; gap: Gap }) {
  const why = NOT_RUN[entry.stop];
  if (why) return <NoCells why={why} />;
  const converged = all.filter(({ stop }) => stop === "converged");
  const cost = (key: "iterations" | "evaluations" | "seconds", format: (value: number) => string) => {
    const least = converged.includes(entry) && converged.every((other) => other[key] >= entry[key]);
    return (
      <td class={least ? "least" : undefined} data-value={entry[key]}>
        {format(entry[key])}
      </td>
    );
  };
  const mark = entry.stop !== "converged" ? "†" : gap(entry.value) > SAME_VALUE ? "*" : "";
  return (
    <>
      <td class={mark && "warning"} title={String(entry.value)} data-value={entry.value}>
        {decimal(entry.value, Math.abs(entry.value) < 1e-4 ? 3 : 5) + mark}
      </td>
      {cost("iterations", count)}
      {cost("evaluations", count)}
      {cost("seconds", duration)}
    </>
  );
}

function duration(seconds: number): string {
  return seconds < 0.995 ? `${decimal(1000 * seconds, 2)} ms` : `${decimal(seconds, 2)} s`;
}

function notes(entries: MethodRun[], gap: Gap): string {
  const nameOf = ({ method }: MethodRun) => METHODS[method as keyof typeof METHODS];
  const unfinished = Object.entries(SHORT_STOPS).flatMap(([reason, words]) => {
    const names = entries.filter(({ stop }) => stop === reason).map(nameOf);
    return names.length > 0 ? `${new Intl.ListFormat("en-GB").format(names)} ${words}` : [];
  });
  return [
    entries.some(({ stop, value }) => stop === "converged" && gap(value) > SAME_VALUE) && "* Ended at a worse point.",
    unfinished.length > 0 && `† ${unfinished.join("; ")}.`,
    entries.some(({ stop }) => stop === "too-large") && "The last three take at most 1,000 vertices.",
    ...entries.map(({ reason }) => reason && sentence(reason)),
    "An evaluation gives w and its gradient. The rivals are our textbook versions, not MATLAB's.",
  ]
    .filter(Boolean)
    .join(" ");
}

function chart(entries: MethodRun[], gap: Gap, size: Size): Shape[] {
  const along = (iteration: number) => Math.log10(iteration + 1);
  const longest = Math.max(10, ...entries.map(({ iterations }) => iterations));
  const gaps: [number, number] = [LEAST_GAP, 0];
  const axes = new Axes(size, [0, along(longest)], gaps, decadeTicks(gaps, size.height / 45), { right: 16 });
  const marks = [0, 1, 3, 10, 30, 100, 300, 1000, 3000, 10_000, 100_000].filter((mark) => mark <= longest);
  const ticks = marks.map((mark): [number, string] => [along(mark), count(mark)]);
  return [
    ...axes.grid("relative gap", ticks),
    text(size.width, 8, "by iteration, on log scales", "end"),
    ...entries.toReversed().map(({ method, traceIterations, traceValues }) => {
      const points = [...traceValues].map((value, i) =>
        axes.point(along(traceIterations[i] ?? 0), Math.log10(gap(value))),
      );
      return (
        <g data-method={method}>
          {polyline(points, "trace")}
          {dot(points.at(-1) ?? [0, 0], 4, "finish")}
        </g>
      );
    }),
  ];
}
