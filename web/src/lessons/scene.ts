// A scene is the part of the page's address that a step owns.
import { defaults, KEYS, type Key, keysOf, type Patch, PREFERENCE_KEYS } from "../address.ts";
import { addressOfData } from "./files.ts";

/** These say how a visitor likes the page, and where in a lesson they are. */
const VISITOR_KEYS: Key[] = [...PREFERENCE_KEYS, "lesson", "step"];
/** These name a file that would not travel with the lesson. */
const REFERENCE_KEYS: Key[] = ["saved", "file"];
export const SCENE_KEYS = KEYS.filter((key) => ![...VISITOR_KEYS, ...REFERENCE_KEYS].includes(key));

/** The keys that decide a scene's hypergraph, and those that decide all its numbers. The others only change the look. */
export const HYPERGRAPH_KEYS = keysOf("source").filter((key) => key !== "at" && key !== "layout");
export const NUMBER_KEYS: Key[] = [...HYPERGRAPH_KEYS, ...keysOf("solver"), "start", "iteration"];

/** The keys on which two scenes disagree. */
export function differences(a: Patch, b: Patch, keys = SCENE_KEYS): Key[] {
  return keys.filter((key) => (a[key] ?? "") !== (b[key] ?? ""));
}

export function agree(a: Patch, b: Patch, keys = SCENE_KEYS): boolean {
  return differences(a, b, keys).length === 0;
}

/** Whether the run waits at a numbered iteration. */
export function isPaused({ iteration = "" }: Patch): boolean {
  return /^\d/.test(iteration);
}

/** What an answer shows unless it says otherwise: the same scene, with the run playing. */
export function afterAnswer(scene: Patch): Patch {
  return { ...scene, iteration: "" };
}

/** The patch that sets a scene, and resets what it does not give. Version 1 leaves the colour scale to the visitor. */
export function patchFor(scene: Patch, version = 2): Patch {
  const blank = SCENE_KEYS.filter((key) => version > 1 || key !== "scale").map((key) => [key, ""]);
  return { ...defaults("source"), ...Object.fromEntries(blank), ...scene, ...addressOfData(scene.data) };
}
