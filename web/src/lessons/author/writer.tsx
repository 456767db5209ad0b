// The editor of a lesson. It takes the card's place, so that all the page is left for setting scenes.
import "./writer.css";
import { useSignal } from "@preact/signals";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { download } from "../../dom.ts";
import { apply, hypergraph, loading, store } from "../../state.ts";
import { Button, IconButton } from "../../ui/controls.tsx";
import type { IconName } from "../../ui/icons.tsx";
import { sentence } from "../../ui/sentence.ts";
import { openShare } from "../../ui/share.tsx";
import { readLesson } from "../format.ts";
import { BRACKETS, claimParts } from "../markup.ts";
import { lessons, liveNumbers } from "../state.ts";
import { captureScene } from "./capture.ts";
import { staleTitleClaims } from "./claims.ts";
import type { DraftStep, LessonFile } from "./draft.ts";
import { type DraftEditor, fileText, findDraft, PREVIEW } from "./drafts.ts";
import { checkLiveNumbers, DraftFault, stepFault } from "./faults.ts";
import { StaleClaims, StepForm, showScene } from "./step-form.tsx";
import { OneLine, TextField } from "./text-field.tsx";

interface PartProps {
  editor: DraftEditor;
  focus(control: string): void;
}

export function Writer({ id }: { id: string }) {
  const editor = findDraft(id);
  const { draft, step, history } = editor;
  const { card, focus } = useFocus(editor.step ? "step" : "lesson-title");
  /** Why the last action failed. It is shown until the draft changes. */
  const refusal = useSignal({ message: "", draft });
  const attempt = (action: () => unknown) => async () => {
    try {
      refusal.value = { message: "", draft };
      await action();
    } catch (error) {
      if (error instanceof DraftFault) {
        if (error.step !== undefined) following(editor, () => editor.select(error.step ?? 0));
        focus(error.control);
      }
      refusal.value = { message: (error as Error).message, draft: editor.draft };
    }
  };
  const ifFinished = (use: (file: LessonFile) => unknown) =>
    attempt(async () => {
      const file = editor.file();
      await checkLiveNumbers(editor.draft, liveNumbers);
      await use(file);
    });
  const addStep = async () => {
    if (!hypergraph.value || loading.value !== null) throw new Error("Wait until the hypergraph has loaded.");
    editor.addStep(await captureScene(store));
    focus("title");
  };
  const moveInHistory = (by: 1 | -1) => following(editor, () => editor.moveInHistory(by));
  const onKeyDown = (event: KeyboardEvent) => {
    const key = event.key?.toLowerCase();
    if (!(event.ctrlKey || event.metaKey) || event.altKey || (key !== "z" && key !== "y")) return;
    event.preventDefault();
    // The editor of hypergraphs may be open too, and listens for the same keys.
    event.stopPropagation();
    moveInHistory(key === "y" || event.shiftKey ? 1 : -1);
  };
  return (
    <section id="lesson" class="writer" aria-label="Lesson editor" ref={card} onKeyDown={onKeyDown}>
      <header>
        <h2>Write a lesson</h2>
        <IconButton
          icon="undo"
          label="Undo in the lesson"
          aria-disabled={!history.canUndo.value}
          onClick={() => moveInHistory(-1)}
        />
        <IconButton
          icon="redo"
          label="Redo in the lesson"
          aria-disabled={!history.canRedo.value}
          onClick={() => moveInHistory(1)}
        />
        <IconButton icon="close" label="Close the editor" onClick={close} />
      </header>
      <div class="writer-body">
        <About editor={editor} focus={focus} />
        {step ? (
          <>
            <StepList editor={editor} focus={focus} attempt={attempt} />
            <StepForm key={draft.selected} editor={editor} step={step} focus={focus} />
          </>
        ) : (
          <p class="muted">
            Set a scene with the page: choose, open or draw a hypergraph, move through its run, or open a view under
            Explore. Then press <b>Add step</b>.
          </p>
        )}
      </div>
      <div class="writer-actions">
        {!editor.stored.value && (
          <p class="hint" role="status">
            The browser would not store this draft, so a reload will lose it. Save a file before you leave.
          </p>
        )}
        {refusal.value.message && refusal.value.draft === draft && (
          <p class="fault" role="alert">
            {refusal.value.message}
          </p>
        )}
        <div>
          <Button class="primary" name="add" onClick={attempt(addStep)}>
            Add step
          </Button>
          <Button onClick={ifFinished((file) => lessons.begin(PREVIEW + id, readLesson(file), draft.selected))}>
            Preview
          </Button>
          <Button onClick={ifFinished(save)}>Save file</Button>
          <Button onClick={ifFinished(openShare)}>Get link</Button>
        </div>
      </div>
    </section>
  );
}

/** Gives the ref for the editor, and a function that moves the focus to a named control once that is drawn. */
function useFocus(first: string) {
  const card = useRef<HTMLElement>(null);
  const wanted = useSignal({ control: first });
  useLayoutEffect(() => {
    const control = card.current?.querySelector<HTMLElement>(`[name="${wanted.value.control}"]`);
    control?.closest("details")?.setAttribute("open", "");
    // It waits for the rest of the page, where a view that closes gives the focus back to the toolbar.
    queueMicrotask(() => control?.focus());
  }, [wanted.value]);
  const focus = (control: string) => (wanted.value = { control });
  return { card, focus };
}

/** Makes a change, and if that puts another scene in the form, shows it on the page. */
function following(editor: DraftEditor, change: () => void): void {
  const before = editor.step?.scene;
  change();
  if (editor.step && editor.step.scene !== before) showScene(editor.step.scene);
}

/** The list of lessons opens, where the draft can be seen to be kept. */
function close(): void {
  document.querySelector<HTMLElement>("[data-part=lessons]")?.focus();
  void apply({ lesson: "", view: "lessons" }, { push: true });
}

function save(file: LessonFile): void {
  const words = file.title.replace(BRACKETS, (_, inside) => claimParts(inside).shown).match(/[\p{L}\p{N}]+/gu);
  const name = words?.join("-").toLowerCase().slice(0, 60) ?? "lesson";
  download(`${name}.json`, new Blob([fileText(file)], { type: "application/json" }));
}

function About({ editor, focus }: PartProps) {
  const { draft } = editor;
  const bound = (field: "title" | "summary" | "sources") => ({
    value: draft[field],
    onType: (text: string) => editor.change({ [field]: text }, `lesson-${field}`),
  });
  const confirm = () => {
    editor.change({ claimedIn: draft.steps[0]?.scene ?? {} });
    focus("lesson-title");
  };
  return (
    <>
      <TextField {...bound("title")} name="lesson-title" caption="Title of the lesson" />
      <StaleClaims name="lesson-claims" claims={staleTitleClaims(draft)} onConfirm={confirm} />
      <details>
        <summary>Summary and sources</summary>
        <TextField {...bound("summary")} name="summary" caption="Summary" />
        <TextField {...bound("sources")} name="sources" caption="Sources, one a line" long />
      </details>
    </>
  );
}

function StepList({ editor, focus, attempt }: PartProps & { attempt(action: () => unknown): () => unknown }) {
  const { steps, selected } = editor.draft;
  const onKeyDown = (event: KeyboardEvent, index: number) => {
    const by = event.key === "ArrowUp" ? -1 : event.key === "ArrowDown" ? 1 : 0;
    if (!by) return;
    event.preventDefault();
    following(editor, () => {
      editor.select(event.altKey ? index : index + by);
      if (event.altKey) editor.moveStep(by);
    });
    focus("step");
  };
  const remove = () => {
    following(editor, () => editor.deleteStep());
    if (!editor.step) focus("add");
  };
  const action = (icon: IconName, label: string, act: () => void, possible = true, shortcut?: string) => (
    <IconButton icon={icon} label={label} shortcut={shortcut} aria-disabled={!possible} onClick={attempt(act)} />
  );
  return (
    <>
      <ol class="step-list" aria-label="Steps">
        {steps.map((step, i) => (
          <li>
            <Button
              name={i === selected ? "step" : undefined}
              aria-current={i === selected ? "step" : undefined}
              onKeyDown={(event) => onKeyDown(event, i)}
              onClick={() => {
                editor.select(i);
                showScene(step.scene);
              }}
            >
              <b>{i + 1}</b> <StepSummary step={step} />
            </Button>
          </li>
        ))}
      </ol>
      <div class="step-head">
        <h3 aria-live="polite">
          Step {selected + 1} of {steps.length}
        </h3>
        {action("earlier", "Move the step up", () => editor.moveStep(-1), selected > 0, "Alt+↑ in the list")}
        {action(
          "later",
          "Move the step down",
          () => editor.moveStep(1),
          selected < steps.length - 1,
          "Alt+↓ in the list",
        )}
        {action("copy", "Duplicate the step", () => editor.duplicateStep())}
        {action("bin", "Delete the step", remove)}
      </div>
    </>
  );
}

/** Checking a step typesets all its formulas, so it is done only when the step changes. */
function StepSummary({ step }: { step: DraftStep }) {
  const fault = useMemo(() => stepFault(step), [step]);
  return (
    <>
      <OneLine text={step.title} /> {fault && <small title={sentence(fault.cause)}>unfinished</small>}
    </>
  );
}
