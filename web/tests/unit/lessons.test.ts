import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { test } from "node:test";
import { readLesson } from "../../src/lessons/format.ts";
import { COURSE, readLessonFile } from "../../src/lessons/library.ts";
import { prose } from "../../src/lessons/prose.tsx";
import { LessonSession } from "../../src/lessons/session.ts";
import { fakePage } from "./fake.ts";
import { words } from "./words.ts";

const step = { title: "Fano", scene: { graph: "fano" }, text: ["Seven points."] };
const mine = { version: 1, title: "Mine", steps: [step] };

test("every lesson file is in the course", () => {
  const files = readdirSync(new URL("../../../lessons", import.meta.url)).filter((name) => name.endsWith(".json"));
  assert.deepEqual([...COURSE.keys()].map((name) => `${name}.json`).sort(), files.sort());
});

test("no markup is left in what a class reads", () => {
  for (const { title, steps, sources } of [...COURSE.values()].map(readLesson)) {
    const texts = steps.flatMap(({ title, text, prediction: p }) => [title, text, p?.question, p?.choices, p?.answer]);
    for (const text of [title, sources, ...texts].flat()) {
      assert.doesNotMatch(words(prose(text ?? ""), false), /\[\[|\]\]|[$\\*@|]/);
    }
  }
});

test("a teacher's file is told its faults, and where they are", async () => {
  const withStep = (changes) => ({ ...mine, steps: [step, { ...step, ...changes }] });
  for (const [content, cause] of [
    ['{\n"version": 1,\n"title" "x"}', /mine.json is not valid JSON/],
    [" ".repeat(9_000_000), /the limit is 8 MiB/],
    [withStep({ text: Array(200).fill("x".repeat(2000)) }), /apart from its "files", .* at most 256 KiB/],
    [[1, 2], /it is no lesson/],
    [{ ...mine, version: 3 }, /"version" must be 1 or 2/],
    [{ ...withStep({ text: ["[[=lamda]]"] }), version: 2 }, /step 2: "text": .*is no live number/],
    [{ ...mine, version: 2, title: "[[=n]]" }, /"title": a live number needs a scene/],
    [withStep({ scene: { data: "#2" } }), /"files" has no entry #2/],
    [withStep({ scene: { graph: "toy", saved: "abc" } }), /"saved" is not one of/],
    [withStep({ scene: { graph: "toy", embed: 1 } }), /step 2: "scene": "embed" is not one of/],
    [withStep({ scene: { graph: "toy", iteration: -1 } }), /iteration must be a whole number/],
    [withStep({ text: ["$\frac12$"] }), /backslashes twice/],
    [withStep({ text: ["$\\href{https://example.org}{x}$"] }), /step 2: "text": .*href/],
    [
      withStep({ question: "?", choices: ["a", "b"], correct: 3, answer: [] }),
      /"correct" must be a number from 1 to 2/,
    ],
  ] as const) {
    const text = typeof content === "string" ? content : JSON.stringify(content);
    await assert.rejects(readLessonFile(new File([text], "mine.json")), cause);
  }
});

test("a formula can neither exhaust the page nor link out of it", () => {
  for (const [tex, cause] of [
    [String.raw`\def\a#1{\a{#1#1}}\a x`, /Too many expansions/],
    [String.raw`\def\a{x}${"\\edef\\a{\\a\\a}".repeat(60)}\a`, /Too many expansions/],
    [String.raw`\begin{alignedat}{99999999}x\end{alignedat}`, /at most 99 columns/],
    [String.raw`\def\e{alignedat}\begin{\e}{99999999}x\end{alignedat}`, /at most 99 columns/],
    [String.raw`\ref{toy}`, /may not make a link/],
    [String.raw`\style{position:fixed}{x}`, /not trusted/],
  ] as const) {
    assert.throws(() => prose(`$${tex}$`), cause);
  }
  const harmless = String.raw`$\def\s#1{#1^2}\s x$ $\begin{alignedat}{2}x&=1\end{alignedat}$ $\begin{cases}1\end{cases}$`;
  const coloured = `$${String.raw`\color{#123456}x\neq\dots`.repeat(9)}$`;
  for (const text of [harmless, coloured]) assert.equal(words(prose(text)), text);
});

test("a step asks, answers and goes back, and the lesson's settings leave with it", async (t) => {
  const { store, reducedMotion, pass } = fakePage(t);
  const lessons = new LessonSession(store, reducedMotion);
  const asking = { ...step, scene: { graph: "toy", method: "paper", iteration: 0 }, question: "?", answer: ["!"] };
  const state = async () => {
    await pass(3000);
    const { graph, method, step } = store.address.value;
    return [graph, method, step, store.answer.value?.lambda];
  };
  lessons.begin("file", readLesson({ ...mine, steps: [asking, step] }));
  assert.deepEqual(await state(), ["toy", "paper", "1", undefined]);
  await lessons.forward();
  assert.deepEqual(await state(), ["toy", "paper", "1", 5]);
  await lessons.forward();
  assert.deepEqual(await state(), ["fano", "", "2", 5]);
  lessons.back();
  assert.deepEqual(await state(), ["toy", "paper", "1", 5]);
  lessons.close();
  assert.deepEqual(await state(), ["toy", "", "", 5]);
});

test("a product and a price stay as they were typed", () => {
  assert.equal(
    words(prose("2*3*4 costs $5 and $6, but *this* is $2 + x$.")),
    "2*3*4 costs $5 and $6, but this is $2 + x$.",
  );
});
