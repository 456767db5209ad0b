// The page's state lives in the address, as #graph=icosphere:3&method=paper. One table reads and writes it.

const VERSION = 1;
export const DEFAULT_GRAPH = "icosphere:2";
export const SPEEDS = ["0.25", "0.5", "1", "2", "4", "max"];

/** What `hide` can hide, and how the Share dialog names it. */
export const PARTS = {
  toolbar: "Whole toolbar",
  picker: "Choice of hypergraph",
  open: "Open",
  edit: "Edit",
  lessons: "Lessons",
  explore: "Explore",
  share: "Share",
  export: "Export",
  transport: "Play controls",
  formula: "Formula",
  panel: "Whole panel",
  answer: "The answer",
  charts: "Charts",
  heaviest: "Heaviest vertices",
  settings: "Settings",
};

export type Part = keyof typeof PARTS;

interface Field {
  /** A change of "source" loads again, and one of "solver" solves again. Go checks the solver's values. */
  affects: "source" | "solver" | "page";
  /** The key is an option for reading the source. Go checks its value. */
  reading?: true;
  valid?: (value: string) => boolean;
  expected?: string;
}

const oneOf = (...values: string[]) => ({
  valid: (value: string) => values.includes(value),
  expected: `one of ${values.join(", ")}`,
});
const counting = { valid: (value: string) => /^[1-9]\d{0,8}$/.test(value), expected: "a whole number, 1 or more" };

const READING = { affects: "source", reading: true } as const;

const FIELDS = {
  graph: { affects: "source" },
  name: { affects: "source" },
  format: READING,
  r: { ...READING, ...counting },
  index: { ...READING, ...counting },
  separator: READING,
  hash: READING,
  prefix: READING,
  table: READING,
  header: READING,
  footer: READING,
  columns: READING,
  "edges-in": READING,
  pattern: READING,
  mixed: READING,
  weighted: READING,
  "weight-column": READING,
  minimize: { affects: "source", ...oneOf("0", "1") },
  recurse: { affects: "source" },
  layout: { affects: "source", ...oneOf("2", "3") },
  method: { affects: "solver" },
  seed: { affects: "solver" },
  starts: { affects: "solver" },
  search: { affects: "solver" },
  eta: { affects: "solver" },
  beta: { affects: "solver" },
  "first-step": { affects: "solver" },
  "min-step": { affects: "solver" },
  "max-step": { affects: "solver" },
  tolerance: { affects: "solver" },
  "max-iterations": { affects: "solver" },
  weights: {
    affects: "solver",
    valid: (value) =>
      value.split(",").every((x) => /^(\d{1,20}\.?\d*|\.\d+)(e-\d\d?)?$/.test(x)) && value.split(",").some(Number),
    expected: "numbers such as 2,1,0.5,0, not all 0",
  },
  start: { affects: "page", ...counting },
  iteration: { affects: "page", valid: (value) => /^(\d{1,9}|end)$/.test(value), expected: 'a whole number or "end"' },
  speed: {
    affects: "page",
    valid: (value) => value === "max" || (Number(value) >= 0.1 && Number(value) <= 100),
    expected: 'a number from 0.1 to 100, or "max"',
  },
  scale: { affects: "page", ...oneOf("linear", "log") },
  stage: { affects: "page", ...oneOf("drawing", "matrix") },
  vertex: { affects: "page", ...counting },
  blowup: { affects: "page", ...oneOf("0", "1") },
  theme: { affects: "page", ...oneOf("light", "dark") },
  view: { affects: "page" },
  line: { affects: "page", ...counting },
  corners: {
    affects: "page",
    valid: (value) => /^\d{1,9}(,\d{1,9}){2}$/.test(value),
    expected: "three vertex numbers such as 1,2,3",
  },
  lesson: { affects: "page" },
  step: { affects: "page", ...counting },
  present: { affects: "page", ...oneOf("0", "1") },
  embed: { affects: "page", ...oneOf("0", "1") },
  hide: {
    affects: "page",
    valid: (value) => value.split(",").every((part) => Object.hasOwn(PARTS, part)),
    expected: `a list from ${Object.keys(PARTS).join(", ")}`,
  },
  file: { affects: "source" },
  saved: { affects: "source" },
  data: { affects: "source" },
  at: { affects: "source" },
} satisfies Record<string, Field>;

export type Key = keyof typeof FIELDS;
/** Every value is text, as typed. The empty text means the default. */
export type Address = Record<Key, string>;
export type Patch = Partial<Address>;

export const KEYS = Object.keys(FIELDS) as Key[];

const READING_KEYS = KEYS.filter((key) => "reading" in FIELDS[key]);

/** The options for reading that an address sets, as the worker takes them. */
export function readingOptions(address: Patch): Record<string, string> {
  return Object.fromEntries(READING_KEYS.flatMap((key) => (address[key] ? [[key, address[key]]] : [])));
}

/** The patch that sets these options for reading, and clears the others. */
export function readingPatch(options: Record<string, string>): Patch {
  return Object.fromEntries(READING_KEYS.map((key) => [key, options[key] ?? ""]));
}

/** These say how a visitor likes the page, whatever it shows. */
export const PREFERENCE_KEYS: Key[] = ["theme", "speed", "present", "embed", "hide"];

export function keysOf(affects: Field["affects"]): Key[] {
  return KEYS.filter((key) => FIELDS[key].affects === affects);
}

/** The patch that resets one group of keys. */
export function defaults(affects: Field["affects"]): Patch {
  return Object.fromEntries(keysOf(affects).map((key) => [key, ""]));
}

export function only(affects: Field["affects"], address: Address): Record<string, string> {
  return Object.fromEntries(keysOf(affects).map((key) => [key, address[key]]));
}

export function differ(affects: Field["affects"], a: Address, b: Address): boolean {
  return keysOf(affects).some((key) => a[key] !== b[key]);
}

/** Whether a value of the key `hide` lists a part of the page. */
export function hides(hide: string, part: Part): boolean {
  return hide.split(",").includes(part);
}

export function validate(address: Address): void {
  for (const key of KEYS) {
    const { valid, expected }: Field = FIELDS[key];
    if (address[key] !== "" && valid && !valid(address[key])) {
      throw new Error(`${key} must be ${expected}, not "${address[key].slice(0, 40)}"`);
    }
  }
}

/** Throws if a patch does not suit a hypergraph of n vertices that is solved from so many starts. */
export function validateRanges({ weights, start, vertex }: Patch, n: number, starts: number): void {
  const given = weights ? weights.split(",").length : 0;
  if (given > n) throw new Error(`The address gives ${given} weights, but there are ${n} vertices.`);
  if (Number(vertex) > n) throw new Error(`vertex must be from 1 to ${n}, not ${vertex}`);
  if (Number(start) > starts) throw new Error(`start must be from 1 to ${starts}, not ${start}`);
}

export function parseAddress(hash: string): Address {
  // A plus sign stays one, as in 1e+3, because links spell a space as %20.
  const given = new URLSearchParams(hash.replace(/^#/, "").replaceAll("+", "%2B"));
  const version = given.get("v");
  if (version !== null && version !== String(VERSION)) {
    throw new Error(
      `This link has version ${version.slice(0, 10)}, and this copy of the lab reads version ${VERSION}.`,
    );
  }
  return Object.fromEntries(KEYS.map((key) => [key, given.get(key) ?? ""])) as Address;
}

export function formatAddress(address: Address): string {
  const encode = (value: string) => encodeURIComponent(value).replaceAll("%3A", ":").replaceAll("%2C", ",");
  // A link names its hypergraph even when that is the default, so that the default may change. A lesson names its own.
  const graph = address.graph || (address.data || address.saved || address.lesson ? "" : DEFAULT_GRAPH);
  const whole = { ...address, graph };
  const pairs = KEYS.filter((key) => whole[key] !== "").map((key) => `${key}=${encode(whole[key])}`);
  return `#${pairs.join("&")}&v=${VERSION}`;
}

/** The whole link to a state of this page. */
export function linkTo(address: Address): string {
  return location.href.replace(/#.*/, "") + formatAddress(address);
}
