import "./proof.css";
import { type ReadonlySignal, untracked, useComputed, useSignal } from "@preact/signals";
import { useLayoutEffect } from "preact/hooks";
import { useAsync, useSignalLayoutEffect } from "../hooks.ts";
import { reducedMotion } from "../media.ts";
import { count, decimal } from "../numbers.ts";
import type { Answer, Point, ProofStep } from "../protocol.ts";
import { useStage } from "../stage/hooks.ts";
import type { StageMode } from "../stage/picture.ts";
import { call, param, player, record, solution, valueName } from "../state.ts";
import { Button } from "../ui/controls.tsx";
import { NumberLine } from "./proof-line.tsx";
import { lineAmong, TeachingView, useWalkingKeys } from "./shared.tsx";

/** How long the stage takes to reach a step, how long it then rests, and the time for each stop of a slide. */
const ARRIVE_MS = 450;
const REST_MS = 1100;
const STOP_MS = 170;

/** A step, and the stop of its slide that is shown. */
interface Moment {
  step: ProofStep;
  stop: number;
  /** The visitor chose the stop, so the slide does not play on. */
  byHand?: boolean;
}

/** What the stage shows of a step. */
interface Staged {
  step: ProofStep;
  weights: StageMode["weights"];
}

const lastStop = ({ slide }: ProofStep) => (slide ? slide.values.length - 1 : 0);
const progress = ({ step, stop }: Moment) => (step.slide ? stop / lastStop(step) : 1);

function pointAt(moment: Moment): Point {
  const [{ vertices, weights, slide }, share] = [moment.step, progress(moment)];
  const mixed = Array.from(weights, (weight, i) => share * weight + (1 - share) * (slide?.from[i] ?? 0));
  return { vertices: vertices.filter((_, i) => mixed[i]), weights: Float64Array.from(mixed.filter(Boolean)) };
}

/** The answer with the steps of its proof. It is null while there is none, or while the answer is held back. */
function useProof() {
  const answer = useComputed(() => (player.answerHidden.value ? null : (solution.value?.answer.value ?? null)));
  const told = useAsync<Answer, { answer: Answer; steps: ProofStep[] }>(
    () => answer.value,
    async (answer, { signal }) => ({ answer, steps: await call("proof", null, { signal }) }),
  );
  return useComputed(() => (told.value?.answer === answer.value ? told.value : null));
}

/** Plays each step's slide once, unless the visitor takes hold of it. */
function useMoment(step: ReadonlySignal<ProofStep | undefined>) {
  const moved = useSignal<Moment | null>(null);
  const moment = useComputed((): Moment | null => {
    if (!step.value) return null;
    if (moved.value?.step === step.value) return moved.value;
    return { step: step.value, stop: reducedMotion.value ? lastStop(step.value) : (step.value.slide?.start ?? 0) };
  });
  useSignalLayoutEffect(() => {
    if (step.value) moved.value = null;
  });
  useSignalLayoutEffect(() => {
    const now = moment.value;
    if (!now || now.byHand || now.stop === lastStop(now.step)) return;
    const next = () => (moved.value = { ...now, stop: now.stop + 1 });
    const timer = setTimeout(next, now.stop === now.step.slide?.start ? REST_MS : STOP_MS);
    return () => clearTimeout(timer);
  });
  return [moment, (to: Moment) => (moved.value = { ...to, byHand: true })] as const;
}

/** A proof is about the end of the run, so the player goes there. */
function skipToEnd(): void {
  if (player.atEnd.value && !player.playing.value) return;
  record({ iteration: "end" });
  player.followAddress(false);
}

/** While the run is played or wound back, the stage is the run's. */
const showsRun = () => player.playing.value || !player.atEnd.value;

function BackToStep() {
  if (!showsRun()) return null;
  const back = () => {
    document.querySelector<HTMLElement>("[data-view=proof] [aria-current]")?.focus();
    skipToEnd();
  };
  return (
    <div class="row away">
      <span role="status">The stage shows the run.</span>
      <Button onClick={back}>Show this step again</Button>
    </div>
  );
}

/** On a narrow screen the stage sticks to the top, and this brings the steps up to it. */
function scrollUnderStage(): void {
  const [stage, view] = [document.getElementById("stage-area"), document.getElementById("view")];
  if (!stage || !view || param.lesson.peek() || getComputedStyle(stage).position !== "sticky") return;
  scrollBy(0, view.getBoundingClientRect().top - stage.offsetHeight);
}

function SearchLonger() {
  const current = solution.value;
  if (current?.phase.value !== "done") return null;
  return (
    <div class="row">
      <Button onClick={() => current.search(current.longerBudget.value)}>
        Search for up to {count(current.longerBudget.value)} s
      </Button>
    </div>
  );
}

/** Walks through the argument that bounds λ, and shows each step on the stage. */
export function ProofView() {
  const proof = useProof();
  const line = useComputed(() => lineAmong(proof.value?.steps.length ?? 1));
  const step = useComputed(() => proof.value?.steps[line.value]);
  const [moment, moveTo] = useMoment(step);
  const staged = useAsync<Moment, Staged>(
    () => moment.value,
    async (moment, { previous, signal }) => {
      const { step } = moment;
      const frame = await call("pointFrame", pointAt(moment), { signal });
      const diagram = { ...step.diagram, merged: progress(moment) };
      return {
        step,
        weights: { frame: { ...frame, diagram }, blendMs: previous?.step === step ? STOP_MS : ARRIVE_MS },
      };
    },
  );
  useStage(() => {
    const shown = staged.value;
    if (!shown || !proof.value?.steps.includes(shown.step) || showsRun()) return { drawing: true };
    return { drawing: true, weights: shown.weights, selection: Array.from(shown.step.ringed) };
  });
  useSignalLayoutEffect(() => step.value && untracked(skipToEnd));
  useLayoutEffect(scrollUnderStage, [step.value]);

  const goTo = (to: number) => {
    if (!proof.value?.steps[to]) return;
    record({ line: to > 0 ? String(to + 1) : "" });
    skipToEnd();
  };
  useWalkingKeys((by) => goTo(line.value + by));

  if (!proof.value || !moment.value) {
    return (
      <TeachingView>
        <p class="caption" role="status">
          {player.answerHidden.value
            ? "The proof would give the answer away, so it is hidden for as long as the answer is."
            : "The proof will appear when the search has ended."}
        </p>
      </TeachingView>
    );
  }
  const [{ answer, steps }, now, at] = [proof.value, moment.value, line.value];
  const { title, text, slide } = now.step;
  const value = `${valueName.value} = ${decimal(slide?.values[now.stop] ?? 0, 5)}`;
  return (
    <TeachingView>
      <div class="row walk">
        <ol aria-label="Steps of the proof">
          {steps.map((each, i) => (
            <li>
              <Button
                aria-label={`Step ${i + 1}: ${each.title}`}
                title={each.title}
                aria-current={i === at ? "step" : undefined}
                onClick={() => goTo(i)}
              >
                {i + 1}
              </Button>
            </li>
          ))}
        </ol>
        <Button aria-disabled={at === 0} onClick={() => goTo(at - 1)}>
          Back
        </Button>
        <Button class="primary" aria-disabled={at === steps.length - 1} onClick={() => goTo(at + 1)}>
          Next
        </Button>
      </div>
      <BackToStep />
      <div class="words" role="status">
        <h3>{title}</h3>
        <p>{text}</p>
      </div>
      {!answer.proved && at === steps.length - 1 && <SearchLonger />}
      {slide && (
        <label class="slide">
          <span>{slide.name}</span>
          <b>{value}</b>
          <input
            type="range"
            aria-label={slide.name}
            aria-valuetext={value}
            max={lastStop(now.step)}
            value={now.stop}
            onInput={({ currentTarget }) => {
              moveTo({ step: now.step, stop: currentTarget.valueAsNumber });
              skipToEnd();
            }}
          />
        </label>
      )}
      {answer.m > 0 && <NumberLine answer={answer} bounds={steps.map(({ bound }) => bound)} at={at} />}
      <details>
        <summary>The argument in one paragraph</summary>
        <p>{answer.reason}</p>
      </details>
    </TeachingView>
  );
}
