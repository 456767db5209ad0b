// Bytes as a link carries them: raw DEFLATE, then base64url.
import { deflateSync, Inflate } from "fflate";
import { fromBase64 } from "../base64.ts";

/** Mail programs and course systems pass links of this length. It also bounds what a link can swell to. */
export const MAX_PACKED = 6000;
const MAX_UNPACKED = 200_000;
/** Bytes are converted so many at a time. They inflate to at most 8 MiB. */
const CHUNK = 8192;

/** Packs any number of bytes. */
export function deflate(bytes: Uint8Array): string {
  const deflated = deflateSync(bytes, { level: 9 });
  let text = "";
  for (let at = 0; at < deflated.length; at += CHUNK) text += String.fromCharCode(...deflated.subarray(at, at + CHUNK));
  return btoa(text).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** Undoes deflate, and returns the bytes in parts. It returns null if the text is damaged or swells past the limit. */
export function inflate(packed: string, maxBytes = Number.POSITIVE_INFINITY): Uint8Array<ArrayBuffer>[] | null {
  const parts: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  const stream = new Inflate((part) => {
    parts.push(part as Uint8Array<ArrayBuffer>);
    size += part.length;
  });
  try {
    const bytes = fromBase64(packed.replaceAll("-", "+").replaceAll("_", "/"));
    for (let at = 0; at < bytes.length && size <= maxBytes; at += CHUNK) {
      stream.push(bytes.subarray(at, at + CHUNK), at + CHUNK >= bytes.length);
    }
  } catch {
    return null;
  }
  return size <= maxBytes ? parts : null;
}

/** Returns null if the bytes are too many for a link. */
export function pack(bytes: Uint8Array): string | null {
  if (bytes.length > MAX_UNPACKED) return null;
  const packed = deflate(bytes);
  return packed.length > MAX_PACKED ? null : packed;
}

export function unpack(packed: string, what = "hypergraph"): Uint8Array<ArrayBuffer> {
  if (packed.length > MAX_PACKED) throw new Error(`The link's data is longer than ${MAX_PACKED} characters.`);
  // A link's data is shorter than a chunk, so it has one part.
  const bytes = inflate(packed)?.[0];
  if (bytes) return bytes;
  throw new Error(`The ${what} in this link is damaged. The link may have been cut short when it was copied.`);
}
