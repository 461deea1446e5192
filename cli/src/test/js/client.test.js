// The client module among servers that fail or lie.

import assert from "node:assert/strict";
import { test } from "node:test";
import { joinRound } from "../../main/resources/org/haccle4j/internal/cli/web/client/join.js";
import { mockRound, newLink, parseSubmission, sealResult } from "./mock-round.js";

async function sealed(t, options) {
  const round = await mockRound(t);
  const link = newLink();
  const client = await joinRound(round, link, options);
  const submission = await client.seal({ xs: [1, 2] });
  for (const server of round.servers) {
    server.requests.length = 0;
  }
  return { round, link, client, submission, one: round.servers[0], two: round.servers[1] };
}

const refusal = (status, error, headers) => () => ({
  status,
  headers,
  body: JSON.stringify({ error, message: `It is ${error}.` }),
});

const outcomes = (deliveries) => deliveries.map(({ state, error }) => error?.code ?? state);

test("a retry waits for Retry-After, and sends the same bytes", async (t) => {
  const { client, submission, one } = await sealed(t);
  one.script.push(refusal(429, "too-fast", { "Retry-After": "1" }));
  const seen = new Set();

  const all = await client.send(submission, ([first]) => seen.add(first.state));

  assert.deepEqual(outcomes(all), ["stored", "stored"]);
  assert.deepEqual([...seen], ["sending", "waiting", "stored"]);
  const [first, second] = one.requests;
  assert.deepEqual([first.body, second.body], Array(2).fill(Buffer.from(submission.bytes)));
  assert.ok(second.at - first.at >= 990);
});

test("a refusal and a very long wait are not tried again, and spare the other server", async (t) => {
  const { client, submission, one } = await sealed(t);
  for (const [code, answer] of [
    ["closed", refusal(409, "closed")],
    ["busy", refusal(503, "busy", { "Retry-After": "3600" })],
    ["bad-answer", () => ({ status: 404, body: "<h1>Not found</h1>" })],
    ["bad-answer", () => ({ body: Buffer.alloc(100_000) })],
  ]) {
    one.script.push(answer);
    assert.deepEqual(outcomes(await client.send(submission)), [code, "stored"]);
  }
  assert.equal(one.requests.length, 4);
});

test("a redirect is not followed", async (t) => {
  const { client, submission, one } = await sealed(t, { attempts: 1 });
  one.script.push(() => ({ status: 307, headers: { Location: `${one.url}elsewhere` } }));

  assert.deepEqual(outcomes(await client.send(submission)), ["unreachable", "stored"]);
  assert.equal(one.requests.length, 1);
});

test("a silent server times out", async (t) => {
  const round = await mockRound(t);
  round.servers[0].script.push(() => null);
  const client = await joinRound(round, newLink(), { attempts: 1, timeoutMs: 50 });

  assert.equal((await client.status())[0].error.code, "unreachable");
});

test("a receipt must be this server's, for this submission", async (t) => {
  const { client, submission, one, two } = await sealed(t);
  for (const change of [
    { signer: two },
    { server: "two" },
    { program: "cd".repeat(32) },
    { round: "second" },
    { sender: "Eve" },
    { id: "ef".repeat(32) },
    { sealedAt: 1n },
  ]) {
    one.script.push((body) => ({ body: one.receipt({ ...parseSubmission(body), ...change }) }));
    const all = await client.send(submission);
    assert.deepEqual(outcomes(all), ["bad-answer", "stored"], Object.keys(change)[0]);
  }
});

test("a correction from a device with a slow clock is the latest", async (t) => {
  const { round, link, client, submission, one, two } = await sealed(t);
  const held = { ...parseSubmission(submission.bytes), latest: submission.sealedAt + 10n ** 12n };
  const status = (signer) => () => {
    const receipt = Buffer.from(two.receipt({ ...held, signer })).toString("base64");
    return { body: JSON.stringify({ state: "open", receipt, hasResult: false }) };
  };
  const sealAnew = async () => (await (await joinRound(round, link)).seal({ xs: [] })).sealedAt;

  two.script.push(status(two), status(one), () => ({ body: two.receipt(held) }));

  assert.equal(await sealAnew(), held.latest + 1n);
  assert.ok((await sealAnew()) < held.latest, "A forged receipt does not move the clock.");
  assert.deepEqual(outcomes(await client.send(submission)), ["stored", "superseded"]);
  assert.equal((await client.seal({ xs: [] })).sealedAt, held.latest + 1n);
});

test("a server cannot make the time of a submission wrap round", async (t) => {
  const { client, submission, two } = await sealed(t);
  const held = { ...parseSubmission(submission.bytes), latest: 2n ** 63n - 1n };
  two.script.push(() => ({ body: two.receipt(held) }));

  assert.deepEqual(outcomes(await client.send(submission)), ["stored", "bad-answer"]);
  const correction = await client.seal({ xs: [] });
  assert.ok(parseSubmission(correction.bytes).sealedAt > submission.sealedAt);
});

test("100,000 rows become shares that hide them and add up to them", async (t) => {
  const round = await mockRound(t);
  const xs = Array.from({ length: 100_000 }, (_, i) => i - 1);
  const client = await joinRound(round, newLink());

  const { info, shares, lengths } = parseSubmission((await client.seal({ xs })).bytes);

  assert.deepEqual(lengths, [xs.length]);
  const [one, two] = await Promise.all(
    round.servers.map(async (server, i) => Buffer.from(await server.openShare(info, shares[i]))),
  );
  const sums = xs.map((_, i) => one.readInt32BE(8 * i + 4) ^ two.readInt32BE(8 * i + 4));
  assert.deepEqual(sums, xs);
  assert.ok(xs.every((_, i) => one.readBigInt64BE(8 * i) !== 0n));
});

test("a result must be every server's, for this receiver", async (t) => {
  const { round, client, submission, one } = await sealed(t);
  const open = async (leaves, change) =>
    client.open(await sealResult(round, submission, leaves, change));

  assert.equal((await open([0xfffffff9n, 0n])).value, -7);
  await assert.rejects(open([0n, 1n]), { code: "fault" });
  await assert.rejects(open([1n, 2n, 0n]), { code: "bad-answer" });
  for (const change of [
    { signer: one },
    { program: "cd".repeat(32) },
    { round: "second" },
    { receiver: "Eve" },
    { party: "office" },
  ]) {
    await assert.rejects(open([7n, 0n], change), { code: "bad-answer" }, Object.keys(change)[0]);
  }
  const whole = await sealResult(round, submission, [7n, 0n]);
  for (let i = 0; i < whole.length; i += 5) {
    await assert.rejects(client.open(whole.with(i, whole[i] ^ 1)), { code: "bad-answer" });
    await assert.rejects(client.open(whole.subarray(0, i)), { code: "bad-answer" });
  }
});

test("a server with a corrupt result is passed over", async (t) => {
  const { round, client, submission, one, two } = await sealed(t);
  const body = await sealResult(round, submission, [7n, 0n]);
  one.script.push(() => ({ body: body.subarray(1) }), refusal(404, "no-result"));
  two.script.push(() => ({ body }), refusal(404, "no-result"));

  assert.equal((await client.result()).value, 7);
  await assert.rejects(client.result(), { code: "no-result" });
});

test("a link's sealing key opens a result, and is never sealed to", async (t) => {
  const { round, link, client, submission } = await sealed(t);
  const result = await sealResult(round, submission, [7n, 0n]);
  const again = await joinRound(round, link, { sealingKey: client.sealingKey });
  const linked = await joinRound(round, client.resultLink("https://survey.example/#old"));

  assert.equal((await again.open(result)).value, 7);
  assert.equal((await linked.open(result)).value, 7);
  await assert.rejects((await joinRound(round, link)).open(result), { code: "other-key" });
  const later = await sealResult(round, await linked.seal({ xs: [] }), [8n, 0n]);
  await assert.rejects(client.open(later), { code: "other-key" });
});

test("a damaged link or key is named", async (t) => {
  const round = await mockRound(t);
  const link = newLink();

  assert.equal((await joinRound(round, link)).name, "Zü & Co");
  await assert.rejects(joinRound(round, "https://survey.example/#top"), { code: "no-link" });
  await assert.rejects(joinRound(round, link, { sealingKey: "short" }), { code: "bad-key" });
  await assert.rejects(joinRound({ ...round, version: 2 }, link), { code: "unsupported" });
  for (const damaged of [
    link.slice(0, -1),
    `${link.slice(0, -8)}AAAAAAAA`,
    `${link}&name=Eve`,
    link.replace("v=1", "v=2"),
    link.replace("role=firm", "role=__proto__"),
  ]) {
    await assert.rejects(joinRound(round, damaged), { code: "bad-link" });
  }
});

test("a browser without X25519 or a secure context is told so", async (t) => {
  const round = await mockRound(t);
  t.mock.method(crypto.subtle, "importKey", () => Promise.reject(new Error("NotSupportedError")));
  await assert.rejects(joinRound(round, newLink()), { code: "unsupported", message: /X25519/ });
  t.mock.getter(globalThis, "crypto", () => ({}));
  await assert.rejects(joinRound(round, newLink()), { code: "unsupported", message: /https/ });
});
