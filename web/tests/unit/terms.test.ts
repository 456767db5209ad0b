import assert from "node:assert/strict";
import { test } from "node:test";
import { compare, writeOut } from "../../src/objective/terms.ts";

function frame(edges, values, { labels = undefined, count = edges.length, unlisted = 0, link = undefined } = {}) {
  const ends = edges.map((_, i) => edges.slice(0, i + 1).flat().length);
  const shares = { vertices: Int32Array.from(edges.flat()), ends: Int32Array.from(ends), labels };
  return { sum: { shares, values: Float64Array.from(values), count, unlisted }, link };
}
const pairs = (text) => text.split(" ").map((pair) => [...pair].map(Number));
const written = (...parameters) => writeOut(...parameters).terms.map(({ edge }) => edge.join(""));

test("the formula writes the largest terms, and adds up the rest", () => {
  const sum = frame(pairs("01 02 12 23"), [8, 4, 2, 1], { count: 9, unlisted: 0.5 });
  assert.deepEqual(written(sum, 2, ""), ["01", "02"]);
  assert.deepEqual(writeOut(sum, 2, "").rest, { count: 7, value: 3.5 });
});

test("an edge that is pointed at takes the last place", () => {
  const sum = frame(pairs("01 02 12 23"), [8, 4, 2, 0]);
  assert.deepEqual(written(sum, 2, "2,3"), ["01", "23"]);
  assert.deepEqual(writeOut(sum, 2, "2,3").rest, { count: 2, value: 6 });
  assert.deepEqual(written(sum, 2, "0,1"), ["01", "02"]);
});

test("a term that is 0 is written only if there is room for all", () => {
  const sum = frame(pairs("01 02 12"), [1, 0, 0]);
  assert.deepEqual(written(sum, 3, ""), ["01", "02", "12"]);
  assert.deepEqual(written(sum, 2, ""), ["01"]);
});

test("a derivative loses one power of its vertex", () => {
  const sum = frame(pairs("0011 0"), [-1, 1], { labels: ["−3/2", "1"], link: { vertex: 0 } });
  const spelt = writeOut(sum, 2, "").terms.map((term) => [term.negative, term.coefficient, term.factors.join(" ")]);
  assert.deepEqual(spelt, [
    [true, "3/2", "0,1 1,2"],
    [false, "1", ""],
  ]);
});

test("a derivative matches the mean only to the digits shown", () => {
  assert.deepEqual([compare(0, 0), compare(1, 1.00001), compare(1, 1.001), compare(0, -1e-9)], ["≈", "≈", "<", ">"]);
});
