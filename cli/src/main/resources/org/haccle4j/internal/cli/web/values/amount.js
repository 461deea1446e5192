// A number as it stands in a ledger: `(1.234,50 EUR)` is `-1.234,50` in the currency `EUR`.

import { isBlank } from "./names.js";
import { isNumeral } from "./notation.js";
import { CURRENCIES } from "./words.js";

/** @typedef {{ numeral: string, currency: string }} Amount with an empty currency for none */

const CODES = new Set(CURRENCIES);
const SIGN =
  /^(?:(?:US|CA|C|AU|A|NZ|HK|SG|S|R|MX|NT|CN|JP)?\p{Sc}|\$(?:US|CA|AU)|zł|Kč|Ft|lei|TL|RM|Rp|[円元원])$/u;
const ABBREVIATION = /^(?:kr|s?fr|rs|руб|лв|грн)\.?$/i;
/** What stands around the number, which is the `#`. */
const AROUND = /^([-+()]?)([^-+()#]*)([-+()]?)#([-+()]?)([^-+()#]*)([-+()]?)$/;
const IN_LAKHS = /^[1-9]\d?(?:,\d\d){1,100},\d{3}(\.\d+)?$/;
const LONGEST_AFFIX = 8;

/** @param {string} cell @returns {Amount | null} */
export function amountOf(cell) {
  if (/^-?\d+(?:[.,]\d+)?$/.test(cell)) return { numeral: cell, currency: "" };
  const text = cell.replace(/[\u2212\u2013\u2014]/g, "-");
  let start = text.search(/\d/);
  if (start < 0) return zero(text);
  let end = text.length;
  while (text[end - 1] < "0" || text[end - 1] > "9") end--;
  // The point of $.5 is the number's, and that of Fr.5 the currency's.
  if (/(?:^|\P{L})[.,]$/u.test(text.slice(0, start))) start--;
  let numeral = text.slice(start, end);
  const noCents = /^[.,]--?|^\.$/.exec(text.slice(end));
  if (noCents) {
    numeral += noCents[0] === "." ? "." : `${text[end]}0`;
    end += noCents[0].length;
  }
  const lakhs = IN_LAKHS.exec(numeral);
  if (lakhs) numeral = numeral.replaceAll(",", "") + (lakhs[1] ? "" : ".0");
  return isNumeral(numeral)
    ? signed(unspaced(text.slice(0, start)), numeral, unspaced(text.slice(end)))
    : null;
}

/** @param {string} before @param {string} numeral @param {string} after */
function signed(before, numeral, after) {
  const around =
    Math.max(before.length, after.length) <= LONGEST_AFFIX && AROUND.exec(`${before}#${after}`);
  const currency = around ? currencyOf(around[2], around[5]) : null;
  if (!around || currency === null) return null;
  const signs = `${around[1]}${around[3]}#${around[4]}${around[6]}`;
  if (["-#", "#-", "(#)"].includes(signs)) return { numeral: `-${numeral}`, currency };
  return ["#", "+#"].includes(signs) ? { numeral, currency } : null;
}

/**
 * The accounting format writes zero as `$ -`. A dash alone may be a missing value.
 * @param {string} text
 */
function zero(text) {
  const sides = text.split("-");
  const currency = sides.length === 2 && currencyOf(unspaced(sides[0]), unspaced(sides[1]));
  return currency ? { numeral: "0", currency } : null;
}

/**
 * Empty if both sides are, and null if they are no currency.
 * @param {string} before
 * @param {string} after
 */
function currencyOf(before, after) {
  if (before && after) return isCurrency(before) && CODES.has(after) ? after : null;
  const text = before + after;
  if (text && !isCurrency(text)) return null;
  return text === "€" ? "EUR" : text.replace(".", "");
}

/** @param {string} text */
function isCurrency(text) {
  return CODES.has(text) || SIGN.test(text) || ABBREVIATION.test(text);
}

/**
 * Without the marks of direction too, which formats for Arabic and Hebrew add.
 * @param {string} text
 */
function unspaced(text) {
  return text
    .split("")
    .filter((character) => !isBlank(character) && !/\p{Cf}/u.test(character))
    .join("");
}
