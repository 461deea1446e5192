// Finds the keys and the values of a map, which has a row for each entry.

import { isYear, whichColumn } from "./columns.js";
import { mayHead, whichHeader } from "./headers.js";
import { entryOf, isCode, isNumber, isSingle } from "./kinds.js";
import { hasDigit, keyOf } from "./names.js";
import { isWord } from "./notation.js";
import { RecordColumns } from "./records.js";
import { problem } from "./stop.js";

/** @import { MapType, Value } from "../client/description.js" */
/** @import { Sheet } from "./sheet.js" */
/** @import { Entries } from "./table.js" */

/** @param {Sheet} sheet @param {MapType} map @returns {Entries} */
export function readMap(sheet, map) {
  const { values, placeOf } = findColumns(sheet, map).read();
  return {
    values: values.map((entry) => Object.values(/** @type {Record<string, Value>} */ (entry))),
    placeOf,
  };
}

/**
 * A key or a value that is a record or a list is found by its headings.
 * @param {Sheet} sheet
 * @param {MapType} map
 */
function findColumns(sheet, map) {
  const entry = entryOf(map);
  const singles = /** @type {const} */ (["key", "value"]).filter((part) => isSingle(map[part]));
  const chosen = sheet.choices.columns ?? [];
  if (
    chosen.length > singles.length ||
    chosen.some((number) => number < 1 || number > sheet.width)
  ) {
    throw problem("The file lacks a column that was chosen.");
  }
  const all = sheet.below(-1);
  const filled = all.columns();
  let columns = chosen.map((number) => number - 1);
  if (chosen.length === 0) {
    const named = RecordColumns.find(sheet, entry, new Map());
    const lacksOthers = singles.length === 1 && named.missing.some((path) => path !== singles[0]);
    if (named.missing.length === 0 || singles.length === 0 || lacksOthers) return named;
    if (filled.length < 2)
      throw problem(
        "The file needs two columns: one of keys, such as names, and one of their values.",
      );
    const hasNumbers = (/** @type {number} */ column) => all.cells(column).some(sheet.isNumber);
    const isSwapped = isNumber(map.value) && !hasNumbers(filled[1]) && hasNumbers(filled[0]);
    if (singles.length === 2 && filled.length === 2 && !isSwapped) columns = filled;
  }
  if (columns.length < singles.length) {
    const what = singles[columns.length] === "key" ? "keys, which tell the rows apart" : "values";
    throw whichColumn(
      all,
      `Which column holds the ${what}?`,
      filled.filter((column) => !columns.includes(column)),
      chosen,
    );
  }
  const places = new Map(singles.map((part, i) => [part, columns[i]]));
  if (singles.length === 2)
    return new RecordColumns(
      sheet,
      sheet.statedHeader ?? inferHeader(sheet, map, columns),
      entry,
      places,
    );
  const found = RecordColumns.find(sheet, entry, places);
  // The command line would take the number for a heading.
  if (found.headings.some((heading) => keyOf(heading) === String(chosen[0]))) {
    throw problem(`Give column ${chosen[0]} the heading “${singles[0]}”.`, { column: chosen[0] });
  }
  return found;
}

/**
 * Only above numbers or dates can a heading be told from a value.
 * @param {Sheet} sheet
 * @param {MapType} map
 * @param {number[]} columns
 */
function inferHeader({ rows }, map, columns) {
  const cells = [map.key, map.value].flatMap((type, i) =>
    isNumber(type) || isCode(type) ? [rows[0].cell(columns[i])] : [],
  );
  if (cells.length > 0 && cells.every(isWord)) return 0;
  if (cells.some(hasDigit) && !cells.some(isYear)) return -1;
  throw whichHeader(mayHead(rows), true);
}
