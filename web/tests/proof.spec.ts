import { deflateRawSync } from "node:zlib";
import type { Page } from "@playwright/test";
import { expect, expectAccessible, PICTURE, test, visit } from "./lab.ts";

const view = (page: Page) => page.locator("[data-view=proof]");
const heading = (page: Page) => view(page).getByRole("heading");
const numberLine = (page: Page) => view(page).getByRole("img");

test("walks the proof that a sphere gives 1/27, with the keys of a clicker", async ({ page }) => {
  await visit(page, "graph=icosphere:2&speed=max");
  await page.getByRole("button", { name: "See the proof" }).click();
  await expect(heading(page)).toHaveText("The weighting found");
  await expect(numberLine(page)).toHaveAccessibleName(/λ ≥ 1\/27.*λ ≤ 1\/6/);
  await page.keyboard.press("ArrowRight");
  await expect(view(page)).toContainText("480 of the 13,041 pairs");
  await page.keyboard.press("PageDown");
  await expect(page).toHaveURL(/view=proof&line=3/);
  await expect(view(page).getByRole("slider")).toHaveValue("12");
  await expectAccessible(page);
  await page.keyboard.press("PageDown");
  await expect(numberLine(page)).toHaveAccessibleName(/λ ≤ 1\/6/);
  await expect(heading(page)).toHaveText("The largest clique");

  await view(page)
    .getByRole("button", { name: /Twins share equally/ })
    .click();
  await expect(numberLine(page)).toHaveAccessibleName("Number line: λ = 1/27 ≈ 0.037037.");
  // The weights 1/9, 3/9 and 5/9 give 15/729.
  await view(page).getByRole("slider").press("Home");
  await expect(view(page).getByRole("slider")).toHaveAttribute("aria-valuetext", "w = 0.020576");
  await view(page).getByRole("button", { name: "Next" }).click();
  await expect(view(page)).toContainText("So λ is exactly 1/27.");
  await view(page).getByText("The argument in one paragraph").click();
  await expect(view(page).getByText(/no 4 vertices here do/)).toBeVisible();

  await page.keyboard.press("Escape");
  await expect(page).not.toHaveURL(/line=/);
});

test("ends with a gap where nothing is proved, until a search closes it", async ({ page }) => {
  await visit(page, "graph=fano&search=0&view=proof&line=99");
  await expect(heading(page)).toHaveText("A gap remains");
  await page.getByRole("button", { name: "Search for up to 5 s" }).click();
  await expect(heading(page)).toHaveText("The bound meets the value");
});

test("brings the bound up from below when w is minimised", async ({ page }) => {
  await visit(page, `data=${deflateRawSync("x^2 + y^2").toString("base64url")}&minimize=1&view=proof&line=2`);
  await expect(numberLine(page)).toHaveAccessibleName(/λ ≤ 1\/2.*λ ≥ 0\./);
  const left = async (mark: string) => (await view(page).locator(mark).boundingBox())?.x ?? Number.NaN;
  expect(await left(".mark.proved")).toBeLessThan(await left(".mark.reached"));
});

test("keeps the answer back when a link or a lesson does, and is a lesson's scene", async ({ page }) => {
  await visit(page, "graph=toy&iteration=0&hide=answer&view=proof&line=6", "paused");
  await expect(view(page)).toHaveText(/^The proof would give the answer away[^\d]*$/);

  const step = (scene: object, more = {}) => ({
    title: "A step",
    text: [],
    scene: { graph: "toy", ...scene },
    ...more,
  });
  const steps = [
    step({ view: "step", line: 2 }),
    step({ view: "proof", line: 4, iteration: 0 }, { question: "How large?", answer: ["Four."] }),
  ];
  await visit(page, "graph=toy&speed=max&view=lessons");
  const buffer = Buffer.from(JSON.stringify({ version: 1, title: "Cliques", steps }));
  await page.locator(".view-body input[type=file]").setInputFiles({ name: "a.json", mimeType: "text/plain", buffer });
  await expect(page.locator(".algorithm [aria-current]")).toContainText("Trial point");
  await page.keyboard.press("PageDown");
  await expect(view(page)).toHaveText(/^The proof would give the answer away[^\d]*$/);
  await page.keyboard.press("PageDown");
  await expect(heading(page)).toHaveText("The largest clique");
});

test("says when the stage shows the run, and brings the step back", async ({ page }) => {
  await visit(page, "graph=toy&view=proof&line=4");
  await expect(heading(page)).toHaveText("The largest clique");
  const again = page.getByRole("button", { name: "Show this step again" });
  await expect(again).toBeHidden();
  await page.getByRole("button", { name: "First iteration" }).click();
  await expect(again).toBeVisible();
  await expectAccessible(page);
  await again.press("Enter");
  await expect(again).toBeHidden();
  await expect(view(page).getByRole("button", { name: /Step 4/ })).toBeFocused();
});

test("keeps the stage and the step in view on a phone", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await visit(page, "graph=toy&speed=max");
  await page.getByRole("button", { name: "See the proof" }).click();
  for (let step = 1; step <= 6; step++) {
    await expect(view(page).locator("[aria-current]")).toHaveText(String(step));
    for (const part of ["#stage-area", ".words", ".number-line"])
      await expect(page.locator(part)).toBeInViewport({ ratio: 0.99 });
    await page.keyboard.press("PageDown");
  }
});

test("puts each step on the stage", PICTURE, async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await visit(page, "graph=toy&view=proof");
  await expect(page.locator(".stage-root")).toHaveAttribute("data-picture", "drawn");
  const stage = () => page.locator("#stage").screenshot();
  for (const title of ["The shadow", "Weight gathers on a clique"]) {
    const before = await stage();
    await page.keyboard.press("ArrowRight");
    await expect(heading(page)).toHaveText(title);
    await expect.poll(async () => (await stage()).equals(before)).toBe(false);
  }
});
