// Uses the page in a tab, as a respondent would.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import axe from "axe-core";

export const DESKTOP = { width: 1280, height: 800 };
export const PHONE = { width: 320, height: 640 };

/** Only a failure takes this long, even on a loaded machine. */
const PATIENCE_MS = 60_000;

/** A folder for a picture of each screen that is inspected, for whoever changes the page. */
const { HACCLE_SCREENSHOTS } = process.env;

/** A tab in a browser profile of its own. `errors` gets what a script throws or the CSP stops. */
export async function newTab(browser, errors, options = {}) {
  const context = await browser.newContext({ viewport: DESKTOP, ...options });
  context.setDefaultTimeout(PATIENCE_MS);
  // Else the page's own look for news could change a screen in the middle of a step.
  await context.addInitScript("window.setInterval = () => 0;");
  const page = await context.newPage();
  page.on("pageerror", (error) => errors.push(error.stack));
  page.on("console", (line) => /Content.Security/.test(line.text()) && errors.push(line.text()));
  page.on("dialog", (dialog) => dialog.accept());
  return page;
}

export function press(page, name) {
  return page.getByRole("button", { name, exact: true }).click();
}

export function reach(page, name) {
  return page.getByRole("heading", { name, exact: true }).waitFor();
}

export async function says(page, pattern) {
  assert.match(await page.locator("main").innerText(), pattern);
}

/** The text of the element that has the focus. */
export function focused(page) {
  return page.locator(":focus").innerText();
}

/** The text of the file that the button saves. */
export async function saved(page, name) {
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, name)]);
  return readFileSync(await download.path(), "utf8");
}

/** The screen breaks no rule of axe-core, and fits the narrowest phone. */
export async function inspect(page, name) {
  const size = page.viewportSize();
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(axe.source);
  const violations = await page.evaluate(async () => {
    const found = await window.axe.run({ preload: false, resultTypes: ["violations"] });
    return found.violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
  });
  assert.deepEqual(violations, [], name);
  await picture(page, name);
  await page.setViewportSize(PHONE);
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), PHONE.width, name);
  await page.setViewportSize(size);
}

export async function picture(page, name) {
  const size = page.viewportSize();
  for (const width of HACCLE_SCREENSHOTS ? [1280, 375, size.width] : []) {
    await page.setViewportSize({ ...size, width });
    await page.screenshot({
      path: join(HACCLE_SCREENSHOTS, `${name}-${width}.png`),
      fullPage: true,
    });
  }
}
