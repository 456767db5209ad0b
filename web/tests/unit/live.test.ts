import assert from "node:assert/strict";
import { test } from "node:test";
import { LiveNumbers } from "../../src/lessons/live.ts";
import { prose } from "../../src/lessons/prose.tsx";
import { FakeWorker } from "./fake.ts";
import { words } from "./words.ts";

/** What a text reads in a scene, once its numbers have arrived. The search gives `answer`, if there is one. */
async function read(text: string, scene: object, { hidden = false, answer = {} } = {}) {
  const worker = new FakeWorker();
  const call = async (method, ...rest) => ({ ...(await worker.call(method, ...rest)), ...answer });
  const live = new LiveNumbers(() => ({
    call: (method, ...rest) => (method === "search" ? call(method, ...rest) : worker.call(method, ...rest)),
  })).in({ graph: "toy", ...scene }, hidden);
  prose(text, live);
  await new Promise(setImmediate);
  return words(prose(text, live));
}

test("the iterate's numbers are those at which the player rests", async () => {
  for (const [scene, expected] of [
    [{}, "5 3"],
    [{ iteration: "1" }, "3 1"],
    [{ start: "1", iteration: "99" }, "3 2"],
    [{ start: "3", iteration: "end" }, "3 1"],
    [{ weights: "1,1", iteration: "0" }, "6 0"],
    [{ graph: "tricky" }, "9 1"],
    [{ graph: "tricky", iteration: "1" }, "3 1"],
  ]) {
    assert.equal(await read("[[=w]] [[=iteration]]", scene), expected, JSON.stringify(scene));
  }
});

test("only a proof earns an equals sign, whatever the teacher wrote", async () => {
  const text = "λ = [[=lambda]]; *[[=lambda]]*; $\\lambda = [[=lambda]]$";
  const third = { lambda: 1 / 3, exact: "1/3" };
  for (const [answer, sign, bare, number] of [
    [{ ...third, proof: "exact" }, "=", "", "1/3"],
    [{ ...third, proof: "tolerance" }, "≈", "about ", "1/3"],
    [{ lambda: 2 / 3, proof: "exact" }, "≈", "about ", "0.666667"],
    [third, "≥", "at least ", "1/3 (not proved)"],
    [{ lambda: 2 / 3 }, "≥", "at least ", "0.666666 (not proved)"],
    [{ lambda: 1 / 3, minimize: true }, "≤", "at most ", "0.333334 (not proved)"],
  ]) {
    const expected = `λ ${sign} ${number}; ${bare}${number}; $\\lambda ${sign} {\\text{${number}}}$`;
    assert.equal(await read(text, {}, { answer }), expected);
  }
});

test("while the answer is held back, so are λ and the end of a run that plays", async () => {
  const text = "[[=lambda]] [[=density]] [[=w]] [[=n]]";
  assert.equal(await read(text, {}, { hidden: true }), "? ? ? 4");
  assert.equal(await read(text, { iteration: "0" }, { hidden: true }), "? ? 1 4");
});

test("a number that a scene does not have is not made up", async () => {
  assert.equal(await read("[[=x_5]] [[=x_Ana]] [[=m]]", {}), "(no value) (no value) 3");
  assert.equal(await read("[[=m]]", { graph: "bad" }), "(no value)");
});

test("two scenes are kept, and a change of view needs no new one", () => {
  const workers = [];
  const numbers = new LiveNumbers(() => workers[workers.push(new FakeWorker()) - 1]);
  for (const scene of [{ graph: "a" }, { graph: "a", view: "rate" }, { graph: "b" }, { graph: "c" }]) {
    prose("[[=n]]", numbers.in(scene, false));
  }
  const alive = () => workers.map((worker) => worker.alive);
  assert.deepEqual(alive(), [false, true, true]);
  numbers.release();
  assert.deepEqual(alive(), [false, false, false]);
});
