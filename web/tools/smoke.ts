// Usage: smoke.ts firefox|webkit. Solves and draws from a host and from the single file, exports, drags, and shows formulas.
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { PNG } from "pngjs";
import { eventually, firefox, webkit } from "./drivers.ts";
import { host } from "./host.ts";
import { dist, root } from "./paths.ts";

const name = process.argv[2];
assert.ok(name === "firefox" || name === "webkit", "name the browser: firefox or webkit");
const browser = await { firefox, webkit }[name]();

const element = (selector: string) => `document.querySelector(${JSON.stringify(selector)})`;
const boxOf = (selector: string) => browser.evaluate<DOMRect>(`${element(selector)}.getBoundingClientRect().toJSON()`);
const appears = (selector: string) =>
  eventually(async () => assert.ok(await browser.evaluate(`!!${element(selector)}`), `there is no ${selector}`));

/** Counts the stage's pixels in the yellow that only the heaviest vertices have. */
async function yellowPixels(): Promise<number> {
  const stage = await boxOf("#stage");
  const { data, width } = PNG.sync.read(await browser.screenshot());
  let count = 0;
  // The legend, at the bottom, is yellow too.
  for (let y = Math.ceil(stage.top); y < stage.top + stage.height * 0.85; y++) {
    for (let x = Math.ceil(stage.left); x < stage.right; x++) {
      const [red = 0, green = 0, blue = 0] = data.subarray(4 * (y * width + x));
      if (red > 190 && green > 170 && blue < 110) count++;
    }
  }
  return count;
}

async function solvesAndDraws(url: string): Promise<void> {
  await browser.goto(`${url}#graph=toy&speed=max`);
  await appears('body[data-state="done"] .stage-root[data-picture="drawn"]');
  assert.match(await browser.evaluate(`${element("#lambda")}.textContent`), /1\/16/);
  await eventually(async () => assert.ok((await yellowPixels()) > 500, "the heaviest vertices are not drawn"));
}

/** Chooses from the Export menu, and checks how the file begins. The file is not saved, since that may open a dialog. */
async function exports(item: string, start: string): Promise<void> {
  await browser.evaluate(`${element("#menu-export")}.showPopover()`);
  await appears("#menu-export button");
  await browser.evaluate(`void (
    URL.createObjectURL = (file) => void file.slice(0, 200).text().then((text) => (window.exported = text)),
    HTMLAnchorElement.prototype.click = () => {},
    [...document.querySelectorAll("#menu-export button")].find((button) => button.textContent === "${item}").click()
  )`);
  await eventually(async () => assert.ok(await browser.evaluate(`window.exported?.includes("${start}")`), item));
}

/** Drags from the middle of an element to its corner and on over the page, and returns the text that this selects. */
async function selectedByDragFrom(selector: string): Promise<string> {
  const { x, y, width, height } = await boxOf(selector);
  const at = (share: number) => ({ x: Math.round(x + share * width), y: Math.round(y + share * height) });
  await browser.drag(at(0.5), at(0.3), at(0.02), { x: 20, y: 20 });
  return browser.evaluate("String(getSelection())");
}

async function dragsWithoutSelecting(url: string): Promise<void> {
  await browser.goto(`${url}#graph=toy&iteration=0&view=simplex`);
  await appears(".figure .handle");
  assert.equal(await selectedByDragFrom("#stage"), "");
  assert.equal(await selectedByDragFrom(".figure"), "");
  await eventually(async () => assert.match(await browser.evaluate("location.hash"), /weights=/));
  assert.equal(await selectedByDragFrom(".figure text"), "");
  assert.notEqual(await selectedByDragFrom(".outcome"), "", "such a drag does select ordinary text");
  await browser.evaluate("getSelection().removeAllRanges()");
}

async function showsFormulas(url: string): Promise<void> {
  await browser.goto(`${url}#graph=iterated-design&iteration=0`);
  await appears('body[data-state="paused"] .sum msub');
  const [base, subscript] = [await boxOf("msub > :first-child"), await boxOf("msub > :last-child")];
  assert.ok(subscript.bottom > base.bottom && subscript.width > 0, "a subscript is not set as one");
  const lastRight = `[...document.querySelectorAll("#result msub")].at(-1).getBoundingClientRect().right`;
  const panel = await boxOf("#result");
  assert.ok((await browser.evaluate<number>(lastRight)) <= panel.right, "a long polynomial does not wrap");
}

const site = await host();
try {
  await solvesAndDraws(pathToFileURL(join(dist, "lagrangian-lab.html")).href);
  await exports("SVG", "<svg");
  await exports("GIF", "GIF89a");
  await solvesAndDraws(site.url);
  await dragsWithoutSelecting(site.url);
  await showsFormulas(site.url);
  console.log(`ok  ${browser.version} solves, draws, exports, drags and shows formulas`);
} finally {
  site.close();
  await browser
    .screenshot()
    .then((picture) => writeFileSync(join(root, "build", `${name}.png`), picture))
    .finally(browser.close);
}
