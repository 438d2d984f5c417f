import { expect, test } from "@playwright/test";
import { launch } from "puppeteer-core";
import { firefoxPath } from "./support/browsers.ts";

// Playwright drives only its own patched Firefox; this drives the installed one.
test("the example plans in Firefox", async ({ baseURL }) => {
  // Without names to look up, Firefox cannot call its maker's services. The page has a numeric address.
  const extraPrefsFirefox = { "network.dns.disabled": true };
  const browser = await launch({ browser: "firefox", executablePath: firefoxPath(), extraPrefsFirefox });
  try {
    const page = await browser.newPage();
    await page.goto(baseURL);
    for (const name of ["Try the example", "Plan cuts"]) await page.locator(`button::-p-text(${name})`).click();
    await page.waitForSelector("::-p-text(Take from stock)");
    const text = await page.evaluate(() => document.body.textContent);
    expect(text).toContain("649 sheets of 10 x 4 ft");
    expect(text).toContain("Optimal");
  } finally {
    await browser.close();
  }
});
