// A whole survey: Chromium fills in the page over HTTPS, and Java's servers compute.

import assert from "node:assert/strict";
import { createHash, X509Certificate } from "node:crypto";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { launchChromium } from "./chromium.js";
import { startSurvey } from "./running-survey.js";
import { focused, inspect, newTab, PHONE, picture, press, reach, saved, says } from "./tab.js";
import { leaf, Traffic } from "./traffic.js";

const HOSTILE = `<img src=x onerror=alert(1)> "&'</script> Ltd`;
const FIRMS = ["Acme", HOSTILE, "Cole & Daughters", "Absent plc"];

const ACME = {
  profit: 71_234_567_891n,
  contact: "Ada Quill",
  pay: [52_345_678_912n, 63_456_789_123n],
};
const BETA = { profit: -84_567_891_234n, contact: "Bo Yarrow", pay: [45_678_912_345n] };
const COLE = { profit: 96_789_123_456n, contact: "Cy Zephyr", pay: [37_891_234_567n] };
const CORRECTED_PROFIT = 28_912_345_678n;
const TOO_MUCH_PAY = 1_099_511_627_776n + 19_123_456_789n;

test("three firms answer in Chromium, and the council opens the result", async (t) => {
  const survey = await startOverHttps(t);
  const script = readFileSync(join(survey.web, "round.js"), "utf8");
  const servers = [...script.matchAll(/"url": ?"(.*?)"/g)].map(([, url]) => url);
  const browser = await launchChromium(`--ignore-certificate-errors-spki-list=${spkiHash()}`);
  t.after(() => browser.close());
  const traffic = new Traffic();
  const errors = [];
  const privateLinks = [];

  async function visit(link, heading, options) {
    const page = await newTab(browser, errors, options);
    traffic.record(page);
    await page.goto(link);
    await reach(page, heading);
    return page;
  }

  async function send(page, heading = "Your answer has arrived") {
    await press(page, "Continue");
    await press(page, "Seal and send");
    await reach(page, heading);
  }

  const acme = await visit(survey.links.get("Acme"), "Your answer");
  const beta = await visit(survey.links.get(HOSTILE), "Your answer", { colorScheme: "dark" });
  const council = await visit(survey.links.get("council"), "Register to get the result");

  await t.test("the page says what the round is", async () => {
    await says(acme, /Staff survey\s+Round: trial\s+You are taking part as Acme \(firm\)/);
    await says(acme, /council\s+Each firm[\s\S]*at least 3 answers[\s\S]*Least pay: 1000/);
    await says(acme, /if all 3 of them pooled[\s\S]*server-3 at localhost/);
    await inspect(acme, "form");
  });

  await t.test("one uploads a CSV file, and then corrects its answer", async () => {
    await acme.getByLabel("Profit").fill(`${ACME.profit}`);
    await acme.getByLabel("Yes").check();
    await acme.getByLabel("Contact").fill(ACME.contact);
    await acme.getByLabel("Use a CSV file").check();
    assert.equal(await saved(acme, "Download a template"), "jobClass,pay\n");
    const [first, second] = ACME.pay;
    const csv = `Job class;Site;Pay\nManager;N;${first}\noffice worker;S;${second}\nTotal;;${first + second}\n`;
    const file = { name: "teams.csv", mimeType: "text/csv", buffer: Buffer.from(csv) };
    await acme.getByLabel("CSV file", { exact: true }).setInputFiles(file);
    await acme.getByRole("radio", { name: /leave/i }).check();
    await says(acme, new RegExp(`Read from teams.csv[^]*2\\sOffice worker\\s${second}`));
    await inspect(acme, "upload");
    await send(acme);

    await press(acme, "Change your answer");
    assert.equal(await acme.getByLabel("Contact").inputValue(), ACME.contact);
    await acme.getByLabel("Profit").fill(`${CORRECTED_PROFIT}`);
    await send(acme);
    const { receipts } = JSON.parse(await saved(acme, "Save the receipts"));
    assert.deepEqual(
      receipts.map(({ server, receipt }) => `${server} ${atob(receipt).slice(0, 4)}`),
      ["server-1 H4JA", "server-2 H4JA", "server-3 H4JA"],
    );
    await acme.reload();
    await reach(acme, "Your answer has arrived");
    await inspect(acme, "arrived");
  });

  await t.test("one with a hostile name gives a wrong value first", async () => {
    assert.equal(await beta.locator("main strong").first().innerText(), HOSTILE);
    assert.equal(await beta.locator("main img, main script").count(), 0);
    const before = (await traffic.requests()).filter(isSubmission).length;
    await beta.getByLabel("Profit").fill(`${BETA.profit}`);
    await beta.getByLabel("Contact").fill(BETA.contact);
    await beta.getByLabel("Job class").selectOption("Labourer");
    await beta.getByLabel("Pay", { exact: true }).fill(`${TOO_MUCH_PAY}`);
    await press(beta, "Continue");
    assert.match(await focused(beta), /Has union: Choose yes or no.\s+Teams, Row 1, Pay: /);
    await inspect(beta, "errors");
    assert.equal((await traffic.requests()).filter(isSubmission).length, before);

    await beta.getByRole("button", { name: "Teams, Row 1, Pay" }).click();
    assert.equal(await beta.locator(":focus[aria-invalid]").inputValue(), `${TOO_MUCH_PAY}`);
    await beta.locator(":focus").fill(`${BETA.pay[0]}`);
    await beta.getByLabel("No", { exact: true }).check();
  });

  await t.test("a server that was down gets the same bytes after a reload", async () => {
    const down = `${servers[1]}**`;
    await beta.route(down, (route) => route.abort());
    const before = (await traffic.requests()).length;
    await send(beta, "Your answer does not count yet");
    await says(beta, /2 of 3 servers[\s\S]*server-2\s+Cannot be reached/);
    await inspect(beta, "server-down");
    const stored = await beta.evaluate(() => Object.values(localStorage).join(" "));
    assert.match(stored, new RegExp(btoa("H4J")));
    assert.ok(!stored.includes(keyOf(beta.url(), "key").toString("base64url").slice(0, 40)));
    assert.doesNotMatch(stored, new RegExp(`${BETA.contact}|${-BETA.profit}`));

    await beta.unroute(down);
    await beta.reload();
    await reach(beta, "Your answer does not count yet");
    await says(beta, /server-2\s+Does not have it/);
    await press(beta, "Try again");
    await reach(beta, "Your answer has arrived");
    const sent = (await traffic.requests()).slice(before).filter(isSubmission);
    assert.equal(new Set(sent.map(({ body }) => body.toString("hex"))).size, 1);
  });

  await t.test("one uses the keyboard alone, at a phone's width", async () => {
    const cole = await visit(survey.links.get(FIRMS[2]), "Your answer", { viewport: PHONE });
    const keys = async (...names) => {
      for (const name of names) await cole.keyboard.press(name);
    };
    await keys("Tab");
    await cole.keyboard.type(`${COLE.profit}`);
    await keys("Tab", "Space", "Tab");
    await cole.keyboard.type(COLE.contact);
    // Past the first row, adds a second, and fills that in.
    await keys("Tab", "Tab", "Tab", "Tab", "Tab", "Enter", "M", "Tab");
    await cole.keyboard.type(`${COLE.pay[0]}`);
    await keys("Shift+Tab", "Shift+Tab");
    assert.equal(await focused(cole), "Remove row 1");
    await keys("Enter", "Tab", "Enter");
    assert.equal(await focused(cole), "Check your answer");
    await says(cole, new RegExp(`Has union\\s+Yes[^]*1\\sManager\\s${COLE.pay[0]}`));
    await inspect(cole, "review");
    await keys("Tab", "Tab", "Enter");
    await reach(cole, "Your answer has arrived");
    assert.equal(await focused(cole), "Your answer has arrived");
    await cole.context().close();
  });

  await t.test("the council registers, and opens the right result", async () => {
    await picture(council, "register");
    await press(council, "Register this browser");
    await reach(council, "You are registered");
    privateLinks.push((await saved(council, "Save the private link")).trim());
    await survey.close();
    await council.reload();
    await reach(council, "Your result");
    const profit = CORRECTED_PROFIT + BETA.profit + COLE.profit;
    const totals = [
      ["MANAGER", ACME.pay[0] + COLE.pay[0]],
      ["OFFICE_WORKER", ACME.pay[1]],
      ["LABOURER", BETA.pay[0]],
    ];
    await says(
      council,
      new RegExp(`Profit\\s+${profit}\\s+Unions\\s+2[^]*Manager\\s${totals[0][1]}`),
    );
    assert.deepEqual(JSON.parse(await saved(council, "Download as JSON")), {
      profit: Number(profit),
      unions: 2,
      contactsGiven: 3,
      totals: totals.map(([jobClass, pay]) => ({ jobClass, pay: Number(pay) })),
    });
    const csv = `jobClass,pay\n${totals.join("\n")}\n`;
    assert.equal(await saved(council, "Download totals as CSV"), csv);
    await inspect(council, "result");
    await press(beta, "Check again");
    await reach(beta, "Your result");
  });

  await t.test("another browser needs the private link, and a latecomer is told", async () => {
    const other = acme;
    await other.goto(survey.links.get("council"));
    await reach(other, "Your result is sealed to another browser's key");
    await says(other, /now shows another link. The one before was for Acme/);
    await picture(other, "other-key");
    await other.goto(privateLinks[0]);
    await reach(other, "Your result");
    await other.goto(survey.links.get("Absent plc"));
    await reach(other, "The round has closed without you");
    await picture(other, "left-out");
  });

  const inputs = [ACME, BETA, COLE].flatMap(({ profit, contact, pay }) => [
    profit,
    contact,
    ...pay,
  ]);
  const keys = [...survey.links.values()].map((link) => keyOf(link, "key"));
  const sealingKey = keyOf(privateLinks[0], "open");
  const secrets = [...inputs, CORRECTED_PROFIT, TOO_MUCH_PAY, ...keys, sealingKey];

  await t.test("no request goes elsewhere, or holds an input or a key", async () => {
    const requests = await traffic.requests();
    const origins = new Set(requests.map(({ url }) => `${new URL(url).origin}/`));
    assert.deepEqual([...origins].sort(), [...servers].sort());
    assert.ok(servers.every((url) => url.startsWith("https:")));
    assert.ok(requests.filter(({ body }) => body.includes("H4JS")).length >= 5 * 3);
    assert.deepEqual(await traffic.find(secrets), []);
    assert.deepEqual(errors, []);
  });

  await t.test("that search finds what is planted", async () => {
    const body = [...leaf(BETA.profit), ...leaf(ACME.pay[1]).reverse(), ...keys[0]];
    const query = `?${encodeURIComponent(COLE.contact)}&${COLE.profit}`;
    await acme.evaluate(
      ([url, bytes]) => fetch(url, { method: "POST", body: new Uint8Array(bytes) }).then(() => {}),
      [`${servers[0]}v1/status${query}`, body],
    );
    const planted = [ACME.pay[1], BETA.profit, COLE.profit, COLE.contact, keys[0]];
    assert.deepEqual(await traffic.find(secrets), planted);
  });
});

function resource(path) {
  return fileURLToPath(new URL(`../resources/${path}`, import.meta.url));
}

async function startOverHttps(t) {
  const folder = mkdtempSync(join(tmpdir(), "haccle4j-"));
  t.after(() => rmSync(folder, { recursive: true }));
  const names = FIRMS.map((name) => `"${name.replaceAll('"', '""')}"\n`);
  writeFileSync(join(folder, "names.csv"), `name\n${names.join("")}`);
  const survey = await startSurvey(
    FIRMS.length + 1,
    resource("page/StaffSurvey.java"),
    ...["--names", join(folder, "names.csv"), "--input", "leastPay=1000"],
    ...["--tls-cert", resource("tls/ec-chain.pem"), "--tls-key", resource("tls/ec-pkcs8.pem")],
  );
  t.after(survey.stop);
  return survey;
}

/** By this, Chromium trusts the test's certificate. */
function spkiHash() {
  const { publicKey } = new X509Certificate(readFileSync(resource("tls/ec-chain.pem")));
  const spki = publicKey.export({ type: "spki", format: "der" });
  return createHash("sha256").update(spki).digest("base64");
}

function isSubmission({ url }) {
  return url.endsWith("/v1/submissions");
}

/** The secret part, which comes first. */
function keyOf(link, field) {
  const key = new URLSearchParams(new URL(link).hash.slice(1)).get(field);
  return Buffer.from(key, "base64url").subarray(0, 32);
}
