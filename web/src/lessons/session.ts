import { batch, computed, type ReadonlySignal, signal } from "@preact/signals";
import { type Address, keysOf, type Patch, validate } from "../address.ts";
import { unlessSuperseded } from "../solver/errors.ts";
import type { Store } from "../store/store.ts";
import { findDraft, PREVIEW, WRITE } from "./author/drafts.ts";
import type { Lesson, Step } from "./format.ts";
import { COURSE, findLesson } from "./library.ts";
import { isPaused, patchFor } from "./scene.ts";

/** Where a class has got to. */
export interface Place {
  /** As the address has it. */
  name: string;
  lesson: Lesson;
  /** Counts from 0. */
  index: number;
  step: Step;
  /** Whether the step still waits for a prediction. */
  asking: boolean;
  /** The choice that was made, from 1. */
  chosen?: number;
}

function sceneOf({ step, asking }: Place): Patch {
  return (asking ? undefined : step.prediction?.scene) ?? step.scene;
}

/** Walks through a lesson, and sets the page's scene for each step. */
export class LessonSession {
  readonly place = signal<Place | null>(null);
  /** The name of the lesson that follows this one in the course. */
  readonly nextLesson = computed(() => {
    const names = [...COURSE.keys()];
    return names.find((_, i) => i > 0 && names[i - 1] === this.place.value?.name);
  });
  /** Counts moves, so that the slow work for an earlier one can tell that it is out of date. */
  private moves = 0;

  constructor(
    private readonly store: Pick<Store, "player" | "alert" | "apply" | "attempt" | "record" | "report">,
    private readonly reducedMotion: ReadonlySignal<boolean>,
  ) {}

  begin(name: string, lesson: Lesson, index = 0): void {
    void this.visit({ name, lesson }, index, true);
  }

  /** Puts the editor of a draft in the place of any open lesson. Without a scene, the page keeps its own. */
  async write(id: string, scene?: Patch): Promise<void> {
    this.moveTo(null);
    // The editor opens first, so that a scene which cannot be set can be put right.
    await this.store.apply({ lesson: WRITE + id, step: "", view: "" }, { push: true });
    if (scene) await this.store.apply(patchFor(scene));
  }

  goTo(index: number): void {
    if (this.place.value) void this.visit(this.place.value, index);
  }

  reveal(chosen?: number): void {
    if (this.place.value) void this.show({ ...this.place.value, asking: false, chosen });
  }

  async forward(): Promise<void> {
    const [place, next] = [this.place.value, this.nextLesson.value];
    if (!place) return;
    if (place.asking) this.reveal();
    else if (place.index + 1 < place.lesson.steps.length) this.goTo(place.index + 1);
    else if (next) this.begin(next, await findLesson(next));
    else this.close({ view: "lessons" });
  }

  /** Undoes forward, within the lesson. */
  back(): void {
    if (!this.place.value) return;
    const { lesson, index, step, asking } = this.place.value;
    const previous = lesson.steps[index - 1];
    if (step.prediction && !asking) this.goTo(index);
    else if (previous)
      void this.show({ ...this.place.value, index: index - 1, step: previous, asking: false, chosen: undefined });
  }

  /** Sets the scene again, after the class has played with it. */
  restore(): void {
    if (this.place.value) void this.show(this.place.value);
  }

  /**
   * Keeps the hypergraph and its start, but resets the lesson's settings, since some are chosen to make GPA fail.
   * A preview returns to its editor, at the step that it had reached.
   */
  close(patch: Patch = {}): void {
    const place = this.place.value;
    if (place?.name.startsWith(PREVIEW)) {
      const editor = findDraft(place.name.slice(PREVIEW.length));
      editor.select(place.index);
      void this.write(editor.id, place.step.scene);
      return;
    }
    const staged = Object.keys(place ? sceneOf(place) : {});
    const settings = keysOf("solver").filter((key) => key !== "weights" && staged.includes(key));
    this.moveTo(null);
    void this.store.apply({ ...Object.fromEntries(settings.map((key) => [key, ""])), lesson: "", step: "", ...patch });
  }

  /** Goes where a link says. If it names a lesson, the step's scene is the first to load. */
  async follow(address: Address): Promise<void> {
    validate(address);
    const { lesson: name, step } = address;
    if (!name) return this.leaveFor(address);
    const move = ++this.moves;
    try {
      if (name.startsWith(WRITE) && findDraft(name.slice(WRITE.length))) return await this.leaveFor(address);
      const lesson = await findLesson(name);
      const count = lesson.steps.length;
      if (Number(step) > count) throw new Error(`step must be from 1 to ${count} in this lesson, not ${step}`);
      if (move === this.moves) await this.visit({ name, lesson }, Number(step || 1) - 1, false, address);
    } catch (error) {
      if (move !== this.moves) return;
      await this.leaveFor({ ...address, lesson: "", step: "" });
      throw error;
    }
  }

  /** The lesson stays open if the address is refused. */
  private async leaveFor(address: Address): Promise<void> {
    const place = this.place.value;
    this.moveTo(null);
    const move = this.moves;
    if (!(await this.store.apply(address)) && this.store.alert.value && move === this.moves) this.moveTo(place);
  }

  private async visit(
    { name, lesson }: Pick<Place, "name" | "lesson">,
    index: number,
    push = false,
    rest: Patch = {},
  ): Promise<void> {
    const step = lesson.steps[index];
    if (step) await this.show({ name, lesson, index, step, asking: step.prediction !== undefined }, push, rest);
  }

  private async show(place: Place, push = false, rest: Patch = {}): Promise<void> {
    const { name, lesson, index } = place;
    const scene = sceneOf(place);
    const link = { lesson: name, step: String(index + 1) };
    // With reduced motion a run would wait at its start, under an answer that describes its end.
    const jumps = !scene.iteration && this.reducedMotion.value;
    this.moveTo(place);
    try {
      const patch = { ...rest, ...patchFor(scene, lesson.version), ...(jumps && { iteration: "end" }), ...link };
      await this.store.attempt(patch, { push }).catch(unlessSuperseded);
    } catch (error) {
      this.store.record(link);
      this.store.report(new Error(`The scene of step ${index + 1} cannot be set. ${(error as Error).message}`));
    }
  }

  private moveTo(place: Place | null): void {
    this.moves++;
    // If the answer's scene pauses the run, it is about that iterate, and λ may be the next question.
    const paused = place?.step.prediction && isPaused(sceneOf(place));
    batch(() => {
      this.place.value = place;
      this.store.player.answerWithheld.value = Boolean(place?.asking || paused);
    });
  }
}
