import type { Page } from "@playwright/test";
import { answers, expect, expectAccessible, lambda, openFile, PICTURE, reaches, test, visit } from "./lab.ts";

const editor = (page: Page) => page.getByLabel("The hypergraph as text");

test("Turán's construction shows its polynomial, its exact density and its blow-up", PICTURE, async ({ page }) => {
  await visit(page, "graph=3:112223331123&iteration=end");
  await answers(page, 5 / 54);
  await expect(page.locator("#facts")).toContainText("3!·λ = 5/9");
  await expect(page.locator("#reading mfrac")).toHaveCount(3);
  const label = page.locator(".stage-label").first();
  const radius = async () => Number((await label.getAttribute("data-dot"))?.split(" ")[2]);
  const asVertex = await radius();
  await page.getByRole("button", { name: "Blow-up" }).click();
  await expect(page).toHaveURL(/blowup=1/);
  await expect.poll(radius).toBeGreaterThan(2 * asVertex);
  await expectAccessible(page);
});

test("weights and mixed sizes are offered in one click, and stay in the link", async ({ page }) => {
  await visit(page, "graph=toy&speed=max");
  await openFile(page, "weights.csv", "from,to,weight\na,b,2\nb,c,6\n");
  await answers(page, 1 / 4);
  await page.getByRole("button", { name: "Use the weights" }).click();
  await answers(page, 3 / 2);
  await page.reload();
  await answers(page, 3 / 2);
  await openFile(page, "mixed.txt", "{{1}, {1,2}, {2,3,4}}");
  await page.getByRole("button", { name: /Keep every size/ }).click();
  await answers(page, 9 / 8);
});

test("the editor makes a pattern and a weight, and keeps the goal", PICTURE, async ({ page }) => {
  await visit(page, "graph=3:123&iteration=end&view=edit");
  const stage = page.getByRole("application");
  const pick = async (...keys: string[]) => {
    await expect(page.locator(".stage-root")).toHaveAttribute("data-picture", "drawn");
    await expect(stage).not.toHaveAttribute("aria-busy");
    for (const key of keys) await stage.press(key);
  };
  await page.getByLabel("Repeat vertices").check();
  await page.getByLabel("Edge’s weight").fill("3");
  await pick("]", "Enter", "Enter", "]", "Enter");
  // 3·x²y/2 is largest at (2/3, 1/3), and the edge 123 does not help it.
  await answers(page, 2 / 9);
  await page.getByRole("checkbox", { name: "Minimise" }).check();
  await editor(page).fill("x^2 + y^2 - 1");
  await expect(page.locator("#lambda")).toContainText("λ = −1/2");
  await editor(page).fill("x^2 + * y");
  await expect(page.getByRole("alert")).toContainText(/position|column|character/);
});

test("an iterated construction survives the editor", async ({ page }) => {
  await visit(page, "graph=iterated-edge&iteration=end&view=edit");
  await answers(page, 1 / 24);
  await page.getByRole("button", { name: "Add vertex" }).click();
  await expect(page.locator("#facts")).toContainText("n 4");
  await answers(page, 1 / 24);
  await expect(page).toHaveURL(/recurse=1,2,3/);
});

for (const [name, problem, text] of [
  ["a minimum below zero", "minimize=1", "x^2 + y^2 + z^2 - 3 x y - w"],
  ["an iterated pattern", "recurse=2,3", "{112, 123, 133}"],
]) {
  test(`every view under Explore works on ${name}`, async ({ page }) => {
    await visit(page, "graph=toy&speed=max");
    await openFile(page, "problem.txt", text);
    await expect(page.locator("#reading")).toBeVisible();
    await page.goto(`${page.url()}&${problem}`);
    await expect(page.locator("#reading")).toContainText(/smallest|iterated/);
    await reaches(page, "done");
    const [address, value] = [page.url(), await lambda(page)];
    const drawn = {
      proof: ".number-line",
      step: ".column",
      simplex: ".contour",
      try: ".standing:not(:empty)",
      rate: ".verdict",
      vertices: "td",
    };
    for (const [view, shape] of Object.entries({ ...drawn, compare: "tr:last-child td[data-value]" })) {
      await page.goto(`${address}&iteration=0&view=${view}`);
      await expect(page.locator(`[data-view=${view}]`).locator(shape).first()).toBeVisible();
      expect(await page.locator(".view-body").innerHTML()).not.toMatch(/NaN|undefined|Infinity/);
    }
    await expect(page.locator("tr[data-method=replicator]")).toContainText("does not apply");
    const reached = await page.locator("tr[data-method=gpa] td").first().getAttribute("data-value");
    expect(Number(reached)).toBeCloseTo(value, 8);
    await expect(page.getByRole("alert")).toHaveCount(0);
  });
}
