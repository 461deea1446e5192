// A file as one delimiter splits it, and the part of it that holds data.

import { amountOf } from "./amount.js";
import { isMeantAsNumber, isNumeral, markShownBy, stated } from "./notation.js";
import { rowsOf } from "./rows.js";
import { LONGEST_TEXT } from "./scalars.js";
import { problem, quoted } from "./stop.js";

/** @import { Notation } from "./notation.js" */
/** @import { Choices } from "./outcome.js" */
/** @import { Row } from "./rows.js" */

/**
 * @typedef {object} Upload
 * @property {string} text
 * @property {Choices} choices
 * @property {boolean} hasAmounts whether a number with a currency counts as a number
 * @property {string[]} notes what the user will be told
 */

/** Cells that short rows leave out. They cost time, though they take no room in the file. */
const MOST_OMITTED = 10_000_000;

export class Sheet {
  /** @type {Notation | undefined} */
  #notation;

  /** @param {Upload} upload @param {string} delimiter empty for none */
  constructor(upload, delimiter) {
    this.upload = upload;
    this.choices = upload.choices;
    /** With the empty rows. */
    this.lines = rowsOf(upload.text, delimiter);
    this.width = this.lines.reduce(
      (most, row) => (row.isEmpty ? most : Math.max(most, row.width)),
      1,
    );
    this.rows = this.lines.filter(
      (row) => !row.isEmpty || (this.width === 1 && row.width === 1 && row.startsWithQuote),
    );
    this.delimiter = this.width > 1 ? delimiter : "";
  }

  get notation() {
    this.#notation ??= this.choices.decimalMark
      ? stated(this.choices.decimalMark)
      : this.#shownNotation();
    return this.#notation;
  }

  /** @returns {Notation} */
  #shownNotation() {
    const shown = new Set();
    for (const row of this.rows) {
      for (const cell of row.cells) {
        if (/[.,]/.test(cell)) shown.add(markShownBy(this.numeral(cell)));
      }
    }
    shown.delete(null);
    if (shown.size === 0 && this.delimiter === ",") shown.add(".");
    return { mark: shown.size === 1 ? [...shown][0] : null, isStated: false };
  }

  /** The cell without any currency. @param {string} cell */
  numeral = (cell) => (this.upload.hasAmounts && amountOf(cell)?.numeral) || cell;

  /** @param {string} cell */
  isNumber = (cell) => isNumeral(this.numeral(cell));

  /** @param {string} cell */
  isMeantAsNumber = (cell) => isMeantAsNumber(this.numeral(cell));

  /** Where in `rows` the user has put the header: -1 for nowhere, and undefined if unsaid. */
  get statedHeader() {
    const { header } = this.choices;
    if (header === undefined) return undefined;
    const index = this.rows.findIndex((row) => row.number === header);
    if (index < 0 && header !== 0)
      throw problem(`Row ${header} was chosen as the headings, but is empty.`);
    return index;
  }

  checkLimits() {
    if (this.rows.length === 0) throw problem("The file is empty.");
    if (this.rows.reduce((sum, row) => sum + this.width - row.width, 0) > MOST_OMITTED) {
      throw problem(
        `The file's rows lack more than ${MOST_OMITTED} cells beside its widest, the limit.`,
      );
    }
    const long = this.rows.find((row) => row.spelled.some((cell) => cell.length > LONGEST_TEXT));
    if (long || this.upload.text.includes(" ".repeat(LONGEST_TEXT + 1))) {
      const subject = long ? `A cell in row ${long.number}` : "A cell";
      throw problem(
        `${subject} is longer than ${LONGEST_TEXT} characters, the limit.`,
        long && { row: long.number },
      );
    }
  }

  /** Everything below the row at this index; for -1, everything. @param {number} index */
  below(index) {
    return new Body(this, this.rows[index] ?? null, this.rows.slice(index + 1));
  }
}

export class Body {
  /** @param {Sheet} sheet @param {Row | null} header @param {Row[]} rows */
  constructor(sheet, header, rows) {
    this.sheet = sheet;
    this.header = header;
    this.rows = rows;
  }

  /** @param {Row[]} rows */
  with(rows) {
    return new Body(this.sheet, this.header, rows);
  }

  /** @param {Row} row */
  repeatsHeader({ cells }) {
    return (
      cells.length === this.header?.cells.length &&
      cells.every((cell, i) => cell === this.header?.cells[i])
    );
  }

  withoutRepeatedHeaders() {
    return this.with(this.rows.filter((row) => !this.repeatsHeader(row)));
  }

  /** Those that have a heading or hold anything. */
  columns() {
    return upTo(this.sheet.width).filter(
      (column) => this.heading(column) || this.rows.some((row) => row.cell(column)),
    );
  }

  /** @param {number} column */
  heading(column) {
    return this.header?.cell(column) ?? "";
  }

  /** @param {number} column */
  cells(column) {
    return this.rows.map((row) => row.cell(column));
  }

  /** As `column 2 (“pay”)`. @param {number} column */
  describe(column) {
    return `column ${column + 1}${this.heading(column) ? ` (${quoted(this.heading(column))})` : ""}`;
  }
}

/** @param {number} count */
export function upTo(count) {
  return Array.from({ length: count }, (_, index) => index);
}

/** The start of some cells, so that the user knows them again. @param {string[]} cells */
export function sample(cells) {
  const filled = cells.filter((cell) => cell !== "");
  if (filled.length === 0) return "empty";
  return filled.slice(0, 3).map(quoted).join(", ") + (filled.length > 3 ? ", …" : "");
}
