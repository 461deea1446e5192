// Reads values that all have one type, and so need no names: one value, a list or a matrix.

import { Cells } from "./cells.js";
import { collect } from "./collections.js";
import { columnOfList, columnsOfMatrix, whichColumn } from "./columns.js";
import { settleLoneNumbers } from "./delimiters.js";
import {
  belowAnyHeader,
  belowHeader,
  confirmHeader,
  findHeader,
  isValue,
  whichHeader,
} from "./headers.js";
import { hasMaxLength, isNumber, isString } from "./kinds.js";
import { headingOf } from "./names.js";
import { dataOf } from "./selection.js";
import { upTo } from "./sheet.js";
import { problem } from "./stop.js";

/** @import { ListType, Type, Value } from "../client/description.js" */
/** @import { Row } from "./rows.js" */
/** @import { Body, Sheet } from "./sheet.js" */

/**
 * @typedef {object} Wanted
 * @property {string} name the parameter's
 * @property {"one" | "list" | "matrix"} extent
 * @property {Type} cell the type of each value
 * @property {ListType | null} row that of a matrix's rows
 */

/** @typedef {{ values: Value[], placeOf: (index: number) => string }} Entries */

/** @param {Sheet} whole @param {Wanted} wanted @returns {Entries} */
export function readTable(whole, wanted) {
  const chosen = whole.choices.columns;
  // Whoever chooses a later column says that there are several.
  const hasSeveral = /^[2-9]$/.test(String(chosen));
  const sheet = isNumber(wanted.cell) && !hasSeveral ? settleLoneNumbers(whole, wanted) : whole;
  if (chosen) {
    const columns = chosenColumns(sheet, chosen);
    if (!wanted.row && columns.length !== 1) throw problem("Exactly one column must be chosen.");
    return unnamed(belowAnyHeader(sheet, wanted), wanted, columns);
  }
  const isHeading = headingOf(wanted.name);
  const header = wanted.row ? -1 : findHeader(sheet, wanted, isHeading);
  if (header >= 0) {
    const named = sheet.rows[header].cells.flatMap((cell, column) =>
      isHeading(cell) ? [column] : [],
    );
    if (named.length > 1)
      throw whichColumn(
        sheet.below(header),
        "Several columns have the right heading. Which holds the values?",
        named,
      );
    return down(belowHeader(sheet, wanted, header), wanted, named);
  }
  // As a result has it, which may have no row below.
  const isResult =
    sheet.width === 1 && sheet.statedHeader === undefined && sheet.rows[0].cell(0) === "value";
  if (isResult && !isString(wanted.cell) && !isValue(sheet, wanted, "value"))
    return down(belowHeader(sheet, wanted, 0), wanted, [0]);
  const body = belowAnyHeader(sheet, wanted);
  if (!body.header && body.rows.length === 1) return across(body, wanted);
  return unnamed(
    body,
    wanted,
    wanted.row ? columnsOfMatrix(body, wanted) : [columnOfList(body, wanted)],
  );
}

/**
 * The command line would take the numbers for headings if the header had them.
 * @param {Sheet} sheet
 * @param {readonly number[]} chosen
 */
function chosenColumns(sheet, chosen) {
  if (chosen.some((number) => number < 1 || number > sheet.width))
    throw problem("The file lacks a column that was chosen.");
  const header = sheet.rows[sheet.statedHeader ?? 0];
  if (header && chosen.every((number) => header.cells.includes(String(number)))) {
    if (sheet.statedHeader === undefined) throw whichHeader([header], true);
    const isInPlace = (/** @type {number} */ number) =>
      header.cells.every((cell, i) => (cell === String(number)) === (i + 1 === number));
    if (!chosen.every(isInPlace))
      throw problem(
        `The headings in row ${header.number} include a bare number. Add a word to it.`,
        {
          row: header.number,
        },
      );
  }
  return chosen.map((number) => number - 1);
}

/** @param {Body} body @param {Wanted} wanted @param {number[]} columns */
function unnamed(body, wanted, columns) {
  confirmHeader(body, wanted, columns);
  return down(body, wanted, columns);
}

/**
 * A value, or a row of a matrix, from each row.
 * @param {Body} body
 * @param {Wanted} wanted
 * @param {number[]} columns
 * @returns {Entries}
 */
function down(body, wanted, columns) {
  const data = select(body, wanted, columns);
  const cells = new Cells(data, wanted.cell, columns);
  const type = wanted.row;
  return {
    values: data.rows.map((row) =>
      type ? matrixRow(cells, type, row, columns) : cells.value(row, columns[0]),
    ),
    placeOf: (index) => `row ${data.rows[index].number}`,
  };
}

/**
 * A single row and no header: each cell is a value, even an empty one.
 * @param {Body} body
 * @param {Wanted} wanted
 * @returns {Entries}
 */
function across(body, wanted) {
  const [row] = body.rows;
  const columns = upTo(row.width);
  if (columns.length === 1) return down(body, wanted, columns);
  if (wanted.extent === "one") throw whichColumn(body, "Which column holds the value?", columns);
  const data = select(body, wanted, columns);
  if (!data.rows.includes(row)) throw problem("The file holds nothing but a total.");
  const cells = new Cells(data, wanted.cell, columns);
  return {
    values: wanted.row
      ? [matrixRow(cells, wanted.row, row, columns)]
      : columns.map((column) => cells.value(row, column)),
    placeOf: (index) => `column ${index + 1}`,
  };
}

/** @param {Body} body @param {Wanted} wanted @param {number[]} columns */
function select(body, wanted, columns) {
  const mayBeEmpty =
    wanted.cell.kind === "optional" || (wanted.row !== null && hasMaxLength(wanted.row));
  return dataOf(
    body,
    columns.map((column) => ({ column, type: wanted.cell, mayBeEmpty })),
  );
}

/**
 * With a `@MaxLength`, it ends at its last cell that is not empty.
 * @param {Cells} cells
 * @param {ListType} type
 * @param {Row} row
 * @param {number[]} columns
 */
function matrixRow(cells, type, row, columns) {
  let size = columns.length;
  while (hasMaxLength(type) && size > 0 && cells.isEmpty(row, columns[size - 1])) size--;
  const values = columns.slice(0, size).map((column) => cells.value(row, column));
  return collect(type, values, `Row ${row.number}`, (index) => `column ${columns[index] + 1}`);
}
