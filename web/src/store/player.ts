import { batch, computed, effect, type ReadonlySignal, signal, untracked } from "@preact/signals";
import { type Address, hides, type Patch } from "../address.ts";
import { coalesced } from "../coalesced.ts";
import type { Frame, FrameRequest, IterateID } from "../protocol.ts";
import { unlessSuperseded } from "../solver/errors.ts";
import { pace } from "./pace.ts";
import { beats, finalValue, type Run, type Solution } from "./solution.ts";

export interface Position {
  run: Run;
  iteration: number;
}

/** An iterate with its weights, and how long the stage should take to blend to them. */
export interface Shown extends Position {
  frame: Frame;
  blendMs: number;
}

/** What the player needs from the store. */
export interface PlayerContext {
  address: ReadonlySignal<Address>;
  solution: ReadonlySignal<Solution | null>;
  reducedMotion: ReadonlySignal<boolean>;
  /** Resolves when the stage is drawing, or is known not to. */
  stageReady: Promise<unknown>;
  /** Whether the renderer has yet to arrive. */
  stageDownloading(): boolean;
  record(patch: Patch): void;
  fetchFrame(request: FrameRequest): Promise<Frame>;
}

/** How long the first start waits for the others, so that a quick solve opens on its best run. */
const WAIT_FOR_BEST_MS = 400;
const WAIT_FOR_DOWNLOAD_MS = 500;
const WAIT_FOR_STAGE_MS = 15_000;
export const STEP_BLEND_MS = 250;

const wait = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));

export function momentOf({ run, iteration }: Position): IterateID {
  return { run: run.index, iteration };
}

export function samePosition(a: Position | null | undefined, b: Position | null | undefined): boolean {
  return a?.run === b?.run && a?.iteration === b?.iteration;
}

/** Plays the runs of the current solution. */
export class Player {
  /** Where the player is. It is null until a run has arrived. */
  readonly position = signal<Position | null>(null);
  /** The iterate that the page shows: the position, or for a moment an older one or a preview. */
  readonly shown = signal<Shown | null>(null);
  readonly playing = signal(false);
  /** True while a lesson asks for a prediction. */
  readonly answerWithheld = signal(false);
  private readonly seenEnd = signal(false);

  readonly run = computed(() => this.position.value?.run ?? null);
  readonly atEnd = computed(() => this.run.value?.iterations === (this.position.value?.iteration ?? -1));
  /** Whether the shown iterate has caught up with the position. */
  readonly settled = computed(() => samePosition(this.shown.value, this.position.value));
  /** Whether a lesson or the address keeps the answer off the page. */
  readonly answerHidden = computed(() => this.answerWithheld.value || hides(this.context.address.value.hide, "answer"));
  /** Whether the answer, and the charts ahead of the position, may be shown. */
  readonly revealed = computed(() => this.seenEnd.value && !this.answerHidden.value);

  /** Whether to move on to a better run when one turns up. It ends when the visitor takes over. */
  private followsBest = true;
  private waitsForBest = false;
  private previewed: Position | null = null;
  private blendMs = 0;
  /** Counts commands, so that the playing begun by an earlier one can tell that it is over. */
  private commands = 0;
  private readonly stageReady: Promise<unknown>;
  /** The vertex whose link each frame should bring. */
  private readonly selected = computed(() => {
    const { vertex } = this.context.address.value;
    return vertex ? Number(vertex) - 1 : undefined;
  });

  constructor(private readonly context: PlayerContext) {
    this.stageReady = Promise.race([context.stageReady, wait(WAIT_FOR_STAGE_MS)]);
    effect(() => {
      const solution = context.solution.value;
      const news = [solution?.runs.value, solution?.best.value, solution?.given.value];
      if (news.some(Boolean)) untracked(() => this.chooseRun());
    });
    effect(() => {
      if (this.selected.value !== this.shown.peek()?.frame.link?.vertex) untracked(() => void this.show(STEP_BLEND_MS));
    });
  }

  /** Goes to the start and the iteration that the address names. Without an iteration, it plays. */
  followAddress(newSolution: boolean): void {
    const { start, weights, iteration, speed } = this.context.address.value;
    const plays = iteration === "" && (!this.context.reducedMotion.value || speed === "max");
    const command = ++this.commands;
    this.previewed = null;
    this.followsBest = start === "" && weights === "";
    this.waitsForBest = true;
    batch(() => {
      this.position.value = null;
      this.playing.value = plays;
      if (newSolution) this.shown.value = null;
      this.seenEnd.value = (this.seenEnd.value && !newSolution) || !plays;
      this.chooseRun();
    });
    void wait(WAIT_FOR_BEST_MS).then(() => {
      if (command !== this.commands) return;
      this.waitsForBest = false;
      this.chooseRun();
    });
  }

  play(): void {
    const position = this.position.value;
    if (position) void this.command(this.atEnd.value ? { ...position, iteration: 0 } : position, true);
  }

  pause(): void {
    if (this.position.value) void this.command(this.position.value, false);
  }

  toggle(): void {
    if (this.playing.value) this.pause();
    else this.play();
  }

  /** Pauses at an iteration, which is clamped to the run. It resolves when that iterate is shown. */
  async seek(iteration: number, run = this.run.value): Promise<void> {
    if (!run) return;
    this.followsBest = false;
    await this.command({ run, iteration: Math.max(0, Math.min(iteration, run.iterations)) }, false, STEP_BLEND_MS);
  }

  step(by: number): void {
    if (this.position.value) void this.seek(this.position.value.iteration + by);
  }

  /** Plays a run from its start. It resolves when that start is shown. */
  async replay(run = this.run.value): Promise<void> {
    if (!run) return;
    this.followsBest = false;
    await this.command({ run, iteration: 0 }, true);
  }

  /** Plays the next run, or with -1 the previous one. */
  changeRun(by: 1 | -1): void {
    const runs = this.context.solution.value?.runs.value ?? [];
    const at = runs.findIndex((run) => run.index === this.run.value?.index);
    void this.replay(runs.at((at + by) % runs.length));
  }

  /** Shows another iterate without moving there. Null returns to the position. */
  preview(position: Position | null): void {
    if (this.playing.value || (position === null && this.previewed === null)) return;
    this.previewed = position;
    void this.show(STEP_BLEND_MS / 2);
  }

  /** Stops without asking the worker for anything, and without changing the address. */
  halt(): void {
    this.commands++;
    this.playing.value = false;
  }

  private chooseRun(): void {
    const solution = this.context.solution.value;
    if (!solution) return;
    const { start, weights, iteration } = this.context.address.value;
    const [best, current, playing] = [solution.best.value, this.run.value, this.playing.value];
    if (current) {
      const better = best && this.followsBest && beats(finalValue(best), finalValue(current), solution.minimize);
      if (!better || !this.atEnd.value || playing) return;
      const jumps = iteration === "end";
      void this.go({ run: best, iteration: jumps ? best.iterations : 0 }, !jumps);
      return;
    }
    const early = playing && this.followsBest && !this.waitsForBest ? solution.run(0) : undefined;
    const run = solution.run(Number(start) - 1) ?? (weights && !start ? solution.given.value : (best ?? early));
    if (!run) return;
    const last = run.iterations;
    void this.go({ run, iteration: iteration === "end" ? last : Math.min(Number(iteration), last) }, playing);
  }

  /** A move that the visitor asked for, which the address remembers. */
  private command(position: Position, playing: boolean, blendMs = 0): Promise<void> {
    const { run, iteration } = position;
    const isRandomStart = run.index < (this.context.solution.value?.options.starts ?? 0);
    const named = isRandomStart && !(this.followsBest && playing);
    this.context.record({ start: named ? String(run.index + 1) : "", iteration: playing ? "" : String(iteration) });
    return this.go(position, playing, blendMs);
  }

  private go(position: Position, playing: boolean, blendMs = 0): Promise<void> {
    const command = ++this.commands;
    this.previewed = null;
    const moved = batch(() => {
      this.playing.value = playing;
      return this.moveTo(position, blendMs);
    });
    if (playing) void moved.then(() => this.advance(command));
    return moved;
  }

  private async advance(command: number): Promise<void> {
    if (this.context.address.value.speed !== "max") await this.waitForStage();
    let lastMs = 0;
    while (command === this.commands && this.position.value) {
      const { run, iteration } = this.position.value;
      const { stride, ms } = pace(run, iteration, this.context.address.value.speed);
      await wait(lastMs || ms);
      if (command !== this.commands) return;
      if (this.atEnd.value) {
        batch(() => {
          this.playing.value = false;
          this.chooseRun();
        });
        return;
      }
      await this.moveTo({ run, iteration: Math.min(iteration + stride, run.iterations) }, ms);
      lastMs = ms;
    }
  }

  /** A run is worth watching from its start. But while the renderer is downloading, the answer is not held back for it. */
  private async waitForStage(): Promise<void> {
    await Promise.race([this.stageReady, wait(WAIT_FOR_DOWNLOAD_MS)]);
    if (this.context.stageDownloading()) this.seenEnd.value = true;
    await this.stageReady;
  }

  private moveTo(position: Position, blendMs: number): Promise<void> {
    batch(() => {
      this.position.value = position;
      this.seenEnd.value ||= this.atEnd.value;
    });
    return this.show(blendMs);
  }

  private show(blendMs: number): Promise<void> {
    this.blendMs = blendMs;
    return this.fetchFrame();
  }

  private readonly fetchFrame = coalesced(async () => {
    const wanted = this.previewed ?? this.position.value;
    const [shown, vertex] = [this.shown.value, this.selected.value];
    if (!wanted || (samePosition(wanted, shown) && vertex === shown?.frame.link?.vertex)) return;
    const frame = await this.context.fetchFrame({ ...momentOf(wanted), vertex }).catch(unlessSuperseded);
    if (frame) this.shown.value = { ...wanted, frame, blendMs: this.blendMs };
  });
}
