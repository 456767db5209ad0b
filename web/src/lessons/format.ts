// The lesson file, as docs/teaching.md describes it.
import { type Patch, parseAddress, validate } from "../address.ts";
import { withFilesInlined } from "./files.ts";
import { fromVersion1, liveNumbers } from "./markup.ts";
import { prose } from "./prose.tsx";
import { afterAnswer, SCENE_KEYS } from "./scene.ts";

export const MAX_STEPS = 100;
const MAX_TEXT = 2000;

/** Its text is always that of version 2. */
export interface Lesson {
  /** Of the file that it was read from. */
  version: 1 | 2;
  title: string;
  summary: string;
  steps: Step[];
  sources: string[];
}

export interface Step {
  title: string;
  scene: Patch;
  text: string[];
  prediction?: Prediction;
}

export interface Prediction {
  question: string;
  /** May be empty: the class then predicts aloud. */
  choices: string[];
  /** Counts from 1. */
  correct: number;
  /** The whole scene of the answer. */
  scene: Patch;
  answer: string[];
}

/** Checks parsed JSON. An error says where in the lesson the fault is. */
export function readLesson(value: unknown): Lesson {
  if (!isObject(value) || !("steps" in value)) throw new Error('it is no lesson, because it has no "steps"');
  const { version } = value;
  if (version !== 1 && version !== 2) {
    throw new Error(`"version" must be 1 or 2 for this copy of the lab, not ${describe(version)}`);
  }
  const file = fields(withFilesInlined(value), ["version", "title", "summary", "steps", "sources"]);
  if (!Array.isArray(file.steps) || file.steps.length < 1 || file.steps.length > MAX_STEPS) {
    throw new Error(`"steps" must be a list of 1 to ${MAX_STEPS} steps`);
  }
  const [outer, inner] = [textReader(version, false), textReader(version, true)];
  return {
    version,
    title: within('"title"', () => outer(file.title)),
    summary: within('"summary"', () => outer(file.summary ?? " ")),
    steps: file.steps.map((step, i) => within(`step ${i + 1}`, () => readStep(step, inner))),
    sources: within('"sources"', () => list(file.sources ?? []).map(outer)),
  };
}

function readStep(value: unknown, text: TextReader): Step {
  const step = fields(value, ["title", "scene", "text", "question", "choices", "correct", "reveal", "answer"]);
  const scene = within('"scene"', () => settings(step.scene));
  if (!scene.graph && !scene.data) throw new Error('"scene" must name a "graph", such as "toy"');
  const asks = ["question", "choices", "correct", "reveal", "answer"].some((name) => name in step);
  return {
    title: within('"title"', () => text(step.title)),
    scene,
    text: within('"text"', () => list(step.text).map(text)),
    prediction: asks ? readPrediction(step, scene, text) : undefined,
  };
}

function readPrediction(step: Record<string, unknown>, scene: Patch, text: TextReader): Prediction {
  const choices = within('"choices"', () => list(step.choices ?? []).map(text));
  const correct = choices.findIndex((_, i) => step.correct === i + 1) + 1;
  if (choices.length > 0 && correct === 0) {
    throw new Error(`"correct" must be a number from 1 to ${choices.length}, not ${describe(step.correct)}`);
  }
  return {
    question: within('"question"', () => text(step.question)),
    choices,
    correct,
    scene: { ...afterAnswer(scene), ...within('"reveal"', () => settings(step.reveal ?? {})) },
    answer: within('"answer"', () => list(step.answer).map(text)),
  };
}

function settings(value: unknown): Patch {
  const entries = Object.entries(fields(value, SCENE_KEYS)).map(([key, setting]) => {
    if (typeof setting === "string" || typeof setting === "number") return [key, String(setting)];
    throw new Error(`"${key}" must be text or a number, not ${describe(setting)}`);
  });
  const patch: Patch = Object.fromEntries(entries);
  validate({ ...parseAddress(""), ...patch });
  return patch;
}

type TextReader = (value: unknown) => string;

function textReader(version: number, inStep: boolean): TextReader {
  return (value) => {
    if (typeof value !== "string" || value === "") throw new Error(`expected text, but found ${describe(value)}`);
    // JSON reads \frac, \beta, \times, \rho and \nabla as a control character and the rest of the word.
    if (/\p{Cc}/u.test(value)) {
      throw new Error("it holds a control character; in JSON, write a formula's backslashes twice, as in \\\\frac");
    }
    return readParagraph(value, inStep, version);
  };
}

/** Checks a paragraph, and returns it as version 2 writes it. */
export function readParagraph(written: string, inStep: boolean, version = 2): string {
  if (written.length > MAX_TEXT) throw new Error(`a paragraph may have at most ${MAX_TEXT} characters`);
  const text = version === 1 ? fromVersion1(written) : written;
  if (!inStep && liveNumbers(text).length > 0) throw new Error("a live number needs a scene, so it must be in a step");
  prose(text);
  return text;
}

function list(value: unknown): unknown[] {
  if (!Array.isArray(value)) throw new Error(`expected a list of texts in [ ], but found ${describe(value)}`);
  return value;
}

function fields(value: unknown, known: string[]): Record<string, unknown> {
  if (!isObject(value)) throw new Error(`expected fields in { }, but found ${describe(value)}`);
  const unknown = Object.keys(value).find((name) => !known.includes(name));
  if (unknown !== undefined) throw new Error(`${describe(unknown)} is not one of ${known.join(", ")}`);
  return value;
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function describe(value: unknown): string {
  if (typeof value === "object" && value !== null) return Array.isArray(value) ? "a list" : "fields in { }";
  return value === undefined ? "nothing" : JSON.stringify(value).slice(0, 40);
}

/** Puts a place in front of whatever error the reading throws. */
export function within<Result>(place: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw new Error(`${place}: ${(error as Error).message}`);
  }
}
