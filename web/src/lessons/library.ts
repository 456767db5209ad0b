// Where lessons come from: the bundle, a path on this site, or a teacher's file.
import colex from "../../../lessons/colex.json";
import lagrangian from "../../../lessons/lagrangian.json";
import motzkinStraus from "../../../lessons/motzkin-straus.json";
import oneStep from "../../../lessons/one-step.json";
import patterns from "../../../lessons/patterns.json";
import spheres from "../../../lessons/spheres.json";
import tenStarts from "../../../lessons/ten-starts.json";
import toy from "../../../lessons/toy.json";
import { fetchFromSite } from "../site.ts";
import { unpack } from "../source/packing.ts";
import { findDraft, PREVIEW } from "./author/drafts.ts";
import { MAX_LESSON_MIB } from "./files.ts";
import { type Lesson, readLesson, within } from "./format.ts";

/** The course, in order, by the names that the address uses. */
export const COURSE = new Map<string, unknown>([
  ["lagrangian", lagrangian],
  ["one-step", oneStep],
  ["toy", toy],
  ["motzkin-straus", motzkinStraus],
  ["spheres", spheres],
  ["ten-starts", tenStarts],
  ["colex", colex],
  ["patterns", patterns],
]);

/** The address's name for the lesson last opened from a file in this tab. */
export const FROM_FILE = "file";
/** The start of a name that is the lesson itself, packed. */
export const PACKED = "packed:";
const STORAGE_KEY = "lagrangian-lab:lesson";

export async function findLesson(name: string): Promise<Lesson> {
  if (COURSE.has(name)) return readLesson(COURSE.get(name));
  if (name === FROM_FILE) return parse(recall(), "The stored lesson");
  if (name.startsWith(PACKED)) {
    return parse(new TextDecoder().decode(unpack(name.slice(PACKED.length), "lesson")), "The lesson in this link");
  }
  if (name.startsWith(PREVIEW)) return readLesson(findDraft(name.slice(PREVIEW.length)).file());
  if (name.endsWith(".json"))
    return parse(await decode(await fetchFromSite(name, "lesson", "open the file under Lessons"), name), name);
  const names = [...COURSE.keys()].join(", ");
  throw new Error(`lesson must be one of ${names}, or the path of a .json file, not "${name.slice(0, 40)}"`);
}

export async function readLessonFile(file: File): Promise<Lesson> {
  const text = await decode(file.stream(), file.name);
  const lesson = parse(text, file.name);
  try {
    // If this lesson does not fit, a reload must not find the one before.
    sessionStorage.removeItem(STORAGE_KEY);
    sessionStorage.setItem(STORAGE_KEY, text);
  } catch {
    // Without storage the lesson still runs, and a reload asks for the file again.
  }
  return lesson;
}

function recall(): string {
  try {
    const text = sessionStorage.getItem(STORAGE_KEY);
    if (text) return text;
  } catch {
    // Storage that is switched off holds no lesson either.
  }
  throw new Error("This link is to a lesson from a file, which a link cannot carry. Open the file under Lessons.");
}

/** Reads text in whichever encoding an editor saved it. */
async function decode(stream: ReadableStream<Uint8Array>, name: string): Promise<string> {
  const buffer = new Uint8Array(MAX_LESSON_MIB * 2 ** 20);
  const reader = stream.getReader();
  let size = 0;
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    if (size + chunk.value.length > buffer.length) {
      void reader.cancel();
      throw new Error(`${name} is too large for a lesson: the limit is ${MAX_LESSON_MIB} MiB.`);
    }
    buffer.set(chunk.value, size);
    size += chunk.value.length;
  }
  const bytes = buffer.subarray(0, size);
  if (bytes[0] === 0xff || bytes[1] === 0) return new TextDecoder("utf-16le").decode(bytes);
  if (bytes[0] === 0xfe || bytes[0] === 0) return new TextDecoder("utf-16be").decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

function parse(text: string, name: string): Lesson {
  const json = within(`${name} is not valid JSON`, () => JSON.parse(text));
  return within(name, () => readLesson(json));
}
