// The leaves of an input that people take for one value. Each is its bits, cut to its width.

import { unscaledOf } from "./decimals.js";
import { Unfit } from "./errors.js";
import { durationOf, epochDayOf, instantOf } from "./times.js";

/** @import * as D from "./description.js" */
/** @typedef {D.PlainType | D.IntegerType | D.BigIntegerType | D.DecimalType | D.CharType | D.EnumType} Scalar */

export const EPOCH_DAY_BITS = 40;
export const EPOCH_SECOND_BITS = 56;
const WORD_BITS = 64;
const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;

/** Java's, since a JavaScript engine may give a NaN any bits. */
const FLOAT_NAN = 0x7fc00000n;
const DOUBLE_NAN = 0x7ff8000000000000n;

const scratch = new DataView(new ArrayBuffer(8));

/**
 * The least and the greatest value.
 *
 * @param {D.Width} width
 * @returns {[bigint, bigint]}
 */
export function rangeOf({ bits, signed }) {
  const count = 1n << BigInt(bits);
  return signed ? [-count / 2n, count / 2n - 1n] : [0n, count - 1n];
}

/**
 * Throws {@link Unfit} for a value that the type does not hold exactly.
 *
 * @param {Scalar} type
 * @param {unknown} value
 * @returns {bigint[]}
 */
export function scalarLeaves(type, value) {
  switch (type.kind) {
    case "boolean":
      expect(typeof value === "boolean", "true or false");
      return [value ? 1n : 0n];
    case "byte":
    case "short":
    case "int":
      expect(typeof value === "number" && Number.isInteger(value), "a whole number");
      return wordsOf(type, inRange(type, BigInt(value)));
    case "long":
    case "bigInteger":
      expect(typeof value === "bigint", "a bigint, such as 12n");
      return wordsOf(type, inRange(/** @type {D.Width} */ (type), value));
    case "float":
      expect(typeof value === "number", "a number");
      expect(Object.is(Math.fround(value), value), "a float exactly, as Math.fround gives it");
      scratch.setFloat32(0, value);
      return [Number.isNaN(value) ? FLOAT_NAN : BigInt(scratch.getUint32(0))];
    case "double":
      expect(typeof value === "number", "a number");
      scratch.setFloat64(0, value);
      return [Number.isNaN(value) ? DOUBLE_NAN : scratch.getBigUint64(0)];
    case "char":
      expect(typeof value === "string" && value.length === 1, "one character");
      checkCharacters(type, value);
      return [BigInt(value.charCodeAt(0))];
    case "enum": {
      const ordinal = type.constants.indexOf(textOf(value));
      if (ordinal < 0) {
        throw new Unfit(`is not one of ${type.constants.join(", ")}.`);
      }
      return [BigInt(ordinal)];
    }
    case "decimal":
      return wordsOf(type, unscaledOf(textOf(value), Number(type.precision), Number(type.scale)));
    case "uuid": {
      expect(UUID.test(textOf(value)), "a UUID such as 123e4567-e89b-12d3-a456-426614174000");
      const digits = textOf(value).replaceAll("-", "");
      return [BigInt(`0x${digits.slice(0, 16)}`), BigInt(`0x${digits.slice(16)}`)];
    }
    case "date":
      return [BigInt.asUintN(EPOCH_DAY_BITS, epochDayOf(textOf(value)))];
    case "instant": {
      const [seconds, nanos] = instantOf(textOf(value));
      return [BigInt.asUintN(EPOCH_SECOND_BITS, seconds), nanos];
    }
    case "duration": {
      const [seconds, nanos] = durationOf(textOf(value));
      return [BigInt.asUintN(WORD_BITS, seconds), nanos];
    }
  }
}

/**
 * How many leaves {@link scalarLeaves} gives.
 *
 * @param {Scalar} type
 */
export function scalarSize(type) {
  if (type.kind === "bigInteger" || type.kind === "decimal") {
    return Math.ceil(bitsOf(type) / WORD_BITS);
  }
  return ["uuid", "instant", "duration"].includes(type.kind) ? 2 : 1;
}

/**
 * @param {D.CharType | D.StringType} type
 * @param {string} text
 */
export function checkCharacters(type, text) {
  const most = Number(rangeOf(type)[1]);
  for (let i = 0; i < text.length; i++) {
    if (text.charCodeAt(i) > most) {
      throw new Unfit(
        type.ascii
          ? "has a character that is not ASCII, such as an accented letter."
          : `has a character whose code is above ${most}.`,
      );
    }
  }
}

/**
 * @param {boolean} holds
 * @param {string} wanted
 * @returns {asserts holds}
 */
export function expect(holds, wanted) {
  if (!holds) {
    throw new Unfit(`must be ${wanted}.`);
  }
}

/** @param {unknown} value */
export function textOf(value) {
  expect(typeof value === "string", "a string");
  return value;
}

/**
 * @param {D.Width} width
 * @param {bigint} number
 */
function inRange(width, number) {
  const cut = width.signed ? BigInt.asIntN(width.bits, number) : BigInt.asUintN(width.bits, number);
  if (cut !== number) {
    throw new Unfit(`is outside ${rangeOf(width).join(" to ")}.`);
  }
  return number;
}

/**
 * Two's complement, lowest first. Only a lone word is narrower than 64 bits.
 *
 * @param {D.IntegerType | D.BigIntegerType | D.DecimalType} type
 * @param {bigint} number
 */
function wordsOf(type, number) {
  const bits = bitsOf(type);
  const words = [];
  for (let low = 0; low < bits; low += WORD_BITS) {
    words.push(BigInt.asUintN(Math.min(bits, WORD_BITS), number >> BigInt(low)));
  }
  return words;
}

/**
 * A BigInteger and a BigDecimal always have a sign bit.
 *
 * @param {D.IntegerType | D.BigIntegerType | D.DecimalType} type
 */
function bitsOf(type) {
  if (type.kind === "decimal") {
    return (10n ** BigInt(Number(type.precision))).toString(2).length + 1;
  }
  return Number(type.bits) + (type.kind === "bigInteger" && !type.signed ? 1 : 0);
}
