// Prints, as Markdown, the time that Ebiten's Draw takes while the picture is turned.
// Software WebGL adds far more to a frame than a graphics card does, so whole frames would say little.
import { type Browser, chromium } from "@playwright/test";
import { launchOptions } from "./browser.ts";
import { host } from "./host.ts";

const REFERENCE = "icosphere:5";
const CASES = [REFERENCE, "icosphere:8", "icosphere:3", "spiked-sphere:8", "complete:1000,3", "tight-cycle:20000,3"];
const WARM_UP = 10;
const FRAMES = 30;

/** The median milliseconds in Draw, over pictures that each follow a press of Shift and an arrow. */
const TURN = `(async () => {
  const surface = document.querySelector(".stage-surface");
  const times = [];
  for (let i = 0; i < ${WARM_UP + FRAMES}; i++) {
    // Software WebGL would still be at work on the last picture, and take the core from this one.
    await new Promise((resolve) => setTimeout(resolve, 150));
    const drawn = new Promise((resolve) => addEventListener("stagedraw", resolve, { once: true }));
    surface.dispatchEvent(new KeyboardEvent("keydown", { key: i % 2 ? "ArrowLeft" : "ArrowRight", shiftKey: true }));
    times.push((await drawn).detail);
  }
  return times.slice(${WARM_UP}).sort((a, b) => a - b)[${FRAMES / 2}];
})()`;

/** At the start, at the end, and at the end zoomed in 11 times. */
async function measure(browser: Browser, url: string): Promise<number[]> {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, reducedMotion: "reduce" });
  page.setDefaultTimeout(300_000);
  await page.goto(`${url}&starts=1&search=0&iteration=end`);
  await page.waitForSelector('body[data-state="done"] .stage-root[data-picture="drawn"]');
  const end = await page.evaluate<number>(TURN);
  for (let i = 0; i < 6; i++) await page.getByRole("button", { name: "Zoom in" }).click();
  const zoomed = await page.evaluate<number>(TURN);
  await page.keyboard.press("Home");
  await page.waitForSelector('body[data-state="paused"]');
  await page.getByRole("button", { name: "Reset view" }).click();
  const start = await page.evaluate<number>(TURN);
  await page.close();
  return [start, end, zoomed];
}

const site = await host();
const browser = await chromium.launch(launchOptions);
console.log("\n### Time in Draw\n");
console.log(`| case | \`Draw\` at the start | at the end | zoomed in | slowest, against \`${REFERENCE}\` |`);
console.log("| --- | --- | --- | --- | --- |");
let reference = 0;
for (const source of CASES) {
  const times = await measure(browser, `${site.url}#graph=${source}&stage=drawing`);
  reference ||= Math.max(...times);
  const ratio = `${(Math.max(...times) / reference).toFixed(2)}x`;
  console.log(`| \`${source}\` | ${times.map((time) => `${time.toFixed(1)} ms`).join(" | ")} | ${ratio} |`);
}
await browser.close();
site.close();
