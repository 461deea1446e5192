// How numbers are written in a table: decimal marks and grouping.

import { hasDigit } from "./names.js";
import { option, problem, question } from "./stop.js";
import { MISSING } from "./words.js";

/** @import { Mark } from "./outcome.js" */

/**
 * The decimal mark, which is null if cells show both or neither, and whether it is beyond doubt.
 * @typedef {{ mark: Mark | null, isStated: boolean }} Notation
 */

const SPACE = String.raw` \t\u00A0\u1680\u180E\u2000-\u200A\u202F\u205F\u3000`;
const PLAIN = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d{1,9})?$/;
const COMMA = /^[+-]?\d*,\d+(?:[eE][+-]?\d{1,9})?$/;
const TWO_WAYS = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
const GROUPED = new RegExp(
  String.raw`^([+-]?[1-9]\d{0,2}([.,'\u2019${SPACE}])\d{3}(?:\2\d{3}){0,100})(?:(?!\2)[.,](\d+))?$`,
);
const NUMBER_LIKE = new RegExp(String.raw`^[-+\u2212(\p{Sc}${SPACE}.,]*\d`, "u");
const NO_NUMBER = new RegExp(
  String.raw`^(?:#.*[!?]|#?n[/.]?a\.?|[+-]?(?:nan|inf|infinity)|${MISSING.join("|")})$`,
  "i",
);

/** @param {string} text */
export function withHyphen(text) {
  return text.includes("\u2212") ? text.replaceAll("\u2212", "-") : text;
}

/** As Java writes numbers. @param {string} text */
export function isPlain(text) {
  return PLAIN.test(text);
}

/** In any notation. @param {string} cell */
export function isNumeral(cell) {
  const text = withHyphen(cell);
  return PLAIN.test(text) || COMMA.test(text) || GROUPED.test(text);
}

/** @param {string} cell */
export function isGrouped(cell) {
  return GROUPED.test(withHyphen(cell));
}

/** As `1.234` and `1,234` are. @param {string} text */
export function isTwoWays(text) {
  return TWO_WAYS.test(text);
}

/** Even as a wrong or a missing one, so that it is no heading. @param {string} cell */
export function isMeantAsNumber(cell) {
  return NUMBER_LIKE.test(cell) || (cell !== "" && !/\p{L}/u.test(cell)) || NO_NUMBER.test(cell);
}

/** Text that holds no number, and stands for no missing one. @param {string} cell */
export function isWord(cell) {
  return cell !== "" && !hasDigit(cell) && !isMeantAsNumber(cell);
}

/**
 * The decimal mark that a cell shows, by using it or by grouping with the other.
 * @param {string} cell
 * @returns {Mark | null}
 */
export function markShownBy(cell) {
  const text = withHyphen(cell);
  const last = Math.max(text.lastIndexOf("."), text.lastIndexOf(","));
  if (last < 0 || !isNumeral(text) || isTwoWays(text)) return null;
  const grouped = GROUPED.exec(text);
  const groups = grouped !== null && grouped[3] === undefined;
  return (text[last] === ",") === groups ? "." : ",";
}

/** @param {Mark | null} mark @returns {Notation} */
export function stated(mark) {
  return { mark: mark ?? ".", isStated: true };
}

/** @param {Mark} mark */
function markName(mark) {
  return mark === "." ? "point" : "comma";
}

/**
 * A number as Java writes it. Any other text stays as it is.
 * @param {string} text
 * @param {Notation} notation
 * @param {boolean} isWhole whether a fraction would be a mistake
 */
export function withoutLocalMarks(text, { mark, isStated }, isWhole) {
  if (isTwoWays(text)) {
    const isDecimal = mark !== null && text.includes(mark);
    if (!isStated && (isWhole || !isDecimal)) throw whichMark(text);
    return text.replace(/[.,]/, isDecimal ? "." : "");
  }
  if (isStated && mark !== null && (markShownBy(text) ?? mark) !== mark) {
    throw problem(`does not go with the decimal ${markName(mark)} of the other numbers.`);
  }
  const grouped = GROUPED.exec(text);
  if (grouped) return grouped[1].replaceAll(grouped[2], "") + (grouped[3] ? `.${grouped[3]}` : "");
  return COMMA.test(text) ? text.replace(",", ".") : text;
}

/** @param {string} text */
function whichMark(text) {
  const [used, other] = /** @type {Mark[]} */ (text.includes(".") ? [".", ","] : [",", "."]);
  const [whole, rest] = text.split(used);
  return question("can be read in two ways. Which do you mean?", [
    option(`${whole}${rest}: the ${markName(used)} separates thousands`, { decimalMark: other }),
    option(`${whole} and ${Number(rest)} thousandths: it is a decimal ${markName(used)}`, {
      decimalMark: used,
    }),
  ]);
}
