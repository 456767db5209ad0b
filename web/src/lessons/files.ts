// A teacher's files in a lesson. In memory a scene holds its file in `data`, whatever the size. The address cannot hold
// a large one, and a lesson file or a stored draft should not repeat it for each step.
import type { Patch } from "../address.ts";
import { deflate, inflate, MAX_PACKED } from "../source/packing.ts";
import { fileAt, hold } from "../source/source.ts";

export const MAX_LESSON_MIB = 8;
const MAX_FILE_MIB = 32;
/** For all of a lesson but its `files`. */
const MAX_TEXT_KIB = 256;

/** The files of this visit that the address names by `saved`, under their packed bytes. */
const held = new Map<string, { saved: string; file: Blob }>();

/** The keys by which the address names a scene's file. */
export function addressOfData(data = ""): Patch {
  if (data.length <= MAX_PACKED) return { data, saved: "" };
  let file = held.get(data)?.file;
  if (!file) {
    const parts = inflate(data, MAX_FILE_MIB * 2 ** 20);
    if (!parts) throw new Error(`Its file is damaged, or has more than ${MAX_FILE_MIB} MiB.`);
    file = new Blob(parts);
  }
  const saved = hold(file, held.get(data)?.saved);
  held.set(data, { saved, file });
  return { data: "", saved };
}

/** The packed bytes of a file that the address names by `saved`, if they are at hand. */
export function knownData(saved: string): string | undefined {
  return [...held].find(([, entry]) => entry.saved === saved)?.[0];
}

/** Packs a file that the address names by `saved`. */
export async function dataOf(saved: string): Promise<string> {
  const [known, file] = [knownData(saved), await fileAt({ saved })];
  if (known || !file) return known ?? "";
  const data = file.size <= MAX_FILE_MIB * 2 ** 20 && deflate(new Uint8Array(await file.arrayBuffer()));
  if (!data || data.length > MAX_LESSON_MIB * 2 ** 20) {
    throw new Error(
      `This file is too large for a lesson, which holds ${MAX_FILE_MIB} MiB that pack into ${MAX_LESSON_MIB} MiB.`,
    );
  }
  held.set(data, { saved, file });
  return data;
}

/** Moves each `data` that is too long for the address to the list `files`, and leaves its number, as "#1". */
export function withFilesListed<Value extends object>(value: Value): Value & { files?: string[] } {
  const files: string[] = [];
  const text = JSON.stringify(value, (key, data) => {
    if (key !== "data" || data.length <= MAX_PACKED) return data;
    return `#${files.indexOf(data) + 1 || files.push(data)}`;
  });
  return { ...JSON.parse(text), ...(files.length > 0 && { files }) };
}

/** Undoes withFilesListed. */
export function withFilesInlined({ files, ...rest }: Record<string, unknown>, maxKiB = MAX_TEXT_KIB): unknown {
  const text = JSON.stringify(rest);
  if (text.length > maxKiB * 1024) throw new Error(`apart from its "files", a lesson may have at most ${maxKiB} KiB`);
  return JSON.parse(text, (key, data) => {
    if (key !== "data" || typeof data !== "string" || !data.startsWith("#")) return data;
    const file = Array.isArray(files) && files[Number(data.slice(1)) - 1];
    if (typeof file !== "string") throw new Error(`"files" has no entry ${data.slice(0, 10)}`);
    return file;
  });
}
