// Which terms of a sum the formula writes out, and how it spells them.
import type { Frame, Sum } from "../protocol.ts";

export interface WrittenTerm {
  /** The vertices of its edge. */
  edge: number[];
  /** The vertices whose weights it multiplies, each with its power. A derivative has lost one of them. */
  factors: [vertex: number, power: number][];
  negative: boolean;
  /** The size of its coefficient, or nothing for 1. */
  coefficient: string;
  value: number;
}

function edgeOf({ shares }: Sum, index: number): number[] {
  return [...shares.vertices.subarray(shares.ends[index - 1] ?? 0, shares.ends[index])];
}

function spell({ sum, link }: Frame, index: number): WrittenTerm {
  const edge = edgeOf(sum, index);
  const powers = new Map<number, number>();
  for (const vertex of edge) powers.set(vertex, (powers.get(vertex) ?? (vertex === link?.vertex ? -1 : 0)) + 1);
  const factors = [...powers].filter(([, power]) => power > 0);
  const label = sum.shares.labels?.[index] ?? "1";
  const size = label.replace("−", "");
  const coefficient = size === "1" && factors.length > 0 ? "" : size;
  return { edge, factors, negative: label !== size, coefficient, value: sum.values[index] ?? 0 };
}

/**
 * The largest terms that there is room for, and the count and sum of the rest. A term that is 0 is written only if all
 * are. The term of the edge `pointed`, whose vertices have commas between, is always among them if the frame lists it.
 */
export function writeOut(frame: Frame, room: number, pointed: string) {
  const { sum } = frame;
  const all = [...sum.values.keys()];
  let chosen = all.slice(0, room).filter((index) => sum.count <= room || sum.values[index] !== 0);
  const extra = pointed ? all.findIndex((index) => edgeOf(sum, index).join() === pointed) : -1;
  if (extra >= 0 && !chosen.includes(extra)) chosen = [...chosen.slice(0, room - 1), extra];
  const rest = sum.values.reduce((total, value, index) => (chosen.includes(index) ? total : total + value), 0);
  return {
    terms: chosen.map((index) => spell(frame, index)),
    rest: { count: sum.count - chosen.length, value: rest + sum.unlisted },
  };
}

/** How a derivative stands to the mean of all the derivatives, at the five digits that the page shows. */
export function compare(derivative: number, mean: number): "<" | "≈" | ">" {
  if (Math.abs(derivative - mean) <= 1e-4 * Math.max(Math.abs(derivative), Math.abs(mean))) return "≈";
  return derivative < mean ? "<" : ">";
}
