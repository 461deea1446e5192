// Turns typed text and CSV files into values. Wherever this gives a value, the command line gives
// the same for the same text and choices. Where that needs an option, this asks a question.

import { collect } from "./collections.js";
import { split } from "./delimiters.js";
import { textOf } from "./encoding.js";
import { asPresent, contains, fitsTable, isAmount, isList, present } from "./kinds.js";
import { readMap } from "./maps.js";
import { RecordColumns } from "./records.js";
import { LONGEST_TEXT, readerOf, withSubject } from "./scalars.js";
import { attempt, counted, problem, Stop } from "./stop.js";
import { readTable } from "./table.js";

export { fitsTable, isSingle } from "./kinds.js";
export { headings } from "./template.js";

/** @import { Type, Value } from "../client/description.js" */
/** @import { Choices, Outcome } from "./outcome.js" */
/** @import { Sheet } from "./sheet.js" */

/**
 * One value, as the command line reads a JSON string. No text is an empty Optional.
 * @param {Type} type one that `isSingle`
 * @param {string} text
 * @param {Choices} [choices]
 */
export function readText(type, text, choices = {}) {
  return outcomeOf(choices, (notes) => {
    if (text === "" && type.kind === "optional") return null;
    if (text.length > LONGEST_TEXT)
      throw problem(`This is longer than ${LONGEST_TEXT} characters, the limit.`);
    const value = attempt(() =>
      readerOf(type, { choices, notation: null, column: () => [text] })(text),
    );
    if (value instanceof Stop) throw withSubject(value, text);
    // A phone's keyboard adds one after a word, and no screen shows it.
    if (present(type).kind === "string" && text !== text.trim())
      notes.push("Check this text: it starts or ends with a space, which is sent as part of it.");
    return value;
  });
}

/**
 * @param {Type} type one that `fitsTable`
 * @param {string} name the parameter's, which may head a column
 * @param {Uint8Array} bytes of a CSV file
 * @param {Choices} [choices]
 */
export function readFile(type, name, bytes, choices = {}) {
  return outcomeOf(choices, (notes) => {
    if (!fitsTable(type)) throw problem("This input is nested too deeply for a CSV file.");
    const upload = {
      text: textOf(bytes, notes),
      choices,
      hasAmounts: contains(type, isAmount),
      notes,
    };
    return readSheet(type, name, split(upload));
  });
}

/** @param {Type} type @param {string} name @param {Sheet} sheet @returns {Value} */
function readSheet(type, name, sheet) {
  const whole = present(type);
  if (whole.kind === "map" || isList(whole)) {
    const { values, placeOf } =
      whole.kind === "map" ? readMap(sheet, whole) : entriesOf(sheet, name, whole.element, "list");
    if (values.length === 0)
      sheet.upload.notes.push("Check the file: it has no data below its headings.");
    return asPresent(type, collect(whole, values, "The file", placeOf));
  }
  const { values } = entriesOf(sheet, name, type, "one");
  if (values.length === 0 && type.kind === "optional") return null;
  if (values.length !== 1)
    throw problem(
      `The file has ${counted(values.length, "row")} of data, and must have exactly one.`,
    );
  return values[0];
}

/**
 * @param {Sheet} sheet
 * @param {string} name
 * @param {Type} element
 * @param {"one" | "list"} extent
 */
function entriesOf(sheet, name, element, extent) {
  if (isList(element))
    return readTable(sheet, { name, extent: "matrix", cell: element.element, row: element });
  if (present(element).kind !== "record")
    return readTable(sheet, { name, extent, cell: element, row: null });
  if (sheet.choices.columns) throw problem("Whole rows are read here, so no column can be chosen.");
  return RecordColumns.find(sheet, element).read();
}

/** @param {Choices} choices @param {(notes: string[]) => Value} read @returns {Outcome} */
function outcomeOf(choices, read) {
  /** @type {string[]} */
  const notes = [];
  const value = attempt(() => read(notes));
  if (!(value instanceof Stop)) return { kind: "value", value, notes: [...new Set(notes)] };
  const { outcome } = value;
  if (outcome.kind === "problem") return outcome;
  return {
    ...outcome,
    options: outcome.options.map((option) => ({
      ...option,
      choices: { ...choices, ...option.choices },
    })),
  };
}
