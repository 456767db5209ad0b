import { answers, expect, expectAccessible, PICTURE, reaches, test, visit } from "./lab.ts";

for (const theme of ["light", "dark"]) {
  test(`axe finds nothing serious in the ${theme} theme`, PICTURE, async ({ page }) => {
    await visit(page, `graph=toy&speed=max&theme=${theme}`);
    for (const summary of await page.locator("#overview summary").all()) await summary.click();
    await expectAccessible(page);
    for (const dialog of ["Share", "Help"]) {
      await page.getByRole("button", { name: dialog }).click();
      await page.getByRole("dialog").locator("summary").click();
      await expectAccessible(page);
      await page.keyboard.press("Escape");
    }
    for (const view of ["edit", "vertices"]) {
      await visit(page, `graph=toy&speed=max&theme=${theme}&view=${view}`);
      await expect(page.locator(`[data-view=${view}]`)).toBeVisible();
      await expectAccessible(page);
    }
  });
}

test("the first screen fits 1280x720, and the result reaches screen readers", PICTURE, async ({ page }) => {
  await visit(page, "speed=max");
  for (const element of ["html", "#panel"]) {
    expect(await page.locator(element).evaluate((box) => box.scrollHeight - box.clientHeight)).toBe(0);
  }
  await expect(page.locator("#result [role=status]")).toContainText("λ = 1/27 ≈ 0.037037, proved");
});

test("Tab goes through the whole page with no trap", PICTURE, async ({ page }) => {
  await visit(page, "graph=toy&speed=max");
  const visited: string[] = [];
  while (visited.at(-1) !== "Settings" && visited.length < 60) {
    await page.keyboard.press("Tab");
    visited.push(
      await page.evaluate(() => document.activeElement?.ariaLabel ?? document.activeElement?.textContent ?? ""),
    );
  }
  expect(visited).toEqual(expect.arrayContaining(["Hypergraph", "Open", "Play", "Iteration", "Settings"]));
});

test("present mode has larger type, and follows a clicker", async ({ page }) => {
  await visit(page, "graph=toy&iteration=0", "paused");
  const typeSize = () => page.evaluate(() => Number.parseFloat(getComputedStyle(document.body).fontSize));
  const usual = await typeSize();
  await page.getByRole("button", { name: "Present" }).click();
  await expect.poll(typeSize).toBeGreaterThan(1.25 * usual);
  await expect.poll(() => page.evaluate(() => document.fullscreenElement !== null)).toBe(true);
  await page.keyboard.press("PageDown");
  await expect(page.locator("#iteration")).toHaveText(/^1\//);
  await page.keyboard.press("p");
  await expect.poll(typeSize).toBe(usual);
});

test("the snippet embeds the lab with the chosen controls hidden", async ({ page, site }) => {
  await visit(page, "graph=toy&speed=max");
  await page.getByRole("button", { name: "Share" }).click();
  await page.getByText("Embed in a course page").click();
  await page.getByRole("checkbox", { name: "Charts" }).check();
  const snippet = await page.getByLabel("Snippet").inputValue();
  await page.route("**/course.html", (route) => route.fulfill({ contentType: "text/html", body: snippet }));
  await page.goto(`${site}course.html`);
  const lab = page.frameLocator("iframe");
  await expect(lab.locator("#lambda")).toContainText("1/16");
  await expect(lab.locator("#value-chart")).toBeHidden();
  await expect(lab.getByRole("button", { name: "Edit" })).toBeHidden();
  await expect(lab.getByRole("button", { name: "Play", exact: true })).toBeVisible();
});

for (const viewport of [
  { width: 390, height: 844 },
  { width: 820, height: 1180 },
]) {
  test.describe(`by touch at ${viewport.width}x${viewport.height}`, () => {
    test.use({ viewport, hasTouch: true, isMobile: true });
    test("the panel is under the stage, and taps work", async ({ page }) => {
      await visit(page, "graph=toy&speed=max");
      const top = async (selector: string) => (await page.locator(selector).boundingBox())?.y ?? 0;
      expect(await top("#panel")).toBeGreaterThan(await top("#transport"));
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(viewport.width);
      await page.getByRole("button", { name: "Step back" }).tap();
      await reaches(page, "paused");
      await page.getByRole("button", { name: "Play", exact: true }).tap();
      await answers(page, 1 / 16);
    });
  });
}

test("no two controls of the toolbar overlap on a phone, in any mode", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  for (const mode of ["", "&embed=1", "&present=1"]) {
    await visit(page, `graph=icosphere:0&speed=max${mode}`);
    await expect(page.locator("html")).toHaveClass(new RegExp(mode.slice(1, -2)));
    const overlaps = await page.locator("#toolbar :is(button, select, input):visible").evaluateAll((controls) => {
      const boxes = controls.map((control) => control.getBoundingClientRect());
      const meet = (a: DOMRect, b: DOMRect) =>
        Math.min(a.right - b.left, b.right - a.left, a.bottom - b.top, b.bottom - a.top) > 1;
      return controls.filter((_, i) => boxes.some((box, j) => j < i && meet(box, boxes[i]))).map((c) => c.outerHTML);
    });
    expect(overlaps, mode).toEqual([]);
  }
});
