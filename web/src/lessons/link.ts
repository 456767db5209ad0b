import type { Address } from "../address.ts";
import { count } from "../numbers.ts";
import { MAX_PACKED, pack } from "../source/packing.ts";
import { draftOf, fileOf } from "./author/draft.ts";
import { findDraft, PREVIEW, WRITE } from "./author/drafts.ts";
import { FROM_FILE, PACKED } from "./library.ts";
import { patchFor } from "./scene.ts";
import type { Place } from "./session.ts";

/** The address's name for a lesson file that the link itself holds. It throws if the lesson is too long for that. */
export function packedName(file: object): string {
  const packed = pack(new TextEncoder().encode(JSON.stringify(file)));
  if (packed) return PACKED + packed;
  throw new Error(
    `This lesson is too long for a link, which holds ${count(MAX_PACKED)} characters after compression. ` +
      "Send it as a lesson file, which the editor saves, or put that file on the lab's site and link to it.",
  );
}

/** The address of the open lesson or draft, as others can open it. The lesson sets its own scene. */
export function lessonAddress(address: Address, place: Place | null): Address {
  const shared = { ...address, ...patchFor({}) };
  const { lesson: name } = address;
  const prefix = [WRITE, PREVIEW].find((prefix) => name.startsWith(prefix));
  if (prefix) return { ...shared, lesson: packedName(findDraft(name.slice(prefix.length)).file()), step: "" };
  return name === FROM_FILE && place ? { ...shared, lesson: packedName(fileOf(draftOf(place.lesson))) } : shared;
}
