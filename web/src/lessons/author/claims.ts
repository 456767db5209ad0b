// A claim is a fixed number that was true of one scene. The page cannot check it, so when the scene changes the teacher must.
import type { Patch } from "../../address.ts";
import { BRACKETS, claimParts, parseQuantity } from "../markup.ts";
import { agree, HYPERGRAPH_KEYS, NUMBER_KEYS } from "../scene.ts";
import { answerScene, type Draft, type DraftStep } from "./draft.ts";

export interface StaleClaim {
  /** With its brackets. */
  written: string;
  /** The live number that can take its place, if there is one. */
  live?: string;
}

/** Quantities that depend on the hypergraph alone. */
const OF_HYPERGRAPH = /^~?(n|m|r|lambda|omega|vertex|edge|nonedge|together|apart)$/;
/** A claim such as $\lambda = 1/27$, with nothing but numbers on the right. */
const EQUATION = /^\$(\\lambda|w) *(?:=|\\approx)(?:[^a-z<>]|\\frac|\\sqrt|\\approx)*\$$/;

function staleIn(texts: string[], writtenFor: Patch, scene: Patch, replaceable = true): StaleClaim[] {
  return texts.flatMap((text) =>
    [...text.matchAll(BRACKETS)].flatMap(([written, inside = ""]) => {
      const { shown, quantity, elsewhere } = claimParts(inside);
      const namesItsScenes = elsewhere.split(";").every((words) => /^\s*[^\s=]+(\s|$)/.test(words));
      const symbol = quantity ? undefined : EQUATION.exec(shown)?.[1];
      const name = symbol?.replace("\\", "") ?? quantity.replace("~", "");
      const keys = OF_HYPERGRAPH.test(name) ? HYPERGRAPH_KEYS : NUMBER_KEYS;
      if (inside.startsWith("=") || namesItsScenes || agree(writtenFor, scene, keys)) return [];
      if (!replaceable || elsewhere || !parseQuantity(name) || (!symbol && shown.includes("="))) return { written };
      return { written, live: symbol ? `$${symbol} = [[=${name}]]$` : `[[=${name}]]` };
    }),
  );
}

/** The claims that were written for another scene, by the field that holds them. */
function staleByField(step: DraftStep) {
  const { scene, claimedIn, asks } = step;
  const before = (...texts: string[]) => staleIn(texts, claimedIn[0], scene);
  return {
    title: before(step.title),
    text: before(step.text),
    question: asks ? before(step.question) : [],
    // A wrong choice is meant to be false, so no choice can become live.
    choices: asks ? staleIn(step.choices, claimedIn[1], answerScene(step), false) : [],
    answer: asks ? staleIn([step.answer], claimedIn[1], answerScene(step)) : [],
  };
}

export function staleClaims(step: DraftStep): StaleClaim[] {
  return Object.values(staleByField(step)).flat();
}

/** The lesson's title and summary speak of a hypergraph, and hold for as long as some step shows it. */
export function staleTitleClaims({ title, summary, steps, claimedIn }: Draft): StaleClaim[] {
  if (steps.some(({ scene }) => agree(scene, claimedIn, HYPERGRAPH_KEYS))) return [];
  return staleIn([title, summary], claimedIn, steps[0]?.scene ?? claimedIn, false);
}

/** The changes that turn stale claims into live numbers, wherever there is one to match. */
export function madeLive(step: DraftStep): Partial<DraftStep> {
  const stale = staleByField(step);
  const replaced = (field: "title" | "text" | "question" | "answer") =>
    step[field].replace(
      BRACKETS,
      (written) => stale[field].find((claim) => claim.written === written)?.live ?? written,
    );
  return {
    title: replaced("title"),
    text: replaced("text"),
    question: replaced("question"),
    answer: replaced("answer"),
  };
}

/** The change that records the teacher's word that the claims hold in the present scenes. */
export function confirmed(step: DraftStep): Partial<DraftStep> {
  return { claimedIn: [step.scene, step.asks ? answerScene(step) : step.claimedIn[1]] };
}
