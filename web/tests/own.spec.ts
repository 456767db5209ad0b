import { gzipSync } from "node:zlib";
import { PNG } from "pngjs";
import {
  answers,
  corpusFile,
  dropFile,
  expect,
  exported,
  lambda,
  openFile,
  PICTURE,
  reaches,
  test,
  visit,
} from "./lab.ts";

const TETRAHEDRON = "v 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 1\nf 1 3 2\nf 1 2 4\nf 1 4 3\nf 2 3 4\n";
const MARKUP = "<img/src=x/onerror=alert(1)>";

test.beforeEach(({ page }) => visit(page, "graph=petersen&speed=max"));

test("files are opened and dropped; a bad one changes nothing", async ({ page }) => {
  await dropFile(page, "tetrahedron.obj.gz", gzipSync(TETRAHEDRON));
  await answers(page, 1 / 16);
  const incidences = ["ab", "bc", "ca"].flatMap((edge) => [...edge].map((node) => ({ edge, node })));
  await dropFile(page, "triangle.json", JSON.stringify({ incidences }));
  await answers(page, 1 / 3);
  await openFile(page, "twice.txt", "1 2 3\n3 2 1\n");
  await answers(page, 1 / 27);
  await expect(page.locator("#messages")).toContainText(/repeat/i);
  await openFile(page, "bad.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 9\n");
  await expect(page.getByRole("alert")).toContainText(/line 4/i);
  expect(await lambda(page)).toBeCloseTo(1 / 27, 12);
  await page.goBack();
  await answers(page, 1 / 3);
});

test("edges of several sizes are listed, and r is asked for", async ({ page }) => {
  await openFile(page, "mixed.txt", "1 2\n1 2 3\n1 2 4\n1 3 4\n");
  await expect(page.getByRole("alert")).toContainText("r = 2 (1 edge)");
  await page.getByRole("button", { name: "r = 3 (3 edges)" }).click();
  await answers(page, 4 / 81);
});

test("real files run", async ({ page }) => {
  await openFile(page, "karate.edgelist", corpusFile("edgelist/karate.edgelist"));
  await answers(page, 0.4);
  await openFile(page, "enron.txt", corpusFile("benson/hyperedges-email-Enron-full.txt"));
  await page.getByRole("button", { name: "r = 3 (317 edges)" }).click();
  await answers(page, 0.0732849788952584);
});

test("typing re-solves, and neither an error nor a reload loses the text", async ({ page }) => {
  await page.getByRole("button", { name: "Edit" }).click();
  const text = page.getByLabel("The hypergraph as text");
  await expect(text).toHaveValue(/^1 2\n/);
  await text.fill("1 2 3\n1 2");
  await page.getByRole("button", { name: "r = 3 (1 edge)" }).click();
  await answers(page, 1 / 27);
  await text.fill("1 2\n2 3\n1 3");
  await answers(page, 1 / 3);
  await text.fill("{123, 124, 134}");
  await answers(page, 4 / 81);
  await page.getByRole("button", { name: "Clear" }).click();
  await answers(page, 0);
  await page.getByRole("button", { name: "Undo" }).click();
  await answers(page, 4 / 81);
  await text.fill("{123, 124,\n134");
  await expect(page.getByRole("alert")).toContainText(/line \d/i);
  await page.reload();
  await answers(page, 4 / 81);
  await expect(text).toHaveValue("{123, 124,\n134");
});

test("vertices and edges are edited on the stage, with undo", PICTURE, async ({ page }) => {
  await page.getByRole("button", { name: "Edit" }).click();
  await page.getByRole("button", { name: "Clear" }).click();
  await answers(page, 0);
  const facts = page.locator("#facts");
  const ready = () => expect(page.getByRole("application")).not.toHaveAttribute("aria-busy");
  const at = (x: number, y: number) => ready().then(() => page.mouse.click(x, y));
  const corners = [
    [300, 250],
    [500, 250],
    [400, 450],
  ] as const;
  for (const [i, [x, y]] of corners.entries()) {
    await at(x, y);
    await expect(facts).toContainText(`n ${i + 1}`);
    await reaches(page, "done");
  }
  for (const [x, y] of corners) await at(x, y);
  await answers(page, 1 / 27);
  await expect(page.getByLabel("The hypergraph as text")).toHaveValue("1 2 3\n");
  await expect(page.locator(".stage-readout")).toContainText(/degree\s*1/);

  const before = page.url();
  await ready();
  await page.mouse.move(400, 450);
  await page.mouse.down();
  await page.mouse.move(550, 480, { steps: 4 });
  await page.mouse.up();
  await expect(page).not.toHaveURL(before);
  await reaches(page, "done");
  await at(550, 480);
  await expect(page.locator(".drawing")).toContainText("Picked 3");
  await page.keyboard.press("Delete");
  await expect(facts).toContainText("n 2");
  await page.keyboard.press("Control+z");
  await answers(page, 1 / 27);
});

test("a link carries a small hypergraph, and a big one survives only a reload", async ({ page, browser }) => {
  await openFile(page, "names.csv", "Zoë,Léa,Ana\nZoë,Léa,Øyvind\nZoë,Ana,Øyvind\n");
  await answers(page, 4 / 81);
  await page.getByRole("button", { name: "Share" }).click();
  await expect(page.getByRole("img", { name: "QR code" })).toBeVisible();
  const stranger = await browser.newPage();
  await stranger.goto(await page.getByLabel("Link", { exact: true }).inputValue());
  await answers(stranger, 4 / 81);
  await expect(stranger.locator("#heaviest")).toContainText("Øyvind");
  await stranger.close();
  await page.keyboard.press("Escape");

  const path = Array.from({ length: 3000 }, (_, i) => `${i + 1} ${i + 2}`).join("\n");
  await openFile(page, "path.txt", path);
  await answers(page, 1 / 4);
  await page.getByRole("button", { name: "Share" }).click();
  await expect(page.getByRole("dialog")).toContainText("too big for a link");
  await page.reload();
  await reaches(page, "done");
  await expect(page.locator("#facts")).toContainText("m 3,000");
});

test("Back returns to pasted text that was too big for a link", async ({ page }) => {
  for (const m of [3000, 3001]) {
    const path = Array.from({ length: m }, (_, i) => `${i + 1} ${i + 2}`).join("\n");
    await page.evaluate((text) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", text);
      document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
    }, path);
    await expect(page.locator("#facts")).toContainText(`m ${m.toLocaleString("en")}`);
  }
  await reaches(page, "done");
  await page.goBack();
  await expect(page.locator("#facts")).toContainText("m 3,000");
});

test("a link of version 1 keeps opening", async ({ page }) => {
  await page.goto("./#method=paper&seed=7&speed=max&data=M1QwUjDmMlQwUjDhMlQwVjDhAgA&v=1");
  await answers(page, 4 / 81);
});

test("labels stay text in the page and in every export", PICTURE, async ({ page }) => {
  await openFile(page, "markup.csv", `${MARKUP},=1+1,c\n${MARKUP},=1+1,d\n${MARKUP},c,d\n`);
  await answers(page, 4 / 81);
  await expect(page.locator("#heaviest")).toContainText(MARKUP);
  const weights = String(await exported(page, /^Weights/));
  expect(weights).toContain(MARKUP);
  expect(weights).not.toMatch(/(^|,)"?=1\+1/m);
  const latex = String(await exported(page, /^LaTeX/));
  expect(latex).toContain("\\frac{4}{81}");
  expect(latex).not.toContain("<img");
  expect(String(await exported(page, /^Iteration log/))).toMatch(/start.*iteration/);
  expect(PNG.sync.read(await exported(page, /^PNG/)).width).toBeGreaterThan(600);
  for (const item of [/^Edge list/, /^HIF/]) {
    const file = await exported(page, item);
    await visit(page, "graph=toy&speed=max");
    await answers(page, 1 / 16);
    await openFile(page, "again", file);
    await answers(page, 4 / 81);
  }
  await page.getByRole("button", { name: "Explore" }).click();
  await page.getByRole("button", { name: "All vertices" }).click();
  await expect(page.locator(".vertex-table tbody tr").first()).toContainText(MARKUP);
  await expect(page.locator("img")).toHaveCount(0);
});

test("the table sorts, searches and follows a pick on the stage", PICTURE, async ({ page }) => {
  await visit(page, "graph=toy&speed=max&view=vertices");
  const labels = page.locator(".vertex-table tbody button");
  await page.getByRole("button", { name: "Degree" }).click();
  await expect(labels.nth(1)).toHaveText("8");
  await page.getByLabel("Find a label").fill("2");
  await expect(labels).toHaveText(["12", "2"]);
  await page.getByLabel("Find a label").fill("");
  await page.getByRole("application").press("]");
  await page.keyboard.press("Enter");
  await expect(page.locator(".vertex-table .picked")).toHaveCount(1);
});
