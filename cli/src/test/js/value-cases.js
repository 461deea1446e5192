// The cases that BrowserValuesTest runs on the command line too. Each is a line of JSON:
//
//   type            a name in types.json; the parameter is called `values`
//   text|file|hex   what is typed, or a file in UTF-8, or a file's bytes
//   answers         the option that is picked for each question, which the command line needs too
//   value           the outcome, with a string for a number that JSON would spoil
//   refuses         or else part of the problem; with `value`, only the command line reads it
//   note            part of a note

import { readFileSync } from "node:fs";
import {
  readFile,
  readText,
} from "../../main/resources/org/haccle4j/internal/cli/web/values/read.js";

const resource = (name) =>
  readFileSync(new URL(`../resources/values/${name}`, import.meta.url), "utf8");
const TYPES = JSON.parse(resource("types.json"));

export function sharedCases() {
  return resource("cases.jsonl").trimEnd().split("\n");
}

/** With the types that it names written out. */
export function typeNamed(name) {
  const type = { ...TYPES[name] };
  for (const part of ["element", "key", "value"]) {
    if (type[part]) type[part] = typeNamed(type[part]);
  }
  if (type.fields)
    type.fields = Object.entries(type.fields).map(([name, part]) => ({
      name,
      type: typeNamed(part),
    }));
  return type;
}

export function outcomeOf({ type, text, file, hex }, choices) {
  if (text !== undefined) return readText(typeNamed(type), text, choices);
  const bytes = hex === undefined ? Buffer.from(file) : Buffer.from(hex, "hex");
  return readFile(typeNamed(type), "values", bytes, choices);
}

export function asJson(value) {
  const spelled = (_, part) => {
    if (Object.is(part, -0)) return "-0.0";
    return typeof part === "bigint" || (typeof part === "number" && !Number.isFinite(part))
      ? String(part)
      : part;
  };
  return JSON.parse(JSON.stringify(value, spelled));
}
