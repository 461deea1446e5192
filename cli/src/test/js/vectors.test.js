// The browser's side of the vectors that WebVectorsTest checks in Java, and a round in which
// Java's servers give each of them back.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { copyFileSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { after, before, test } from "node:test";
import { fileURLToPath } from "node:url";
import { launchChromium } from "./chromium.js";
import { startSurvey } from "./running-survey.js";

const resource = (name) => fileURLToPath(new URL(`../resources/web/${name}`, import.meta.url));
const VECTORS = readFileSync(resource("vectors.json"), "utf8");
const { hpke, types } = JSON.parse(VECTORS);
const FIRMS = Math.max(...Object.values(types).map(({ cases }) => cases.length));
const TITLE = '</script>"é';

let survey;
let browser;
let page;

before(async () => {
  survey = await startSurvey(
    FIRMS + ["bank", "shop", "office"].length,
    ...[resource("Vectors.java"), "--spec", resource("spec.yaml"), "--clients", `${FIRMS}`],
    ...["--input", `title=${JSON.stringify(TITLE).replace("é", "\\u00e9")}`],
    ...["--input", 'lines=[{"weight": 2}, {"weight": 3}]'],
  );
  browser = await launchChromium();
  page = await browser.newPage();
  await page.route("**/vector-values.js", (route) =>
    route.fulfill({ path: fileURLToPath(new URL("vector-values.js", import.meta.url)) }),
  );
  await page.goto(survey.links.get("bank").split("#")[0]);
  await page.evaluate(async (vectors) => {
    const files = ["vector-values", "round", "client/bytes", "client/check", "client/hpke"];
    for (const file of [...files, "client/inputs", "client/outputs"]) {
      Object.assign(globalThis, await import(`./${file}.js`));
    }
    globalThis.types = JSON.parse(vectors).types;
    globalThis.firm = round.roles.find(({ name }) => name === "firm");
    globalThis.sample = firm.supplies[0].type;
  }, VECTORS);
});

after(async () => {
  await browser?.close();
  await survey?.stop();
});

test("HPKE gives the bytes of RFC 9180", async () => {
  const got = await page.evaluate(async (vector) => {
    const [info, aad, skRm] = [vector.info, vector.aad, vector.skRm].map(fromHex);
    const sealed = fromHex(vector.enc + vector.ct);
    const { pkRm, pt, skEm } = vector;
    return [
      toHex(await publicKeyOf(skRm)),
      toHex(await encrypt(fromHex(pkRm), info, aad, fromHex(pt), fromHex(skEm))),
      toHex(await decrypt(skRm, info, aad, sealed)),
      await decrypt(skRm, info, info, sealed),
    ];
  }, hpke);
  assert.deepEqual(got, [hpke.pkRm, hpke.enc + hpke.ct, hpke.pt, null]);
});

test("every type of the sample has vectors", async () => {
  const names = await page.evaluate(() => sample.fields.map(({ name }) => name));
  assert.deepEqual(names, Object.keys(types));
});

test("each value gives its leaves", async () => {
  const got = await page.evaluate(() =>
    sample.fields.map((field) =>
      types[field.name].cases.map(({ value }) => {
        const slots = [...JSON.stringify(field.type).matchAll(/"slot":(\d+)/g)];
        const { leaves, lengths } = encodeInputs(
          { ...firm, supplies: [field] },
          { [field.name]: fromVector(field.type, value) },
        );
        const own = slots.map(([, slot]) => Number(slot)).sort((a, b) => a - b);
        return { leaves: hexOf(leaves), lengths: own.map((slot) => lengths[slot]) };
      }),
    ),
  );
  for (const [i, [name, { cases }]] of Object.entries(types).entries()) {
    const expected = cases.map(({ input }) => ({ lengths: [], ...input }));
    assert.deepEqual({ [name]: got[i] }, { [name]: expected });
  }
});

test("what Java refuses is refused", async () => {
  const taken = await page.evaluate(() =>
    sample.fields.flatMap(({ name, type }) =>
      types[name].refused
        .filter((value) => checkValue(type, fromVector(type, value)).length === 0)
        .map((value) => `${name}: ${show(value)}`),
    ),
  );
  assert.deepEqual(taken, []);
});

test("each vector's leaves give its value", async () => {
  const pairs = await page.evaluate(() =>
    firm.receives.fields[0].type.fields.flatMap(({ name, type }) =>
      types[name].cases.map(({ value, result }) => {
        const outputs = { lengths: [], capacities: [], ...result, leaves: leavesOf(result.leaves) };
        return [decodeOutputs(type, outputs), fromVector(type, value)].map((v) => name + show(v));
      }),
    ),
  );
  assert.equal(pairs.length, Object.values(types).flatMap(({ cases }) => cases).length);
  for (const [got, expected] of pairs) {
    assert.equal(got, expected);
  }
});

test("Java's servers take what the browser seals, and it opens what they compute", async () => {
  const sent = await page.evaluate(
    async (links) => {
      const sampleOf = (i) =>
        Object.fromEntries(
          sample.fields.map(({ name, type }) => {
            const { cases } = types[name];
            return [name, fromVector(type, cases[i % cases.length].value)];
          }),
        );
      const others = {
        bank: { lines: [{ debit: 5 }, { debit: -7 }] },
        shop: { lines: [{ credit: 11 }, { credit: -13 }], extras: [4, -1, 0, 9] },
        office: {},
      };
      globalThis.clients = [];
      const states = [];
      for (const [name, link] of links) {
        const client = await join(link);
        const inputs = others[name] ?? { samples: sampleOf(Number(name.split(" ")[1]) - 1) };
        const submission = await client.seal(inputs);
        const deliveries = await client.send(submission);
        states.push(...deliveries.map(({ state, error }) => error?.message ?? state));
        clients.push({ client, inputs, submission });
      }
      return states;
    },
    [...survey.links],
  );
  assert.deepEqual(sent, Array(3 * survey.links.size).fill("stored"));

  await survey.close();

  const results = await page.evaluate(() =>
    Promise.all(
      clients.map(async ({ client, inputs, submission }) => {
        const counts = (await client.status()).every(
          ({ state, receipt }) => state === "done" && receipt.id === submission.id,
        );
        const { party, value } = await client.result();
        const { own, ...rest } = value;
        return { party, counts, rest, own: show(own), sent: show(inputs.samples) };
      }),
    ),
  );
  const splits = (name, first, second) => ({
    splits: [{ [name]: first }, { [name]: second }],
    byColour: [[{ colour: "GREEN" }, { [name]: first }]],
  });
  const byColour = [{ key: { colour: "GREEN" } }];
  const extra = {
    firm1: { firms: FIRMS, byColour },
    bank: splits("debit", 10, -21),
    office: { ...splits("credit", 22, -39), positive: [4, 9] },
  };
  for (const { party, counts, rest, own, sent } of results) {
    assert.ok(counts, party);
    assert.equal(own, sent, party);
    assert.deepEqual(rest, { title: TITLE, ...(extra[party] ?? { byColour }) }, party);
  }
  assert.equal(new Set(results.map(({ party }) => party)).size, survey.links.size);
});

test("the generated types fit the entry point", () => {
  copyFileSync(resource("usage.ts"), join(survey.web, "usage.ts"));
  const typescript = dirname(createRequire(import.meta.url).resolve("typescript/package.json"));
  const options = ["--noEmit", "--strict", "--target", "es2022", "--module", "preserve"];
  const tsc = spawnSync(process.execPath, [join(typescript, "bin/tsc"), ...options, "usage.ts"], {
    cwd: survey.web,
    encoding: "utf8",
  });
  assert.equal(tsc.status, 0, tsc.stdout + tsc.stderr);
});
