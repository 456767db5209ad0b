import assert from "node:assert/strict";
import { test } from "node:test";
import { effect } from "@preact/signals";
import { Superseded } from "../../src/solver/errors.ts";
import { fakePage } from "./fake.ts";

test("a patch loads, solves, and is written to the address", async (t) => {
  const { store, history, open } = fakePage(t);
  assert.equal(store.status.value, "loading");
  await open({ graph: "toy", iteration: "end" });
  assert.equal(store.hypergraph.value?.name, "toy");
  assert.equal(store.answer.value?.lambda, 5);
  assert.equal(store.status.value, "done");
  assert.deepEqual(history, ["#graph=toy&iteration=end&v=1"]);
  await open({ graph: "fano" }, { push: true });
  assert.deepEqual(history.slice(1), ["#graph=fano&v=1"]);
});

test("only a new source loads again, and only a new setting solves again", async (t) => {
  const { store, open } = fakePage(t);
  await open({ graph: "toy" });
  const [hypergraph, solution] = [store.hypergraph.value, store.solution.value];
  await open({ theme: "dark" });
  assert.equal(store.solution.value, solution);
  await open({ seed: "2" });
  assert.notEqual(store.solution.value, solution);
  assert.equal(store.hypergraph.value, hypergraph);
  await open({ graph: "fano" });
  assert.equal(hypergraph?.worker.alive, false);
});

test("a change that fails says why, and leaves everything as it was", async (t) => {
  const { store, history, workers, open } = fakePage(t);
  await open({ graph: "toy", iteration: "end" });
  const state = () => [store.hypergraph.value, store.solution.value, store.address.value, history.join()];
  const before = state();
  for (const [patch, cause] of [
    [{ graph: "bad" }, /no such family/],
    [{ beta: "7" }, /beta must be/],
    [{ speed: "fast" }, /speed must be/],
    [{ graph: "fano", start: "99" }, /start must be from 1 to 3/],
  ] as const) {
    assert.equal(await open(patch), false);
    assert.match(String(store.alert.value?.error), cause);
    assert.equal(store.status.value, "error");
    assert.deepEqual(state(), before);
  }
  // The hypergraph's worker and the spare are left.
  assert.equal(workers.filter(({ alive }) => alive).length, 2);
  await open({ theme: "dark" });
  assert.equal(store.alert.value, null);
});

test("a new source, or Cancel, ends a load without an error", async (t) => {
  const { store, open, pass } = fakePage(t);
  const slow = store.apply({ graph: "slow" });
  await pass();
  assert.equal(store.loading.value, "Building slow");
  await open({ graph: "toy" });
  assert.equal(await slow, false);
  void store.apply({ graph: "slow" });
  await pass();
  store.cancelLoading();
  await pass();
  assert.deepEqual([store.hypergraph.value?.name, store.loading.value, store.alert.value], ["toy", null, null]);
});

test("a link's preferences outlast a load that a new source ends", async (t) => {
  const { store, open, pass } = fakePage(t);
  void store.apply({ graph: "slow", speed: "max", theme: "dark", seed: "2" });
  await pass();
  await open({ graph: "toy", theme: "light" });
  const { speed, theme, seed } = store.address.value;
  assert.deepEqual([speed, theme, seed], ["max", "light", ""]);
});

test("the theme and the view change during a load, and the load does not change them back", async (t) => {
  const { store, open, pass } = fakePage(t);
  await open({ graph: "toy" });
  void store.apply({ graph: "slow" });
  await pass();
  void store.apply({ seed: "2", theme: "light" });
  await open({ theme: "dark", view: "step" });
  const state = () => [store.loading.value, store.param.theme.value, store.param.view.value, store.param.seed.value];
  assert.deepEqual(state(), ["Building slow", "dark", "step", ""]);
  store.cancelLoading();
  await pass();
  assert.deepEqual(state(), [null, "dark", "step", "2"]);
});

test("weights leave with their hypergraph or a new seed, and corners with their hypergraph", async (t) => {
  const { store, open } = fakePage(t);
  const given = () => [store.address.value.weights, store.address.value.corners];
  await open({ graph: "toy", weights: "1,2", corners: "1,2,3" });
  assert.deepEqual(given(), ["1,2", "1,2,3"]);
  await open({ seed: "2" });
  assert.deepEqual(given(), ["", "1,2,3"]);
  await open({ graph: "fano" });
  assert.deepEqual(given(), ["", ""]);
});

test("an answer to a question about an earlier solve is discarded", async (t) => {
  const { store, open } = fakePage(t);
  await open({ graph: "toy" });
  const { worker } = store.hypergraph.value;
  const [call, late] = [worker.call.bind(worker), deferred()];
  worker.call = (method, ...rest) => (method === "rate" ? late.promise : call(method, ...rest));
  const asked = store.call("rate", new Float64Array());
  await open({ seed: "2" });
  late.resolve({});
  await assert.rejects(asked, Superseded);
});

function deferred() {
  let resolve = (_: unknown) => {};
  const promise = new Promise((settle) => (resolve = settle));
  return { promise, resolve };
}

test("a worker that dies is replaced on request", async (t) => {
  const { store, open, pass } = fakePage(t);
  await open({ graph: "toy" });
  const { worker } = store.hypergraph.value;
  worker.end();
  worker.onDeath(new Error("The solver stopped."));
  assert.deepEqual([store.status.value, store.player.playing.value], ["error", false]);
  await store.alert.value?.recover();
  await pass();
  assert.deepEqual([store.hypergraph.value?.worker.alive, store.alert.value], [true, null]);
});

test("many records make one write, and a view of one key hears nothing of the others", async (t) => {
  const { store, history, open, pass } = fakePage(t);
  await open({ graph: "toy", iteration: "0" });
  const themes: string[] = [];
  effect(() => void themes.push(store.param.theme.value));
  for (const iteration of ["1", "2"]) store.record({ iteration });
  assert.match(history[0], /iteration=0/);
  await pass(200);
  assert.match(history[0], /iteration=2/);
  assert.deepEqual(themes, [""]);
});

test("a reader's notes are shown until the next hypergraph", async (t) => {
  const { store, open } = fakePage(t);
  await open({ graph: "noted" });
  assert.deepEqual(store.notices.value, [["a repeat was merged"]]);
  await open({ graph: "toy" });
  assert.deepEqual(store.notices.value, []);
});
