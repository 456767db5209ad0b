import type { Page } from "@playwright/test";
import { pack } from "../src/source/packing.ts";
import { answers, expect, expectAccessible, lambda, openFile, test, visit } from "./lab.ts";

/** As an adjacency matrix with loops it is a cycle of 4, and as an incidence matrix the complete 3-graph. */
const AMBIGUOUS = "1 1 1 0\n1 1 0 1\n1 0 1 1\n0 1 1 1\n";
const dialog = (page: Page) => page.getByRole("dialog");
const confirm = (page: Page) => dialog(page).getByRole("button", { name: "Use this reading" });

test("the reading stands above λ, and Change gives each column a role, with a live preview", async ({ page }) => {
  await visit(page, "graph=toy&speed=max");
  await expect(page.locator("#reading")).toHaveCount(0);
  await openFile(page, "triangle.txt", "1 2 5\n2 3 7\n1 3 9\n");
  await answers(page, 1 / 27);
  await expect(page.locator("#reading")).toContainText("{1, 2, 5}");

  await page.getByRole("button", { name: "Change" }).click();
  await expect(dialog(page).getByRole("row").nth(2)).toHaveText("2237");
  await dialog(page).getByLabel("Role of column 3").selectOption("ignored");
  await expect(dialog(page).getByRole("status")).toContainText(/r 2 · n 3 · m 3.*\{1,\s2\}/);
  await expectAccessible(page);
  await dialog(page).getByRole("button", { name: "Cancel" }).click();
  await expect(page.getByRole("button", { name: "Change" })).toBeFocused();
  expect(await lambda(page)).toBeCloseTo(1 / 27, 12);

  await page.getByRole("button", { name: "Change" }).click();
  await dialog(page).getByLabel("Role of column 3").selectOption("ignored");
  await expect(dialog(page).getByRole("status")).toContainText("r 2");
  await confirm(page).click();
  await answers(page, 1 / 3);
  await expect(page).toHaveURL(/format=edgelist&.*columns=1,2&/);
  await page.reload();
  await answers(page, 1 / 3);
});

test("an ambiguous file is asked about, by keyboard, and cancelling loses nothing", async ({ page }) => {
  await visit(page, "graph=toy&speed=max&theme=dark");
  await openFile(page, "matrix.txt", AMBIGUOUS);
  await expect(confirm(page)).toBeDisabled();
  await page.keyboard.press("Escape");
  await expect(dialog(page)).toBeHidden();
  expect(await lambda(page)).toBe(1 / 16);

  await page.getByRole("button", { name: "Choose how to read it" }).press("Enter");
  await dialog(page)
    .getByRole("radio", { name: /adjacency/ })
    .first()
    .press("Space");
  await expect(dialog(page).getByRole("status")).toContainText("r 2 · n 4 · m 4");
  await expectAccessible(page);
  await page.keyboard.press("Enter");
  await answers(page, 1 / 4);
  await expect(page.locator("#reading")).toContainText("adjacency matrix");
});

test("keys that touch the labels are asked about, and the link keeps the answer", async ({ page }) => {
  await visit(page, "graph=toy&speed=max");
  await openFile(page, "friends.txt", "1.Ann,Bob\n2.Ann,Cy\n3.Bob,Cy\n");
  await expect(dialog(page)).toContainText("seems to hold a label together with");
  await dialog(page)
    .getByRole("radio", { name: /\{Ann,\sBob\}/ })
    .check();
  await expect(dialog(page).getByRole("status")).toContainText("r 2 · n 3 · m 3");
  await confirm(page).click();
  await answers(page, 1 / 3);
  await expect(page).toHaveURL(/prefix=key/);
  await page.reload();
  await answers(page, 1 / 3);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("a link of version 1 whose data is ambiguous opens in the dialog, with its data whole", async ({ page }) => {
    const data = pack(new TextEncoder().encode(AMBIGUOUS));
    await page.goto(`./#name=matrix.txt&seed=3&speed=max&data=${data}&v=1`);
    await expect(dialog(page).getByRole("row")).toHaveCount(5);
    expect(page.url()).toContain(`data=${data}`);
    expect(await dialog(page).evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0);
    await dialog(page)
      .getByRole("radio", { name: /incidence/ })
      .first()
      .tap();
    await expect(confirm(page)).toBeInViewport();
    await confirm(page).tap();
    await answers(page, 1 / 16);
    await expect(page).toHaveURL(new RegExp(`table=incidence&.*seed=3&.*data=${data}&`));
  });
});
