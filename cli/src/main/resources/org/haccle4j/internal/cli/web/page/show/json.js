// A result as JSON, in the forms that the command line prints.

/** @import { MapType, Type, Value } from "../../client/description.js" */

import { bare, hasParts, hasRows, part, present, rowsOf, rowType } from "../types.js";
import { hex } from "../words.js";
import { isNumeric, numeral } from "./numerals.js";

/**
 * @param {Type} outer
 * @param {Value} held
 * @returns {string}
 */
export function jsonOf(outer, held) {
  const type = bare(outer);
  const value = present(outer, held);
  if (value == null) return "null";
  if (type.kind === "record") {
    return object(type.fields.map(({ name, type }) => [name, jsonOf(type, part(value, name))]));
  }
  if (hasRows(type)) {
    const rows = rowsOf(type, value);
    const asObject = type.kind === "map" && mapAsObject(type, rows);
    return asObject || `[${rows.map((row) => jsonOf(rowType(type), row)).join(",")}]`;
  }
  if (typeof value === "boolean") return String(value);
  const isNumeral = isNumeric(type) && (typeof value !== "number" || Number.isFinite(value));
  return isNumeral ? numeral(type, value) : string(String(value));
}

/**
 * Null if the keys are no names.
 *
 * @param {MapType} type
 * @param {readonly Value[]} rows
 */
function mapAsObject(type, rows) {
  if (rows.length > 0 && (hasParts(type.key) || type.key.kind === "optional")) return null;
  const keys = rows
    .map((row) => part(row, "key"))
    .map((key) => (isNumeric(type.key) ? numeral(type.key, key) : String(key)));
  if (new Set(keys).size < keys.length) return null;
  return object(rows.map((row, index) => [keys[index], jsonOf(type.value, part(row, "value"))]));
}

/** @param {string[][]} members each a name and its JSON */
function object(members) {
  return `{${members.map(([name, json]) => `${string(name)}:${json}`).join(",")}}`;
}

/**
 * In printable ASCII, so that the file cannot drive a terminal.
 *
 * @param {string} text
 */
function string(text) {
  return JSON.stringify(text).replace(/[^ -~]/g, (char) => `\\u${hex(char)}`);
}
