// A lesson as the editor holds it. Any part of it may be unfinished.
import type { Patch } from "../../address.ts";
import { withFilesListed } from "../files.ts";
import type { Lesson, Step } from "../format.ts";
import { liveNumbers } from "../markup.ts";
import { afterAnswer, agree, differences } from "../scene.ts";

/** In `text`, `answer` and `sources`, each line is a paragraph. */
export interface Draft {
  title: string;
  summary: string;
  sources: string;
  steps: DraftStep[];
  /** The index of the step that is being written. */
  selected: number;
  /** The scene for which the claims in the title and the summary were written. */
  claimedIn: Patch;
}

export interface DraftStep {
  title: string;
  text: string;
  scene: Patch;
  /** Whether the step has a question. Without one, the fields below are kept but not used. */
  asks: boolean;
  question: string;
  choices: string[];
  /** Counts from 1. It is 0 until one is marked. */
  correct: number;
  answer: string;
  /** The whole scene of the answer, or null to let the run of the step's own scene play. */
  reveal: Patch | null;
  /** The scenes for which the claims were written: those up to the question, and those after it. */
  claimedIn: [Patch, Patch];
}

export const EMPTY: Draft = { title: "", summary: "", sources: "", steps: [], selected: 0, claimedIn: {} };

export function newStep(scene: Patch): DraftStep {
  const question = { asks: false, question: "", choices: ["", ""], correct: 0, answer: "", reveal: null };
  return { title: "", text: "", scene, ...question, claimedIn: [scene, afterAnswer(scene)] };
}

export function answerScene({ scene, reveal }: DraftStep): Patch {
  return reveal ?? afterAnswer(scene);
}

export function lines(text: string): string[] {
  return text.split("\n").flatMap((line) => line.trim() || []);
}

export function draftOf({ title, summary, sources, steps }: Lesson, selected = 0): Draft {
  const outer = { title, summary: summary.trim(), sources: sources.join("\n\n") };
  return { ...outer, steps: steps.map(draftStepOf), selected, claimedIn: steps[0]?.scene ?? {} };
}

function draftStepOf({ title, text, scene, prediction }: Step): DraftStep {
  const step = { ...newStep(scene), title, text: text.join("\n\n") };
  if (!prediction) return step;
  const { question, choices, correct, answer, scene: revealed } = prediction;
  const reveal = agree(revealed, afterAnswer(scene)) ? null : revealed;
  const asked = { asks: true, question, choices, correct, answer: answer.join("\n\n"), reveal };
  return { ...step, ...asked, claimedIn: [scene, revealed] };
}

export type LessonFile = ReturnType<typeof fileOf>;

/** The lesson file of a draft. It has version 1 wherever a copy of the lab that reads only that shows the same. */
export function fileOf({ title, summary, sources, steps }: Draft) {
  const file = withFilesListed({
    title,
    summary: summary.trim() || undefined,
    steps: steps.map(fileStepOf),
    sources: sources.trim() ? lines(sources) : undefined,
  });
  return { version: !file.files && file.steps.every(fitsVersion1) ? 1 : 2, ...file };
}

function fileStepOf(step: DraftStep) {
  const { title, text, scene, asks, question, choices, correct, answer } = step;
  const changes = (from: Patch, to: Patch): Patch =>
    Object.fromEntries(differences(from, to).map((key) => [key, to[key] ?? ""]));
  const reveal = changes(afterAnswer(scene), answerScene(step));
  return {
    title,
    scene: changes({}, scene),
    text: lines(text),
    ...(asks && {
      question,
      ...(choices.length > 0 && { choices, correct }),
      ...(Object.keys(reveal).length > 0 && { reveal }),
      answer: lines(answer),
    }),
  };
}

/** What version 1 lets a scene hold. This never changes. */
const VERSION_1 = {
  keys: `graph name format r index separator hash table header footer columns edges-in pattern mixed weighted
    weight-column minimize recurse layout data at method seed starts search eta beta first-step min-step max-step
    tolerance max-iterations weights start iteration view line corners blowup`.split(/\s+/),
  views: ["", ..."edit lessons step simplex try compare rate vertices list".split(" ")],
  lines: 6,
};

function fitsVersion1({ title, text, scene, question, choices, answer, reveal }: ReturnType<typeof fileStepOf>) {
  const fits = (scene: Patch = {}) =>
    Object.keys(scene).every((key) => VERSION_1.keys.includes(key)) &&
    VERSION_1.views.includes(scene.view ?? "") &&
    Number(scene.line ?? 0) <= VERSION_1.lines;
  const texts = [title, text, question, choices, answer].flat();
  return fits(scene) && fits(reveal) && texts.every((text = "") => liveNumbers(text).length === 0);
}
