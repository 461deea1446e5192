// What only JavaScript can get wrong. The vectors have the rest.

import assert from "node:assert/strict";
import { test } from "node:test";
import { checkValue } from "../../main/resources/org/haccle4j/internal/cli/web/client/check.js";
import { encodeInputs } from "../../main/resources/org/haccle4j/internal/cli/web/client/inputs.js";
import { decodeOutputs } from "../../main/resources/org/haccle4j/internal/cli/web/client/outputs.js";
import { INT } from "./mock-round.js";

const AMOUNT = { kind: "decimal", precision: 5, scale: 2 };
const setOf = (element, more) => ({ kind: "set", element, maxLength: 9, ...more });
const recordOf = (name, type) => ({ kind: "record", fields: [{ name, type }] });
const problems = (type, value) =>
  checkValue(type, value).map(({ path, message }) => `${path.join("/")} ${message}`.trim());

function encode(type, value, lengths = []) {
  const { leaves } = encodeInputs({ supplies: [{ name: "x", type }], lengths }, { x: value });
  return Buffer.from(leaves)
    .toString("hex")
    .match(/.{16}/g)
    .map((leaf) => BigInt(`0x${leaf}`));
}

test("nothing is converted, rounded or dropped", () => {
  assert.match(problems(INT, "1")[0], /whole number/);
  assert.match(problems({ kind: "long", bits: 64, signed: true }, 2 ** 53)[0], /bigint/);
  assert.match(problems({ kind: "float" }, 0.1)[0], /Math.fround/);
  assert.match(problems(AMOUNT, 0.1)[0], /string/);
  assert.match(problems(AMOUNT, "1e-999999999")[0], /2 digits after the point/);
  assert.match(problems(AMOUNT, "1e999999999")[0], /outside -999.99 to 999.99/);
  assert.deepEqual(problems(recordOf("toString", INT), { other: 1 }), [
    "toString is missing.",
    "other is not asked for.",
  ]);
  assert.deepEqual(problems({ kind: "array", element: INT, length: 1 }, Array(1)), [
    "0 is missing.",
  ]);
});

test("a decimal may be written at any scale that loses no digit", () => {
  for (const text of ["12.5", "012.5000", "+1.25E1", "1250e-2"]) {
    assert.deepEqual(encode(AMOUNT, text), [1250n]);
  }
});

test("keys are the same if Java's equals says so", () => {
  const twice = ["1 is the same as an earlier one."];
  const list = { kind: "array", element: INT, maxLength: 2 };
  assert.deepEqual(problems(setOf(AMOUNT), ["1.5", "1.50"]), twice);
  assert.deepEqual(problems(setOf({ kind: "double" }), [Number.NaN, Number.NaN, 0, -0]), twice);
  assert.deepEqual(problems(setOf(setOf(INT)), [[1, 2], [2, 1], [1], []]), twice);
  assert.deepEqual(
    problems(setOf(list), [
      [1, 2],
      [1, 2],
      [2, 1],
    ]),
    twice,
  );
  assert.deepEqual(problems(setOf(list, { mayRepeat: true }), [[1], [1]]), []);
  assert.deepEqual(
    problems({ kind: "map", key: INT, value: INT, maxLength: 2 }, [
      [1, 2],
      [1, 3],
    ]),
    ["1/key is the same as an earlier one."],
  );
});

test("padding takes an open length from a later row, and never chooses one", () => {
  const row = { kind: "optional", element: { kind: "array", element: INT, slot: 0 } };
  const rows = { kind: "array", element: row, length: 2 };
  assert.deepEqual(encode(rows, [null, [7, 8]], [null]), [0n, 0n, 0n, 1n, 7n, 8n]);
  assert.throws(() => encode(rows, [null, null], [null]), { message: /^x cannot be left empty/ });
});

test("a huge capacity is refused before it is filled", () => {
  assert.throws(() => encode({ kind: "array", element: INT, maxLength: 2 ** 30 }, []), {
    code: "bad-input",
    message: /at most 33554432/,
  });
});

test("leaves that make no value are refused, unless they are padding", () => {
  const colour = { kind: "enum", constants: ["RED"] };
  const decode = (type, leaves, lengths = [], capacities = []) => {
    const bytes = Buffer.from(
      leaves.map((leaf) => leaf.toString(16).padStart(16, "0")).join(""),
      "hex",
    );
    return decodeOutputs(type, { leaves: bytes, lengths, capacities, member: 2 });
  };
  const refused = { code: "bad-answer" };
  assert.throws(() => decode(colour, [1]), refused);
  assert.throws(() => decode({ kind: "date" }, [2 ** 39 - 1]), refused);
  assert.throws(() => decode({ kind: "duration" }, [0, 1e9]), refused);
  assert.throws(() => decode({ kind: "array", element: INT }, [2, 0], [1], [0]), refused);
  assert.deepEqual(decode({ kind: "array", element: colour }, [1, 0, 9], [2], [0]), ["RED"]);
  assert.equal(decode({ ...INT, own: true }, [], [2]), undefined);
});
