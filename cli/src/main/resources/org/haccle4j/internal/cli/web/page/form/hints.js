// Says what a field takes.

/** @import { Extent, StringType, Type, Width } from "../../client/description.js" */

import { rangeOf } from "../../client/scalars.js";
import { count, grouped } from "../words.js";

/** The range of a wider number is too long to read. */
const MOST_BITS_SPELT_OUT = 48;

const ASCII = " No accents or other alphabets.";

/**
 * @param {Type} type of one typed value
 * @returns {string}
 */
export function hintOf(type) {
  switch (type.kind) {
    case "optional":
      return `Optional. ${hintOf(type.element)}`;
    case "byte":
    case "short":
    case "int":
    case "long":
    case "bigInteger":
      return wholeNumber(/** @type {Width} */ (type));
    case "float":
    case "double":
      return "A number, with a point before any decimals, such as 12.5.";
    case "decimal":
      return decimal(type.precision ?? 0, type.scale ?? 0);
    case "char":
      return `One character.${type.ascii ? ASCII : ""}`;
    case "string":
      return text(type) + (type.ascii ? ASCII : "");
    case "date":
      return "A date, such as 31 Mar 2027 or 2027-03-31.";
    case "instant":
      return "A date, a time and its zone, such as 2027-03-31 09:30 UTC or 2027-03-31 09:30+01:00.";
    case "duration":
      return "Hours, minutes and seconds, such as 1:30:00.";
    case "uuid":
      return "An identifier such as 123e4567-e89b-12d3-a456-426614174000.";
    default:
      return "";
  }
}

/**
 * @param {Extent} extent
 * @param {string} noun such as "row"
 */
export function rowsHint({ length, maxLength }, noun) {
  if (length !== undefined) return `Exactly ${count(length, noun)}.`;
  if (maxLength !== undefined) return `Up to ${count(maxLength, noun)}.`;
  return `The number of ${noun}s is not kept secret.`;
}

/** @param {Width} width */
function wholeNumber(width) {
  const [least, most] = rangeOf(width);
  if (width.bits <= MOST_BITS_SPELT_OUT) {
    const range = `A whole number from ${grouped(least)} to ${grouped(most)}`;
    return range.includes(",") ? `${range}, without commas.` : `${range}.`;
  }
  const digits = count(String(most).length - 1, "digit");
  return `A whole number of up to ${digits}${width.signed ? "" : ", not below 0"}.`;
}

/**
 * @param {number} precision
 * @param {number} scale
 */
function decimal(precision, scale) {
  const digits = count(precision - scale, "digit");
  if (scale === 0) return `A whole number of up to ${digits}.`;
  if (scale < 0) return `A multiple of ${grouped(10n ** BigInt(-scale))}, of up to ${digits}.`;
  const decimals = count(scale, "decimal place");
  if (precision > scale) return `A number with up to ${digits} before the point, and ${decimals}.`;
  const bound = precision === scale ? "1" : `0.${"1".padStart(scale - precision, "0")}`;
  return `A number between -${bound} and ${bound}, with up to ${decimals}.`;
}

/** @param {StringType} type */
function text({ length, maxLength }) {
  if (length !== undefined) return `Exactly ${count(length, "character")}.`;
  if (maxLength !== undefined) return `Up to ${count(maxLength, "character")}.`;
  return "Text. Its length is not kept secret.";
}
