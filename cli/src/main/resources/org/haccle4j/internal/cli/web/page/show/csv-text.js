// Keeps text text in a spreadsheet, by the marks that docs/cli.md gives for results as CSV.

import { hex } from "../words.js";

const MARK = "\u200B";
const UNFIT = /(?![\t\n\r])[\p{Cc}\p{Cs}]|^\u200B|\u200B(?=\\u)/gu;
const BLANK = "[\\s\\u180E\\u200B]";
const FORMULA = new RegExp(`^[\\t\\r]|^${BLANK}*[=+\\-@'\\uFF1D\\uFF0B\\uFF0D\\uFF20]`, "u");
const BLANKS = new RegExp(`^${BLANK}+$`, "u");
const CONSTANT =
  /^(true|false|wahr|falsch|vrai|faux|verdadero|verdadeiro|vero|falso|waar|onwaar|#.*[!?]|#N\/A)$/iu;
const LANGUAGES = ["en", "de", "fr", "es", "it", "pt", "nl", "sv", "pl", "ru"];

/** No currency, exponent or part of a time is a longer word. */
const LONGEST_UNIT = 3;

/** @type {string[] | undefined} */
let months;

/**
 * @param {string} text
 * @param {boolean} mayLack whether an empty cell would say that there is no text
 */
export function textCell(text, mayLack) {
  const safe = text.replace(UNFIT, (char) => `${MARK}\\u${hex(char)}`);
  const needsMark =
    safe === "" ? mayLack : FORMULA.test(safe) || BLANKS.test(safe) || looksLikeValue(safe);
  return `"${needsMark ? MARK : ""}${safe.replaceAll('"', '""')}"`;
}

/**
 * Java's names need no quotes, but `mar1` would be a date.
 *
 * @param {string} heading
 */
export function headingCell(heading) {
  const cell = textCell(heading, false);
  return cell.includes(MARK) || heading.includes(",") ? cell : heading;
}

/**
 * As `007`, `1e5`, `3/4`, `SEPT2` and `TRUE` do. In doubt, it does.
 *
 * @param {string} text
 */
function looksLikeValue(text) {
  if (!/\p{Nd}/u.test(text)) return CONSTANT.test(text.trim());
  if (/[@[]/.test(text)) return false;
  const words = text.toLowerCase().match(/\p{L}+/gu) ?? [];
  return words.every((word) => word.length <= LONGEST_UNIT || startsMonth(word));
}

/** @param {string} word */
function startsMonth(word) {
  months ??= LANGUAGES.flatMap((language) => {
    const format = new Intl.DateTimeFormat(language, { day: "numeric", month: "long" });
    return Array.from({ length: 12 }, (_, month) => format.format(new Date(2000, month, 15)))
      .flatMap((date) => date.match(/\p{L}+/gu) ?? [])
      .map((name) => name.toLowerCase());
  });
  return months.some((month) => month.startsWith(word));
}
