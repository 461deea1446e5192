// Adds up a column exactly, to tell whether one of its cells is a total.

import { abs, decimalOf, unitsAt } from "./decimal.js";
import { isAmount } from "./kinds.js";
import {
  isNumeral,
  isTwoWays,
  markShownBy,
  stated,
  withHyphen,
  withoutLocalMarks,
} from "./notation.js";
import { problem } from "./stop.js";

/** @import { Type } from "../client/description.js" */
/** @import { Body } from "./sheet.js" */

const ZERO = { units: 0n, scale: 0 };
/** Beyond what a double has. */
const MOST_SCALE = 1100;

/** A column's numbers at one scale. A cell that is no number, or could be two, counts as zero. */
export class Terms {
  /** @param {Body} body @param {number} column @param {Type} [type] */
  constructor(body, column, type) {
    const { sheet } = body;
    const cells = body.cells(column).map((cell) => withHyphen(sheet.numeral(cell)));
    let { notation } = sheet;
    if (type && isAmount(type) && !notation.isStated) {
      notation = stated(markShownBy(cells.find(markShownBy) ?? "") ?? notation.mark);
    }
    const { mark, isStated } = notation;
    /** @param {string} cell */
    const isSettled = (cell) =>
      isStated
        ? (markShownBy(cell) ?? mark) === mark
        : !isTwoWays(cell) || (mark !== null && cell.includes(mark));
    this.written = cells.map((cell) =>
      isNumeral(cell) && isSettled(cell)
        ? decimalOf(withoutLocalMarks(cell, notation, false))
        : ZERO,
    );
    const extreme = this.written.findIndex(({ scale }) => Math.abs(scale) > MOST_SCALE);
    if (extreme >= 0) {
      const row = body.rows[extreme].number;
      throw problem(`The number in row ${row}, ${body.describe(column)} has too many digits.`, {
        row,
        column: column + 1,
      });
    }
    this.scale = this.written.reduce((most, { scale }) => Math.max(most, scale), 0);
    this.values = this.written.map((number) => unitsAt(number, this.scale) ?? 0n);
  }

  /**
   * Whether the cell at this index is that sum, as a program would have added it up.
   * @param {number} index
   * @param {bigint} sum
   */
  is(index, sum) {
    const error = abs(sum - this.values[index]);
    return (
      error === 0n ||
      (this.written[index].scale > 0 && error * 10n ** 14n <= abs(this.values[index]))
    );
  }

  /**
   * A spreadsheet may show fewer decimals of each cell than it added up.
   * @param {number} index
   * @param {bigint} sum
   * @param {number} terms
   */
  roundsTo(index, sum, terms) {
    const { scale } = this.written[index];
    const slack = scale > 0 ? 10n ** BigInt(this.scale - scale) * BigInt((terms + 1) >> 1) : 0n;
    return terms > 0 && (this.is(index, sum) || abs(sum - this.values[index]) <= slack);
  }

  endsInItsSum() {
    return this.is(this.values.length - 1, sumOf(this.values.slice(0, -1)));
  }

  /** Of three values whose last is the sum: 1, 2, 3 and 10, 20, 30 count, and do not add. */
  isEvenlySpaced() {
    return this.values.length === 3 && 2n * this.values[0] === this.values[1];
  }

  /**
   * A sum of one digit, or of one value and zeros, comes about too easily.
   * @param {number} index
   */
  isBeyondChance(index) {
    return abs(this.written[index].units) > 9n && this.values.filter(Boolean).length > 2;
  }
}

/** @param {bigint[]} values */
export function sumOf(values) {
  return values.reduce((sum, value) => sum + value, 0n);
}
