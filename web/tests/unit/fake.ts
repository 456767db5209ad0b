// A store on a pretend browser: its workers answer at once from a script, and its clock moves only when told to.
import type { TestContext } from "node:test";
import { signal } from "@preact/signals";
import { SolverError, Superseded } from "../../src/solver/errors.ts";
import { Store } from "../../src/store/store.ts";

/** The values of w along each start. The second is the best. */
export const STARTS = [
  [1, 2, 3],
  [1, 3, 4, 5],
  [2, 3],
];

/** How every file is read, unless options say otherwise. */
const DETECTED = { format: "edgelist", header: "0" };

const trace = (index, values) => ({
  index,
  stop: "converged",
  values: Float64Array.from(values),
  residuals: new Float64Array(values.length),
  supports: new Int32Array(values.length),
});

/** The family "bad" is refused, "slow" never loads, and on "tricky" the search beats the starts. */
export class FakeWorker {
  alive = true;
  onDeath?: (error: Error) => void;
  calls: string[] = [];
  options = {};
  private spec = "";
  private runs = STARTS.length;
  private interrupt = () => {};

  async call(method, params, { onEvent, file } = {}) {
    if (!this.alive) throw new Superseded();
    this.calls.push(method);
    switch (method) {
      case "check":
        if (params.beta === "7") throw new SolverError({ message: "beta must be below 1" });
        return { starts: STARTS.length, search: 5 };
      case "load":
        this.spec = params.spec || (await file.text());
        this.options = params.options;
        if (this.spec === "bad") throw new SolverError({ message: "no such family" });
        if (this.spec === "slow") await new Promise((_, reject) => (this.interrupt = () => reject(new Superseded())));
        return {
          notes: this.spec === "noted" ? ["a repeat was merged"] : [],
          reading: { options: { ...DETECTED, ...params.options } },
          statement: { minimize: params.minimize, recurse: [] },
          scene: { n: 4, m: 3, r: 3 },
        };
      case "inspect":
        return { reading: { options: DETECTED } };
      case "solve":
        for (const [index, values] of STARTS.entries()) onEvent(trace(index, values));
        return 1;
      case "search":
        return this.spec === "tricky" ? { lambda: 9, improved: true } : { lambda: 5, improved: false };
      case "addRun":
        return trace(this.runs++, [6, 9]);
      case "edit":
        return { text: `edges of ${this.spec}`, placed: {} };
      default:
        return { ...params };
    }
  }

  end() {
    this.alive = false;
    this.interrupt();
  }
}

export function fakePage(t: TestContext, platform = {}) {
  t.mock.timers.enable({ apis: ["setTimeout", "Date"] });
  const workers: FakeWorker[] = [];
  const history = [""];
  const reducedMotion = signal(false);
  const store = new Store({
    solverReady: Promise.resolve(),
    startWorker: () => workers[workers.push(new FakeWorker()) - 1],
    writeAddress: (hash, push) => history.splice(push ? history.length : -1, 1, hash),
    reducedMotion,
    stageReady: Promise.resolve(),
    stageDownloading: () => false,
    ...platform,
  });
  /** Lets so many milliseconds pass, and everything that waits for them happen. */
  const pass = async (ms = 0) => {
    for (let left = ms; left >= 0; left -= 20) {
      for (let i = 0; i < 5; i++) await new Promise(setImmediate);
      if (left > 0) t.mock.timers.tick(Math.min(left, 20));
    }
  };
  const open = async (patch, options = {}) => {
    const accepted = await store.apply(patch, options);
    await pass();
    return accepted;
  };
  /** The run and the iteration that the page shows. */
  const shown = () => [store.player.shown.value?.run.title, store.player.shown.value?.iteration];
  return { store, player: store.player, workers, history, reducedMotion, pass, open, shown };
}
