// What the browser keeps between visits. Storage may be full or forbidden, and the page works on without it.
import { committed, objectStore, resultOf } from "../indexed-db.ts";

const VERSION = 1;
const FILES_KEPT = 12;
const PREFIX = "lagrangian-lab:";

/** Ids sort by age. */
export function newId(): string {
  return Date.now().toString(36) + Math.random().toString(36).slice(2, 6);
}

/** Reads a small record. One from another version counts as absent. */
export function recall<Value>(name: string): Value | null {
  try {
    const record = JSON.parse(localStorage.getItem(PREFIX + name) ?? "null");
    return record?.version === VERSION ? record.value : null;
  } catch {
    return null;
  }
}

export function remember(name: string, value: unknown): boolean {
  try {
    localStorage.setItem(PREFIX + name, JSON.stringify({ version: VERSION, value }));
    return true;
  } catch {
    return false;
  }
}

export function forget(name: string): void {
  if (remembered().includes(name)) localStorage.removeItem(PREFIX + name);
}

/** The names of the small records. */
export function remembered(): string[] {
  try {
    return Object.keys(localStorage).flatMap((key) => (key.startsWith(PREFIX) ? key.slice(PREFIX.length) : []));
  } catch {
    return [];
  }
}

const files = objectStore("lagrangian-lab", "files");

/** Keeps a file, in place of the one that it was edited from, and forgets the oldest. */
export async function saveFile(id: string, file: Blob, replaced: string): Promise<boolean> {
  try {
    const store = await files("readwrite");
    store.put(file, id);
    if (replaced) store.delete(replaced);
    for (const old of (await resultOf(store.getAllKeys())).slice(0, -FILES_KEPT)) store.delete(old);
    await committed(store);
    return true;
  } catch {
    return false;
  }
}

export async function savedFile(id: string): Promise<Blob | undefined> {
  try {
    return await resultOf((await files("readonly")).get(id));
  } catch {
    return undefined;
  }
}
