// Writing a lesson on the page.
import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { answers, expect, expectAccessible, openFile, reaches, test, visit } from "./lab.ts";

const card = (page: Page) => page.locator("#lesson");
const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
const field = (page: Page, name: string) => card(page).getByRole("textbox", { name, exact: true });
const steps = (page: Page) => page.locator(".step-list .one-line");

async function begin(page: Page, address: string) {
  await page.goto(`./#${address}&view=lessons&speed=max`);
  await button(page, "Write a lesson").click();
  await expect(field(page, "Title of the lesson")).toBeFocused();
  await field(page, "Title of the lesson").fill("Mine");
}

async function addStep(page: Page, title: string, text: string) {
  await button(page, "Add step").click();
  await expect(field(page, "Title")).toBeFocused();
  await field(page, "Title").fill(title);
  await field(page, "Text").fill(text);
}

async function savedFile(page: Page) {
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, "Save file").click()]);
  return readFileSync(await download.path());
}

async function link(page: Page, from: string) {
  await button(page, from).click();
  const address = await page.getByLabel("Link", { exact: true }).inputValue();
  await page.keyboard.press("Escape");
  return address;
}

/** Leaves the page, and forgets all that it stored, as if the next visit were a student's. */
async function becomeStudent(page: Page) {
  await page.goto("./LICENCES.txt");
  await page.evaluate(() => {
    localStorage.clear();
    sessionStorage.clear();
    return new Promise((resolve) => (indexedDB.deleteDatabase("lagrangian-lab").onsuccess = resolve));
  });
}

test("a teacher writes, reloads, previews and links a lesson with live numbers", async ({ page }) => {
  const markup = '<img src=x onerror="throw 1"> [a](javascript:throw(1))';
  await begin(page, "graph=complete:4,3&weights=1,2,3,4&iteration=0");
  await addStep(page, "Tetrahedron", `${markup}\nλ = [[=lambda]], x is [[=x_4]], and w = `);
  await button(page, "Live number for Text").click();
  await button(page, "w").click();
  await expect(page.locator(".typeset")).toContainText("λ = 1/16, x is 0.4, and w = 0.05");
  await card(page).getByLabel("Ask for a prediction").check();
  await field(page, "Question").fill("And the Fano plane?");
  await field(page, "Choice 1").fill("More");
  await field(page, "Choice 2").fill("Less");
  await field(page, "Answer").fill("It has [[=n]] points and λ = [[=lambda]].");
  await page.getByLabel("Hypergraph", { exact: true }).selectOption("fano");
  await answers(page, 1 / 27);
  await page.getByRole("group", { name: "Scene of the answer" }).getByText("Take from the page").click();
  await expect(page.locator(".typeset").last()).toHaveText("It has 7 points and λ = 1/27.");
  await button(page, "Explore").click();
  await page.getByRole("button", { name: /^Experiments/ }).click();
  await addStep(page, "Tables", "Run them.");

  await page.reload();
  await expect(steps(page)).toHaveText(["Tetrahedron", "Tables"]);
  await button(page, "Save file").click();
  await expect(card(page).getByRole("alert")).toHaveText("Step 1 is not finished: no choice is marked as right.");
  await expect(page.getByLabel("Choice 1 is right")).toBeFocused();
  await button(page, "Live number for Answer").click();
  await expectAccessible(page);
  await page.getByLabel("Choice 2 is right").check();

  const walk = async () => {
    await expect(card(page)).toContainText("λ = ?, x is 0.4, and w = 0.05");
    await expect(card(page)).toContainText(markup);
    await expect(card(page).locator("img, a")).toHaveCount(0);
    await button(page, "Less").click();
    await expect(card(page)).toContainText("It has 7 points and λ = 1/27.");
    await expect(card(page)).toContainText("λ = 1/16, x is 0.4");
    await answers(page, 1 / 27);
  };
  await button(page, "Preview").click();
  await walk();
  await button(page, "Back to the editor").click();
  await expect(field(page, "Title")).toHaveValue("Tetrahedron");

  const address = await link(page, "Get link");
  await becomeStudent(page);
  await page.goto(address);
  await walk();
  await button(page, "Next").click();
  await expect(page.getByRole("heading", { name: "Experiments" })).toBeVisible();
  await expect(card(page).getByRole("heading", { name: "Tables" })).toBeVisible();
  expect(await link(page, "Share")).toBe(address.replace("&v=1", "&step=2&v=1"));
});

test("a copy of a built-in lesson is reordered by keyboard, and its claims do not outlive their scene", async ({
  page,
}) => {
  await begin(page, "graph=toy");
  await button(page, "Lessons").click();
  await button(page, "Edit a copy of lesson 5").click();
  await expect(steps(page).first()).toHaveText("The icosahedron");
  await page.keyboard.press("Alt+ArrowDown");
  await page.keyboard.press("Alt+ArrowDown");
  await expect(steps(page).nth(2)).toHaveText("The icosahedron");
  await button(page, "Delete the step").press("Enter");
  await expect(steps(page).nth(2)).not.toHaveText("The icosahedron");
  await page.keyboard.press("Control+z");
  await expect(field(page, "Title")).toHaveValue("The icosahedron");

  await page.getByLabel("Hypergraph", { exact: true }).selectOption("fano");
  await answers(page, 1 / 27);
  await page.getByRole("group", { name: "Scene", exact: true }).getByText("Take from the page").click();
  await button(page, "Get link").click();
  await expect(card(page).getByRole("alert")).toContainText(/Step 3 .* written for another scene/);
  await button(page, "Make them live").click();
  await expect(card(page)).toContainText("Take the 7 faces");
  // The first is in the lesson's title, which spoke of the same hypergraph.
  await expect(page.locator(".stale-claims li")).toHaveText(["[[1/27|lambda]]", "[[5/432|m/n^3]]"]);
  for (const i of [1, 0]) await button(page, "I have checked them").nth(i).click();
  expect(JSON.parse(String(await savedFile(page))).steps[2].scene.graph).toBe("fano");

  await button(page, "Close the editor").click();
  await expect(page.locator(".drafts li")).toHaveText([/Why every sphere/, /Mine/]);
  await expectAccessible(page);
});

test("a teacher's large file travels in the lesson file, with no storage at all", async ({ page }) => {
  await page.addInitScript(() => {
    Storage.prototype.setItem = () => {
      throw new Error("full");
    };
  });
  page.on("dialog", (dialog) => dialog.accept());
  await begin(page, "graph=toy");
  await openFile(page, "path.txt", Array.from({ length: 3000 }, (_, i) => `v${i} v${i + 1}`).join("\n"));
  await answers(page, 1 / 4);
  await addStep(page, "A path", "[[=degree_7]]");
  await button(page, "Save file").click();
  await expect(card(page).getByRole("alert")).toContainText(/Step 1 .* in the text, the scene has no vertex 7/);
  await field(page, "Text").fill("[[=m]] edges, [[=degree_v7]] at v7.");
  await expect(card(page)).toContainText("would not store this draft");
  await button(page, "Get link").click();
  await expect(card(page).getByRole("alert")).toContainText("too long for a link");
  const buffer = await savedFile(page);

  await becomeStudent(page);
  await visit(page, "graph=toy&view=lessons&speed=max");
  await page.locator("#view input[type=file]").setInputFiles({ name: "mine.json", mimeType: "text/plain", buffer });
  await expect(card(page)).toContainText("3,000 edges, 2 at v7.");
  await answers(page, 1 / 4);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true });
  test("a lesson is written, and an unproved λ is given as a bound", async ({ page }) => {
    await begin(page, "graph=6:12341235123612451246125613451346135614562345&r=4&search=0");
    await reaches(page, "done");
    await addStep(page, "Eleven edges", "λ = [[=lambda]]");
    await expect(button(page, "Add step")).toBeInViewport();
    await card(page).getByLabel("Ask for a prediction").tap();
    await button(page, "Pause it at its start").tap();
    await reaches(page, "paused");
    await card(page).getByLabel("Ask for a prediction").tap();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    await button(page, "Preview").tap();
    await expect(card(page)).toContainText(/λ ≥ .* \(not proved\)/);
    await expect(button(page, "Back to the editor")).toBeInViewport();
  });
});
