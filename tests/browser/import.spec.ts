import { readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { encoded, sheetXml, workbook } from "../frontend/import/support.ts";
import { expectAccessible } from "./support/axe.ts";
import { button, cell, dropFile, goTo, paste, pickFile } from "./support/planner.ts";

test.beforeEach(({ page }) => page.goto("./"));

const fixture = (name: string) => readFileSync(new URL(`../fixtures/cutlists/${name}`, import.meta.url));

async function preview(page, name: string, content: string | Uint8Array = fixture(name)) {
  await pickFile(page, "Import a cut list", name, Buffer.from(content));
  return page.getByRole("dialog", { name: `Import ${name}` });
}

async function accept(dialog) {
  await button(dialog, "Import").click();
  await expect(dialog).toBeHidden();
}

test("the preview lists skipped rows, and the import can be undone", async ({ page }) => {
  const dialog = await preview(page, "opencutlist.csv");
  await expect(dialog.getByText("Ready: 3 parts (6 pieces) in 2 materials")).toBeVisible();
  await expect(dialog.getByText(/Row 6: hardware.*Hinge/)).toBeVisible();
  await accept(dialog);
  await expect(cell(page, "Length", 1)).toHaveValue("718");
  await button(page, "Undo").first().click();
  await expect(cell(page, "Length", 1)).toHaveValue("");
});

test("a bad cell is mended in the preview, or its row left out", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  const dialog = await preview(page, "bad-cell.csv");
  const bad = cell(dialog, "Length (mm)", 3);
  await expect(bad).toHaveAccessibleDescription(/"5x4" is not a length/);
  await expect(bad).toBeInViewport();
  await expect(button(dialog, "Import")).toBeDisabled();
  await expectAccessible(page);
  await dialog.getByLabel("Import row 3").uncheck();
  await expect(dialog.getByText("Ready: 1 part (2 pieces)")).toBeVisible();
  await dialog.getByLabel("Import row 3").check();
  await bad.clear();
  await bad.pressSequentially("56.4 cm");
  await accept(dialog);
  await expect(cell(page, "Length", 2)).toHaveValue("564");
});

test("the unit, the decimal mark and unclear columns are asked for", async ({ page }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await expect(button(page, "Import a cut list")).toBeVisible();
  await paste(page.getByRole("main"), "Side\t1,200\t560\t18\nTop\t800\t300\t18");
  const dialog = page.getByRole("dialog", { name: "Import the pasted list" });
  await button(dialog, "Millimetres").click();
  await expectAccessible(page);
  await button(dialog, "Like 1,234.5").click();
  await dialog.getByLabel("Column D holds").selectOption("Thickness");
  await dialog.getByLabel("Material, where none is given").fill("Birch");
  await expect(button(dialog, "Import")).toBeDisabled();
  await button(dialog, "The columns are right").click();
  await expect(dialog.getByRole("cell", { name: "1200 × 560 mm" })).toBeVisible();
  await accept(dialog);
  await expect(cell(page, "Length", 1)).toHaveValue("1200");
  await goTo(page, "Stock");
  await expect(page.getByRole("main").getByText(/Birch/).first()).toBeVisible();
});

test("a unit and an alphabet that were read wrongly can be changed", async ({ page }) => {
  const dialog = await preview(page, "list.csv", encoded("Part;Length (mm);Width (mm)\nDvířka;72;40", "windows-1250"));
  await dialog.getByLabel("Alphabet").selectOption("Central European");
  await expect(cell(dialog, "Part", 2)).toHaveValue("Dvířka");
  await dialog.getByLabel("Sizes are in").selectOption("Centimetres");
  await expect(dialog.getByRole("cell", { name: "72 × 40 cm" })).toBeVisible();
});

test("a dropped workbook brings parts and stock, and a fault far down is found", async ({ page }) => {
  const head = ["Material", "Length (mm)", "Width (mm)", "Qty"];
  const rows = Array.from({ length: 200 }, (_, row) => ["Ash", row === 150 ? "tbd" : 500 + row, 300, 1]);
  const bytes = workbook({ Stock: sheetXml([head, ["Ash", 2440, 1220, 40]]), Kitchen: sheetXml([head, ...rows]) });
  await dropFile(page, "shop.xlsx", bytes);
  const dialog = page.getByRole("dialog");
  await button(dialog, "Show it").click();
  await cell(dialog, "Length (mm)", 152).fill("650");
  await expect(dialog.getByText("Ready: 200 parts (200 pieces) and 1 stock size in 1 material")).toBeVisible();
});

test("a file that is no list is refused with the cause", async ({ page }) => {
  const dialog = await preview(page, "old.xls", Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0));
  await expect(dialog.getByRole("alert")).toContainText("save it as XLSX");
});
