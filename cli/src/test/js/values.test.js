import assert from "node:assert/strict";
import { test } from "node:test";
import { checkValue } from "../../main/resources/org/haccle4j/internal/cli/web/client/check.js";
import {
  fitsTable,
  headings,
  readFile,
  readText,
} from "../../main/resources/org/haccle4j/internal/cli/web/values/read.js";
import { asJson, outcomeOf, sharedCases, typeNamed } from "./value-cases.js";

test("each shared case has its outcome", () => {
  for (const line of sharedCases()) {
    const shared = JSON.parse(line);
    let choices = {};
    for (const answer of shared.answers ?? []) {
      const offered = outcomeOf(shared, choices).options ?? [];
      choices = { ...choices, ...answer };
      assert.ok(
        offered.some((option) => JSON.stringify(option.choices) === JSON.stringify(choices)),
        line,
      );
    }
    const outcome = outcomeOf(shared, choices);
    const context = `${line} gives ${outcome.message ?? outcome.notes}`;
    if (shared.refuses) {
      assert.equal(outcome.kind, "problem", context);
      assert.ok(outcome.message.includes(shared.refuses), context);
    } else {
      assert.equal(outcome.kind, "value", context);
      assert.deepEqual(asJson(outcome.value), shared.value, context);
      assert.deepEqual(checkValue(typeNamed(shared.type), outcome.value), [], context);
      assert.ok(outcome.notes.join(" ").includes(shared.note ?? ""), context);
    }
  }
});

test("typed text keeps a space at its end, with a warning", () => {
  const element = { kind: "string", bits: 16, signed: false, ascii: false, maxLength: 9 };
  for (const type of [element, { kind: "optional", element }]) {
    const { value, notes } = readText(type, "Bern ");
    assert.equal(value, "Bern ");
    assert.match(notes.join(), /^Check .* space/);
    assert.deepEqual(readText(type, "St Gallen").notes, []);
  }
});

test("a problem has its row and column, as a spreadsheet counts them", () => {
  assert.deepEqual(outcomeOf({ type: "sales", file: 'Staff\n\nName;Pay\n"A\nB";1\nC;2,5\n' }), {
    kind: "problem",
    message: "In row 5, column 2 (“Pay”), “2,5” is not a whole number.",
    row: 5,
    column: 2,
  });
});

test("a file of the suggested headings can be read", () => {
  const rows = { longs: "7", matrix: "7,8,9", prices: "A,7", staff: "7,A,8", pupils: "A,7,8,9,10" };
  for (const [type, row] of Object.entries(rows)) {
    const file = `${headings(typeNamed(type), "values")}\n${row}`;
    assert.equal(outcomeOf({ type, file }).value?.length, 1, file);
  }
});

test("a type that is deeper than a table is refused", () => {
  for (const element of ["matrix", "prices"]) {
    const type = { kind: "array", element: typeNamed(element) };
    assert.equal(fitsTable(type), false);
    assert.match(readFile(type, "values", Buffer.from("1")).message, /nested too deeply/);
  }
});

test("input past a limit is refused with that limit", () => {
  const message = (type, file) => outcomeOf({ type, file }).message;
  assert.match(message("texts", `values\n${"x".repeat(32_768)}`), /32767 characters/);
  assert.match(message("reals", `0.${"7".repeat(1000)}`), /1000 characters/);
  assert.match(
    message("longs", `${",".repeat(4000)}values${"\n5".repeat(4000)}`),
    /10000000 cells/,
  );
  assert.match(
    readFile(typeNamed("longs"), "values", new Uint8Array(50 * 2 ** 20 + 1)).message,
    /50 MB/,
  );
});
