// The page in Chromium, on mock servers: every form of input, and what can go wrong.

import assert from "node:assert/strict";
import { after, afterEach, before, test } from "node:test";
import { encodeInputs } from "../../main/resources/org/haccle4j/internal/cli/web/client/inputs.js";
import { joinRound } from "../../main/resources/org/haccle4j/internal/cli/web/client/join.js";
import { launchChromium } from "./chromium.js";
import { mockPage } from "./mock-page.js";
import { INT, parseSubmission, sealResult } from "./mock-round.js";
import { focused, inspect, newTab, picture, press, reach, saved, says } from "./tab.js";

const fields = (types) => Object.entries(types).map(([name, type]) => ({ name, type }));
const record = (types) => ({ kind: "record", name: "R", fields: fields(types) });
const optional = (element) => ({ kind: "optional", element });
const text = (maxLength) => ({ kind: "string", bits: 16, signed: false, ascii: false, maxLength });
const CROP = { kind: "enum", name: "Crop", constants: ["WINTER_WHEAT", "BARLEY", "__proto__"] };
const AGE = { supplies: fields({ age: { ...INT, bits: 7, signed: false } }), lengths: [] };

// One tab serves all, since a new one is slow. Each mock is an origin with storage of its own.
const errors = [];
let browser;
let tab;
before(async () => {
  browser = await launchChromium();
  tab = await newTab(browser, errors);
});
afterEach(() => assert.deepEqual(errors.splice(0), []));
after(() => browser.close());

async function open(link, heading) {
  await tab.goto(link);
  await reach(tab, heading);
  return tab;
}

async function sendAge(page, age, heading) {
  await page.getByLabel("Age").fill(age);
  await press(page, "Continue");
  await press(page, "Seal and send");
  await reach(page, heading);
}

test("what is typed into every form of input is what the servers get", async (t) => {
  const supplies = fields({
    crop: CROP,
    organic: optional({ kind: "boolean" }),
    rent: { kind: "decimal", precision: 9, scale: 3 },
    rainfall: { kind: "double" },
    sownOn: { kind: "date" },
    inspected: { kind: "instant" },
    shift: { kind: "duration" },
    holdingID: { kind: "uuid" },
    grade: { kind: "char", bits: 7, signed: false, ascii: true },
    remarks: text(200),
    staff: optional(INT),
    barn: optional(record({ height: { kind: "bigInteger", bits: 100, signed: true } })),
    silo: optional(record({ volume: INT })),
    nextCrop: optional(optional(CROP)),
    plots: { kind: "set", element: INT, maxLength: 2 },
    herds: { kind: "map", key: text(5), value: INT, maxLength: 2 },
    yields: { kind: "array", length: 2, element: { kind: "array", element: INT, slot: 0 } },
  });
  const publicInputs = [{ name: "limits", text: '{"region":"Z\\u00fcrich, null","years":[1,2]}' }];
  const mock = await mockPage(t, { supplies }, { publicInputs });
  const page = await open(mock.newLink(), "Your answer");
  const group = (name, within = page) => within.getByRole("group", { name, exact: true });
  const fill = (label, value, within = page) =>
    within.getByLabel(label, { exact: true }).fill(value);
  await says(page, /Limits: region: Zürich, null, years: \[1, 2\]/);
  const helped = "input[type=text]:not([autocomplete=off][spellcheck=false]), [inputmode]";
  assert.equal(await page.locator(helped).count(), 0);

  await page.getByLabel("Winter wheat").check();
  const typed = {
    Rent: "1,234",
    Rainfall: "-0.5",
    "Sown on": "31 Mar 2027",
    Inspected: "2027-03-31 09:30+01:00",
    Shift: "1:30:00",
    "Holding ID": "123e4567-e89b-12d3-a456-426614174000",
    Grade: "A",
    Remarks: "<b>one</b>\n\u202Etwo",
  };
  for (const [label, value] of Object.entries(typed)) await fill(label, value);
  await group("Barn").getByRole("checkbox").check();
  await fill("Height", "-123456789012345678901234567");
  await group("Next crop").getByRole("checkbox").check();
  await fill("Row 1", "7", group("Plots"));
  await press(group("Plots"), "Add a row");
  await fill("Row 2", "7", group("Plots"));
  assert.equal(await group("Plots").getByRole("button", { name: "Add a row" }).count(), 0);
  await fill("Key", "goats");
  await fill("Value", "12", group("Herds"));
  const [first, second] = ["Row 1", "Row 2"].map((row) => group(row, group("Yields")));
  await fill("Column 1", "1", first);
  await press(first, "Add a column");
  await fill("Column 2", "2", first);
  await fill("Column 1", "3", second);

  await press(page, "Continue");
  assert.match(await focused(page), /^There is a problem\s+Rent: Choose what you mean/);
  await page.getByRole("radio", { name: /1234/ }).check();
  await press(page, "Continue");
  assert.match(await focused(page), /Plots, Row 2: This is the same.*\s+Yields, Row 2: This has 1/);
  await inspect(page, "every-input");
  await fill("Row 2", "8", group("Plots"));
  await press(second, "Add a column");
  await fill("Column 2", "4", second);
  await press(page, "Continue");
  await says(page, /31 March 2027, 08:30:00 UTC\s+Shift\s+1 hour 30 minutes/);
  await says(page, /<b>one<\/b>\n\[U\+202E\]two/);
  await inspect(page, "every-value");
  await page.goBack();
  await reach(page, "Your answer");
  await press(page, "Continue");
  await press(page, "Seal and send");
  await reach(page, "Your answer has arrived");

  const { info, shares, lengths } = parseSubmission(mock.desks[0].held[0]);
  const [one, two] = await Promise.all(
    mock.round.servers.map((s, i) => s.openShare(info, shares[i])),
  );
  const expected = encodeInputs(mock.role, {
    crop: "WINTER_WHEAT",
    organic: null,
    rent: "1234",
    rainfall: -0.5,
    sownOn: "2027-03-31",
    inspected: "2027-03-31T08:30:00Z",
    shift: "PT1H30M",
    holdingID: typed["Holding ID"],
    grade: "A",
    remarks: typed.Remarks,
    staff: null,
    barn: { height: -123456789012345678901234567n },
    silo: null,
    nextCrop: { value: null },
    plots: [7, 8],
    herds: [["goats", 12]],
    yields: [
      [1, 2],
      [3, 4],
    ],
  });
  assert.deepEqual({ lengths, leaves: one.map((byte, i) => byte ^ two[i]) }, expected);
});

test("a file that cannot be read is named, and another replaces it", async (t) => {
  const mock = await mockPage(t);
  const page = await open(mock.newLink(), "Your answer");
  const upload = (csv) =>
    page
      .getByLabel("CSV file", { exact: true })
      .setInputFiles({ name: "xs.csv", mimeType: "text/csv", buffer: Buffer.from(csv) });
  await page.getByLabel("Use a CSV file").check();
  await press(page, "Continue");
  assert.match(await focused(page), /Xs, CSV file: Choose a file/);
  await upload(`xs\n${"4\n".repeat(30)}`);
  await page.getByText("Showing 5 of 30 rows").waitFor();
  await upload("xs\n10\n20\n30\n");
  await page.locator(".notice.warn", { hasText: "Check" }).waitFor();
  await upload("xs\n1\n2.5\n");
  await page.locator(".error", { hasText: /row 3/i }).waitFor();
  await press(page, "Continue");
  assert.match(await focused(page), /Xs, CSV file: .*row 3/i);
  await picture(page, "bad-file");
});

test("links that are missing, damaged, unknown or pasted over another", async (t) => {
  const mock = await mockPage(t, AGE);
  const page = await open(mock.url, "You need your invitation link");
  await inspect(page, "no-link");
  const link = mock.newLink();
  await page.goto(link.slice(0, -5));
  await reach(page, "This link does not work");
  await page.goto(link);
  await page.getByLabel("Age").fill("44");
  assert.equal(await page.getByLabel("Age").getAttribute("inputmode"), "numeric");

  await page.goto(mock.newLink().replace(/name=[^&]*/, "name=Eve%E2%80%AEevil"));
  await page.getByText("You are taking part as Eve[U+202E]evil (firm).").waitFor();
  await says(page, /The one before was for Zü & Co. What you typed there has not been sent/);
  assert.equal(await page.getByLabel("Age").inputValue(), "");
  await picture(page, "another-link");
  await page.goBack();
  await page.getByText("You are taking part as Zü & Co").waitFor();
  assert.equal(await page.getByLabel("Age").inputValue(), "44");
  assert.equal(await page.title(), "Your answer – Farm census: totals");

  mock.setAll({ failure: [403, "stranger"] });
  await page.goto(mock.newLink());
  await reach(page, "The servers do not know this link");
  mock.setAll({ failure: [502, "down"] });
  await press(page, "Try again");
  await reach(page, "No server is available");
  await picture(page, "no-server");
  mock.desks[0].failure = undefined;
  await press(page, "Try again");
  await reach(page, "Your answer");
  await says(page, /Not all servers are available just now.\s+two\s+Cannot be reached/);
  await picture(page, "server-away");
});

test("a correction that comes too late, and a fault", async (t) => {
  const mock = await mockPage(t, AGE);
  const page = await open(mock.newLink(), "Your answer");
  await sendAge(page, "44", "Your answer has arrived");
  await press(page, "Change your answer");
  mock.setAll({ state: "closed" });
  await sendAge(page, "45", "The round has closed");
  await says(page, /Your later answer did not reach all servers in time. Your answer of .* counts/);
  await picture(page, "too-late");

  const result = await sealResult(mock.round, { bytes: mock.desks[0].held[0] }, [0n, 1n]);
  mock.setAll({ state: "done", result });
  await page.evaluate(() => document.dispatchEvent(new Event("visibilitychange")));
  await reach(page, "There is no result");
  await picture(page, "fault");

  mock.setAll({ held: [], result: undefined, leftOut: "Its rows are <too long>." });
  await page.reload();
  await reach(page, "The round has closed without you");
  await says(page, /reason: Its rows are <too long>/);
});

test("a double click neither skips the check nor removes two rows", async (t) => {
  const mock = await mockPage(t);
  const page = await open(mock.newLink(), "Your answer");
  // What the browser sends to a button that came under the pointer between the two clicks.
  const secondClick = (name) =>
    page.getByRole("button", { name, exact: true }).dispatchEvent("click", { detail: 2 });
  await press(page, "Add a row");
  await page.getByLabel("Row 2").fill("8");
  await press(page, "Remove row 1");
  await secondClick("Remove row 1");
  await press(page, "Continue");
  await secondClick("Seal and send");
  await says(page, /Check your answer[\s\S]*1\s8/);
});

test("two tabs that send at once seal with the one key that is kept", async (t) => {
  const mock = await mockPage(t, AGE);
  const link = mock.newLink();
  const second = await tab.context().newPage();
  t.after(() => second.close());
  const slowReplies = [];
  for (const page of [tab, second]) {
    await page.goto(link);
    await page.getByLabel("Age").fill("44");
    await press(page, "Continue");
    const asking = new Promise((resolve) => page.route("**/one/v1/status", resolve, { times: 1 }));
    await press(page, "Seal and send");
    slowReplies.push([page, await asking]);
  }
  for (const [page, route] of slowReplies) {
    await route.continue();
    await reach(page, "Your answer has arrived");
  }
  const [one, two] = mock.desks[0].held.map((bytes) => parseSubmission(bytes).sealingKey);
  assert.deepEqual(one, two);
});

test("an answer from another browser is not taken for this one's", async (t) => {
  const mock = await mockPage(t, { ...AGE, receives: null });
  const link = mock.newLink();
  const page = await open(link, "Your answer");
  await sendAge(page, "44", "Your answer has arrived");
  assert.equal(await page.getByText("another browser").count(), 0);
  const elsewhere = await joinRound(mock.description, link);
  await elsewhere.send(await elsewhere.seal({ age: 45 }));
  await press(page, "Check again");
  await page.getByText("It was sent from another browser").waitFor();
  mock.setAll({ state: "closed" });
  await press(page, "Check again");
  await reach(page, "The round has closed");
  await says(page, /counts.\s+It was sent from another browser/);

  mock.setAll({ held: [], leftOut: "It has too few rows." });
  await page.reload();
  await reach(page, "The round has closed without you");
  await says(page, /too late to send one.\s+The servers' reason: It has too few rows/);
});

test("with no storage, the private link opens the result", async (t) => {
  const mock = await mockPage(t, AGE);
  await tab.addInitScript((url) => {
    if (!location.href.startsWith(url)) return;
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("Denied", "SecurityError");
      },
    });
  }, mock.url);
  const page = await open(mock.newLink(), "Your answer");
  mock.desks[1].failure = [503, "busy"];
  await sendAge(page, "44", "Your answer does not count yet");
  await says(page, /Keep this page open[\s\S]*Save your private link before you close this page/);
  await picture(page, "no-storage");
  mock.desks[1].failure = undefined;
  await press(page, "Try again");
  await reach(page, "Your answer has arrived");
  const link = await saved(page, "Save the private link");

  await page.reload();
  await reach(page, "Your answer has arrived");
  await says(page, /came from another browser, or this one has since lost its data/);
  const result = await sealResult(mock.round, { bytes: mock.desks[1].held[0] }, [1234567n, 0n]);
  mock.setAll({ state: "done", result });
  await page.goto(link.trim());
  await reach(page, "Your result");
  await says(page, /\n1234567\n/);
  await picture(page, "one-number");
});
