// Finds the delimiter that a file was written with.

import { hasDigit, strip } from "./names.js";
import { stated } from "./notation.js";
import { accepts } from "./scalars.js";
import { Sheet, sample } from "./sheet.js";
import { attempt, option, question, quoted } from "./stop.js";

/** @import { Mark } from "./outcome.js" */
/** @import { Row } from "./rows.js" */
/** @import { Upload } from "./sheet.js" */
/** @import { Wanted } from "./table.js" */

const USUAL = ["\t", ";", "|", ","];
const DECLARED = /^"?sep=([^"\n-\r\u0085\u2028\u2029])"?(?:\r\n|[\n-\r\u0085\u2028\u2029])/i;

/** @param {Upload} whole */
export function split(whole) {
  const declared = DECLARED.exec(whole.text);
  const upload = { ...whole, text: whole.text.slice(declared?.[0].length) };
  const delimiter = upload.choices.delimiter ?? declared?.[1];
  const sheet = delimiter === undefined ? best(candidates(upload)) : new Sheet(upload, delimiter);
  sheet.checkLimits();
  return sheet;
}

/** In the plural. @param {string} delimiter */
export function delimiterName(delimiter) {
  return (
    { ",": "commas", ";": "semicolons", "\t": "tabs", " ": "spaces" }[delimiter] ??
    `${quoted(delimiter)} signs`
  );
}

/** Those that split most rows. @param {Upload} upload */
function candidates(upload) {
  const tried = USUAL.filter((sign) => upload.text.includes(sign)).map((sign) =>
    attempt(() => new Sheet(upload, sign)),
  );
  if (tried.length === 0) return [new Sheet(upload, "")];
  const sheets = tried.filter((sheet) => sheet instanceof Sheet);
  if (sheets.length === 0) throw tried.at(-1);
  return least(sheets, (sheet) => -sheet.rows.filter((row) => row.width > 1).length);
}

/** The one that leaves the numbers whole. @param {Sheet[]} candidates */
function best(candidates) {
  /** @param {Sheet} sheet @param {(cell: string) => boolean} test */
  const strays = (sheet, test) =>
    sheet.rows.flatMap((row) => row.cells).filter((cell) => test(cell) && !sheet.isNumber(cell))
      .length;
  const byCommas = least(candidates, (sheet) =>
    Number(sheet.delimiter === "," || strays(sheet, (cell) => cell.includes(",")) > 0),
  );
  const sheets = least(byCommas, (sheet) => strays(sheet, hasDigit));
  if (sheets.every((sheet) => sheet.delimiter === sheets[0].delimiter)) return sheets[0];
  throw question(
    "The file can be split into columns in more than one way. What separates its columns?",
    sheets.map(({ delimiter, rows }) =>
      option(`The ${delimiterName(delimiter)}: ${sample(rows[0].cells)}`, { delimiter }),
    ),
  );
}

/** @param {Sheet[]} sheets @param {(sheet: Sheet) => number} measure */
function least(sheets, measure) {
  if (sheets.length === 1) return sheets;
  const measures = sheets.map(measure);
  return sheets.filter((_, i) => measures[i] === Math.min(...measures));
}

/**
 * A row such as `52,000` or `100 200` could be one number or two. This gives the sheet as it is,
 * or as a single column if its commas can only be part of its numbers.
 * @param {Sheet} sheet
 * @param {Wanted} wanted numbers
 */
export function settleLoneNumbers(sheet, wanted) {
  if (sheet.choices.delimiter !== undefined) return sheet;
  if (
    wanted.extent !== "one" &&
    sheet.rows.every((row) => row.cells.length === 1 && /^[-+\d. ]+$/.test(row.cells[0]))
  ) {
    const spaced = sheet.rows.find((row) => row.cells[0].includes(" "));
    if (spaced) throw oneOrSeveral(spaced, " ");
  }
  if (sheet.delimiter !== ",") return sheet;
  const lines = attempt(() => new Sheet(sheet.upload, ""));
  return lines instanceof Sheet && areCommasInNumbers(lines, wanted) ? lines : sheet;
}

/** @param {Sheet} lines @param {Wanted} wanted */
function areCommasInNumbers(lines, wanted) {
  const { choices } = lines;
  /** Without the commas of empty cells at its end. @param {Row} line */
  const text = (line) => strip(`.${line.cell(0)}`, (character) => character === ",").slice(1);
  /** @param {Mark} mark @param {Row} line */
  const isOne = (mark, line) => accepts(wanted.cell, text(line), choices, stated(mark));
  const first = lines.rows.findIndex((line) => lines.isNumber(text(line)));
  const header = lines.rows[first - 1]?.cell(0);
  // "id,amount" heads two columns, but "Amount, EUR" may head one.
  if (first < 0 || header?.replaceAll(", ", "").includes(",")) return false;
  const numbers = lines.rows.slice(first);
  const withCommas = numbers.filter((line) => text(line).includes(","));
  const marks = /** @type {Mark[]} */ (choices.decimalMark ? [choices.decimalMark] : [",", "."]);
  if (
    withCommas.length === 0 ||
    !withCommas.every((line) => marks.some((mark) => isOne(mark, line)))
  )
    return false;
  if (choices.decimalMark === "," && !header?.includes(",")) return true;
  if (wanted.extent === "matrix") return false;
  const couldBeAList = numbers.length === 1 && wanted.extent === "list";
  if (header !== undefined && !header.includes(",") && !couldBeAList) {
    // Spreadsheets leave a decimal comma without quotes, but never one that groups.
    if (choices.decimalMark || withCommas.every((line) => isOne(",", line))) return true;
  }
  throw oneOrSeveral(withCommas[0], ",");
}

/** @param {Row} row @param {string} delimiter */
function oneOrSeveral(row, delimiter) {
  return question(`Is ${quoted(row.cell(0))} in row ${row.number} one number, or several?`, [
    option("One number", { delimiter: "" }),
    option(`Several, separated by ${delimiterName(delimiter)}`, { delimiter }),
  ]);
}
