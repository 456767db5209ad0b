// The drafts in this browser. Each has a record of its own, so that starting a lesson never touches another.
import { signal } from "@preact/signals";
import type { Patch } from "../../address.ts";
import { UndoStack } from "../../editor/undo.ts";
import { forget, newId, recall, remember, remembered } from "../../source/storage.ts";
import { MAX_LESSON_MIB, withFilesInlined, withFilesListed } from "../files.ts";
import { isObject, MAX_STEPS, readLesson, within } from "../format.ts";
import { type Draft, type DraftStep, EMPTY, fileOf, type LessonFile, newStep } from "./draft.ts";
import { checkDraft } from "./faults.ts";

/** The address names a draft's editor, or its preview, by one of these and the draft's id. */
export const WRITE = "write:";
export const PREVIEW = "preview:";
const RECORD = "lesson-draft:";
/** Letters typed into one field within this time of each other are undone together. */
const BURST_MS = 1000;

/** A draft with its history. Every change is stored at once. */
export class DraftEditor {
  readonly history: UndoStack<Draft>;
  /** Whether the browser holds the present draft. */
  readonly stored = signal(true);
  private typing = { field: "", at: 0 };

  constructor(
    readonly id: string,
    draft: Draft,
  ) {
    this.history = new UndoStack(draft);
  }

  get draft(): Draft {
    return this.history.present.value;
  }

  get step(): DraftStep | undefined {
    return this.draft.steps[this.draft.selected];
  }

  get isEmpty(): boolean {
    const { title, summary, sources, steps } = this.draft;
    return steps.length === 0 && title + summary + sources === "";
  }

  /** `field` names the field that is being typed into, if one is. */
  change(changes: Partial<Draft>, field = ""): void {
    const merge = field !== "" && field === this.typing.field && Date.now() - this.typing.at < BURST_MS;
    this.history.push({ ...this.draft, ...changes }, merge);
    this.store(field);
  }

  changeStep(changes: Partial<DraftStep>, field = ""): void {
    const { steps, selected } = this.draft;
    if (this.step) this.change({ steps: steps.with(selected, { ...this.step, ...changes }) }, field);
  }

  select(index: number): void {
    this.history.amend({ ...this.draft, selected: Math.max(0, Math.min(index, this.draft.steps.length - 1)) });
    this.store();
  }

  addStep(scene: Patch): void {
    this.insert(newStep(scene));
  }

  duplicateStep(): void {
    if (this.step) this.insert(this.step);
  }

  deleteStep(): void {
    const { steps, selected } = this.draft;
    this.change({ steps: steps.toSpliced(selected, 1), selected: Math.max(0, Math.min(selected, steps.length - 2)) });
  }

  moveStep(by: 1 | -1): void {
    const { steps, selected } = this.draft;
    const other = steps[selected + by];
    if (!this.step || !other) return;
    this.change({ steps: steps.with(selected, other).with(selected + by, this.step), selected: selected + by });
  }

  deleteChoice(index: number): void {
    if (!this.step) return;
    const { choices, correct } = this.step;
    const moved = correct > index + 1 ? correct - 1 : correct;
    this.changeStep({ choices: choices.toSpliced(index, 1), correct: correct === index + 1 ? 0 : moved });
  }

  /** Undoes with -1, and redoes with 1. */
  moveInHistory(by: 1 | -1): void {
    this.history.move(by);
    this.store();
  }

  /** The lesson file. It throws unless that file would open. */
  file(): LessonFile {
    checkDraft(this.draft);
    const file = fileOf(this.draft);
    within("The lesson cannot be saved", () => {
      readLesson(file);
      if (new Blob([fileText(file)]).size <= MAX_LESSON_MIB * 2 ** 20) return;
      throw new Error(`with the files of its scenes it has more than ${MAX_LESSON_MIB} MiB.`);
    });
    return file;
  }

  store(field = ""): void {
    this.typing = { field, at: Date.now() };
    editors.set(this.id, this);
    this.stored.value = remember(RECORD + this.id, withFilesListed(this.draft));
  }

  /** Removes the draft from the browser. `store` brings it back. */
  discard(): void {
    editors.delete(this.id);
    forget(RECORD + this.id);
  }

  /** Puts a step after the selected one. */
  private insert(step: DraftStep): void {
    const { steps, selected, claimedIn } = this.draft;
    if (steps.length >= MAX_STEPS) throw new Error(`A lesson may have at most ${MAX_STEPS} steps.`);
    const at = Math.min(selected + 1, steps.length);
    const first = Object.keys(claimedIn).length === 0;
    this.change({ steps: steps.toSpliced(at, 0, step), selected: at, claimedIn: first ? step.scene : claimedIn });
  }
}

export function fileText(file: object): string {
  return `${JSON.stringify(file, null, 2)}\n`;
}

/** The drafts that this visit has met. Where there is no storage, they are all that there is. */
const editors = new Map<string, DraftEditor>();

export function startDraft(draft: Draft): DraftEditor {
  const editor = new DraftEditor(newId(), draft);
  editor.store();
  return editor;
}

/** The newest comes first. */
export function allDrafts(): DraftEditor[] {
  for (const id of remembered().flatMap((name) => (name.startsWith(RECORD) ? name.slice(RECORD.length) : []))) {
    const draft = !editors.has(id) && recallDraft(id);
    if (draft) editors.set(id, new DraftEditor(id, draft));
  }
  return [...editors.values()].sort((a, b) => (a.id < b.id ? 1 : -1));
}

export function findDraft(id: string): DraftEditor {
  const editor = editors.get(id) ?? allDrafts().find((editor) => editor.id === id);
  if (editor) return editor;
  throw new Error(
    "This address names a draft that this browser does not hold. To pass a lesson on, use its Share link.",
  );
}

/** A record that is no draft is left as it is, and counts as absent. */
function recallDraft(id: string): Draft | null {
  const isLike = (model: object, value: unknown) =>
    isObject(value) && Object.entries(model).every(([key, example]) => typeof value[key] === typeof example);
  try {
    const draft = withFilesInlined(recall(RECORD + id) ?? {}, Number.POSITIVE_INFINITY) as Draft;
    return isLike(EMPTY, draft) && draft.steps.every((step) => isLike(newStep({}), step)) ? draft : null;
  } catch {
    return null;
  }
}

// A tab takes over what another has written, so that its next change does not put an older draft back.
globalThis.addEventListener?.("storage", ({ key }) => {
  const editor = editors.get(key?.split(RECORD)[1] ?? "");
  const draft = editor && recallDraft(editor.id);
  if (draft) editor.history.amend(draft);
});

globalThis.addEventListener?.("beforeunload", (event) => {
  if ([...editors.values()].some((editor) => !editor.stored.value && !editor.isEmpty)) event.preventDefault();
});
