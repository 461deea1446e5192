// The headings that a file for a type has.

import { entryOf, isList, isSingle, present } from "./kinds.js";
import { upTo } from "./sheet.js";

/** @import { Extent, Type } from "../client/description.js" */

/** Of an array whose length the user decides. */
const SAMPLE_LENGTH = 3;

/** A header row that the file may have. @param {Type} type @param {string} name the parameter's */
export function headings(type, name) {
  const whole = present(type);
  if (whole.kind === "map") return pathsOf(entryOf(whole), "");
  const row = isList(whole) ? whole.element : whole;
  if (isSingle(row)) return [name];
  return isList(row) ? upTo(lengthOf(row)).map((index) => `value ${index + 1}`) : pathsOf(row, "");
}

/** @param {Type} type @param {string} path @returns {string[]} */
function pathsOf(type, path) {
  const held = present(type);
  if (isList(held))
    return upTo(lengthOf(held)).flatMap((index) => pathsOf(held.element, `${path}[${index + 1}]`));
  if (held.kind !== "record") return [path];
  return held.fields.flatMap((field) =>
    pathsOf(field.type, path ? `${path}.${field.name}` : field.name),
  );
}

/** @param {Extent} extent */
function lengthOf({ length, maxLength }) {
  return length ?? Math.min(maxLength ?? SAMPLE_LENGTH, SAMPLE_LENGTH);
}
