import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { type TestContext, test } from "node:test";
import { parseAddress } from "../../src/address.ts";
import { captureScene, isOnPage } from "../../src/lessons/author/capture.ts";
import { confirmed, madeLive, staleClaims, staleTitleClaims } from "../../src/lessons/author/claims.ts";
import { draftOf, EMPTY, fileOf, newStep } from "../../src/lessons/author/draft.ts";
import { allDrafts, findDraft, startDraft, WRITE } from "../../src/lessons/author/drafts.ts";
import { readLesson } from "../../src/lessons/format.ts";
import { COURSE, findLesson } from "../../src/lessons/library.ts";
import { lessonAddress, packedName } from "../../src/lessons/link.ts";
import { prose } from "../../src/lessons/prose.tsx";
import { patchFor } from "../../src/lessons/scene.ts";
import { deflate } from "../../src/source/packing.ts";
import { fileAt, sourceOf } from "../../src/source/source.ts";
import released from "../released/lesson-v1.json" with { type: "json" };
import { fakePage } from "./fake.ts";
import { words } from "./words.ts";

const toy = { graph: "toy" };
const draftWith = (...steps) => ({
  ...EMPTY,
  title: "Mine",
  claimedIn: toy,
  steps: steps.map((step) => ({ ...newStep(toy), title: "A step", ...step })),
});
/** Text that does not compress. */
const noise = (lines: number) =>
  Array.from({ length: lines }, (_, i) => createHash("sha1").update(String(i)).digest("hex")).join("\n");

/** A browser's local storage, whose records are its own properties. */
function fakeStorage(t: TestContext) {
  const records = Object.create({
    getItem: (key) => records[key] ?? null,
    setItem: (key, value) => Object.assign(records, { [key]: value }),
    removeItem: (key) => delete records[key],
  });
  globalThis.localStorage = records;
  t.after(() => delete globalThis.localStorage);
  return records;
}

test("every lesson passes through the editor unchanged, in its own version, and fits a link", async () => {
  const meaning = (lesson) => JSON.parse(JSON.stringify(lesson, (_, value) => (value === "" ? undefined : value)));
  for (const file of [released, ...COURSE.values()]) {
    const lesson = readLesson(file);
    const saved = startDraft(draftOf(lesson)).file();
    assert.equal(saved.version, file.version);
    assert.deepEqual(meaning(await findLesson(packedName(saved))), meaning(lesson));
  }
});

test("text of version 1 that looks like a live number stays text, also once the lesson needs version 2", () => {
  const text = ["[[=lambda]], [[=nothing|n]], {{w}} and $x^{{n}}$"];
  const old = readLesson({ ...released, title: "[[=n]]", steps: [{ ...released.steps[0], text }] });
  const draft = draftOf(old);
  assert.equal(fileOf(draft).version, 1);
  draft.steps[0].answer = "[[=lambda]]";
  const migrated = readLesson(fileOf(draft));
  assert.equal(migrated.version, 2);
  for (const { title, steps } of [old, migrated]) {
    assert.equal(words(prose(title)), "=n");
    assert.equal(words(prose(steps[0].text[0])), "=lambda, =nothing, {{w}} and $x^{{n}}$");
  }
});

test("a file has version 2 only if version 1 cannot say the same", () => {
  for (const [step, version] of [
    [{ text: "[[1/27|lambda]]", scene: { ...toy, view: "step", line: "2" } }, 1],
    [{ question: "[[=n]], in a question that is not asked" }, 1],
    [{ text: "[[=n]]" }, 2],
    ...[{ scale: "log" }, { stage: "matrix" }, { vertex: "2" }, { line: "7" }].map((keys) => [
      { scene: { ...toy, ...keys } },
      2,
    ]),
    [{ asks: true, reveal: { ...toy, view: "proof" } }, 2],
  ]) {
    assert.equal(fileOf(draftWith(step)).version, version, JSON.stringify(step));
  }
  assert.deepEqual([patchFor(toy, 1).scale, patchFor(toy, 2).scale], [undefined, ""]);
});

test("a scene takes the page's keys but not the visitor's, and names the end of a run", async (t) => {
  const { store, open, player } = fakePage(t);
  await open({ ...toy, method: "paper", scale: "log", theme: "dark", speed: "2", view: "edit", iteration: "1" });
  assert.deepEqual(await captureScene(store), { ...toy, method: "paper", scale: "log", iteration: "1" });
  await player.seek(99);
  const scene = await captureScene(store);
  assert.deepEqual([scene.start, scene.iteration, isOnPage(store, scene)], ["2", "end", true]);
  assert.equal(isOnPage(store, toy), false);
});

test("a large file travels whole and once, with its reading, and is too long for a link", async (t) => {
  const { store, open } = fakePage(t);
  const text = noise(2000);
  await open(await sourceOf(new Blob([text]), "big.txt"));
  assert.ok(store.address.value.saved);
  const scene = await captureScene(store);
  const editor = startDraft(draftWith({ scene }, { scene: { ...scene, seed: "2" } }));
  editor.change({ claimedIn: scene });
  const file = editor.file();
  assert.deepEqual([file.version, file.files.length], [2, 1]);
  assert.deepEqual(file.steps[0].scene, { name: "big.txt", format: "edgelist", header: "0", data: "#1" });
  const opened = readLesson(JSON.parse(JSON.stringify(file)));
  assert.equal(await (await fileAt(patchFor(opened.steps[1].scene))).text(), text);
  assert.throws(() => lessonAddress({ ...parseAddress(""), lesson: WRITE + editor.id }, null), /too long for a link/);
});

test("a file that is damaged or swells past the limit is refused, and so is a link that was cut", async () => {
  const data = deflate(new TextEncoder().encode(noise(2000)));
  assert.throws(() => patchFor({ data: data.slice(0, 20_000) }), /damaged/);
  assert.throws(() => patchFor({ data: deflate(new Uint8Array(33 << 20)) }), /more than 32 MiB/);
  await assert.rejects(findLesson(packedName(released).slice(0, 900)), /lesson in this link is damaged/);
});

test("steps move, double and go, and every change can be undone", () => {
  const editor = startDraft(draftWith({ title: "a" }, { title: "b" }));
  const order = () => editor.draft.steps.map((step) => (step === editor.step ? step.title.toUpperCase() : step.title));
  const seen = [];
  for (const [change, expected] of [
    [() => editor.moveStep(1), "bA"],
    [() => editor.addStep(toy), "ba"],
    [() => ["c", "cd"].map((title) => editor.changeStep({ title }, "title")), "baCD"],
    [() => editor.deleteStep(), "bA"],
    [() => editor.moveStep(-1), "Ab"],
  ]) {
    seen.unshift(order().join(""));
    change();
    assert.equal(order().join(""), expected);
  }
  editor.moveStep(-1);
  for (const earlier of seen) {
    editor.moveInHistory(-1);
    assert.equal(order().join(""), earlier);
  }
  editor.duplicateStep();
  editor.changeStep({ title: "c", choices: ["x", "y", "z"], correct: 3 });
  assert.equal(order().join(""), "aCb");
  editor.deleteChoice(0);
  assert.equal(editor.step.choices[editor.step.correct - 1], "z");
  editor.deleteChoice(1);
  assert.equal(editor.step.correct, 0);
});

test("saving names the step and the cause", () => {
  const asked = { asks: true, question: "?", choices: ["a", "b"], correct: 1 };
  for (const [step, cause] of [
    [{ title: " " }, /^Step 2 is not finished: the title is empty/],
    [{ text: "fine\n$\\frac{1$" }, /^Step 2 .*in the text, .*expected/],
    [{ ...asked, question: "" }, /the question is empty/],
    [{ ...asked, choices: ["a", ""] }, /choice 2 is empty/],
    [{ ...asked, correct: 0 }, /no choice is marked/],
    [{ ...asked, answer: "[[=x]]" }, /in the answer, .* is no live number/],
    [{ text: "[[12|n]]", scene: { graph: "fano" } }, /written for another scene/],
  ]) {
    assert.throws(() => startDraft(draftWith({}, step)).file(), { message: cause, step: 1 });
  }
  assert.throws(() => startDraft({ ...draftWith({}), title: "" }).file(), /its title is empty/);
  assert.throws(() => startDraft(EMPTY).file(), /no steps/);
});

test("a claim is stale just when its scene has changed in a way that bears on it", () => {
  const text = String.raw`[[12|n]] [[0.03|~w]] [[$\lambda = \frac{1}{16}$]] [[three|omega]] [[1/27|lambda @ fano]] [[=m]]`;
  const [step] = draftWith({ text, asks: true, choices: ["[[1/16|lambda]]"] }).steps;
  const staleIn = (scene) => staleClaims({ ...step, scene }).map(({ written }) => written);
  assert.deepEqual(staleIn({ ...toy, view: "rate", layout: "2" }), []);
  assert.deepEqual(staleIn({ ...toy, iteration: "3" }), ["[[0.03|~w]]"]);
  const moved = { ...step, scene: { graph: "fano" } };
  assert.equal(staleClaims(moved).length, 5);
  const live = { ...moved, ...madeLive(moved) };
  assert.equal(
    live.text,
    String.raw`[[=n]] [[=w]] $\lambda = [[=lambda]]$ [[three|omega]] [[1/27|lambda @ fano]] [[=m]]`,
  );
  assert.deepEqual(staleClaims(live), [{ written: "[[three|omega]]" }, { written: "[[1/16|lambda]]" }]);
  assert.deepEqual(staleClaims({ ...live, ...confirmed(live) }), []);

  const titled = (...steps) => staleTitleClaims({ ...draftWith(...steps), title: "Why [[1/16|lambda]]" }).length;
  assert.deepEqual([titled(moved, step), titled(moved)], [0, 1]);
});

test("a stored draft comes back unfinished as it was, and other records are left alone", (t) => {
  const records = fakeStorage(t);
  const data = deflate(new TextEncoder().encode(noise(500)));
  const editor = startDraft(draftWith({ title: "", text: "$\\frac$", scene: { data } }));
  const record = records[`lagrangian-lab:lesson-draft:${editor.id}`];
  const others = { later: record.replace('"version":1', '"version":2'), broken: '{"version":1,"value":{"steps":[3]}}' };
  for (const [id, text] of Object.entries({ ...others, reloaded: record })) {
    records[`lagrangian-lab:lesson-draft:${id}`] = text;
  }
  assert.deepEqual(findDraft("reloaded").draft, editor.draft);
  startDraft(EMPTY);
  editor.discard();
  assert.ok(!allDrafts().includes(editor));
  for (const [id, text] of Object.entries(others)) {
    assert.throws(() => findDraft(id), /does not hold/);
    assert.equal(records[`lagrangian-lab:lesson-draft:${id}`], text);
  }
});

test("without storage a draft lasts for the visit, and says so", () => {
  const editor = startDraft(draftWith({}));
  assert.deepEqual([findDraft(editor.id), editor.stored.value], [editor, false]);
});
