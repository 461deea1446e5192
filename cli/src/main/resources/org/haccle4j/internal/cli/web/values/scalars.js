// One value from its text. A message here lacks its subject, which `withSubject` adds.

import { asPresent, isText, present } from "./kinds.js";
import { findConstant, isWhitespace, strip } from "./names.js";
import { amountReader, readInteger, readReal } from "./numbers.js";
import { attempt, counted, problem, quoted, Stop } from "./stop.js";
import { dateReader, instantReader, readDuration } from "./times.js";
import { FALSE, TRUE } from "./words.js";

/** @import { CharType, EnumType, StringType, Type, Value } from "../client/description.js" */
/** @import { Notation } from "./notation.js" */
/** @import { Choices } from "./outcome.js" */

/**
 * @typedef {object} Source
 * @property {Choices} choices
 * @property {Notation | null} notation null for typed text, which is written as in Java
 * @property {() => string[]} column every text that the reader will be given
 */

export const LONGEST_TEXT = 32_767;
const UUID =
  /^(?:urn:uuid:|\{)?([\da-f]{8})(-?)([\da-f]{4})\2([\da-f]{4})\2([\da-f]{4})\2([\da-f]{12})\}?$/i;

/**
 * Reads the values of one column, which must agree with each other. None is an empty Optional.
 * @param {Type} type
 * @param {Source} source
 * @returns {(text: string) => Value}
 */
export function readerOf(type, source) {
  const read = presentReader(present(type), source);
  return (text) => asPresent(type, read(text));
}

/**
 * Whether the text would do as a value.
 * @param {Type} type
 * @param {string} text
 * @param {Choices} choices
 * @param {Notation} notation
 */
export function accepts(type, text, choices, notation) {
  if (text === "" && type.kind === "optional" && !isText(type)) return true;
  const source = {
    choices: { ...choices, decimalMark: notation.mark ?? "." },
    notation,
    column: () => [text],
  };
  return !(attempt(() => readerOf(type, source)(text)) instanceof Stop);
}

/**
 * A reader's problem or question, as whole sentences.
 * @param {Stop} stop
 * @param {string} text
 * @param {{ words: string, row: number, column: number }} [cell] where the text stands in a file
 */
export function withSubject({ outcome }, text, cell) {
  let message = `${cell ? `In ${cell.words}, ` : ""}${quoted(text)} ${outcome.message}`;
  if (text === "")
    message = cell
      ? `The cell in ${cell.words} is empty, and needs a value.`
      : "This needs a value.";
  const place = cell && outcome.kind === "problem" ? { row: cell.row, column: cell.column } : {};
  return new Stop({ ...outcome, ...place, message });
}

/**
 * @param {ReturnType<typeof present>} type
 * @param {Source} source
 * @returns {(text: string) => Value}
 */
function presentReader(type, source) {
  const { kind } = type;
  switch (kind) {
    case "boolean":
      return readBoolean;
    case "byte":
    case "short":
    case "int":
    case "long":
      return (text) => readInteger(type, text, source.notation);
    case "float":
    case "double":
      return (text) => readReal(kind, text, source.notation);
    case "decimal":
    case "bigInteger":
      return amountReader(type, source);
    case "char":
      return (text) => readChar(type, text);
    case "string":
      return stringReader(type);
    case "enum":
      return (text) => readConstant(type, text);
    case "date":
      return stripped(dateReader(source.choices.dateFormat));
    case "instant":
      return stripped(instantReader(source.choices.dateFormat));
    case "duration":
      return stripped(readDuration);
    case "uuid":
      return stripped(readUuid);
    default:
      throw new TypeError(`One text cannot hold a value of the kind ${kind}.`);
  }
}

/** @param {(text: string) => Value} read */
function stripped(read) {
  return (/** @type {string} */ text) => read(strip(text));
}

/** @param {string} text */
function readBoolean(text) {
  const word = strip(text, isWhitespace).toLowerCase();
  if (!TRUE.includes(word) && !FALSE.includes(word))
    throw problem("is not yes or no, true or false, 1 or 0.");
  return TRUE.includes(word);
}

/** @param {EnumType} type @param {string} text */
function readConstant({ constants }, text) {
  const constant = findConstant(strip(text, isWhitespace), constants);
  if (constant === undefined) throw problem(`is not one of ${constants.join(", ")}.`);
  return constant;
}

/** @param {string} text */
function readUuid(text) {
  const parts = UUID.exec(text);
  if (!parts)
    throw problem(
      "is not a UUID, which has 32 digits and letters from a to f, in groups of 8, 4, 4, 4 and 12.",
    );
  return [parts[1], ...parts.slice(3)].join("-").toLowerCase();
}

/** @param {CharType} type @param {string} text */
function readChar(type, text) {
  if (text.length !== 1) throw problem("is not a single plain character.");
  checkCharacters(type, text);
  return text;
}

/** @param {StringType} type */
function stringReader(type) {
  let { length } = type;
  return (/** @type {string} */ text) => {
    checkCharacters(type, text);
    if (type.maxLength === undefined) {
      length ??= text.length;
      if (text.length !== length) {
        const rule =
          type.length === undefined
            ? "all must be as long as the first, which has"
            : "it must have";
        throw problem(`has ${counted(text.length, "character")}, and ${rule} ${length}.`);
      }
    } else if (text.length > type.maxLength) {
      throw problem(
        `has ${counted(text.length, "character")}, and may have at most ${type.maxLength}.`,
      );
    }
    return text;
  };
}

/** @param {CharType | StringType} type @param {string} text */
function checkCharacters({ bits, signed, ascii }, text) {
  for (let at = 0; at < text.length; at++) {
    if (text.charCodeAt(at) >> (signed ? bits - 1 : bits) !== 0) {
      const character = quoted(String.fromCodePoint(text.codePointAt(at) ?? 0));
      const advice = ascii
        ? " Use only the letters A to Z without accents, digits and common signs."
        : "";
      throw problem(`has the character ${character}, which is not allowed here.${advice}`);
    }
  }
}
