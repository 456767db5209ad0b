// What keeps a draft from being a lesson, in a teacher's words.
import { readParagraph } from "../format.ts";
import type { LiveNumbers } from "../live.ts";
import { liveNumbers } from "../markup.ts";
import { staleClaims, staleTitleClaims } from "./claims.ts";
import { answerScene, type Draft, type DraftStep, lines } from "./draft.ts";

/** The first thing that is unfinished or wrong in a draft. */
export class DraftFault extends Error {
  constructor(
    message: string,
    /** The name of the control at which it can be put right. */
    readonly control: string,
    readonly step?: number,
  ) {
    super(message);
  }
}

interface Fault {
  control: string;
  cause: string;
}

/** Why a field's text cannot be shown, or nothing. */
export function textFault(text: string, inStep: boolean): string {
  try {
    for (const line of lines(text)) readParagraph(line, inStep);
    return "";
  } catch (error) {
    return (error as Error).message.trim();
  }
}

type Field = [control: string, words: string, text: string, required?: boolean];

function fieldFault(fields: Field[], inStep: boolean): Fault | undefined {
  for (const [control, words, text, required] of fields) {
    if (required && !text.trim()) return { control, cause: `${words} is empty.` };
    const fault = textFault(text, inStep);
    if (fault) return { control, cause: `in ${words}, ${fault}` };
  }
  return undefined;
}

const STALE = "numbers that were written for another scene have not been checked.";

function fieldsOf({ title, text, asks, question, choices, answer }: DraftStep): Field[] {
  const asked: Field[] = [
    ["question", "the question", question, true],
    ...choices.map((choice, i): Field => [`choice-${i + 1}`, `choice ${i + 1}`, choice, true]),
    ["answer", "the answer", answer],
  ];
  return [["title", "the title", title, true], ["text", "the text", text], ...(asks ? asked : [])];
}

function unfinished(index: number, { control, cause }: Fault): DraftFault {
  return new DraftFault(`Step ${index + 1} is not finished: ${cause}`, control, index);
}

export function stepFault(step: DraftStep): Fault | undefined {
  const { asks, choices, correct } = step;
  const fault = fieldFault(fieldsOf(step), true);
  if (fault) return fault;
  if (asks && choices.length > 0 && correct === 0)
    return { control: "correct", cause: "no choice is marked as right." };
  return staleClaims(step).length > 0 ? { control: "claims", cause: STALE } : undefined;
}

export function checkDraft(draft: Draft): void {
  const fields: Field[] = [
    ["lesson-title", "its title", draft.title, true],
    ["summary", "its summary", draft.summary],
    ["sources", "its sources", draft.sources],
  ];
  for (const [i, step] of draft.steps.entries()) {
    const fault = stepFault(step);
    if (fault) throw unfinished(i, fault);
  }
  if (draft.steps.length === 0)
    throw new DraftFault("The lesson has no steps. Set a scene, and press Add step.", "add");
  const stale = staleTitleClaims(draft).length > 0 ? { control: "lesson-claims", cause: STALE } : undefined;
  const fault = fieldFault(fields, false) ?? stale;
  if (fault) throw new DraftFault(`The lesson is not finished: ${fault.cause}`, fault.control);
}

/** Checks that the vertices which live numbers name are in their scenes. For that the scenes must be loaded. */
export async function checkLiveNumbers({ steps }: Draft, numbers: LiveNumbers): Promise<void> {
  for (const [i, step] of steps.entries()) {
    for (const [control, words, text] of fieldsOf(step)) {
      const labels = lines(text)
        .flatMap(liveNumbers)
        .flatMap(({ label }) => label || []);
      await numbers.checkVertices(control === "answer" ? answerScene(step) : step.scene, labels).catch((error) => {
        throw unfinished(i, { control, cause: `for a live number in ${words}, ${error.message}.` });
      });
    }
  }
}
