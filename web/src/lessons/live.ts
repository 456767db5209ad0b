// Live numbers. Each scene is solved in a worker of its own, because the class may change the page while the text stays.
import { type Signal, signal } from "@preact/signals";
import { only, type Patch, parseAddress, validateRanges } from "../address.ts";
import { count, decimal } from "../numbers.ts";
import { Superseded } from "../solver/errors.ts";
import { requestFor } from "../source/source.ts";
import type { Worker } from "../store/loader.ts";
import { momentOf, type Position } from "../store/player.ts";
import { Solution } from "../store/solution.ts";
import { related } from "../ui/headline.ts";
import { QUANTITIES, type Quantity } from "./markup.ts";
import type { Live, Value } from "./prose.tsx";
import { agree, isPaused, NUMBER_KEYS, patchFor } from "./scene.ts";

/** A step has two scenes: its own, and that of its answer. */
const SCENES_KEPT = 2;
const DIGITS = 6;

/** Whether a number would tell what the page keeps back: λ, or where a run that is still to play will end. */
export function givesAway({ name }: Quantity, scene: Patch): boolean {
  return QUANTITIES[name].of === "answer" || (QUANTITIES[name].of === "iterate" && !scene.iteration);
}

export class LiveNumbers {
  /** The most recently used comes first. */
  private solvers: SceneSolver[] = [];

  constructor(private readonly startWorker: () => Worker) {}

  /** The numbers of a scene. They are signals underneath, so a view that shows one is drawn again when it arrives. */
  in(scene: Patch, answerHidden: boolean): Live {
    return (quantity) => {
      // It is asked for even while it is hidden, so that it is ready with the answer.
      const value = this.solverOf(scene).value(quantity);
      return answerHidden && givesAway(quantity, scene) ? { relation: "=", text: "?" } : value.value;
    };
  }

  /** Rejects unless a scene has a vertex with each of these labels. */
  async checkVertices(scene: Patch, labels: string[]): Promise<void> {
    if (labels.length === 0) return;
    const solver = new SceneSolver(scene, this.startWorker());
    await Promise.all(labels.map((label) => solver.vertex(label))).finally(() => solver.worker.end());
  }

  /** Ends the workers, all but the most recent few. */
  release(kept = 0): void {
    for (const solver of this.solvers.splice(kept)) solver.worker.end();
  }

  private solverOf(scene: Patch): SceneSolver {
    const found = this.solvers.find((solver) => agree(solver.scene, scene, NUMBER_KEYS));
    const solver = found ?? new SceneSolver(scene, this.startWorker());
    this.solvers = [solver, ...this.solvers.filter((other) => other !== solver)];
    this.release(SCENES_KEPT);
    return solver;
  }
}

function once<Result>(compute: () => Promise<Result>): () => Promise<Result> {
  let result: Promise<Result> | undefined;
  return () => (result ??= compute());
}

/** Does only as much of the work as the numbers that are asked for need. */
class SceneSolver {
  private readonly values = new Map<string, Signal<Value>>();

  constructor(
    readonly scene: Patch,
    readonly worker: Worker,
  ) {}

  value(quantity: Quantity): Signal<Value> {
    const key = `${quantity.name}_${quantity.label}`;
    const known = this.values.get(key);
    if (known) return known;
    const value = signal<Value>({ relation: "=", text: "…" });
    this.values.set(key, value);
    this.measure(quantity).then(
      (result) => (value.value = result),
      (error: Error) => {
        if (!(error instanceof Superseded)) value.value = { relation: "=", text: "(no value)", fault: error.message };
      },
    );
    return value;
  }

  async vertex(label: string): Promise<number> {
    const { labels, n } = (await this.loaded()).scene;
    const vertex = labels?.indexOf(label) ?? (/^\d+$/.test(label) ? Number(label) - 1 : -1);
    if (vertex < 0 || vertex >= n) throw new Error(`the scene has no vertex ${label}`);
    return vertex;
  }

  private async measure({ name, label }: Quantity): Promise<Value> {
    const { scene } = await this.loaded();
    if (name === "n" || name === "m" || name === "r") return whole(scene[name]);
    if (name === "lambda" || name === "density") {
      const answer = await this.answer();
      const text = related(answer, answer[name], name === "lambda" ? answer.exact : answer.exactDensity, DIGITS);
      return { relation: text[0] as Value["relation"], text: text.slice(2) };
    }
    const position = await this.position();
    const { run, iteration } = position;
    if (name === "iteration") return whole(iteration);
    if (name === "size") return whole(run.supports[iteration] ?? 0);
    if (name === "w") return rounded(run.values[iteration] ?? 0);
    const vertex = await this.vertex(label);
    const row = await this.worker.call("vertex", { ...momentOf(position), vertex });
    return name === "degree" ? whole(row.degree) : rounded(name === "x" ? row.weight : row.gradient);
  }

  private readonly loaded = once(async () => {
    const address = { ...parseAddress(""), ...patchFor(this.scene) };
    const { request, file } = await requestFor(address);
    return { ...(await this.worker.call("load", request, { file })), settings: only("solver", address) };
  });

  /** The random starts, and the best of them. */
  private readonly started = once(async () => {
    const { settings, scene, statement } = await this.loaded();
    const options = await this.worker.call("check", settings);
    validateRanges(this.scene, scene.n, options.starts);
    const solution = new Solution(this.worker, options, statement.minimize);
    await solution.runStarts(settings);
    return { solution, best: solution.best.value };
  });

  private readonly answer = once(async () => {
    const { solution } = await this.started();
    await solution.search(solution.options.search);
    return solution.answer.value as NonNullable<typeof solution.answer.value>;
  });

  /** Where the player comes to rest in this scene. */
  private readonly position = once(async (): Promise<Position> => {
    const { solution, best } = await this.started();
    const { start, weights, iteration } = this.scene;
    const last = isPaused(this.scene) ? Number(iteration) : Number.POSITIVE_INFINITY;
    let run = start ? solution.run(Number(start) - 1) : weights ? solution.given.value : best;
    // From the end of the best start, the player goes on to any better run that the search finds.
    const goesOn = !start && !weights && run && last >= run.iterations;
    if (goesOn) run = await this.answer().then(() => solution.best.value);
    if (!run) throw new Error("This scene has no run.");
    return { run, iteration: goesOn ? run.iterations : Math.min(last, run.iterations) };
  });
}

function whole(value: number): Value {
  return { relation: "=", text: count(value) };
}

/** A decimal is given as equal only if more digits would add nothing but rounding. */
function rounded(value: number): Value {
  const text = decimal(value, DIGITS);
  return { relation: text === decimal(value, 14) ? "=" : "≈", text };
}
