import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Page } from "@playwright/test";
import { ALL_FORMATS, BufferSource, Input } from "mediabunny";
import { dist } from "../tools/paths.ts";
import { expect, expectAccessible, exported, openFile, PICTURE, reaches, test, visit } from "./lab.ts";

test.use({ contextOptions: { reducedMotion: "reduce" } });

/** A run whose recording lasts 3.5 seconds, most of them at rest. */
const SHORT = "graph=4:123124134&iteration=end&speed=4&max-iterations=3&starts=1&search=0";

const drawn = (page: Page) => expect(page.locator(".stage-root")).toHaveAttribute("data-picture", "drawn");

/** Parses an SVG file in the browser, which must also be able to show it. */
function parsed(page: Page, file: Buffer) {
  return page.evaluate(async (source) => {
    await Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(source)}` }).decode();
    const all = (selector: string) => [
      ...new DOMParser().parseFromString(source, "image/svg+xml").querySelectorAll(selector),
    ];
    return {
      texts: all("text").map(({ textContent }) => textContent),
      circles: all("circle").map((circle) => ["cx", "cy"].map((name) => Number(circle.getAttribute(name)))),
      lines: all("polyline").map((line) => line.getAttribute("stroke")),
      foreign: all("script, style, filter, foreignObject, [class], [style]").length,
    };
  }, String(file));
}

test("SVG and TikZ have the stage's camera, theme, scale and labels", PICTURE, async ({ page }) => {
  await visit(page, "graph=toy&iteration=end&theme=dark&scale=log");
  await openFile(
    page,
    "sets.json",
    JSON.stringify([
      ["<script>", "$_%", "α"],
      ["<script>", "$_%", "漢"],
    ]),
  );
  await expect(page.locator(".stage-label")).toHaveCount(4);
  await reaches(page, "paused");
  const label = page.locator(".stage-label", { hasText: "<script>" });
  const before = await label.getAttribute("data-dot");
  await page.getByRole("button", { name: "Zoom out" }).click();
  await expect(label).not.toHaveAttribute("data-dot", String(before));

  const file = await exported(page, /^SVG/);
  const { texts, circles, foreign } = await parsed(page, file);
  expect(texts).toEqual(expect.arrayContaining(["<script>", "$_%", "α", "漢", "weight, log", "≤ 0.001"]));
  const [x = 0, y = 0] = String(await label.getAttribute("data-dot"))
    .split(" ")
    .map(Number);
  expect(circles.filter(([cx = 0, cy = 0]) => Math.hypot(cx - x, cy - y) < 0.2)).toHaveLength(1);
  expect([foreign, String(file).includes('fill="#0e1118"')]).toEqual([0, true]);
  const tikz = String(await exported(page, /^TikZ/));
  for (const part of ["\\textless{}script", "\\$\\_\\%", "\\alpha", "{ground}{HTML}{0E1118}"])
    expect(tikz).toContain(part);
});

test("every chart is saved as SVG that stands alone", async ({ page }) => {
  await visit(page, "graph=toy&iteration=end&starts=3");
  await expect(page.locator("#residual-chart canvas")).toBeVisible();
  const value = await parsed(page, await exported(page, /^Value/));
  expect(value.texts).toEqual(expect.arrayContaining(["w by iteration, every start", "iteration", "0", "0.06"]));
  expect([value.lines, value.circles.length, value.foreign]).toEqual([["#555c70", "#555c70", "#3f4bd1"], 1, 0]);
  expect((await parsed(page, await exported(page, /^Residual/))).texts).toContain("10⁻⁸");

  await visit(page, "graph=toy&iteration=end&view=compare");
  await expect(page.getByText("All from the same point.")).toBeVisible();
  const race = await parsed(page, await exported(page, /^This view/));
  expect(race.texts).toEqual(expect.arrayContaining(["relative gap", "Replicator"]));
  expect([race.lines.includes("#d9730d"), race.foreign]).toEqual([true, 0]);

  await page.getByRole("button", { name: "Export", exact: true }).press("Enter");
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("ArrowRight");
  await expect(page.getByRole("button", { name: "SVG", exact: true })).toBeFocused();
  await expectAccessible(page);
  await page.getByRole("button", { name: "SVG", exact: true }).click();
  await expect(page.getByRole("alert")).toContainText("There is no picture on the stage to export.");
});

test("a slow machine records the same GIF, and cancelling changes nothing", PICTURE, async ({ page }) => {
  const asked: string[] = [];
  page.on("request", (request) => asked.push(request.url()));
  await visit(page, SHORT);
  await drawn(page);
  expect(asked.join()).not.toContain("encoders");
  const state = async () => [
    page.url(),
    await page.locator(".stage-labels").innerHTML(),
    await page.locator("#lambda").innerText(),
  ];
  const before = await state();
  const first = await exported(page, /^GIF/);
  expect([first.toString("latin1", 0, 6), first.readUInt16LE(6), first.readUInt16LE(8)]).toEqual(["GIF89a", 960, 540]);
  // Each frame has a control block, with its delay of five hundredths of a second.
  expect(first.toString("latin1").split("\x21\xf9\x04\x05\x05\x00").length - 1).toBe(3.5 * 20);

  // The iterates are held back, so that the recording is still under way when it is cancelled.
  const downloads: unknown[] = [];
  page.on("download", (download) => downloads.push(download));
  await page.evaluate(() => {
    const { postMessage } = Worker.prototype;
    const held: (() => void)[] = [];
    Worker.prototype.postMessage = function (...message: [unknown]) {
      held.push(() => postMessage.apply(this, message));
    };
    addEventListener("release", () => {
      Worker.prototype.postMessage = postMessage;
      for (const post of held) post();
    });
  });
  await page.getByRole("button", { name: "Export", exact: true }).click();
  await page.getByRole("button", { name: "GIF" }).click();
  await expect(page.getByRole("progressbar", { name: "Recording" })).toBeVisible();
  await expectAccessible(page);
  await page.getByRole("button", { name: "Cancel" }).click();
  await page.evaluate(() => dispatchEvent(new Event("release")));
  await expect(page.getByRole("dialog")).toHaveCount(0);
  expect(await state()).toEqual(before);

  await (await page.context().newCDPSession(page)).send("Emulation.setCPUThrottlingRate", { rate: 3 });
  expect((await exported(page, /^GIF/)).equals(first)).toBe(true);
  expect([downloads.length, await state()]).toEqual([1, before]);
});

test("a folder on disk records an MP4 in H.264, or says that the browser cannot", PICTURE, async ({ page }) => {
  await page.goto(`${pathToFileURL(join(dist, "index.html")).href}#${SHORT}`);
  await reaches(page, "done");
  await drawn(page);
  await page.evaluate("delete window.VideoEncoder");
  await page.getByRole("button", { name: "Export", exact: true }).click();
  await page.getByRole("button", { name: "MP4" }).click();
  await expect(page.getByRole("alert")).toContainText("Record a GIF instead.");
  await expect(page.getByRole("dialog")).toHaveCount(0);

  await page.reload();
  await reaches(page, "done");
  await drawn(page);
  const config = { codec: "avc1.640028", width: 1920, height: 1080 };
  if (await page.evaluate(async (config) => (await VideoEncoder.isConfigSupported(config)).supported, config)) {
    const file = new Input({ formats: ALL_FORMATS, source: new BufferSource(await exported(page, /^MP4/)) });
    const track = await file.getPrimaryVideoTrack();
    const { packetCount, averagePacketRate = 0 } = (await track?.computePacketStats()) ?? {};
    expect([track?.codec, track?.displayWidth, packetCount, Math.round(averagePacketRate)]).toEqual([
      "avc",
      1920,
      106,
      30,
    ]);
  }
});
