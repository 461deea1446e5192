// Finds the columns of values where no heading names them, and asks if there is a choice.

import { isCode, isNumber } from "./kinds.js";
import { saysTotal } from "./labels.js";
import { keyOf } from "./names.js";
import { isWord } from "./notation.js";
import { sample, upTo } from "./sheet.js";
import { option, problem, question } from "./stop.js";
import { KEYS, QUANTITIES } from "./words.js";

/** @import { Body } from "./sheet.js" */
/** @import { Wanted } from "./table.js" */

const ENDS_IN_ID = /(?:\p{Ll}I[dD]|[ _.-](?:[iI][dD]|[nN][oOrR])\.?)$/u;
/** Below such a heading, words stand for numbers that are missing. */
const QUANTITY = new RegExp(String.raw`\b(?:${QUANTITIES.join("|")})s?\b`, "i");
const MOST_OFFERED = 100;

/** @param {string} cell */
export function isYear(cell) {
  return /^(?:19|20)\d\d$/.test(cell);
}

/**
 * @param {Body} body
 * @param {string} message
 * @param {number[]} columns those to choose from
 * @param {readonly number[]} [earlier] those that are chosen already, counted from 1
 */
export function whichColumn(body, message, columns, earlier = []) {
  if (columns.length > MOST_OFFERED)
    return problem(`The file has ${columns.length} columns. Delete those that are not needed.`);
  const label = (/** @type {number} */ column) =>
    `C${body.describe(column).slice(1)}: ${sample(body.cells(column))}`;
  return question(
    message,
    columns.map((column) => option(label(column), { columns: [...earlier, column + 1] })),
  );
}

/** The only one that can hold the values. @param {Body} body @param {Wanted} wanted */
export function columnOfList(body, wanted) {
  const columns = columnsOf(body);
  const candidates = columns.filter((column) => !isLabel(body, wanted, columns, column));
  if (candidates.length === 0) throw noValues();
  if (candidates.length > 1) throw whichColumn(body, "Which column holds the values?", candidates);
  const [column] = candidates;
  const isKey =
    hasKeyHeading(body, column) && !keyOf(wanted.name).includes(keyOf(body.heading(column)));
  const mayNameRows =
    column !== columns.at(-1) && (body.cells(column).every(isYear) || counts(body.cells(column)));
  if (isNumber(wanted.cell) && (isKey || mayNameRows)) {
    throw whichColumn(
      body,
      "The only numbers in the file look like years or serial numbers. Which column holds the values?",
      columns,
    );
  }
  return column;
}

/**
 * All but those of labels at the left, and of remarks at the right.
 * @param {Body} body
 * @param {Wanted} wanted
 */
export function columnsOfMatrix(body, wanted) {
  const columns = columnsOf(body);
  const values = columns.filter((column) => !isLabel(body, wanted, columns, column));
  if (values.length === 0) throw noValues();
  const filled = columns.filter(
    (column) => column >= values[0] && (!body.header || column <= values[values.length - 1]),
  );
  if (!isNumber(wanted.cell)) return filled;
  const doubtful = filled.filter(
    (column) =>
      hasNoNumber(body, column) || hasKeyHeading(body, column) || saysTotal(body.heading(column)),
  );
  if (doubtful.length === 0) return filled;
  const names = (/** @type {number[]} */ some) =>
    some.map((column) => body.describe(column)).join(", ");
  const without = (/** @type {number[]} */ some) => ({
    columns: filled.filter((column) => !some.includes(column)).map((column) => column + 1),
  });
  const omissions =
    doubtful.length > 1 && doubtful.length < 6
      ? [doubtful, ...doubtful.map((column) => [column])]
      : [doubtful];
  throw question(
    `The file may hold labels, years, totals or nothing in ${names(doubtful)}. What should be read?`,
    [
      ...omissions
        .filter((some) => some.length < filled.length)
        .map((some) => option(`Leave out ${names(some)}`, without(some))),
      option("Read these as values too", without([])),
    ],
  );
}

function noValues() {
  return problem("No column of the file holds values of the kind that is needed.");
}

/** Without the unnamed column of row numbers that pandas and R write first. @param {Body} body */
function columnsOf(body) {
  // With no header to say otherwise, an empty column may be one whose values are missing.
  if (!body.header) return upTo(body.sheet.width);
  const all = body.columns();
  const hasIndex =
    body.heading(0) === "" && /^[01]$/.test(body.rows[0]?.cell(0) ?? "") && counts(body.cells(0));
  return hasIndex && all.length > 1 ? all.slice(1) : all;
}

/**
 * Text with digits is none, since `USD 12` is meant as a value.
 * @param {Body} body
 * @param {Wanted} wanted
 * @param {number[]} columns
 * @param {number} column
 */
function isLabel(body, wanted, columns, column) {
  if (columns.length <= 1) return false;
  if (isCode(wanted.cell)) return body.cells(column).every(isWord);
  if (!isNumber(wanted.cell) || QUANTITY.test(body.heading(column)) || !hasNoNumber(body, column))
    return false;
  const filled = body.cells(column).filter(Boolean);
  const isCorner = column === 0 && body.header !== null && body.heading(0) === "";
  return isCorner || 2 * filled.filter(isWord).length > filled.length;
}

/** @param {Body} body @param {number} column */
function hasNoNumber(body, column) {
  return !body.rows.some((row) => body.sheet.isNumber(row.cell(column)));
}

/** @param {Body} body @param {number} column */
function hasKeyHeading(body, column) {
  return KEYS.includes(keyOf(body.heading(column))) || ENDS_IN_ID.test(body.heading(column));
}

/** Whether the cells count up by one. @param {string[]} cells */
function counts(cells) {
  const first = Number(cells[0]);
  return (
    /^\d{1,15}$/.test(cells[0] ?? "") &&
    (cells.length > 1 || first <= 1) &&
    cells.every((cell, i) => cell === String(first + i))
  );
}
