// The last checks of the rows that are read, and the account of them.

import { delimiterName } from "./delimiters.js";
import { isCode, isString } from "./kinds.js";
import { checkShifts } from "./shifts.js";
import { counted, problem } from "./stop.js";
import { withoutTotals } from "./totals.js";

/** @import { Type } from "../client/description.js" */
/** @import { Row } from "./rows.js" */
/** @import { Body } from "./sheet.js" */

/** @typedef {{ column: number, type: Type, mayBeEmpty: boolean }} Taken a column that is read */

const MOST_LISTED = 10;

/** The rows to read. @param {Body} body @param {Taken[]} taken */
export function dataOf(body, taken) {
  const columns = taken.map((one) => one.column);
  checkShifts(
    body,
    columns.reduce((a, b) => Math.max(a, b), 0),
  );
  let data = withoutTotals(body, taken);
  const isAllOptional = taken.length > 0 && taken.every((one) => one.mayBeEmpty);
  const texts = taken.filter((one) => !one.mayBeEmpty && (isString(one.type) || isCode(one.type)));
  checkShortRows(
    data,
    isAllOptional ? [columns.reduce((a, b) => Math.min(a, b))] : texts.map((one) => one.column),
  );
  const read = new Set(columns);
  const unread = data.columns().filter((column) => !read.has(column));
  if (isAllOptional && unread.length === 0) data = withEmptyRows(data);
  body.sheet.upload.notes.unshift(account(data, columns), ...unreadAccount(data, unread));
  return data;
}

/**
 * Such a row may be a footnote, which would else be read as empty text.
 * @param {Body} data
 * @param {number[]} needed
 */
function checkShortRows(data, needed) {
  for (const row of data.rows) {
    const column = needed.find((index) => index >= row.width);
    if (column !== undefined) {
      throw problem(
        `Row ${row.number} ends before ${data.describe(column)}. If it is a remark, delete it.`,
        { row: row.number, column: column + 1 },
      );
    }
  }
}

/**
 * A spreadsheet saves an empty cell of a single column as an empty line, and one of each column as
 * delimiters alone. After the last value, such a row must start with `""`.
 * @param {Body} data
 */
function withEmptyRows(data) {
  const { sheet, header, rows } = data;
  const filled = new Set(sheet.rows);
  const lastQuoted = sheet.lines.filter((row) => row.isEmpty && row.startsWithQuote).at(-1);
  const last = Math.max(rows.at(-1)?.number ?? 0, lastQuoted?.number ?? 0);
  const empty = sheet.lines
    .slice(header?.number, last)
    .filter((row) => !filled.has(row) && (sheet.width === 1 || row.width > 1));
  const all = [...rows, ...empty].sort((a, b) => a.number - b.number);
  const blank = all.filter((row) => row.isEmpty);
  if (blank.length > 0) sheet.upload.notes.push(`Read as empty values: ${listed(blank)}.`);
  return data.with(all);
}

/** @param {Body} data @param {number[]} columns */
function account(data, columns) {
  const { delimiter } = data.sheet;
  const separator = delimiter ? ` The columns are separated by ${delimiterName(delimiter)}.` : "";
  return `Read ${counted(data.rows.length, "row")} from ${limited(columns.map((column) => data.describe(column)))}.${separator}`;
}

/** @param {Body} data @param {number[]} columns those that are not read */
function unreadAccount(data, columns) {
  const { sheet, header } = data;
  const read = new Set(data.rows);
  /** @type {Map<string, Row[]>} */
  const unread = new Map();
  for (const row of sheet.lines.slice(0, sheet.rows.at(-1)?.number)) {
    if (read.has(row)) continue;
    let kind = data.repeatsHeader(row) ? "headings" : "total";
    if (header && row.number < header.number) kind = "above the headings";
    if (row.isEmpty) kind = "empty";
    if (!unread.has(kind)) unread.set(kind, []);
    unread.get(kind)?.push(row);
  }
  const parts = [...unread].map(([kind, rows]) => `${listed(rows)} (${kind})`);
  if (columns.length > 0) parts.push(limited(columns.map((column) => data.describe(column))));
  return parts.length > 0 ? [`Not read: ${parts.join("; ")}.`] : [];
}

/** As `rows 1–3, 7`. @param {Row[]} rows */
function listed(rows) {
  /** @type {number[][]} */
  const ranges = [];
  for (const { number } of rows) {
    const range = ranges.at(-1);
    if (range?.[1] === number - 1) range[1] = number;
    else ranges.push([number, number]);
  }
  const texts = ranges.map(([first, last]) => (first === last ? `${first}` : `${first}–${last}`));
  return `${rows.length === 1 ? "row" : "rows"} ${limited(texts)}`;
}

/** @param {string[]} items */
function limited(items) {
  return items.slice(0, MOST_LISTED).join(", ") + (items.length > MOST_LISTED ? " and more" : "");
}
