import { readFileSync } from "node:fs";
import { expect, expectAccessible, test, visit } from "./lab.ts";

test("the paper's tables rerun beside the published figures, stop, and export", async ({ page }) => {
  await visit(page, "graph=toy&speed=max&view=experiments");
  const view = page.locator("#view");
  const press = (name: string) => view.getByRole("button", { name }).click();
  const status = view.getByRole("status");
  const row = (source: string) => view.locator(`[data-source="${source}"]`);
  await expect(row("complete:1000,3")).toContainText("5,384.49 s");
  await expect(view).toContainText("MATLAB, on other hardware");

  await press("The toy");
  await press("Run this table");
  await expect(status).toHaveText("Finished all 6 cells.");
  await expect(view.getByRole("cell", { name: "0.0625", exact: true })).toHaveCount(6);
  await expectAccessible(page);

  await press("Complete 3-graphs");
  await view.getByLabel("Paper’s GPA").uncheck();
  await view.getByLabel("SQP").uncheck();
  const canvas = () => view.locator("canvas").evaluate((plot: HTMLCanvasElement) => plot.toDataURL());
  const before = await canvas();
  await press("Run this table");
  await expect(status).toHaveText("Finished all 9 cells.", { timeout: 90_000 });
  await expect(view.locator(".measured")).toHaveCount(9);
  await expect.poll(canvas).not.toBe(before);
  await press("Error in x");
  await expect(row("complete:1000,3")).toContainText("2.6×10⁻⁸");

  await press("Spheres");
  await view.getByLabel("SQP").check();
  await expect(row("icosphere:8")).toContainText(/over 24 h.*too large/);
  await press("λ found");
  const workers = page.workers().length;
  await press("Run this table");
  await expect(row("icosphere:1").locator(".measured")).toHaveText(["0.037037", "0.037037"]);
  await press("Stop");
  await expect(status).toHaveText(/Stopped after \d+ of 13 cells/);
  await expect.poll(() => page.workers().length).toBe(workers);
  await page.keyboard.press("t");
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
  await expectAccessible(page);

  const [download] = await Promise.all([page.waitForEvent("download"), press("Save CSV")]);
  const lines = readFileSync(await download.path(), "utf8").split("\r\n");
  expect(lines[0]).toBe("table,source,n,m,origin,method,seconds,lambda,lambda_error,x_error,iterations,outcome");
  expect(lines.filter((line) => line.includes("published"))).toHaveLength(4 + 18 + 18);
  const ours = lines.find((line) => line.startsWith('2,"complete:1000,3",1000,166167000,ours')) ?? "";
  const [, lambda, , weightError, , outcome] = ours.split(",").slice(-6);
  expect(Number(lambda)).toBeCloseTo(0.166167, 12);
  expect(Number(weightError)).toBeLessThan(2.6e-8);
  expect(outcome).toBe("converged");
});
