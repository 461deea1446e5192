// Blanks, and matching what people type with the names in the program.

/** A zero-width space at the start of a cell marks it as text. */
export const MARK = "\u200B";

// biome-ignore lint/suspicious/noControlCharactersInRegex: Java's Character.isWhitespace has these
const WHITESPACE = /[\t-\r\x1C- \u1680\u2000-\u2006\u2008-\u200A\u2028\u2029\u205F\u3000]/;
const OTHER_BLANK = /[\u0085\u00A0\u180E\u2007\u200B\u202F\uFEFF]/;
const SIGN = /[\p{S}#%*?!]|^\p{Pd}|\p{Pd}$/u;

/** @param {string} character */
export function isWhitespace(character) {
  return (character <= " " || character > "~") && WHITESPACE.test(character);
}

/** @param {string} character */
export function isBlank(character) {
  return isWhitespace(character) || (character > "~" && OTHER_BLANK.test(character));
}

/** @param {string} text @param {(character: string) => boolean} [isDropped] */
export function strip(text, isDropped = isBlank) {
  let start = 0;
  let end = text.length;
  while (start < end && isDropped(text[start])) start++;
  while (start < end && isDropped(text[end - 1])) end--;
  return text.slice(start, end);
}

/** @param {string} text */
export function hasDigit(text) {
  return /\p{Nd}/u.test(text);
}

/** The same for `jobClass`, `Job class` and `JOB_CLASS`. @param {string} name */
export function keyOf(name) {
  return name
    .normalize("NFKC")
    .replace(/[^\p{L}\p{N}]+/gu, "")
    .toLowerCase();
}

/**
 * The constant itself, or else the only one like it. The grade `A-` is not `A`.
 * @param {string} written
 * @param {readonly string[]} constants
 */
export function findConstant(written, constants) {
  if (constants.includes(written)) return written;
  const key = keyOf(written);
  const alike = constants.filter((constant) => key !== "" && keyOf(constant) === key);
  if (alike.length !== 1) return undefined;
  const isSame = alike[0].toLowerCase() === written.toLowerCase() || !SIGN.test(written);
  return isSame ? alike[0] : undefined;
}

/**
 * Whether a heading names a list, or one of its elements: `Bid` for `bids`.
 * @param {string} list
 * @returns {(cell: string) => boolean}
 */
export function headingOf(list) {
  const all = keyOf(list);
  const keys = [all, all.replace(/s$/, ""), all.replace(/es$/, ""), all.replace(/ies$/, "y")];
  const filled = keys.filter((key) => key !== "");
  return (cell) => filled.includes(keyOf(cell));
}
