import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "@playwright/test";
import { root } from "../tools/paths.ts";
import { answers, expect, expectAccessible, reaches, test } from "./lab.ts";

interface Scene {
  graph?: string;
  view?: string;
  iteration?: number | "end";
}
interface LessonFile {
  steps: { scene: Scene; reveal?: Scene; choices: string[]; correct: number }[];
}

const folder = join(root, "lessons");
const names = readdirSync(folder).flatMap((file) => (file.endsWith(".json") ? file.slice(0, -5) : []));

const card = (page: Page) => page.locator("#lesson");
const setting = (page: Page, key: string) => new URLSearchParams(new URL(page.url()).hash.slice(1)).get(key) ?? "";

async function shows(page: Page, step: number, phase: "asking" | "told") {
  await expect(card(page)).toHaveAttribute("data-phase", phase);
  await expect(card(page).locator("[aria-current]")).toHaveText(String(step));
  await expect.poll(() => setting(page, "step")).toBe(String(step));
}

async function sceneIs(page: Page, { graph, view = "", iteration }: Scene) {
  const expected = [graph, view, String(iteration ?? "")];
  await expect.poll(() => ["graph", "view", "iteration"].map((key) => setting(page, key))).toEqual(expected);
  // A start that is already a critical point has nowhere to go.
  await expect(page.locator("body")).toHaveAttribute("data-state", iteration === undefined ? "done" : /paused|done/);
  await expect(page.getByRole("alert")).toHaveCount(0);
}

async function openLessonFile(page: Page, content: unknown) {
  const buffer = Buffer.isBuffer(content) ? content : Buffer.from(JSON.stringify(content));
  await page
    .locator("#view input[type=file]")
    .setInputFiles({ name: "mine.json", mimeType: "application/json", buffer });
}

for (const name of names) {
  test(`the lesson ${name} can be walked to its end`, async ({ page }) => {
    const { steps }: LessonFile = JSON.parse(readFileSync(join(folder, `${name}.json`), "utf8"));
    await page.goto(`./#lesson=${name}&speed=max`);
    for (const [i, { scene, reveal, choices, correct }] of steps.entries()) {
      await shows(page, i + 1, "asking");
      await sceneIs(page, scene);
      await expect(page.locator("#verdict")).toBeEmpty();
      const buttons = card(page).locator(".choices button");
      await expect(buttons).toHaveCount(choices.length);
      await buttons.nth(correct - 1).dispatchEvent("click");
      await expect(card(page).locator(".right")).toContainText("Right");
      await sceneIs(page, { ...scene, iteration: undefined, ...reveal });
      expect(await card(page).innerText()).not.toMatch(/\[\[|\]\]|[$\\*@|]/);
      await page.keyboard.press("PageDown");
    }
    // On to the next lesson, or after the last to the list.
    await expect.poll(() => setting(page, "lesson")).not.toBe(name);
  });
}

test("a step has its own link, holds its answer back, and obeys a clicker", async ({ page }) => {
  await page.goto("./#lesson=lagrangian&step=3&speed=max");
  await shows(page, 3, "asking");
  await reaches(page, "paused");
  await expect(page.locator("#lambda")).toHaveText("λ ≥ 0.046875");
  await expect(page.locator("#app")).not.toContainText("4/81");
  await expectAccessible(page);

  await card(page)
    .getByRole("button", { name: /Much more/ })
    .press("Enter");
  await expect(card(page).locator(".wrong")).toContainText("1/2");
  await expect(card(page).getByRole("button", { name: "Next" })).toBeFocused();
  await answers(page, 4 / 81);
  await page.keyboard.press("t");
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
  await expectAccessible(page);

  await page.keyboard.press("PageUp");
  await shows(page, 3, "asking");
  await page.keyboard.press("PageUp");
  await shows(page, 2, "told");
  await answers(page, 1 / 16);
  // Faster than the scenes can load.
  for (let i = 0; i < 5; i++) await page.keyboard.press("PageDown");
  await shows(page, 5, "asking");
  await sceneIs(page, { graph: "sunflower:3,4", iteration: 0 });

  await page.evaluate(() => (location.hash = "lesson=colex&step=2"));
  await expect(card(page).getByRole("heading", { name: "A plateau" })).toBeVisible();
  await sceneIs(page, { graph: "colex:7,3", iteration: 0 });
  await card(page).getByRole("button", { name: "Close the lesson" }).click();
  await expect(card(page)).toBeHidden();
  await expect(page.locator("#lambda")).toContainText("1/16");
  expect(setting(page, "lesson")).toBe("");
});

test("the spheres lesson opens the proof at the steps that it speaks of", async ({ page }) => {
  await page.goto("./#lesson=spheres&step=4&speed=max");
  for (const title of ["The largest clique", "The bound meets the value"]) {
    await card(page).getByRole("button", { name: "Show answer" }).click();
    await expect(page.locator("#view").getByRole("heading", { name: title })).toBeVisible();
    await card(page).getByRole("button", { name: "Next" }).click();
  }
});

test("a lesson's link loads its own scene first, and its settings leave with it", async ({ page }) => {
  await page.addInitScript(() => {
    const titles = new Set<string>();
    Object.assign(window, { titles });
    new MutationObserver(() => titles.add(document.title)).observe(document, { childList: true, subtree: true });
  });
  await page.goto("./#lesson=ten-starts&step=2&speed=max");
  await sceneIs(page, { graph: "spiked-sphere:4", iteration: 0 });
  expect(await page.evaluate("[...titles].filter((title) => title.includes('·'))")).toEqual([
    "spiked-sphere:4 · Lagrangian Lab",
  ]);
  await card(page).getByRole("button", { name: "Close the lesson" }).click();
  await answers(page, 1 / 16);
  expect(["method", "search"].map((key) => setting(page, key))).toEqual(["", ""]);
});

const markup = '<img src=x onerror="throw 1"> café';
const step = { title: "Fano", scene: { graph: "fano" }, text: [markup, "$\\frac{1}{r^r}$ costs \\$5"] };
const mine = { version: 1, title: "<b>Mine</b>", steps: [step] };

test("a teacher's file opens, stays text, survives a reload, and is told its faults", async ({ page }) => {
  await page.goto("./#graph=toy&view=lessons&speed=max");
  await expect(page.locator(".course a")).toHaveCount(names.length);
  await expectAccessible(page);
  const withStep = (changes: object) => ({ ...mine, steps: [step, { ...step, ...changes }] });
  for (const [content, message] of [
    [Buffer.from('{\n"version": 1,\n"title" "x"}'), /mine.json is not valid JSON.*line 3/],
    [withStep({ text: ["$\\href{https://example.org}{x}$"] }), /step 2: "text": .*href/],
  ] as const) {
    await openLessonFile(page, content);
    await expect(page.getByRole("alert")).toContainText(message);
    await expect(card(page)).toBeHidden();
  }

  await openLessonFile(page, Buffer.from(`\ufeff${JSON.stringify(mine)}`, "utf16le"));
  await answers(page, 1 / 27);
  await page.reload();
  await expect(card(page).getByRole("heading", { level: 2 })).toHaveText("<b>Mine</b>");
  await expect(card(page)).toContainText(markup);
  await expect(card(page)).toContainText("costs $5");
  await expect(card(page).locator("mfrac")).toHaveCount(1);
  await expect(card(page).locator("img")).toHaveCount(0);
});

test("a lesson opens from a path on the site, and from nowhere else", async ({ page, site }) => {
  await page.goto("./#lesson=lessons/toy.json&step=2&speed=max");
  await expect(card(page).getByRole("heading", { name: "Another start" })).toBeVisible();
  await sceneIs(page, { graph: "toy", iteration: 0 });
  // The same test server under another name is another site.
  const elsewhere = new URL("lessons/toy.json", site);
  elsewhere.hostname = elsewhere.hostname === "localhost" ? "127.0.0.1" : "localhost";
  for (const [address, message] of [
    [`lesson=${elsewhere}`, "on the same site"],
    ["lesson=lessons/missing.json", "answered 404"],
    ["lesson=toy&step=99", "must be from 1 to 6"],
    ["lesson=file", "a link cannot carry"],
    ["lesson=algebra", "must be one of lagrangian"],
  ] as const) {
    await page.evaluate((hash) => (location.hash = hash), `graph=toy&speed=max&${address}`);
    await expect(page.getByRole("alert")).toContainText(message);
    await expect(card(page)).toBeHidden();
  }
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true });
  test("a lesson works by touch, with the stage in sight", async ({ page }) => {
    await page.goto("./#graph=toy&view=lessons&speed=max");
    await page.getByRole("link", { name: /What a Lagrangian is/ }).tap();
    await card(page)
      .getByRole("button", { name: /Evenly/ })
      .last()
      .tap();
    await answers(page, 1 / 27);
    await card(page).getByRole("button", { name: "Next" }).tap();
    await expect(card(page).getByRole("heading", { name: "Edges add up" })).toBeInViewport();
    await expect(page.locator("#stage")).toBeInViewport({ ratio: 0.95 });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  });
});
