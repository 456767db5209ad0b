import type { ComponentChildren } from "preact";
import type { Patch } from "../../address.ts";
import { apply, loading, store } from "../../state.ts";
import { Button, Checkbox, IconButton } from "../../ui/controls.tsx";
import { afterAnswer, agree, isPaused, patchFor } from "../scene.ts";
import { captureScene, describeScene, isOnPage } from "./capture.ts";
import { confirmed, madeLive, type StaleClaim, staleClaims } from "./claims.ts";
import { answerScene, type DraftStep } from "./draft.ts";
import type { DraftEditor } from "./drafts.ts";
import { TextField } from "./text-field.tsx";

/** The scene that it replaces stays in the browser's history. */
export function showScene(scene: Patch): void {
  if (!isOnPage(store, scene)) void apply(patchFor(scene), { push: true });
}

interface StepFormProps {
  editor: DraftEditor;
  step: DraftStep;
  /** Moves the focus to the control of this name, once it is drawn. */
  focus(control: string): void;
}

export function StepForm({ editor, step, focus }: StepFormProps) {
  const { scene, asks, choices, reveal } = step;
  const revealed = answerScene(step);
  const before = { scene, heldBack: asks ? "while the answer is held back" : undefined };
  const bound = (name: "title" | "text" | "question" | "answer") => ({
    name,
    value: step[name],
    onType: (text: string) => editor.changeStep({ [name]: text }, name),
  });
  /** Makes a change that removes the control which asked for it. */
  const changeAndFocus = (changes: Partial<DraftStep>, control: string) => {
    editor.changeStep(changes);
    focus(control);
  };
  const pauseAtStart = () => {
    const paused = { ...scene, iteration: "0" };
    changeAndFocus({ scene: paused }, "question");
    showScene(paused);
  };
  return (
    <>
      <SceneRow caption="Scene" scene={scene} onTake={(scene) => editor.changeStep({ scene })} />
      <StaleClaims name="claims" claims={staleClaims(step)} onConfirm={() => changeAndFocus(confirmed(step), "text")}>
        {staleClaims(step).some(({ live }) => live) && (
          <Button onClick={() => changeAndFocus(madeLive(step), "text")}>Make them live</Button>
        )}
      </StaleClaims>
      <TextField {...bound("title")} {...before} caption="Title" />
      <TextField
        {...bound("text")}
        {...before}
        long
        caption="Text"
        placeholder="Each line is a paragraph. It may hold $TeX$, *emphasis* and **terms**."
      />
      <Checkbox checked={asks} onToggle={(asks) => editor.changeStep({ asks })}>
        Ask for a prediction
      </Checkbox>
      {asks && (
        <>
          {!isPaused(scene) && (
            <p class="hint">
              The class sees where the run ends before it has answered.{" "}
              <Button class="link" onClick={pauseAtStart}>
                Pause it at its start
              </Button>
            </p>
          )}
          <TextField {...bound("question")} {...before} caption="Question" />
          {choices.map((choice, i) => (
            <TextField
              {...before}
              name={`choice-${i + 1}`}
              caption={`Choice ${i + 1}`}
              value={choice}
              onType={(text) => editor.changeStep({ choices: choices.with(i, text) }, `choice-${i}`)}
            >
              <label class="checkbox">
                <input
                  type="radio"
                  name="correct"
                  aria-label={`Choice ${i + 1} is right`}
                  checked={step.correct === i + 1}
                  onChange={() => editor.changeStep({ correct: i + 1 })}
                />
                right
              </label>
              <IconButton
                icon="bin"
                label={`Delete choice ${i + 1}`}
                onClick={() => {
                  editor.deleteChoice(i);
                  focus("add-choice");
                }}
              />
            </TextField>
          ))}
          <Button
            class="link"
            name="add-choice"
            onClick={() => changeAndFocus({ choices: [...choices, ""] }, `choice-${choices.length + 1}`)}
          >
            Add a choice
          </Button>
          <TextField
            {...bound("answer")}
            long
            caption="Answer"
            scene={revealed}
            heldBack={isPaused(revealed) ? "because the answer’s scene is paused" : undefined}
          />
          <SceneRow
            caption="Scene of the answer"
            scene={revealed}
            onTake={(taken) => editor.changeStep({ reveal: agree(taken, afterAnswer(scene)) ? null : taken })}
          >
            {reveal && <Button onClick={() => changeAndFocus({ reveal: null }, "answer")}>Just play the run</Button>}
          </SceneRow>
        </>
      )}
    </>
  );
}

interface SceneRowProps {
  caption: string;
  scene: Patch;
  onTake(scene: Patch): void;
  children?: ComponentChildren;
}

function SceneRow({ caption, scene, onTake, children }: SceneRowProps) {
  const onPage = isOnPage(store, scene);
  const idle = onPage || loading.value !== null;
  return (
    <div class="scene-row" role="group" aria-label={caption}>
      <p>
        <b>{caption}</b> {onPage && <small>on the page</small>}
        <span>{describeScene(scene)}</span>
      </p>
      <div class="row">
        <Button aria-disabled={onPage} onClick={() => showScene(scene)}>
          Show it
        </Button>
        <Button aria-disabled={idle} onClick={async () => idle || onTake(await captureScene(store))}>
          Take from the page
        </Button>
        {children}
      </div>
    </div>
  );
}

interface StaleClaimsProps {
  name: string;
  claims: StaleClaim[];
  onConfirm(): void;
  children?: ComponentChildren;
}

export function StaleClaims({ name, claims, onConfirm, children }: StaleClaimsProps) {
  if (claims.length === 0) return null;
  return (
    <div class="stale-claims" role="status">
      <p>These were written for another scene, and may be false here. Read the words around them again too.</p>
      <ul>
        {[...new Set(claims.map(({ written }) => written))].map((written) => (
          <li>{written}</li>
        ))}
      </ul>
      <div class="row">
        {children}
        <Button name={name} onClick={onConfirm}>
          I have checked them
        </Button>
      </div>
    </div>
  );
}
