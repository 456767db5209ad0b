import { useLayoutEffect, useRef } from "preact/hooks";
import { isWithin } from "../dom.ts";
import { useDocumentEvent } from "../hooks.ts";
import { param, player } from "../state.ts";
import { Button, IconButton } from "../ui/controls.tsx";
import { Icon } from "../ui/icons.tsx";
import { PREVIEW, WRITE } from "./author/drafts.ts";
import { EditCopy } from "./author/start.tsx";
import { Writer } from "./author/writer.tsx";
import type { Prediction } from "./format.ts";
import { paragraphs, prose } from "./prose.tsx";
import type { Place } from "./session.ts";
import { lessons, liveNumbers } from "./state.ts";

/** The card beside the stage, while a lesson is open or is being written. */
export function LessonCard() {
  const place = lessons.place.value;
  const draft = param.lesson.value.startsWith(WRITE) && param.lesson.value.slice(WRITE.length);
  const open = Boolean(place || draft);
  useLayoutEffect(() => {
    if (!open) return;
    document.documentElement.classList.add("in-lesson");
    return () => {
      document.documentElement.classList.remove("in-lesson");
      liveNumbers.release();
    };
  }, [open]);
  if (place) return <OpenLesson place={place} />;
  return draft && <Writer key={draft} id={draft} />;
}

function onClicker(event: KeyboardEvent): void {
  const modified = event.ctrlKey || event.metaKey;
  if (!["PageDown", "PageUp"].includes(event.key) || modified || isWithin(event, "textarea, dialog")) return;
  event.preventDefault();
  event.stopPropagation();
  if (event.repeat) return;
  if (event.key === "PageDown") void lessons.forward();
  else lessons.back();
}

function OpenLesson({ place }: { place: Place }) {
  const { lesson, index, step, asking } = place;
  const previewing = place.name.startsWith(PREVIEW);
  const live = liveNumbers.in(step.scene, player.answerHidden.value);
  const card = useFocusAndScroll(place);
  // It captures, because a lesson has the clicker ahead of the player and of any view that it opens.
  useDocumentEvent("keydown", onClicker, true);
  const last = index === lesson.steps.length - 1;
  return (
    <section id="lesson" aria-label="Lesson" data-phase={asking ? "asking" : "told"} ref={card}>
      {previewing && (
        <p class="preview-bar">
          Preview
          <Button class="link" onClick={() => lessons.close()}>
            Back to the editor
          </Button>
        </p>
      )}
      <header>
        <h2>{prose(lesson.title)}</h2>
        {!previewing && <EditCopy lesson={lesson} index={index} label="Edit a copy of this lesson" />}
        <IconButton icon="close" label="Close the lesson" onClick={() => lessons.close()} />
      </header>
      <div class="lesson-steps" role="group" aria-label="Steps">
        {lesson.steps.map((_, i) => (
          <Button
            aria-label={`Step ${i + 1}`}
            aria-current={i === index ? "step" : undefined}
            onClick={() => lessons.goTo(i)}
          >
            {i + 1}
          </Button>
        ))}
      </div>
      <div class="lesson-body" tabIndex={0} role="group" aria-label="This step" aria-live="polite">
        <h3 tabIndex={-1}>{prose(step.title, live)}</h3>
        <div>{paragraphs(step.text, live)}</div>
        <div class="lesson-answer">
          {step.prediction && <Question key={step} prediction={step.prediction} place={place} />}
          {last && !asking && lesson.sources.length > 0 && (
            <details>
              <summary>Sources</summary>
              {paragraphs(lesson.sources)}
            </details>
          )}
        </div>
      </div>
      <footer>
        <Button title="Page Up" disabled={index === 0 && (asking || !step.prediction)} onClick={() => lessons.back()}>
          <Icon name="back" />
          Back
        </Button>
        <IconButton icon="replay" label="Set this step’s scene again" onClick={() => lessons.restore()} />
        <Button
          class={!asking || step.prediction?.choices.length === 0 ? "primary" : undefined}
          title="Page Down"
          onClick={() => lessons.forward()}
        >
          {asking ? "Show answer" : !last ? "Next" : lessons.nextLesson.value ? "Next lesson" : "Finish"}
        </Button>
      </footer>
    </section>
  );
}

/** Keeps the focus on a usable control, and the new part of each step in sight. It returns the ref for the card. */
function useFocusAndScroll(place: Place) {
  const card = useRef<HTMLElement>(null);
  const previous = useRef<Place | null>(null);
  const focused = document.activeElement;
  const hadFocus = card.current?.contains(focused);
  useLayoutEffect(() => {
    const part = (selector: string) => card.current?.querySelector(selector) as HTMLElement;
    const [title, before] = [part("h3"), previous.current];
    previous.current = place;
    const lostFocus = hadFocus && (!focused?.isConnected || focused.matches(":disabled"));
    if (lostFocus) part("footer > :last-child").focus({ preventScroll: true });
    else if (!before && (focused?.closest("#view, #lesson") || place.name.startsWith(PREVIEW))) title.focus();
    // On a phone a preview takes the place of a long form, which may have been scrolled far.
    if (!before && place.name.startsWith(PREVIEW)) scrollTo(0, 0);
    // As much of the answer is shown as fits, but never from past its beginning.
    part(".lesson-body").scrollTop = place.asking || !place.step.prediction ? 0 : part(".lesson-answer").offsetTop;
    if (before && before.step !== place.step) title.scrollIntoView({ block: "nearest" });
  }, [place]);
  useLayoutEffect(() => {
    const element = card.current;
    return () => {
      if (element?.contains(document.activeElement))
        document.querySelector<HTMLElement>("[data-part=lessons]")?.focus();
    };
  }, []);
  return card;
}

function Question({
  prediction: { question, choices, correct, answer, scene },
  place,
}: {
  prediction: Prediction;
  place: Place;
}) {
  const live = liveNumbers.in(place.step.scene, player.answerHidden.value);
  const marked = (choice: string, i: number) => {
    const [right, chosen] = [i + 1 === correct, i + 1 === place.chosen];
    if (!right && !chosen) return null;
    return (
      <p class={right ? "right" : "wrong"}>
        <b>{!chosen ? "Answer" : right ? "Right" : "You said"}</b> <span>{prose(choice, live)}</span>
      </p>
    );
  };
  return (
    <>
      <p class="question" id="lesson-question">
        {prose(question, live)}
      </p>
      {place.asking ? (
        <div class="choices" role="group" aria-labelledby="lesson-question">
          {choices.map((choice, i) => (
            <Button onClick={() => lessons.reveal(i + 1)}>
              <span>{prose(choice, live)}</span>
            </Button>
          ))}
        </div>
      ) : (
        <>
          <div class="choices">{choices.map(marked)}</div>
          {paragraphs(answer, liveNumbers.in(scene, player.answerHidden.value))}
        </>
      )}
    </>
  );
}
