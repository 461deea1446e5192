// Turns a program's names into words for people.

/** What could reorder or hide the text around it. Tabs and line feeds cannot. */
const UNSAFE = /(?![\t\n])[\p{Bidi_Control}\p{Cc}\p{Cs}\p{Zl}\p{Zp}]/gu;

/** @param {string} text */
export function visible(text) {
  return text.replace(UNSAFE, (char) => `[U+${hex(char).toUpperCase()}]`);
}

/** @param {string} char */
export function hex(char) {
  return char.charCodeAt(0).toString(16).padStart(4, "0");
}

/**
 * `jobClass` and `JOB_CLASS` are "Job class", and `taxID` is "Tax ID".
 *
 * @param {string} name
 */
export function labelOf(name) {
  const shouts = !/\p{Ll}/u.test(name);
  const text = name
    .replace(/(\p{Ll}|\p{Lu}(?=\p{Lu}\p{Ll}{2})|\d(?=\p{Lu}\p{Ll}))(\p{Lu})/gu, "$1 $2")
    .replace(/(\p{Ll}{2})(\d)/gu, "$1 $2")
    .split(/[_\s]+/)
    .filter((word) => word !== "")
    .map((word) => (isAbbreviation(word, shouts) ? word : word.toLowerCase()))
    .map((word) => (word === "id" ? "ID" : word))
    .join(" ");
  return text === "" ? name : text.replace(/^./u, (first) => first.toUpperCase());
}

/**
 * @param {string} word
 * @param {boolean} shouts whether the whole name is in capitals, so that they tell nothing
 */
function isAbbreviation(word, shouts) {
  return shouts ? /\d|^.$|^[^AEIOUY\P{ASCII}]+$/u.test(word) : /^\p{Lu}[\p{Lu}\d]+s?$/u.test(word);
}

/**
 * Labels for names that stand together. They stay as written if two would look alike, or if all
 * are codes such as `EUR`.
 *
 * @param {readonly string[]} names
 */
export function labelsOf(names) {
  const labels = names.map(labelOf);
  const areCodes = names.every((name) => /^[A-Z]{1,3}$/.test(name));
  return areCodes || new Set(labels).size < names.length ? names : labels;
}

/** @param {number | bigint} number */
export function grouped(number) {
  return number.toLocaleString("en");
}

/**
 * @param {number} number
 * @param {string} noun
 */
export function count(number, noun) {
  return `${grouped(number)} ${noun}${number === 1 ? "" : "s"}`;
}

/**
 * In the reader's time zone.
 *
 * @param {bigint} micros since 1970
 */
export function moment(micros) {
  const date = new Date(Number(micros / 1000n));
  return date.toLocaleString("en-GB", { dateStyle: "long", timeStyle: "medium" });
}
