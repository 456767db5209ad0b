import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { unzipSync } from "fflate";
import { dist } from "../tools/paths.ts";
import { answers, expect, openFile, PICTURE, test } from "./lab.ts";

const OWNERS = ["Lagrangian Lab", "ebiten", "gonum", "uplot", "temml", "preact", "Inter", "gifenc", "mediabunny"];
const single = join(dist, "lagrangian-lab.html");

test("the zip holds the site, with hashed names and the licences", () => {
  const files = unzipSync(readFileSync(join(dist, "lagrangian-lab.zip")));
  const assets = Object.entries(files).filter(([name]) => name.endsWith(".xz"));
  expect(assets).toHaveLength(6);
  for (const [name, content] of assets) {
    expect(name).toContain(createHash("sha256").update(content).digest("hex").slice(0, 12));
  }
  for (const owner of OWNERS) expect(String(Buffer.from(files["lagrangian-lab/LICENCES.txt"]))).toContain(owner);
  expect(readFileSync(single).length).toBeLessThanOrEqual(9e6);
});

test("the single file solves and draws over file:// with no network", PICTURE, async ({ page, context }) => {
  await context.setOffline(true);
  await page.goto(`${pathToFileURL(single).href}#graph=toy&speed=max`);
  await answers(page, 1 / 16);
  await expect(page.frameLocator("#stage iframe").locator("canvas")).toBeVisible();
  await openFile(page, "triangle.txt", "a b\nb c\nc a\n");
  await answers(page, 1 / 3);
  await page.getByRole("button", { name: "Export", exact: true }).click();
  await page.getByRole("button", { name: "GIF" }).click();
  await expect(page.getByRole("progressbar", { name: "Recording" })).toHaveAttribute("value", /^0\.\d/);
  await page.keyboard.press("Escape");
  await page.getByRole("button", { name: "Lessons" }).click();
  await expect(page.locator("#view")).toContainText("Motzkin");
  await page.getByRole("button", { name: "Help" }).click();
  for (const owner of OWNERS) await expect(page.locator("dialog pre")).toContainText(owner);
});
