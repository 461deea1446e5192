// The page's labels, and the files that it offers of a result.

import assert from "node:assert/strict";
import { test } from "node:test";
import {
  csvOf,
  tablesOf,
} from "../../main/resources/org/haccle4j/internal/cli/web/page/show/csv.js";
import { jsonOf } from "../../main/resources/org/haccle4j/internal/cli/web/page/show/json.js";
import {
  labelOf,
  labelsOf,
} from "../../main/resources/org/haccle4j/internal/cli/web/page/words.js";
import { readFile } from "../../main/resources/org/haccle4j/internal/cli/web/values/read.js";

const LONG = { kind: "long", bits: 64, signed: true };
const TEXT = { kind: "string", bits: 16, signed: false, ascii: false, maxLength: 40 };
const array = (element) => ({ kind: "array", element });
const optional = (element) => ({ kind: "optional", element });
const record = (types) => ({
  kind: "record",
  name: "R",
  fields: Object.entries(types).map(([name, type]) => ({ name, type })),
});
const csv = (type, value) => tablesOf(type, value).map(csvOf);

test("names become labels, unless two would look alike", () => {
  const names = ["jobClass", "JOB_CLASS", "taxID", "HTTPPort", "line2", "größeInCm", "CSV_Q1", "_"];
  assert.deepEqual(names.map(labelOf), [
    ...["Job class", "Job class", "Tax ID", "HTTP port"],
    ...["Line 2", "Größe in cm", "CSV Q1", "_"],
  ]);
  assert.deepEqual(labelsOf(["netPay", "net_pay"]), ["netPay", "net_pay"]);
  assert.deepEqual(labelsOf(["EUR", "USD"]), ["EUR", "USD"]);
});

test("JSON keeps every digit, and is printable ASCII", () => {
  const type = record({
    long: LONG,
    decimals: array({ kind: "decimal" }),
    floats: array({ kind: "float" }),
    none: optional(optional(LONG)),
    byName: { kind: "map", key: TEXT, value: { kind: "boolean" } },
    byList: { kind: "map", key: array(LONG), value: LONG },
  });
  const value = {
    long: 2n ** 63n - 1n,
    decimals: ["-12.50", "1.2E+3", "1.5E-7", "0E+2"],
    floats: [Math.fround(0.1), -0, Number.NaN],
    none: { value: null },
    byName: [["ü\u001b", true]],
    byList: [[[1n], 2n]],
  };
  assert.equal(
    jsonOf(type, value),
    '{"long":9223372036854775807,"decimals":[-12.50,1200,0.00000015,0],"floats":[0.1,-0.0,"NaN"],' +
      '"none":null,"byName":{"\\u00fc\\u001b":true},"byList":[{"key":[1],"value":2}]}',
  );
});

test("CSV has a column for each part, and a file for each table in a record", () => {
  const row = record({ home: optional(record({ zip: LONG })), marks: array(LONG) });
  const rows = [
    { home: { zip: -1n }, marks: [] },
    { home: null, marks: [5n, 6n] },
    { home: null, marks: [] },
  ];
  const type = record({ count: LONG, rows: array(row), grid: array(array(LONG)) });
  assert.deepEqual(csv(type, { count: 3n, rows, grid: [[1n, 2n], [3n]] }), [
    'home.zip,marks[0],marks[1]\n-1,,\n,5,6\n"",,\n',
    "value 1,value 2\n1,2\n3,\n",
  ]);
});

test("text stays text in a spreadsheet, and reads back as it was", () => {
  const marked = ["=1+1", " @x", "+1", "-a", "\t", "'a", "007", "1e5", "SEPT2", "TRUE", "5 €", ""];
  const plain = ["Room 5", 'a "b", c', "two\nlines"];
  const escaped = ["\u001b[31m", "\ud800", "\u200Bx"];
  const type = array(record({ id: LONG, note: optional(TEXT) }));
  const rows = [...marked, ...plain, ...escaped, null].map((note) => ({ id: 7n, note }));
  const [file] = csv(type, rows);
  for (const note of marked) assert.ok(file.includes(`7,"\u200B${note}"\n`), note);
  for (const note of plain) assert.ok(file.includes(`7,"${note.replaceAll('"', '""')}"\n`), note);
  assert.ok(!file.includes("\u001b"));
  assert.deepEqual(
    readFile(type, "rows", new TextEncoder().encode(file), { delimiter: "," }).value,
    rows,
  );
});
