// What the cells of a body hold: where blanks are part of a text, and where an Optional is empty.

import { hasMaxLength, isText, present } from "./kinds.js";
import { MARK } from "./names.js";
import { readerOf, withSubject } from "./scalars.js";
import { Stop } from "./stop.js";

/** @import { Type, Value } from "../client/description.js" */
/** @import { Row } from "./rows.js" */
/** @import { Body } from "./sheet.js" */

/** As the command line writes text that a spreadsheet must leave alone. */
const MARKED = /\u200B\\u([\da-fA-F]{4})|^\u200B/g;

/** The cells of one type, in one column or in several. Their values must agree with each other. */
export class Cells {
  /**
   * Of each column of text, whether it loses the blanks that stand outside quotes.
   * @type {Map<number, boolean>}
   */
  #trims = new Map();

  /** @param {Body} body @param {Type} type @param {number[]} columns */
  constructor(body, type, columns) {
    this.body = body;
    this.type = type;
    this.isText = isText(type);
    const column = () => body.rows.flatMap((row) => columns.map((index) => row.cell(index)));
    this.read = readerOf(type, {
      choices: body.sheet.choices,
      notation: body.sheet.notation,
      column,
    });
  }

  /** @param {Row} row @param {number} column @returns {Value} */
  value(row, column) {
    const written = this.#text(row, column);
    if (written === "" && this.type.kind === "optional") return null;
    const text = this.isText ? unescaped(written) : written;
    try {
      return this.read(text);
    } catch (error) {
      if (!(error instanceof Stop)) throw error;
      const words = `row ${row.number}, ${this.body.describe(column)}`;
      throw withSubject(error, text, { words, row: row.number, column: column + 1 });
    }
  }

  /** @param {Row} row @param {number} column */
  isEmpty(row, column) {
    return this.#text(row, column) === "";
  }

  /** @param {Row} row @param {number} column */
  #text(row, column) {
    const bare = row.cell(column);
    if (!this.isText) return bare;
    const isTrimmed = hasLooseBlanks(row, column)
      ? this.#isTrimmed(column)
      : present(this.type).kind === "char" && bare.length === 1;
    return isTrimmed ? bare : (row.spelled[column] ?? "");
  }

  /** @param {number} column */
  #isTrimmed(column) {
    if (!this.#trims.has(column)) {
      // Where all strings have one length, a blank around one is a slip.
      const isTrimmed = !hasMaxLength(this.type) || isLaidOut(this.body, column);
      this.#trims.set(column, isTrimmed);
      const fate = isTrimmed ? "left out" : "read as part of it";
      this.body.sheet.upload.notes.push(
        `In ${this.body.describe(column)}, spaces around the text are ${fate}.`,
      );
    }
    return this.#trims.get(column);
  }
}

/**
 * As in a file with a blank after each delimiter, or with its columns aligned.
 * @param {Body} body
 * @param {number} column
 */
function isLaidOut({ header, rows }, column) {
  const unquoted = rows.filter((row) => !row.quotes[column] && row.spelled[column]);
  if (!header) return column > 0 && unquoted.every((row) => row.spelled[column].startsWith(" "));
  return (
    hasLooseBlanks(header, column) &&
    (unquoted.every((row) => hasLooseBlanks(row, column)) ||
      unquoted.every((row) => row.spelled[column].length === header.spelled[column].length))
  );
}

/** @param {Row} row @param {number} column */
function hasLooseBlanks(row, column) {
  const spelled = row.spelled[column] ?? "";
  return (
    !row.quotes[column] && !spelled.startsWith(MARK) && row.cell(column).length < spelled.length
  );
}

/** @param {string} text */
function unescaped(text) {
  return text.replace(MARKED, (_, hex) =>
    hex ? String.fromCharCode(Number.parseInt(hex, 16)) : "",
  );
}
