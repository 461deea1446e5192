// Shows one value, so that it has one reading.

/** @import { Type, Value } from "../../client/description.js" */

import { el } from "../dom.js";
import { labelsOf } from "../words.js";
import { isNumeric, numeral } from "./numerals.js";

/** @type {Record<string, string>} */
const UNITS = { H: "hour", M: "minute", S: "second" };

/** @param {string} text */
export function absent(text) {
  return el("span", { class: "absent" }, text);
}

/**
 * @param {Type} type
 * @param {Value} value
 */
export function showSingle(type, value) {
  if (isNumeric(type)) return showNumber(numeral(type, value));
  if (value === "") return absent("No text");
  return el("bdi", { class: "value" }, inWords(type, String(value)));
}

/**
 * @param {Type} type
 * @param {string} text
 */
function inWords(type, text) {
  switch (type.kind) {
    case "boolean":
      return text === "true" ? "Yes" : "No";
    case "enum":
      return labelsOf(type.constants)[type.constants.indexOf(text)];
    case "date":
      return dateInWords(text);
    case "instant":
      return text.replace(/(.+)T(.+)Z/, (_, date, time) => `${dateInWords(date)}, ${time} UTC`);
    case "duration":
      return text
        .slice("PT".length)
        .replace(/([-\d.]+)(\w)/g, (_, n, unit) => `${n} ${UNITS[unit]}${n === "1" ? "" : "s"} `)
        .trim();
    default:
      return text;
  }
}

/** @param {string} date */
function dateInWords(date) {
  return date.replace(/^(.+)-(\d\d)-(\d\d)$/, (_, year, month, day) => {
    const name = new Date(2000, month - 1, 15).toLocaleString("en", { month: "long" });
    return `${Number(day)} ${name} ${year}`;
  });
}

/**
 * Thousands are parted by a gap that is no character: nobody takes it for a decimal mark, and it
 * is not copied.
 *
 * @param {string} text
 */
function showNumber(text) {
  const [, whole = "", rest = text] = /^(-?\d{5,})(.*)$/.exec(text) ?? [];
  const groups = whole.split(/\B(?=(?:\d{3})+$)/).map((digits) => el("span", {}, digits));
  return el("span", { class: "number" }, ...groups, rest);
}
