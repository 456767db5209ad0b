import { batch, computed, signal } from "@preact/signals";
import type { Answer, Options, Point, SearchProgress, Trace } from "../protocol.ts";
import type { SolverWorker } from "../solver/client.ts";
import { Superseded } from "../solver/errors.ts";

export interface Run extends Trace {
  /** "Start 3", or what an added run was called. */
  title: string;
  iterations: number;
}

/** Values that differ by less than this, relatively, count as the same. */
export const SAME_VALUE = 1e-9;

export function finalValue(run: Run): number {
  return run.values[run.iterations] ?? 0;
}

/** Whether a value is better than another by more than rounding: larger or, when minimising, smaller. */
export function beats(value: number, other: number, minimize: boolean): boolean {
  return (minimize ? other - value : value - other) > SAME_VALUE * Math.abs(other);
}

/** One solve as it unfolds in the worker: the starts, then the search. */
export class Solution {
  private readonly byIndex = signal<(Run | undefined)[]>([]);
  /** The random starts in order, then the added runs. */
  readonly runs = computed(() => this.byIndex.value.filter((run) => run !== undefined));
  readonly phase = signal<"starts" | "search" | "done">("starts");
  /** The run that ends best. It is null until the starts are done. */
  readonly best = signal<Run | null>(null);
  /** The run from the weights in the address, if it has any. */
  readonly given = signal<Run | null>(null);
  readonly progress = signal<SearchProgress | null>(null);
  /** The seconds allowed to the current or last search. */
  readonly budget = signal(0);
  /** The seconds that "Search longer" would allow. */
  readonly longerBudget = computed(() => Math.min(this.budget.value > 0 ? this.budget.value * 4 : 5, 86_400));
  readonly answer = signal<Answer | null>(null);
  private stopper = new AbortController();
  private abandoned = false;

  constructor(
    private readonly worker: Pick<SolverWorker, "call">,
    readonly options: Options,
    readonly minimize: boolean,
  ) {
    this.budget.value = options.search;
  }

  /** The run that the worker numbered so, if it has arrived. */
  run(index: number): Run | undefined {
    return this.byIndex.value[index];
  }

  async solve(settings: Record<string, string>): Promise<void> {
    await this.runStarts(settings);
    await this.search(this.stopper.signal.aborted ? 0 : this.budget.value);
  }

  async runStarts(settings: Record<string, string>): Promise<void> {
    const { signal } = this.stopper;
    const onEvent = (trace: Trace) => this.record(trace, `Start ${trace.index + 1}`);
    const [best] = await Promise.all([
      this.worker.call("solve", settings, { signal, onEvent }),
      settings.weights && this.runFromAddress(settings.weights),
    ]);
    this.throwIfAbandoned();
    this.best.value = this.run(best) ?? null;
  }

  async search(seconds: number): Promise<void> {
    this.stopper = new AbortController();
    batch(() => {
      this.phase.value = "search";
      this.budget.value = seconds;
      this.progress.value = null;
    });
    const onEvent = (progress: SearchProgress) => (this.progress.value = progress);
    const answer = await this.worker.call("search", seconds, { signal: this.stopper.signal, onEvent });
    this.throwIfAbandoned();
    const before = this.best.value;
    const improved = answer.improved && (!before || beats(answer.lambda, finalValue(before), this.minimize));
    const best = improved ? await this.addRun(answer.from, "The search's start") : before;
    batch(() => {
      this.best.value = best;
      this.answer.value = answer;
      this.phase.value = "done";
    });
  }

  /** Runs GPA from the given weights. The new run replaces any that has the same title. */
  async addRun(start: Point, title: string): Promise<Run> {
    const trace = await this.worker.call("addRun", start);
    this.throwIfAbandoned();
    return batch(() => {
      this.byIndex.value = this.byIndex.value.map((run) => (run?.title === title ? undefined : run));
      return this.record(trace, title);
    });
  }

  /** Ends the starts or the search, and keeps the best so far. */
  stop(): void {
    this.stopper.abort();
  }

  abandon(): void {
    this.abandoned = true;
    this.stop();
  }

  private async runFromAddress(list: string): Promise<void> {
    const weights = Float64Array.from(list.split(","), Number);
    this.given.value = await this.addRun({ vertices: Int32Array.from(weights.keys()), weights }, "The given start");
  }

  private record(trace: Trace, title: string): Run {
    const run = { ...trace, title, iterations: trace.values.length - 1 };
    const runs = this.byIndex.value.slice();
    runs[trace.index] = run;
    this.byIndex.value = runs;
    return run;
  }

  private throwIfAbandoned(): void {
    if (this.abandoned) throw new Superseded();
  }
}
