// A number's digits, the same on the page and in a download.

/** @import { Type, Value } from "../../client/description.js" */

const KINDS = ["byte", "short", "int", "long", "bigInteger", "decimal", "float", "double"];

/** As on the command line, a scale beyond this is not written out in zeros. */
const MOST_ZEROS = 2000;

/** @param {Type} type */
export function isNumeric(type) {
  return KINDS.includes(type.kind);
}

/**
 * @param {Type} type
 * @param {Value} value
 */
export function numeral(type, value) {
  if (type.kind === "decimal") return withoutExponent(String(value));
  if (Object.is(value, -0)) return "-0.0";
  return String(type.kind === "float" ? shortestFloat(Number(value)) : value);
}

/** @param {number} float */
function shortestFloat(float) {
  for (let digits = 1; digits <= 9; digits++) {
    const short = Number(float.toPrecision(digits));
    if (Math.fround(short) === float) return short;
  }
  return float;
}

/** @param {string} decimal */
function withoutExponent(decimal) {
  const match = /^(-?)(\d+)(?:\.(\d+))?E([+-]?\d+)$/i.exec(decimal);
  if (!match) return decimal;
  const [, sign, whole, fraction = "", exponent] = match;
  const scale = fraction.length - Number(exponent);
  if (Math.abs(scale) > MOST_ZEROS) return decimal;
  const unscaled = BigInt(whole + fraction);
  if (scale <= 0) return `${sign}${unscaled * 10n ** BigInt(-scale)}`;
  const digits = String(unscaled).padStart(scale + 1, "0");
  return `${sign}${digits.slice(0, -scale)}.${digits.slice(-scale)}`;
}
