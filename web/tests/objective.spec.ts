// The sentence and the formula above the stage, the link of a vertex, and the matrix.
import type { Page } from "@playwright/test";
import { expect, expectAccessible, openFile, PICTURE, test, visit } from "./lab.ts";

/** The middle of some labelled vertices' dots on the page. */
async function between(page: Page, ...vertices: number[]): Promise<[number, number]> {
  const stage = await page.locator("#stage").boundingBox();
  let [x, y] = [stage.x, stage.y];
  for (const vertex of vertices) {
    const dot = await page.locator(`.stage-label[data-vertex="${vertex - 1}"]`).getAttribute("data-dot");
    const [dotX, dotY] = dot.split(" ").map(Number);
    [x, y] = [x + dotX / vertices.length, y + dotY / vertices.length];
  }
  return [x, y];
}

test("the first screen says what is maximised, and its formula follows the run", async ({ page }) => {
  await visit(page, "graph=4:123124&weights=4,3,2,1&iteration=0", "paused");
  await expect(page.locator("#objective p")).toContainText("λ is the most that all the edges can earn");
  await expect(page.locator(".sum-term")).toHaveText(["x1x2x30.4 · 0.3 · 0.2", "x1x2x40.4 · 0.3 · 0.1"]);
  await expect(page.locator(".sum-total")).toHaveText("0.036");
  await page.keyboard.press("End");
  await expect(page.locator(".sum-total")).toHaveText("0.037037");
  const fonts = await page.evaluate(() =>
    [...document.fonts].filter(({ status }) => status === "loaded").map((f) => f.family),
  );
  expect(fonts.join()).toContain("Lab Math");

  await openFile(page, "odd.csv", 'source,target\n"<b>x</b>","$\\frac"\n');
  await expect(page.locator(".sum-term mtext")).toHaveText(["$\\frac", "<b>x</b>"]);
  await visit(page, "graph=toy&speed=max&hide=formula");
  await expect(page.locator("#objective")).toBeHidden();
});

test("a term and its edge light up together, and a click shows a link", PICTURE, async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await visit(page, "graph=icosphere:2&iteration=end");
  await expect(page.locator(".stage-label")).toHaveCount(4);
  const term = page.locator(".sum-term").first();
  const edge = (await term.getAttribute("data-edge")).split(",").map((vertex) => Number(vertex) + 1);
  const [x, y] = await between(page, ...edge);
  const patch = () => page.screenshot({ clip: { x: x - 4, y: y - 4, width: 8, height: 8 } });
  const unlit = await patch();
  await term.hover();
  await expect.poll(async () => (await patch()).equals(unlit)).toBe(false);
  await page.mouse.move(5, 300);
  await expect(term).not.toHaveAttribute("data-lit");
  await page.mouse.move(x, y);
  await expect(term).toHaveAttribute("data-lit");

  await page.mouse.click(...(await between(page, edge[0])));
  await expect(page.locator("#objective p")).toContainText(`The link of vertex ${edge[0]} is its 6 edges`);
  await expect(page.locator(".sum-total")).toHaveText("0.11111");
  await expect(page.locator("#objective p")).toContainText("matches 3·w = 0.11111");
  await expect(page).toHaveURL(new RegExp(`vertex=${edge[0]}`));
  await page.mouse.move(5, 300);
  await page.keyboard.press("Escape");
  await expect(page.locator(".sum-total")).toHaveText("0.037037");
});

test("a tangle opens as a matrix, whose rows select and whose columns light their terms", PICTURE, async ({ page }) => {
  await visit(page, "graph=colex:34,3&weights=7,6,5,4,3,2,1&iteration=0", "paused");
  await expect(page.getByRole("button", { name: "Matrix" })).toHaveAttribute("aria-pressed", "true");
  await expect(page.locator(".stage-label")).toHaveCount(7);
  await expect(page.locator(".stage-captions")).toContainText("0.250");
  const [x, y] = await between(page, 7);
  await page.mouse.move(x + 400, y);
  await expect(page.locator(".sum-term[data-lit]")).toHaveCount(1);
  await page.mouse.click(x, y);
  await expect(page.locator(".stage-note")).toHaveText("14 edges through 7");
  await expect(page.locator("#objective p")).toContainText(/is above 3·w.*, so a little more weight here raises w/);
  await expectAccessible(page);
  await page.keyboard.press("End");
  await expect(page.locator("#objective p")).toContainText("matches 3·w");

  await page.getByRole("button", { name: "Drawing" }).click();
  await expect(page).toHaveURL(/stage=drawing/);
  await expect(page.locator(".stage-captions")).toBeEmpty();
  await page.getByLabel("Hypergraph", { exact: true }).selectOption("fano");
  await expect(page).not.toHaveURL(/vertex=/);
  await visit(page, "graph=fano&vertex=8", "error");
  await expect(page.getByRole("alert")).toContainText("Vertex must be from 1 to 7");
});

test("no control cuts its text", async ({ page }) => {
  const clipped = () =>
    page.locator(":is(button, select, summary):visible").evaluateAll((controls) => {
      const cuts = (control: HTMLElement) => {
        if (!(control instanceof HTMLSelectElement)) {
          return [control, ...control.querySelectorAll("span")].some((part) => part.scrollWidth > part.clientWidth + 1);
        }
        // A list that is free to grow shows how wide its longest choice needs it to be.
        const free = control.parentElement.appendChild(control.cloneNode(true)) as HTMLElement;
        free.style.cssText = "position: fixed; width: auto; min-width: 0; max-width: none";
        const needed = free.offsetWidth;
        free.remove();
        return needed > control.offsetWidth + 1;
      };
      return controls.filter(cuts).map((control) => control.textContent);
    });
  for (const address of ["", "&present=1", "&view=step", "&view=simplex", "&view=try", "&view=edit"]) {
    await page.setViewportSize({ width: 1280, height: 720 });
    await page.goto(`./#graph=spiked-sphere:3&iteration=end${address}`);
    await expect(page.getByLabel("Start", { exact: true })).toContainText("The search's start");
    if (!address) await page.getByText("Settings").last().click();
    for (const width of [1280, 900, 390]) {
      await page.setViewportSize({ width, height: 720 });
      await expect
        .configure({ soft: true })
        .poll(clipped, { timeout: 1500, message: `${address} at ${width}` })
        .toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    }
  }
});

test("on a phone the formula is never cut, and Back closes a view", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  for (const graph of ["complete:13,10&vertex=3", "random:30,3,0.3,1", "complete:41,40"]) {
    await visit(page, `graph=${graph}&iteration=0&search=0`, "paused");
    await expect.poll(() => page.locator(".sum").evaluate((sum) => sum.scrollWidth - sum.clientWidth)).toBe(0);
  }
  await page.getByRole("button", { name: /^See (the|how far the) proof/ }).click();
  await expect(page.locator("[data-view=proof]")).toBeVisible();
  await page.goBack();
  await expect(page.locator("#overview")).toBeVisible();
});
