import { batch, computed, type ReadonlySignal, signal } from "@preact/signals";
import {
  type Address,
  differ,
  formatAddress,
  KEYS,
  type Key,
  keysOf,
  only,
  type Patch,
  PREFERENCE_KEYS,
  parseAddress,
  readingPatch,
  validate,
  validateRanges,
} from "../address.ts";
import type { Calls } from "../protocol.ts";
import type { CallOptions } from "../solver/client.ts";
import { Superseded } from "../solver/errors.ts";
import { keep } from "../source/source.ts";
import { type Hypergraph, Loader, type Worker } from "./loader.ts";
import { Player, type PlayerContext } from "./player.ts";
import { Solution } from "./solution.ts";

/** What the store needs from a browser. Unit tests supply their own. */
export interface Platform extends Pick<PlayerContext, "reducedMotion" | "stageReady" | "stageDownloading"> {
  /** Resolves when the solver has arrived, and workers can be started. */
  solverReady: Promise<unknown>;
  startWorker(): Worker;
  /** Shows an address in the location bar. With `push`, it adds an entry to the history. */
  writeAddress(hash: string, push: boolean): void;
}

/** An error that the page is showing. */
export interface Alert {
  error: Error;
  /** The change that failed, for a second try with something altered. */
  patch?: Patch;
  /** What "Try again" does, if trying again may help. */
  recover?: () => unknown;
}

export interface ApplyOptions {
  /** Adds an entry to the browser's history. */
  push?: boolean;
  edited?: Hypergraph["edited"];
  /** The change stands in for one that failed, so the alert and the location bar stay as they are. */
  fallback?: boolean;
  /** Loads again even if the source is the same. */
  reload?: boolean;
}

/** Browsers limit how often the address may change, and a scrubber would pass the limit. */
const WRITE_DELAY_MS = 120;

/**
 * The page's state, as signals. Every change of it is a patch to the address, whether it comes from a control or a link.
 * The methods are bound, so that a view can import just the ones that it calls.
 */
export class Store {
  readonly address = signal(parseAddress(""));
  /** Each key of the address by itself, for a view that shows only that key. */
  readonly param = Object.fromEntries(KEYS.map((key) => [key, computed(() => this.address.value[key])])) as Record<
    Key,
    ReadonlySignal<string>
  >;
  readonly hypergraph = signal<Hypergraph | null>(null);
  readonly solution = signal<Solution | null>(null);
  readonly alert = signal<Alert | null>(null);
  /** What the visitor should know that is no error. Each notice is a list of sentences. */
  readonly notices = signal<string[][]>([]);
  /** What is being loaded, in words. */
  readonly loading: ReadonlySignal<string | null>;
  readonly player: Player;

  readonly minimizing = computed(() => this.hypergraph.value?.statement.minimize ?? false);
  /** What the page calls the value of an iterate: w or, for an iterated construction, the quotient q. */
  readonly valueName = computed(() => (this.hypergraph.value?.statement.recurse.length ? "q" : "w"));

  /** The answer, once the visitor may see it. */
  readonly answer = computed(() => (this.player.revealed.value ? (this.solution.value?.answer.value ?? null) : null));

  /** The state of the whole page in a word, which `<body data-state>` shows. */
  readonly status = computed(() => {
    const { player } = this;
    if (this.loading.value !== null) return "loading";
    if (this.alert.value) return "error";
    if (!this.solution.value) return "loading";
    if (player.playing.value || !player.settled.value) return "running";
    if (player.position.value && !player.atEnd.value) return "paused";
    return this.solution.value.phase.value === "done" ? "done" : "running";
  });

  private readonly loader: Loader;
  private queue: Promise<unknown> = Promise.resolve();
  /** The patches in the queue. */
  private readonly waiting = new Set<Patch>();
  private writeTimer?: ReturnType<typeof setTimeout>;

  constructor(private readonly platform: Platform) {
    const { address, solution, record } = this;
    this.loader = new Loader(platform.startWorker, platform.solverReady);
    this.loading = this.loader.activity;
    const fetchFrame = (moment: Calls["frame"]["params"]) => this.call("frame", moment);
    this.player = new Player({ ...platform, address, solution, record, fetchFrame });
  }

  /** Asks the current hypergraph's worker. It rejects with Superseded if the hypergraph or the solve changes first. */
  readonly call = async <Method extends keyof Calls>(
    method: Method,
    params: Calls[Method]["params"],
    options?: CallOptions<Method>,
  ): Promise<Calls[Method]["result"]> => {
    const [hypergraph, solution] = [this.hypergraph.peek(), this.solution.peek()];
    if (!hypergraph) throw new Superseded();
    return hypergraph.worker.call(method, params, options).finally(() => {
      if (solution !== this.solution.peek()) throw new Superseded();
    });
  };

  readonly label = (vertex: number): string => this.hypergraph.value?.scene.labels?.[vertex] ?? String(vertex + 1);

  /** Changes the state. If that fails, it shows why, keeps what was there, and returns false. */
  readonly apply = async (patch: Patch, options: ApplyOptions = {}): Promise<boolean> => {
    try {
      await this.attempt(patch, options);
      return true;
    } catch (error) {
      if (!(error instanceof Superseded)) this.alert.value = { error: error as Error, patch };
      return false;
    }
  };

  /**
   * Like apply, but leaves the error to the caller. Changes take effect in order, with two exceptions: a new source
   * cancels a load, and a change that needs no worker, such as the theme, does not wait for one.
   */
  readonly attempt = async (asked: Patch, options: ApplyOptions = {}): Promise<void> => {
    if (this.waiting.size > 0 && !options.reload && !needsWorker(asked)) return this.changeAtOnce(asked);
    // An earlier change may be cancelled, and its preferences must not go with it.
    const earlier: Patch = Object.assign({}, ...this.waiting);
    const kept = PREFERENCE_KEYS.filter((key) => key in earlier).map((key) => [key, earlier[key]]);
    const patch: Patch = { ...Object.fromEntries(kept), ...asked };
    this.loader.cancelIfReplacedBy(patch);
    this.waiting.add(patch);
    const done = this.queue
      .then(() => this.change(patch, options))
      .finally(() => {
        this.waiting.delete(patch);
        this.loader.activity.value = null;
      });
    this.queue = done.catch(() => {});
    return done;
  };

  /** Writes to the address something that has already happened, such as a move of the player. */
  readonly record = (patch: Patch): void => {
    this.address.value = { ...this.address.peek(), ...patch };
    this.dropPendingWrite();
    this.writeTimer = setTimeout(() => this.write(false), WRITE_DELAY_MS);
  };

  /** Keeps a delayed write from overwriting an address that the visitor has just entered. */
  readonly dropPendingWrite = (): void => clearTimeout(this.writeTimer);

  readonly cancelLoading = (): void => this.loader.cancel();

  readonly notify = (text: string): void => {
    this.notices.value = [...this.notices.peek(), [text]];
  };

  private changeAtOnce(patch: Patch): void {
    const address = { ...this.address.peek(), ...patch };
    validate(address);
    // The earlier changes must not undo this one when their turn comes.
    for (const earlier of this.waiting) Object.assign(earlier, patch);
    this.address.value = address;
    // Until the first hypergraph has loaded, the location bar holds the link that names it.
    if (this.hypergraph.peek()) this.write(false);
  }

  private async change(asked: Patch, { push = false, edited, reload, fallback }: ApplyOptions): Promise<void> {
    const [previous, current] = [this.address.value, this.hypergraph.value];
    const patch = withStaleKeysCleared(previous, asked);
    const wanted = { ...previous, ...patch };
    validate(wanted);
    const solves = differ("solver", previous, wanted);
    const loads = reload || !current || differ("source", previous, wanted) || (solves && !current.worker.alive);
    const hypergraph = loads ? { ...(await this.loader.load(wanted)), edited } : current;
    const settings = only("solver", wanted);
    const options = loads || solves ? await hypergraph.worker.call("check", settings) : null;
    try {
      validateRanges(patch, hypergraph.scene.n, (options ?? this.solution.value?.options)?.starts ?? 0);
    } catch (error) {
      if (loads) hypergraph.worker.end();
      throw error;
    }

    batch(() => {
      const restart = options && { start: "", iteration: "" };
      // The reading is stored with the file, so that a later change to the rules of detection cannot alter it.
      const reading = loads && hypergraph.file && hypergraph.reading && readingPatch(hypergraph.reading.options);
      this.address.value = { ...this.address.value, ...restart, ...patch, ...asked, ...reading };
      if (!fallback) this.write(push);
      if (!fallback && hypergraph.worker.alive) this.alert.value = null;
      if (loads) this.replaceHypergraph(hypergraph, edited && !push ? previous.saved : "");
      if (options) {
        this.solution.value?.abandon();
        this.solution.value = new Solution(hypergraph.worker, options, hypergraph.statement.minimize);
        this.solution.value.solve(settings).catch(this.report);
      }
      if (options || "start" in patch || "iteration" in patch) this.player.followAddress(options !== null);
    });
  }

  /** Shows an error, unless it only says that newer work has overtaken some older work. */
  readonly report = (error: unknown): void => {
    if (error instanceof Superseded) return;
    this.alert.value = { error: error instanceof Error ? error : new Error(String(error)) };
  };

  /** `replaced` is the id of saved text that the new hypergraph makes needless. */
  private replaceHypergraph(hypergraph: Hypergraph, replaced: string): void {
    this.hypergraph.value?.worker.end();
    this.hypergraph.value = hypergraph;
    // The editor shows its own notes.
    this.notices.value = hypergraph.edited || hypergraph.notes.length === 0 ? [] : [hypergraph.notes];
    hypergraph.worker.onDeath = (error) => {
      this.player.halt();
      this.alert.value = { error, recover: () => this.apply({}, { reload: true }) };
    };
    void keep(this.address.value, replaced).then((kept) => {
      if (!kept) this.notify("The browser would not store this hypergraph, so a reload will lose it.");
    });
  }

  private write(push: boolean): void {
    this.dropPendingWrite();
    this.platform.writeAddress(formatAddress(this.address.peek()), push);
  }
}

function needsWorker(patch: Patch): boolean {
  const pageKeys: string[] = keysOf("page");
  return Object.keys(patch).some((key) => !pageKeys.includes(key) || ["start", "iteration", "vertex"].includes(key));
}

/** Weights and numbers of vertices belong to one hypergraph, and weights also give way to a new random start. A line belongs to one view. */
function withStaleKeysCleared(address: Address, patch: Patch): Patch {
  const newSource = differ("source", address, { ...address, ...patch });
  return {
    ...((newSource || "seed" in patch) && { weights: "" }),
    ...(newSource && { corners: "", vertex: "" }),
    ...((patch.view ?? address.view) !== address.view && { line: "" }),
    ...patch,
  };
}
