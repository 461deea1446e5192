// Numbers from their text. Nothing is wrapped, cut or rounded to fit.

import { decimalText } from "../client/decimals.js";
import { rangeOf } from "../client/scalars.js";
import { amountOf } from "./amount.js";
import { decimalOf, floatOf, unitsAt, wholeDigits } from "./decimal.js";
import { isWhitespace, strip } from "./names.js";
import {
  isNumeral,
  isPlain,
  isTwoWays,
  markShownBy,
  withHyphen,
  withoutLocalMarks,
} from "./notation.js";
import { counted, problem, quoted } from "./stop.js";

/** @import { BigIntegerType, DecimalType, IntegerType, Width } from "../client/description.js" */
/** @import { Decimal } from "./decimal.js" */
/** @import { Mark } from "./outcome.js" */
/** @import { Notation } from "./notation.js" */
/** @import { Source } from "./scalars.js" */

const LONGEST_NUMBER = 1000;
const LONGEST_AMOUNT = 5000;
/** From here on, spreadsheets write a number with an exponent and six digits, unasked. */
const ROUNDED_DIGITS = 12;
const MAY_BE_ROUNDED =
  "may have been rounded by a spreadsheet. Format the column to show all digits, and save it again.";

/** @param {IntegerType} type @param {string} text @param {Notation | null} notation */
export function readInteger(type, text, notation) {
  const plain = plainOf(text, notation, true);
  if (notation && /e/i.test(plain)) throw problem(MAY_BE_ROUNDED);
  // The command line reads 52.000 as 52, which nobody means who types it into a form.
  if (isTwoWays(plain) && !notation)
    throw problem("must be a whole number. Write it with digits only.");
  const whole = wholeWithin(type, decimalOf(plain));
  return type.kind === "long" ? whole : Number(whole);
}

/** @param {"float" | "double"} kind @param {string} text @param {Notation | null} notation */
export function readReal(kind, text, notation) {
  if (["NaN", "Infinity", "-Infinity"].includes(text)) return Number(text);
  const plain = plainOf(text, notation, false);
  const value = kind === "float" ? floatOf(plain) : Number(plain);
  if (!Number.isFinite(value)) throw problem("is too large.");
  if (value === 0 && decimalOf(plain).units !== 0n) throw problem("is too close to zero.");
  return value;
}

/**
 * The amounts of a column agree in their currency and their mark, so `7.5` settles `1.234`.
 * @param {DecimalType | BigIntegerType} type
 * @param {Source} source
 */
export function amountReader(type, { choices, notation, column }) {
  /** @type {Mark | null | undefined} */
  let mark = choices.decimalMark;
  let currency = "";
  return (/** @type {string} */ text) => {
    checkLength(text, LONGEST_AMOUNT);
    const amount = amountOf(strip(text));
    if (!amount)
      throw problem("is not a number. It may have a sign and a currency, but no other unit.");
    currency ||= amount.currency;
    if (amount.currency && amount.currency !== currency) {
      throw problem(
        `is not in ${quoted(currency)}, as an earlier amount is. Use one currency, always written alike.`,
      );
    }
    if (mark === undefined) mark = firstMark(column());
    const number = decimalOf(
      withoutLocalMarks(amount.numeral, { mark, isStated: mark !== null }, false),
    );
    if (notation && number.scale < 0 && wholeDigits(number) >= ROUNDED_DIGITS)
      throw problem(MAY_BE_ROUNDED);
    return type.kind === "decimal"
      ? decimalWithin(type, number)
      : wholeWithin(/** @type {Width} */ (type), number);
  };
}

/** @param {string[]} cells */
function firstMark(cells) {
  for (const cell of cells) {
    const mark = markShownBy(amountOf(strip(cell))?.numeral ?? "");
    if (mark) return mark;
  }
  return null;
}

/** @param {string} cell @param {Notation | null} notation @param {boolean} isWhole */
function plainOf(cell, notation, isWhole) {
  const text = withHyphen(strip(cell, isWhitespace));
  checkLength(text, LONGEST_NUMBER);
  const plain = notation ? withoutLocalMarks(text, notation, isWhole) : text;
  if (isPlain(plain)) return plain;
  if (!isNumeral(text)) {
    throw problem(
      "is not a number. Write digits, with any minus sign first, and no unit or currency sign.",
    );
  }
  throw problem(
    isWhole
      ? "must be a whole number. Write it with digits only."
      : "must be written like 1234.5, with a decimal point and nothing between the thousands.",
  );
}

/** @param {string} text @param {number} most */
function checkLength(text, most) {
  if (text.length > most)
    throw problem(`is longer than ${most} characters, the limit for a number.`);
}

/** @param {Width} width @param {Decimal} number */
function wholeWithin(width, number) {
  const [least, greatest] = rangeOf(width);
  const whole = wholeDigits(number) > width.bits ? greatest + 1n : unitsAt(number, 0);
  if (whole === null) throw problem("is not a whole number.");
  if (whole < least || whole > greatest) {
    const range =
      width.bits > 128
        ? `${width.bits} bits${width.signed ? "" : " with no sign"}`
        : `${least} to ${greatest}`;
    throw problem(`is outside the range of ${range}.`);
  }
  return whole;
}

/** @param {DecimalType} type @param {Decimal} number */
function decimalWithin({ precision = 0, scale = 0 }, number) {
  if (wholeDigits(number) > precision - scale) {
    const largest = decimalText(10n ** BigInt(precision) - 1n, scale);
    throw problem(`is too large. The most is ${largest}, with or without a minus sign.`);
  }
  const units = unitsAt(number, scale);
  if (units !== null) return decimalText(units, scale);
  if (scale > 0) throw problem(`has more than ${counted(scale, "decimal place")}. Round it first.`);
  throw problem(
    scale === 0 ? "is not a whole number." : `is not a multiple of ${10n ** BigInt(-scale)}.`,
  );
}
