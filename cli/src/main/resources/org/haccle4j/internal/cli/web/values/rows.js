// Splits CSV text into rows of cells.

import { isWhitespace, MARK, strip } from "./names.js";
import { problem } from "./stop.js";

/** As many as a spreadsheet has. */
const MOST_ROWS = 1_048_576;

export class Row {
  /**
   * @param {number} number as a spreadsheet shows it
   * @param {string[]} spelled each cell with its blanks: all between its quotes or its delimiters
   * @param {boolean[]} quotes true for each cell in quotes
   */
  constructor(number, spelled, quotes) {
    this.number = number;
    this.quotes = quotes;
    this.width = spelled.length;
    /** Without their blanks, and without the empty ones at the end. */
    this.cells = spelled.map((cell) => strip(cell));
    while (this.cells.at(-1) === "") this.cells.pop();
    this.isEmpty = this.cells.length === 0 && !spelled.some((cell) => cell.startsWith(MARK));
    this.spelled = this.isEmpty ? [] : spelled;
    /** So programs tell a row of empty cells from an empty line. */
    this.startsWithQuote = false;
  }

  /** @param {number} column */
  cell(column) {
    return this.cells[column] ?? "";
  }
}

/** Every row, even an empty one. @param {string} text @param {string} delimiter empty for none */
export function rowsOf(text, delimiter) {
  /** @type {Row[]} */
  const rows = [];
  let at = 0;
  const endsCell = () =>
    at >= text.length || text[at] === delimiter || text[at] === "\n" || text[at] === "\r";
  const skipBlanks = () => {
    while (!endsCell() && isWhitespace(text[at])) at++;
  };
  const readQuoted = () => {
    const start = at + 1;
    let end = text.indexOf('"', start);
    while (end >= 0 && text[end + 1] === '"') end = text.indexOf('"', end + 2);
    at = end + 1;
    skipBlanks();
    if (end < 0 || !endsCell()) {
      const row = rows.length + 1;
      throw problem(
        `In row ${row}, a quotation mark is not closed, or text follows the closing one.`,
        { row },
      );
    }
    return text.slice(start, end).replaceAll('""', '"');
  };
  while (at < text.length) {
    if (rows.length === MOST_ROWS)
      throw problem(`The file has more than ${MOST_ROWS} rows, the limit.`);
    const startsWithQuote = text[at] === '"';
    const spelled = [];
    const quotes = [];
    do {
      const start = at;
      skipBlanks();
      if (text[at] === '"') {
        quotes[spelled.length] = true;
        spelled.push(readQuoted());
      } else {
        while (!endsCell()) at++;
        spelled.push(text.slice(start, at));
      }
    } while (text[at++] === delimiter);
    if (text[at - 1] === "\r" && text[at] === "\n") at++;
    const row = new Row(rows.length + 1, spelled, quotes);
    row.startsWithQuote = startsWithQuote;
    rows.push(row);
  }
  return rows;
}
