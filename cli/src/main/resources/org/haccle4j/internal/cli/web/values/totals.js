// Finds the rows that sum up others, and asks whether to read them.

import { isCode, isNumber, isString } from "./kinds.js";
import { maySayTotal, saysTotal } from "./labels.js";
import { keyOf } from "./names.js";
import { sample, upTo } from "./sheet.js";
import { option, question } from "./stop.js";
import { sumOf, Terms } from "./sums.js";

/** @import { Row } from "./rows.js" */
/** @import { Taken } from "./selection.js" */
/** @import { Body } from "./sheet.js" */

const MOST_LISTED = 10;

/** The rows that are data. @param {Body} body @param {Taken[]} taken */
export function withoutTotals(body, taken) {
  const { totals } = body.sheet.choices;
  if (totals === "keep") {
    body.sheet.upload.notes.push("As you chose, rows that look like totals are read as data.");
    return body;
  }
  const found = findTotals(body, taken);
  if (found.size > 0 && totals === undefined)
    throw whetherTotals(body.rows.filter((row) => found.has(row)));
  return body.with(body.rows.filter((row) => !found.has(row)));
}

/** @param {Row[]} rows */
function whetherTotals(rows) {
  const listed = rows.slice(0, MOST_LISTED).map((row) => `${row.number} (${sample(row.cells)})`);
  if (rows.length > MOST_LISTED) listed.push(`${rows.length - MOST_LISTED} more`);
  const [subject, them] =
    rows.length === 1
      ? [`Row ${listed} looks like a total or an average`, "it"]
      : [`Rows ${listed.join(", ")} look like totals or averages`, "them"];
  return question(`${subject} of other rows. What should be done with ${them}?`, [
    option(`Leave ${them} out`, { totals: "skip" }),
    option(`Read ${them} as data, like any other row`, { totals: "keep" }),
  ]);
}

/** @param {Body} body @param {Taken[]} taken */
function findTotals(body, taken) {
  const { sheet, rows } = body;
  const values = new Set(
    taken.filter(({ type }) => !isString(type) && !isCode(type)).map((one) => one.column),
  );
  const labels = body.columns().filter((column) => !values.has(column));
  const labelled = rows.filter((row) => labels.some((column) => saysTotal(row.cell(column))));
  // In a row of words alone, "total" is one more word.
  const found = new Set(labelled.filter((row) => row.cells.some(sheet.isMeantAsNumber)));
  const numbers = rows.length > 1 ? taken.filter((one) => isNumber(one.type)) : [];
  const terms = new Map(numbers.map(({ column, type }) => [column, new Terms(body, column, type)]));
  if (terms.size > 0) {
    const fewest = fewestTerms(body, labels);
    for (const column of terms.values()) findSums(rows, column, fewest, found);
    if (numbers.length === taken.length && endsInBareTotal(body, terms))
      found.add(rows[rows.length - 1]);
  }
  // The command line reads these with any option, so there is nothing to ask.
  const warn = (/** @type {Row} */ row, /** @type {string} */ sign) =>
    sheet.upload.notes.push(
      `Check row ${row.number}: it ${sign}, and is read as data. If it is a total, delete it from the file.`,
    );
  for (const row of labelled.filter((row) => !found.has(row)).slice(0, MOST_LISTED))
    warn(row, "has a word for a total");
  for (const row of summingEnds(rows, [...terms.values()], found))
    warn(row, "equals the sum of the other rows");
  return found;
}

/**
 * Where no row has a label, the last is a total if every column adds up to it.
 * @param {Body} body
 * @param {Map<number, Terms>} terms
 */
function endsInBareTotal(body, terms) {
  const last = body.rows[body.rows.length - 1];
  const filled = body.columns().filter((column) => last.cell(column) !== "");
  const termsOf = (/** @type {number} */ column) => terms.get(column) ?? new Terms(body, column);
  return (
    filled.length > 0 &&
    filled.every((column) => body.sheet.isNumber(last.cell(column))) &&
    filled.every((column) => termsOf(column).endsInItsSum()) &&
    !termsOf(filled[0]).isEvenlySpaced() &&
    [...terms.values()].some((column) => column.isBeyondChance(body.rows.length - 1))
  );
}

/**
 * The first or the last row of data, if it sums up the rest.
 * @param {Row[]} rows
 * @param {Terms[]} terms
 * @param {Set<Row>} found
 */
function summingEnds(rows, terms, found) {
  const data = upTo(rows.length).filter((index) => !found.has(rows[index]));
  if (data.length < 3 || terms.length === 0) return [];
  const sums = terms.map((column) => sumOf(data.map((index) => column.values[index])));
  /** @param {number} index */
  const isSum = (index) => {
    const summing = terms.filter(
      (column, i) =>
        column.values[index] !== 0n &&
        column.roundsTo(index, sums[i] - column.values[index], data.length - 1),
    );
    return (
      summing.length === terms.length || summing.some((column) => column.isBeyondChance(index))
    );
  };
  return [data[0], data[data.length - 1]].filter(isSum).map((index) => rows[index]);
}

/**
 * For each row, the fewest others that it must sum up to be a total: two if its label is missing,
 * one if that may mean a total, and else none will do.
 * @param {Body} body
 * @param {number[]} labels the columns in which a label may stand
 */
function fewestTerms({ rows }, labels) {
  // The rows differ in these, as they do not in a currency.
  const telling = labels.filter((column) =>
    rows.some((row) => row.cell(column) !== rows[0].cell(column)),
  );
  return rows.map((row) => {
    const hasNoLetter =
      telling.length > 0 && !telling.some((column) => /\p{L}/u.test(row.cell(column)));
    const label =
      hasNoLetter && keyOf(row.cell(telling[0])) === ""
        ? telling[0]
        : labels.find((column) => maySayTotal(row.cell(column)));
    if (label === undefined) return Infinity;
    return keyOf(row.cell(label)) === "" ? 2 : 1;
  });
}

/**
 * A row may sum up all the others, all above it, or those since the last total.
 * @param {Row[]} rows
 * @param {Terms} terms
 * @param {number[]} fewest
 * @param {Set<Row>} found
 */
function findSums(rows, terms, fewest, found) {
  const data = terms.values.filter((_, index) => !found.has(rows[index]));
  const all = sumOf(data);
  const above = { sum: 0n, count: 0 };
  const run = { sum: 0n, count: 0 };
  terms.values.forEach((value, index) => {
    const isSum =
      fewest[index] < Infinity &&
      (terms.roundsTo(index, all - value, data.length - 1) ||
        [above, run].some(
          ({ sum, count }) => count >= fewest[index] && terms.roundsTo(index, sum, count),
        ));
    if (isSum) found.add(rows[index]);
    if (found.has(rows[index])) {
      run.sum = 0n;
      run.count = 0;
      return;
    }
    for (const part of [above, run]) {
      part.sum += value;
      part.count++;
    }
  });
}
