// Finds the rows that sum up others, and asks whether to read them.

import { isCode, isNumber, isString } from "./kinds.js";
import { maySayTotal, saysTotal } from "./labels.js";
import { keyOf } from "./names.js";
import { sample } from "./sheet.js";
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
  const columns = body.columns();
  const labels = columns.filter((column) =>
    taken.every((one) => one.column !== column || isString(one.type) || isCode(one.type)),
  );
  // In a row of words alone, "total" is one more word.
  const found = new Set(
    rows.filter(
      (row) =>
        labels.some((column) => saysTotal(row.cell(column))) &&
        row.cells.some(sheet.isMeantAsNumber),
    ),
  );
  const numbers = taken.filter((one) => isNumber(one.type));
  if (numbers.length === 0 || rows.length < 2) return found;
  const terms = numbers.map((one) => new Terms(body, one.column, one.type));
  const fewest = fewestTerms(body, labels);
  for (const column of terms) findSums(rows, column, fewest, found);

  const last = rows[rows.length - 1];
  const filled = columns.filter((column) => last.cell(column) !== "");
  const summing = terms.filter(
    (column, i) => filled.includes(numbers[i].column) && column.endsInItsSum(),
  );
  if (rows.length < 3 || found.has(last)) return found;
  /** @param {number} column */
  const termsOf = (column) =>
    terms[numbers.findIndex((one) => one.column === column)] ?? new Terms(body, column);
  const isAllSums =
    numbers.length === taken.length &&
    filled.length > 0 &&
    filled.every((column) => sheet.isNumber(last.cell(column))) &&
    filled.every((column) => termsOf(column).endsInItsSum());
  if (
    isAllSums &&
    !termsOf(filled[0]).isEvenlySpaced() &&
    terms.some((column) => column.isBeyondChance())
  ) {
    found.add(last);
  } else if (
    isAllSums ||
    summing.length === terms.length ||
    summing.some((column) => column.isBeyondChance())
  ) {
    // The command line reads it with any option, so there is nothing to ask.
    sheet.upload.notes.push(
      `Check row ${last.number}: it equals the sum of the rows above, and is read as data. If it is a total, delete it from the file.`,
    );
  }
  return found;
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
 * @param {Row[]} rows @param {Terms} terms @param {number[]} fewest @param {Set<Row>} found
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
