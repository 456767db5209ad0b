// What stands in double brackets in a lesson's text: a claim, [[1/27|lambda]], or a live number, [[=lambda]].

export const BRACKETS = /\[\[([^\]]*)\]\]/g;

/** The live numbers. `of` says what each depends on, and `vertex` that a label follows its name, as in x_3. */
export const QUANTITIES = {
  lambda: { of: "answer", symbol: "λ", title: "The Lagrangian" },
  density: { of: "answer", symbol: "density", title: "The density" },
  n: { of: "hypergraph", symbol: "n", title: "The number of vertices" },
  m: { of: "hypergraph", symbol: "m", title: "The number of edges" },
  r: { of: "hypergraph", symbol: "r", title: "The size of an edge" },
  w: { of: "iterate", symbol: "w", title: "The value at the iterate" },
  iteration: { of: "iterate", symbol: "iteration", title: "The number of the iteration" },
  size: { of: "iterate", symbol: "support", title: "The number of vertices with weight" },
  x: { of: "iterate", symbol: "weight", title: "The weight of the vertex", vertex: true },
  gradient: { of: "iterate", symbol: "derivative", title: "The derivative of w at the vertex", vertex: true },
  degree: { of: "hypergraph", symbol: "degree", title: "The number of edges at the vertex", vertex: true },
} as const;

export interface Quantity {
  name: keyof typeof QUANTITIES;
  /** The vertex's label, or empty. */
  label: string;
}

/** Reads "lambda" or "x_3". */
export function parseQuantity(text: string): Quantity | undefined {
  const [, given = "", label = ""] = /^([^_]*)(?:_(.+))?$/.exec(text.trim()) ?? [];
  if (!Object.hasOwn(QUANTITIES, given)) return undefined;
  const name = given as Quantity["name"];
  return "vertex" in QUANTITIES[name] === (label !== "") ? { name, label } : undefined;
}

/** The quantity that the inside of some brackets asks for, if they are a live number. It throws if there is no such. */
export function liveNumber(inside: string): Quantity | undefined {
  if (!inside.startsWith("=")) return undefined;
  const quantity = parseQuantity(inside.slice(1));
  if (quantity) return quantity;
  const names = Object.entries(QUANTITIES).map(([name, entry]) => ("vertex" in entry ? `${name}_1` : name));
  throw new Error(`[[${inside.slice(0, 40)}]] is no live number; after the = write one of ${names.join(", ")}`);
}

export function liveNumbers(text: string): Quantity[] {
  return [...text.matchAll(BRACKETS)].flatMap(([, inside = ""]) => liveNumber(inside) ?? []);
}

/** The reader sees only the first part of a claim. The rest tells the test what to compare it with. */
export function claimParts(inside: string): { shown: string; quantity: string; elsewhere: string } {
  const [claim = "", elsewhere = ""] = inside.split("@");
  const [shown = "", quantity = ""] = claim.split("|");
  return { shown: shown.trim(), quantity: quantity.trim(), elsewhere: elsewhere.trim() };
}

/** Version 1 has no live numbers, so there [[=n]] is a claim that shows "=n". A space, which is not shown, keeps it one. */
export function fromVersion1(text: string): string {
  return text.replace(BRACKETS, (whole, inside: string) => (inside.startsWith("=") ? `[[ ${inside}]]` : whole));
}
