// Stops at a row whose cells may have slipped a column, as an unquoted `1,200` makes them.

import { isGrouped, isWord } from "./notation.js";
import { upTo } from "./sheet.js";
import { option, problem, question, quoted } from "./stop.js";

/** @import { Row } from "./rows.js" */
/** @import { Body } from "./sheet.js" */

const QUOTES = "A value with a comma in it needs quotation marks around it.";

/** @param {Body} body @param {number} lastRead the rightmost column that is read */
export function checkShifts(body, lastRead) {
  const { sheet, header, rows } = body;
  const isRagged = rows.some((row) => row.width !== rows[0].width);
  const doubtsCommas = sheet.delimiter === "," && sheet.choices.delimiter === undefined;
  const hasSpacedCommas = sheet.upload.text.includes(", ");
  const columns = upTo(lastRead + 1);
  /** Where the header's width proves nothing, these show a number that was cut in two. */
  const areWordsNext = columns.map(
    (column) => doubtsCommas && rows.some((row) => isWord(row.cell(column + 1))),
  );
  for (const row of rows) {
    if (header) {
      const isWider = row.width > header.width && row.cells.length > 1;
      const cause = `Row ${row.number} has more cells than the headings in row ${header.number}.`;
      if (row.cells.length > header.cells.length || (isWider && isRagged)) {
        const advice =
          sheet.delimiter === ","
            ? QUOTES
            : "Give each column a heading, or delete the extra cells.";
        throw problem(`${cause} ${advice}`, {
          row: row.number,
          column: Math.max(row.cells.length, header.cells.length + 1),
        });
      }
      // Some programs end every row but the header with a delimiter.
      if (
        isWider &&
        doubtsCommas &&
        (hasSpacedCommas || columns.some((column) => sheet.isNumber(joined(row, column))))
      ) {
        throw doCommasSeparate(cause);
      }
    }
    for (
      let column = 0;
      doubtsCommas && column <= lastRead && column + 1 < row.cells.length;
      column++
    ) {
      const isUnchecked =
        !header && (column === lastRead || /^0\d\d(?:\.\d+)?$/.test(row.cell(column + 1)));
      if (
        (isRagged || isUnchecked || areWordsNext[column]) &&
        isGrouped(sheet.numeral(joined(row, column)))
      ) {
        throw doCommasSeparate(
          `In row ${row.number}, ${quoted(joined(row, column))} could be one number or two cells.`,
        );
      }
    }
  }
}

/** @param {string} cause */
function doCommasSeparate(cause) {
  return question(`${cause} ${QUOTES} Correct the file, unless every comma separates two cells.`, [
    option("Every comma separates two cells", { delimiter: "," }),
  ]);
}

/** @param {Row} row @param {number} column */
function joined(row, column) {
  return `${row.cell(column)},${row.cell(column + 1)}`;
}
