// A result's tables as CSV, with the headings that an input has.

/** @import { Type, Value } from "../../client/description.js" */

import { bare, hasParts, hasRows, part, present, rowsOf, rowType } from "../types.js";
import { headingCell, textCell } from "./csv-text.js";
import { isNumeric, numeral } from "./numerals.js";

/** @typedef {{path: string[], type: Type, value: Value}} Table */

/**
 * The whole value, or else each list in a record that holds a table.
 *
 * @param {Type} outer
 * @param {Value} held
 * @param {string[]} path
 * @returns {Table[]}
 */
export function tablesOf(outer, held, path = []) {
  const type = bare(outer);
  const value = present(outer, held);
  if (value == null) return [];
  if (type.kind !== "record" || !holdsTable(type)) return [{ path, type, value }];
  return type.fields
    .filter((field) => hasRows(bare(field.type)) || holdsTable(field.type))
    .flatMap((field) => tablesOf(field.type, part(value, field.name), [...path, field.name]));
}

/**
 * @param {Type} outer
 * @returns {boolean}
 */
function holdsTable(outer) {
  const type = bare(outer);
  if (type.kind === "record") return type.fields.some((field) => holdsTable(field.type));
  return hasRows(type) && hasParts(rowType(type));
}

/** @param {Table} table */
export function csvOf({ type, value }) {
  const rows = hasRows(type) ? rowsOf(type, value) : [value];
  const columns = columnsOf(hasRows(type) ? rowType(type) : type, rows, "", false);
  const header = columns.map((column) => headingCell(column.heading));
  const lines = [header, ...rows.map((_, row) => columns.map((column) => column.cells[row]))];
  // Readers skip an empty row, so one of empty cells is marked.
  return lines.map((cells) => `${cells.some(Boolean) ? "" : '""'}${cells.join(",")}\n`).join("");
}

/**
 * @param {Type} outer
 * @param {readonly Value[]} held a value for each row
 * @param {string} path
 * @param {boolean} mayLack whether an empty cell says that there is no value
 * @returns {{heading: string, cells: string[]}[]}
 */
function columnsOf(outer, held, path, mayLack) {
  const type = bare(outer);
  const values = held.map((value) => present(outer, value));
  const lacks = mayLack || outer.kind === "optional";
  if (type.kind === "record") {
    return type.fields.flatMap(({ name, type }) => {
      const parts = values.map((value) => part(value, name));
      return columnsOf(type, parts, path === "" ? name : `${path}.${name}`, lacks);
    });
  }
  if (hasRows(type)) {
    const lists = values.map((value) => rowsOf(type, value));
    const width = lists.reduce((most, list) => Math.max(most, list.length), 1);
    return Array.from({ length: width }, (_, index) => {
      const elements = lists.map((list) => list[index]);
      const heading = path === "" ? `value ${index + 1}` : `${path}[${index}]`;
      return columnsOf(rowType(type), elements, heading, true);
    }).flat();
  }
  const cells = values.map((value) => (value == null ? "" : cell(type, value, lacks || !path)));
  return [{ heading: path || "value", cells }];
}

/**
 * @param {Type} type
 * @param {Value} value
 * @param {boolean} mayLack
 */
function cell(type, value, mayLack) {
  if (isNumeric(type) && (typeof value !== "number" || Number.isFinite(value))) {
    // As an input, 3.142 could be three thousand.
    const text = numeral(type, value);
    return typeof value === "number" && /^-?[1-9]\d{0,2}\.\d{3}$/.test(text) ? `${text}0` : text;
  }
  const text = String(value);
  const isText = type.kind === "string" || type.kind === "char";
  return isText || !/^\w[\w:.-]*$/.test(text) ? textCell(text, mayLack) : text;
}
