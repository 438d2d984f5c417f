import { expect, test } from "@playwright/test";
import { expectAccessible } from "./support/axe.ts";
import {
  button,
  cell,
  downloaded,
  expectPlan,
  expectSaved,
  goTo,
  pickFile,
  planCuts,
  typeParts,
} from "./support/planner.ts";

test.use({ timezoneId: "Europe/London" });

async function takeOrder(page, name, customer, due) {
  await goTo(page, "Jobs");
  await button(page, "New job").click();
  await page.getByLabel("Job name").fill(name);
  await page.getByLabel("Customer").fill(customer);
  await page.getByLabel("Due date").fill(due);
}

for (const [screen, viewport, colorScheme] of [
  ["a desktop in light", { width: 1280, height: 800 }, "light"],
  ["a phone in dark", { width: 360, height: 740 }, "dark"],
]) {
  test(`a full day on ${screen}`, async ({ page }) => {
    const look = async () => {
      await expectAccessible(page);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(viewport.width);
    };
    const onHand = () => page.getByLabel("On hand").first();
    const order = (name) => page.getByRole("listitem").filter({ has: button(page, name) });
    await page.setViewportSize(viewport);
    await page.emulateMedia({ colorScheme });
    await page.goto("./");
    await expect(button(page, "Try the example")).toBeVisible();
    await look();

    await test.step("fill the stock and build a catalogue", async () => {
      await goTo(page, "Stock");
      await button(page, "New material").click();
      await page.keyboard.type("Birch ply");
      await page.getByLabel("Has a grain").check();
      await look();
      await button(page, "Add material").click();
      await onHand().fill("10");
      await page.getByLabel("Cost each").fill("60");
      await page.getByText("More settings").click();
      await look();
      await goTo(page, "Products");
      await button(page, "New product").click();
      await page.keyboard.type("Cabinet");
      await page.getByLabel("Selling price").fill("180");
      await typeParts(page, [
        ["Side", "720", "400", "2"],
        ["Shelf", "500", "400", "2"],
      ]);
      await expect(cell(page, "Grain", 1)).toHaveValue("length");
      await look();
      await button(page, "Edge banding, row 2: none").click();
      await page.getByLabel("Top edge").selectOption("Edging");
      await look();
      await page.keyboard.press("Escape");
    });

    await test.step("take two orders and plan them together", async () => {
      await takeOrder(page, "Hall", "Customer A", "2031-03-02");
      await page.getByLabel("Quantity of Cabinet").fill("1");
      await takeOrder(page, "Study", "Customer B", "2031-03-09");
      await page.getByLabel("Quantity of Cabinet").fill("1");
      await expect(page.getByText("Selling price 180.00")).toBeVisible();
      await look();
      await goTo(page, "Jobs");
      await expect(order("Hall")).toContainText("New");
      await page.getByLabel("Plan Hall with others").check();
      await page.getByLabel("Plan Study with others").check();
      await look();
      await button(page, "Plan 2 together").click();
      await expect(page.getByText("1 sheet saved (1 sheet together, 2 one by one)")).toBeVisible();
      await look();
    });

    await test.step("print, saw, and mark as cut", async () => {
      await page.evaluate(() => {
        window.print = () => {
          window.printed = document.querySelector("sawplan-printout").shadowRoot.textContent;
        };
      });
      await button(page, "Print").click();
      const printed = await page.evaluate(() => window.printed);
      for (const text of ["1 sheet of 2440 x 1220 mm", "Hall", "Study", "Cabinet", "500 x 399"])
        expect(printed).toContain(text);
      await button(page, "Saw mode").click();
      await button(page.getByRole("dialog"), /^(Done|Next)/).click();
      const step = await page.getByRole("dialog").innerText();
      await expectSaved(page);
      await page.reload();
      await button(page, "Saw mode").click();
      await expect.poll(() => page.getByRole("dialog").innerText()).toBe(step);
      await page.keyboard.press("Escape");

      await button(page, "Mark as cut").click();
      await button(page, "Undo the cut").click();
      await button(page, "Mark as cut").click();
      await expect(page.getByText("This job is cut.")).toBeVisible();
      await page.reload();
      await goTo(page, "Jobs");
      await expect(order("Study")).toContainText("Cut");
      await goTo(page, "Stock");
      await expect(onHand()).toHaveValue("9");
    });

    await test.step("plan a job from an offcut", async () => {
      await takeOrder(page, "Step stool", "Customer C", "2031-03-16");
      await typeParts(page, [["Tread", "300", "200", "1"]]);
      await planCuts(page);
      await expect(page.getByText(/^1 offcut of/).first()).toBeVisible();
    });

    await test.step("back up, and restore after a mistake", async () => {
      await goTo(page, "Settings");
      await look();
      const backup = await downloaded(page, "Save a backup");
      await goTo(page, "Jobs");
      await button(page, "Delete Step stool").click();
      await goTo(page, "Settings");
      await pickFile(page, "Restore a backup", "backup.json", backup);
      await button(page, "Restore").click();
      await expect(order("Step stool")).toContainText("Planned");
      await button(page, "Step stool").click();
      await expectPlan(page);
    });
  });
}
