// Finds the header above values of one type, and asks about a row that could be data as well.

import { Cells } from "./cells.js";
import { isYear } from "./columns.js";
import { hasMaxLength, isAmount, isCode, isNumber, isString } from "./kinds.js";
import { hasDigit } from "./names.js";
import { stated } from "./notation.js";
import { accepts } from "./scalars.js";
import { sample } from "./sheet.js";
import { attempt, option, problem, question, Stop } from "./stop.js";

/** @import { Row } from "./rows.js" */
/** @import { Body, Sheet } from "./sheet.js" */
/** @import { Wanted } from "./table.js" */

/** How far down a question looks for the header below a title. */
const TITLE_ROWS = 8;

/**
 * @param {Row[]} rows those that may be the header
 * @param {boolean} mayLackOne
 * @param {Row} [suspect] one that may as well be data with a wrong or missing value
 */
export function whichHeader(rows, mayLackOne, suspect) {
  const options = rows.map((row) =>
    option(`Row ${row.number}: ${sample(row.cells)}`, { header: row.number }),
  );
  if (mayLackOne) options.push(option("None: the data start in the first row", { header: 0 }));
  const doubt = suspect
    ? ` If row ${suspect.number} is data, its value is wrong or missing: correct it in the file.`
    : "";
  return question(
    `Which row holds the headings? Only the rows below it are read.${doubt}`,
    options,
  );
}

/**
 * The index of the first row that has such a heading and is no title, or -1.
 * @param {Sheet} sheet
 * @param {Wanted} wanted
 * @param {(cell: string) => boolean} isHeading
 */
export function findHeader(sheet, wanted, isHeading) {
  const { rows, statedHeader } = sheet;
  const hasIt = (/** @type {number} */ index) => rows[index]?.cells.some(isHeading);
  if (statedHeader !== undefined) return hasIt(statedHeader) ? statedHeader : -1;
  return rows.findIndex(
    (row, i) =>
      hasIt(i) &&
      !(row.cells.length === 1 && hasIt(i + 1)) &&
      !(i > 0 && continuesData(sheet, wanted, rows[i - 1], row)),
  );
}

/** @param {Sheet} sheet @param {Wanted} wanted @param {Row} above @param {Row} row */
function continuesData(sheet, wanted, above, row) {
  if (!isNumber(wanted.cell) && row.cells.length === 1)
    return isValue(sheet, wanted, above.cell(0));
  return (
    above.cells.every((cell) => cell === "" || sheet.isNumber(cell)) ||
    row.cells.some((cell, i) => sheet.isNumber(cell) && sheet.isNumber(above.cell(i)))
  );
}

/** @param {Sheet} sheet @param {Wanted} wanted @param {string} cell */
export function isValue(sheet, wanted, cell) {
  return accepts(wanted.cell, cell, sheet.choices, stated(sheet.notation.mark));
}

/**
 * All below the header at this index, but for its repeats on later pages.
 * @param {Sheet} sheet
 * @param {Wanted} wanted
 * @param {number} index
 */
export function belowHeader(sheet, wanted, index) {
  const body = sheet.below(index);
  const { header } = body;
  if (!header) return body;
  if (body.rows.length === 0 && header.cells.some(sheet.isNumber)) {
    throw problem(
      `Row ${header.number} has a heading beside its numbers. Put the heading above them.`,
      { row: header.number },
    );
  }
  if (!header.cells.every((cell) => isValue(sheet, wanted, cell)))
    return body.withoutRepeatedHeaders();
  const repeat = body.rows.find((row) => body.repeatsHeader(row));
  if (repeat && sheet.statedHeader === undefined) {
    throw question(
      `Row ${repeat.number} is the same as the headings. If it only repeats them, delete it from the file.`,
      [option("It is data: read it", { header: header.number })],
    );
  }
  return body;
}

/**
 * Where no heading is known: only numbers can be told from a header of any words.
 * @param {Sheet} sheet
 * @param {Wanted} wanted
 */
export function belowAnyHeader(sheet, wanted) {
  const { rows, statedHeader } = sheet;
  const isNumeric = isNumber(wanted.cell);
  if (statedHeader !== undefined || !(isNumeric || isCode(wanted.cell)))
    return belowHeader(sheet, wanted, statedHeader ?? -1);
  let words = rows.findIndex((row) =>
    row.cells.some((cell) => sheet.isMeantAsNumber(cell) || (!isNumeric && hasDigit(cell))),
  );
  if (words < 0) words = rows.length;
  while (wanted.cell.kind === "optional" && rows[words - 1]?.cells.length === 0) words--;
  if (words === rows.length)
    throw problem(
      `The file has no ${isNumeric ? "numbers" : "values of the kind that is needed"}.`,
    );
  if (words > 1) {
    const [above, header] = rows.slice(words - 2);
    const touches = above.number + 1 === header.number;
    if (above.cells.length >= header.cells.length && (touches || above.cells.length > 1))
      throw whichHeader([above, header], false, header);
  }
  return belowHeader(sheet, wanted, words - 1);
}

/**
 * Checks what {@link belowAnyHeader} inferred, now that the columns are known.
 * @param {Body} body
 * @param {Wanted} wanted
 * @param {number[]} columns
 */
export function confirmHeader(body, wanted, columns) {
  if (body.sheet.statedHeader !== undefined) return;
  if (body.header) {
    // "ca. 40" is no heading, but a whole row such as "q1,q2" is a header.
    if (columns.length === 1 && hasDigit(body.heading(columns[0])))
      throw whichHeader([body.header], true, body.header);
  } else if (body.rows.length > 1) {
    checkFirstRow(body, wanted, columns);
    if (isString(wanted.cell)) throw whichHeader(mayHead(body.rows), true);
    if (
      isNumber(wanted.cell) ? mayHeadNumbers(body, columns) : isLoneLetter(body.cells(columns[0]))
    ) {
      throw whichHeader([body.rows[0]], true);
    }
  }
}

/**
 * The first row, and any later one that starts a wider table or follows a gap.
 * @param {Row[]} rows
 */
export function mayHead(rows) {
  return rows
    .slice(0, TITLE_ROWS)
    .filter(
      (row, i) =>
        i < 2 || row.cells.length > rows[i - 1].cells.length || row.number > rows[i - 1].number + 1,
    );
}

/** @param {Body} body @param {Wanted} wanted @param {number[]} columns */
function checkFirstRow(body, wanted, columns) {
  const { sheet, rows } = body;
  const isRagged = wanted.row !== null && hasMaxLength(wanted.row);
  for (const column of columns) {
    const cell = rows[0].cell(column);
    if (cell === "" ? isRagged : isAmount(wanted.cell) && sheet.isNumber(cell)) continue;
    const wrong = attempt(() => new Cells(body, wanted.cell, []).value(rows[0], column));
    if (!(wrong instanceof Stop)) continue;
    if (wrong.outcome.kind === "question" || sheet.isNumber(cell)) throw wrong;
    /** @param {Row} row */
    const isWords = (row) =>
      columns.every(
        (index) =>
          row.cell(index) !== "" &&
          !sheet.isMeantAsNumber(row.cell(index)) &&
          !isValue(sheet, wanted, row.cell(index)),
      );
    const headers = isString(wanted.cell)
      ? mayHead(rows)
      : rows.slice(0, TITLE_ROWS).filter((row, i) => isWords(row) || (i === 0 && cell !== ""));
    throw headers.length > 0 ? whichHeader(headers, true, rows[0]) : wrong;
  }
}

/**
 * A first row with no label above labelled ones, or one of years.
 * @param {Body} body
 * @param {number[]} columns
 */
function mayHeadNumbers(body, columns) {
  const [first, ...others] = body.rows;
  const isLabelled = columns.length < body.columns().length;
  if (isLabelled && first.cell(0) === "" && first.cells.filter(Boolean).length === columns.length)
    return true;
  if (!columns.every((column) => isYear(first.cell(column)))) return false;
  const years = columns.map((column) => Number(first.cell(column)));
  if (years.length > 1 && years.slice(1).every((year, i) => Math.abs(year - years[i]) === 1))
    return true;
  return (
    years.every((year) => year > 2000 && year < 2050) &&
    !others.some((row) => columns.some((column) => isYear(row.cell(column))))
  );
}

/** As `y` above ones and zeros, where it would be read as yes. @param {string[]} cells */
function isLoneLetter(cells) {
  return cells.every((cell, i) => /^\p{L}$/u.test(cell) === (i === 0));
}
