// A visitor's own hypergraph in the address: in `data` if it fits a link, else in the browser, under the id in `saved`.
import { type Address, DEFAULT_GRAPH, defaults, only, type Patch, readingOptions } from "../address.ts";
import type { LoadRequest, Placement } from "../protocol.ts";
import { fetchFromSite } from "../site.ts";
import { pack, unpack } from "./packing.ts";
import { newId, recall, remember, savedFile, saveFile } from "./storage.ts";

/** Files of this visit, by id, and whether the browser has stored each. */
const opened = new Map<string, { file: Blob; stored: boolean }>();

/** The patch that opens a file, or with no name, typed text. */
export async function sourceOf(file: Blob, name = "", placed: Placement = {}): Promise<Patch> {
  const common = { ...defaults("source"), name, at: packPlacement(placed) };
  const bytes = new Uint8Array(await file.arrayBuffer());
  const data = pack(bytes);
  if (data !== null) return { ...common, data };
  // The bytes are kept, because a File stops working when it is moved or edited on disk.
  return { ...common, saved: hold(new Blob([bytes])) };
}

/** Holds a file for this visit, and returns the id by which `saved` names it. */
export function hold(file: Blob, saved = newId()): string {
  if (!opened.has(saved)) opened.set(saved, { file, stored: false });
  return saved;
}

/** Fetches the path that an address gives in `file`. From then on the address holds it like any opened file. */
export async function withFileFetched(address: Address): Promise<Address> {
  if (!address.file) return address;
  const content = await new Response(await fetchFromSite(address.file, "file", "use Open")).blob();
  const { data = "", saved = "" } = await sourceOf(content);
  // The ending of a name can tell the format.
  const name = address.name || (/[^/]*\.[^/]*$/.exec(address.file)?.[0] ?? "");
  return { ...address, graph: "", file: "", name, data, saved };
}

function packPlacement(placed: Placement): string {
  const entries = Object.entries(placed).map(([label, at]) => [label, ...at.map((x) => Number(x.toPrecision(5)))]);
  return entries.length === 0 ? "" : (pack(new TextEncoder().encode(JSON.stringify(entries))) ?? "");
}

function unpackPlacement(at: string): Placement {
  if (at === "") return {};
  const text = new TextDecoder().decode(unpack(at));
  try {
    return Object.fromEntries(JSON.parse(text).map(([label, ...place]: unknown[]) => [label, place]));
  } catch {
    throw new Error("The positions in this link are damaged.");
  }
}

/** The file or the typed text that an address names, if it is not a family. */
export async function fileAt({ data, saved }: Patch): Promise<Blob | undefined> {
  if (data) return new Blob([unpack(data)]);
  if (!saved) return undefined;
  const file = opened.get(saved)?.file ?? (await savedFile(saved));
  if (file) return file;
  throw new Error(
    "This address names a file that was too big for a link, and this browser has no copy. Open the file.",
  );
}

/** What the worker needs in order to load an address's hypergraph. */
export async function requestFor(address: Address): Promise<{ request: LoadRequest; file?: Blob }> {
  const file = await fileAt(address);
  const request = {
    spec: file ? "" : address.graph || DEFAULT_GRAPH,
    name: address.name,
    options: readingOptions(address),
    minimize: address.minimize === "1",
    recurse: address.recurse,
    layout: Number(address.layout),
    placed: unpackPlacement(address.at),
  };
  return { request, file };
}

/**
 * Keeps a hypergraph that has loaded, for a reload and for the picker. False if the browser would not.
 * `replaced` is the id of the text that it was edited from, if Back can no longer reach that.
 */
export async function keep(address: Address, replaced: string): Promise<boolean> {
  if (!address.data && !address.saved) return true;
  remember("own", only("source", address));
  const entry = opened.get(address.saved);
  if (!entry || entry.stored) return true;
  entry.stored = await saveFile(address.saved, entry.file, replaced);
  opened.delete(replaced);
  return entry.stored;
}

/** The visitor's most recent hypergraph of their own. */
export function lastOwnSource(): Patch | null {
  const stored = recall<Patch>("own");
  return stored && { ...defaults("source"), ...stored };
}
