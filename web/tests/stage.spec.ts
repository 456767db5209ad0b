import type { Locator, Page } from "@playwright/test";
import { PNG } from "pngjs";
import { dropFile, expect, expectAccessible, exported, reaches, test, visit } from "./lab.ts";

// With no blends and no gliding camera, each picture is final.
test.use({ contextOptions: { reducedMotion: "reduce" } });

const TOY = "graph=toy&iteration=end";
const surface = (page: Page) => page.locator(".stage-surface");
const readout = (page: Page) => page.locator(".stage-readout");
const strongLabels = (page: Page) => page.locator(".stage-label.strong");

async function drawn(page: Page) {
  await expect(page.locator(".stage-root")).toHaveAttribute("data-picture", "drawn");
  await rests(page);
}

/** Waits until ten animation frames in a row bring no picture. */
function rests(page: Page) {
  return page.evaluate(async () => {
    let quiet = 0;
    addEventListener("stagedraw", () => {
      quiet = 0;
    });
    while (quiet++ < 10) await new Promise(requestAnimationFrame);
  });
}

async function open(page: Page, address: string, state = "done") {
  await visit(page, address, state);
  await drawn(page);
}

/** Where a label's dot is on the page. */
async function dotOf(label: Locator) {
  const [x = 0, y = 0, radius = 0] = String(await label.getAttribute("data-dot"))
    .split(" ")
    .map(Number);
  const stage = await surface(label.page()).boundingBox();
  return { x: x + (stage?.x ?? 0), y: y + (stage?.y ?? 0), radius };
}

const dot = (page: Page, vertex: number) => dotOf(page.locator(`.stage-label[data-vertex="${vertex}"]`));

async function span(page: Page) {
  await rests(page);
  const [a, b] = [await dot(page, 3), await dot(page, 7)];
  return Math.hypot(a.x - b.x, a.y - b.y);
}

function pixel({ data, width }: PNG, x: number, y: number) {
  const at = 4 * (Math.floor(y) * width + Math.floor(x));
  return [...data.subarray(at, at + 3)];
}

const difference = (a: number[], b: number[]) => Math.max(...a.map((channel, i) => Math.abs(channel - (b[i] ?? 0))));

function countPixels({ data }: PNG, colour: number[]) {
  let count = 0;
  for (let at = 0; at < data.length; at += 4) if (difference([...data.subarray(at, at + 3)], colour) < 12) count++;
  return count;
}

const YELLOW = [253, 231, 37];
const ACCENT = [63, 75, 209];

async function drag(page: Page, from: { x: number; y: number }, dx: number, dy: number) {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(from.x + dx, from.y + dy, { steps: 3 });
  await page.mouse.up();
  await rests(page);
}

test("each dot has the legend's colour for its weight, and zero has none", async ({ page }) => {
  const weights = [8, 1, 2, 3, 4, 5, 6, 7, 0, 0, 0, 4];
  await open(page, `graph=toy&weights=${weights}&iteration=0`, "paused");
  const picture = PNG.sync.read(await page.screenshot());
  const ramp = await page.locator(".stage-ramp").boundingBox();
  if (!ramp) throw new Error("there is no legend");
  for (const [vertex, weight] of weights.entries()) {
    const { x, y } = await dot(page, vertex);
    const onLegend = pixel(picture, ramp.x + Math.min((weight / 8) * ramp.width, ramp.width - 2), ramp.y + 5);
    const wanted = weight > 0 ? onLegend : pixel(picture, ramp.x, ramp.y - 100);
    expect(difference(pixel(picture, x, y), wanted), `vertex ${vertex + 1}`).toBeLessThan(10);
  }
  expect((await dot(page, 0)).radius).toBeGreaterThan((await dot(page, 1)).radius);

  await page.getByRole("button", { name: "log", exact: true }).click();
  await expect(page).toHaveURL(/scale=log/);
  await rests(page);
  const light = await dot(page, 1);
  const [, green = 0] = pixel(PNG.sync.read(await page.screenshot()), light.x, light.y);
  expect(green).toBeGreaterThan((pixel(picture, light.x, light.y)[1] ?? 0) + 60);
});

test("hovering reads a vertex out and lights its edges; a drag orbits; the wheel zooms", async ({ page }) => {
  await open(page, TOY);
  const accented = async () => countPixels(PNG.sync.read(await surface(page).screenshot()), ACCENT);
  const [before, unlit, home] = [await dot(page, 3), await accented(), await span(page)];
  await page.mouse.move(before.x, before.y);
  await expect(readout(page)).toHaveText(/Vertex 4\s*weight.*derivative.*degree\s*4/);
  await expect.poll(accented).toBeGreaterThan(unlit + 300);

  await drag(page, { x: 60, y: 400 }, 150, 0);
  await expect(readout(page)).toBeHidden();
  expect(await span(page)).toBeLessThan(0.8 * home);
  await page.getByRole("button", { name: "Reset view" }).click();
  expect(await span(page)).toBeCloseTo(home, 0);
  await page.mouse.move(before.x, before.y);
  await page.mouse.wheel(0, -200);
  await expect.poll(() => span(page)).toBeGreaterThan(1.2 * home);
  expect((await dot(page, 3)).x).toBeCloseTo(before.x, 0);
});

test("keys turn, zoom and walk, and leave the plain arrows to the page", async ({ page }) => {
  await open(page, TOY);
  const home = await span(page);
  await surface(page).focus();
  await page.keyboard.press("+");
  expect(await span(page)).toBeCloseTo(1.5 * home, 0);
  await page.keyboard.press("0");
  await page.keyboard.press("Shift+ArrowRight");
  await page.keyboard.press("Shift+ArrowRight");
  expect(await span(page)).toBeLessThan(0.97 * home);
  await reaches(page, "done");
  for (const key of "]]][") await page.keyboard.press(key);
  await expect(page.locator(".stage-speech")).toHaveText(/^Vertex 2, weight .*degree 3$/);
  await expectAccessible(page);
  await page.keyboard.press("ArrowLeft");
  await reaches(page, "paused");
});

test("the largest sphere is simplified, but its answer is marked, magnified and can be hovered", async ({ page }) => {
  await page.goto("./#graph=icosphere:8&starts=1&search=0&iteration=end");
  await reaches(page, "done", 100_000);
  await drawn(page);
  await expect(page.locator(".stage-note")).toContainText("of 1,310,720 edges");
  expect(await strongLabels(page).count()).toBeGreaterThanOrEqual(3);
  const heaviest = strongLabels(page).first();
  const [name, { x, y, radius }] = [await heaviest.textContent(), await dotOf(heaviest)];
  expect(radius).toBeGreaterThan(5);
  expect(difference(pixel(PNG.sync.read(await page.screenshot()), x, y), YELLOW)).toBeLessThan(10);
  await page.mouse.move(x, y);
  await expect(readout(page)).toContainText(`Vertex ${name}`);
  for (let i = 0; i < 10; i++) await page.getByRole("button", { name: "Zoom in" }).click();
  await expect(page.locator(".stage-note")).toBeHidden();
});

test("a dense hypergraph says how many edges are hidden, and then the page draws nothing", async ({ page }) => {
  await open(page, "graph=complete:100,3&iteration=end&stage=drawing");
  const note = await page.locator(".stage-note").innerText();
  const [shown = 0, hidden = 0] = note.replaceAll(",", "").match(/\d+/g)?.map(Number) ?? [];
  expect([shown > 0, shown + hidden]).toEqual([true, 161_700]);

  const calls = await page.frames()[1]?.evaluate(async () => {
    let count = 0;
    WebGL2RenderingContext.prototype.drawElements = () => void count++;
    for (let i = 0; i < 30; i++) await new Promise((resolve) => parent.requestAnimationFrame(resolve));
    return count;
  });
  expect(calls).toBe(0);
});

test("faces that cross are cut where they meet, whichever way they are wound", async ({ page }) => {
  // Two squares make an X from above: the first is nearer on the left, and the second on the right.
  const corners = (lean: number) => [`-1 -1 ${lean}`, `1 -1 ${-lean}`, `1 1 ${-lean}`, `-1 1 ${lean}`];
  const points = [...corners(0.4), ...corners(-0.4)].map((point) => `v ${point}\n`).join("");
  await open(page, TOY);
  await dropFile(page, "cross.obj", `${points}f 1 2 3 4\nf 8 7 6 5\n`);
  await expect(surface(page)).toHaveAccessibleName(/8 vertices/);
  await reaches(page, "paused");
  await page.keyboard.press("End");
  await reaches(page, "done");
  await drawn(page);
  const picture = PNG.sync.read(await surface(page).screenshot());
  const yellowness = (dx: number) => {
    const [red = 0, , blue = 0] = pixel(picture, picture.width / 2 + dx, picture.height / 2);
    return red - blue;
  };
  // All the weight is on one of them, so one half is yellow and the other is not.
  expect([yellowness(-70) > 80, yellowness(70) > 80].sort()).toEqual([false, true]);
});

test("the exported picture has the weights, the labels and the legend", async ({ page }) => {
  await open(page, TOY);
  const picture = PNG.sync.read(await exported(page, /^PNG/));
  const stage = await surface(page).boundingBox();
  if (!stage) throw new Error("there is no stage");
  const ratio = picture.width / stage.width;
  expect(ratio).toBeGreaterThanOrEqual(2);
  const crop = (x: number, y: number, width: number, height: number) => {
    const part = new PNG({ width: Math.round(width * ratio), height: Math.round(height * ratio) });
    const [left, top] = [Math.round((x - stage.x) * ratio), Math.round((y - stage.y) * ratio)];
    PNG.bitblt(picture, part, left, top, part.width, part.height, 0, 0);
    return part;
  };
  const label = strongLabels(page).first();
  const [{ x, y }, box] = [await dotOf(label), await label.boundingBox()];
  expect(countPixels(crop(x - 1, y - 1, 2, 2), YELLOW)).toBeGreaterThan(10);
  expect(box && countPixels(crop(box.x, box.y, box.width, box.height), [23, 26, 36])).toBeGreaterThan(30);
  expect(countPixels(crop(stage.x, stage.y + stage.height - 50, 250, 50), [33, 145, 140])).toBeGreaterThan(100);
});

test("in the editor a vertex follows a drag, and stays where it is dropped", async ({ page }) => {
  await open(page, "graph=petersen&iteration=end&view=edit");
  await expect(surface(page)).toHaveAttribute("data-tool", "edit");
  const [moved, other] = [await dot(page, 6), await dot(page, 0)];
  await drag(page, moved, 30, -40);
  await reaches(page, "done");
  await drawn(page);
  expect(await dot(page, 6)).toMatchObject({ x: expect.closeTo(moved.x + 30, 0), y: expect.closeTo(moved.y - 40, 0) });
  expect(await dot(page, 0)).toMatchObject({ x: expect.closeTo(other.x, 0), y: expect.closeTo(other.y, 0) });
});

test("with the weighing tool, dragging a vertex upwards makes it heavier", async ({ page }) => {
  await open(page, "graph=toy&iteration=end&view=try", "paused");
  await expect(surface(page)).toHaveAttribute("data-tool", "weigh");
  const [before, other] = [await dot(page, 11), await dot(page, 1)];
  await drag(page, before, 0, -200);
  await expect.poll(async () => (await dot(page, 11)).radius).toBeGreaterThan(before.radius);
  expect((await dot(page, 1)).radius).toBeLessThan(other.radius);
  expect(await dot(page, 11)).toMatchObject({ x: before.x, y: before.y });
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true, deviceScaleFactor: 2 });

  test("a tap reads out, a pinch zooms, and an upright swipe still scrolls", async ({ page }) => {
    await open(page, TOY);
    const canvas = page.frameLocator(".stage-frame").locator("canvas");
    await expect(canvas).toHaveAttribute("width", "780");
    const [{ x, y }, home] = [await dot(page, 11), await span(page)];
    await page.touchscreen.tap(x + 9, y);
    await expect(readout(page)).toContainText("Vertex 12");

    const session = await page.context().newCDPSession(page);
    const swipe = async (fingers: (step: number) => { x: number; y: number }[]) => {
      for (let step = 0; step <= 6; step++) {
        const touchPoints = fingers(step).map((finger, id) => ({ ...finger, id }));
        await session.send("Input.dispatchTouchEvent", { type: step ? "touchMove" : "touchStart", touchPoints });
      }
      await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    };
    await swipe((step) => [-1, 1].map((side) => ({ x, y: y - 30 + side * (50 + 5 * step) })));
    expect(await span(page)).toBeGreaterThan(1.3 * home);
    expect(await page.evaluate(() => [scrollY, visualViewport?.scale])).toEqual([0, 1]);
    await swipe((step) => [{ x: 30, y: y - 20 * step }]);
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
  });
});

test.describe("recovery", () => {
  test("without WebGL 2 the stage says so, and the numbers still come", async ({ page }) => {
    await page.addInitScript(`{
      const real = HTMLCanvasElement.prototype.getContext;
      HTMLCanvasElement.prototype.getContext = function (kind, options) {
        return kind === "webgl2" ? null : real.call(this, kind, options);
      };
    }`);
    await visit(page, TOY);
    await expect(page.locator(".stage-notice")).toContainText("WebGL 2");
    await expect(page.locator("#lambda")).toContainText("1/16");
    await expectAccessible(page);
  });

  test("a failed download of the viewer can be tried again", async ({ page }) => {
    await page.route(/viewer-.*\.wasm/, (route) => route.fulfill({ status: 503 }), { times: 1 });
    await visit(page, TOY);
    await expect(page.locator(".stage-notice")).toContainText("503");
    await page.locator(".stage-notice").getByRole("button", { name: "Try again" }).click();
    await drawn(page);
    await expect(strongLabels(page)).toHaveCount(4);
  });

  test("a lost context comes back with the weights and the user's camera, but not for ever", async ({ page }) => {
    await open(page, TOY);
    await drag(page, { x: 60, y: 400 }, 70, 30);
    const before = await dotOf(strongLabels(page).first());
    const lose = async () => {
      const frame = await page.locator(".stage-frame").elementHandle();
      const replaced = page.waitForEvent("framedetached");
      await frame?.evaluate((frame: HTMLIFrameElement) => {
        const context = frame.contentDocument?.querySelector("canvas")?.getContext("webgl2");
        context?.getExtension("WEBGL_lose_context")?.loseContext();
      });
      await replaced;
    };
    for (let losses = 0; losses < 2; losses++) {
      await lose();
      await drawn(page);
      expect(await dotOf(strongLabels(page).first())).toEqual(before);
      expect(difference(pixel(PNG.sync.read(await page.screenshot()), before.x, before.y), YELLOW)).toBeLessThan(10);
    }
    await lose();
    await expect(page.locator(".stage-notice").getByRole("button", { name: "Try again" })).toBeVisible();
  });

  test("a change of the pixel ratio keeps the picture sharp", async ({ page }) => {
    await open(page, TOY);
    const canvas = page.frameLocator(".stage-frame").locator("canvas");
    const width = Number(await canvas.getAttribute("width"));
    const session = await page.context().newCDPSession(page);
    const screen = { width: 1280, height: 721, deviceScaleFactor: 2, mobile: false };
    await session.send("Emulation.setDeviceMetricsOverride", screen);
    await expect(canvas).toHaveAttribute("width", String(2 * width));
    await drawn(page);
    await expect(strongLabels(page)).toHaveCount(4);
  });
});
