// Knows the labels that people and spreadsheets give to a row of totals or averages.

import { BESIDE, CURRENCIES, HINTS, TOTALS } from "./words.js";

const ACCENT = /[\u0300-\u036F]|["\u05F4]/g;
const BRACKETED = /[([][^()[\]]*[)\]]/g;
/** Chinese, Japanese and Korean need no space between a year and its total. */
const UNSPACED = /[合总總総小累共][计計]|[总總総][和额額]|平均|[합총소누]계|평균/g;
/** What another script looks like when it is read as Windows-1252. */
const GARBLED = /[\u0080-\u00FF\u0152-\u0192\u02C6\u02DC\u2013-\u2122\uFFFD]{3}/;
const TOTAL_WORDS = new Set(TOTALS);
const OTHER_WORDS = new Set([...BESIDE, ...CURRENCIES.map((code) => code.toLowerCase())]);

/** As `TOTAL (EUR)` and `Summe 2024` do, and `Total Wine` does not. @param {string} label */
export function saysTotal(label) {
  if (isNoLabel(label)) return false;
  const outside = wordsOf(label.replace(BRACKETED, " "));
  const words = outside.length > 0 ? outside : wordsOf(label);
  return (
    words.some(isTotal) &&
    words.every((word) => isTotal(word) || word.length === 1 || OTHER_WORDS.has(word))
  );
}

/**
 * As `North total` may, and `Total Wine` too, and a label that is unreadable.
 * @param {string} label
 */
export function maySayTotal(label) {
  return (
    !isNoLabel(label) &&
    (wordsOf(label).some((word) => isTotal(word) || HINTS.includes(word)) || GARBLED.test(label))
  );
}

/**
 * An address such as `sales@total.net`, or a cell with no letter, such as a date.
 * @param {string} cell
 */
function isNoLabel(cell) {
  const at = cell.indexOf("@");
  return (at > 0 && !cell.includes(" ", at)) || !/[A-\uFFFF]/.test(cell);
}

/** @param {string} word */
function isTotal(word) {
  return TOTAL_WORDS.has(word) || (word.length === 2 && word.search(UNSPACED) === 0);
}

/** In small letters and without accents. Digits and signs part them. @param {string} text */
function wordsOf(text) {
  const bare = text.normalize("NFKD").replace(ACCENT, "").normalize("NFC").toLowerCase();
  const spaced = bare.replaceAll("∑", "σ").replace(UNSPACED, " $& ").replaceAll("i alt", "ialt");
  return spaced.match(/[\p{L}\p{M}]+/gu) ?? [];
}
