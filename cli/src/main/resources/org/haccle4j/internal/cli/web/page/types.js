// What the form and the views ask of a type.

import { present as bare } from "../values/kinds.js";

export { bare };

/** @import { Field, ListType, MapType, OptionalType, Type, Value } from "../client/description.js" */

/**
 * @param {Type} type
 * @returns {type is ListType | MapType}
 */
export function hasRows(type) {
  return type.kind === "array" || type.kind === "set" || type.kind === "map";
}

/** @param {Type} type */
export function hasParts(type) {
  return hasRows(bare(type)) || bare(type).kind === "record";
}

/**
 * The value within any number of optionals, or null or undefined.
 *
 * @param {Type} type
 * @param {Value} value
 * @returns {Value}
 */
export function present(type, value) {
  if (type.kind !== "optional" || value == null) return value;
  return present(type.element, type.element.kind === "optional" ? part(value, "value") : value);
}

/**
 * A map's row is a record of `key` and `value`.
 *
 * @param {ListType | MapType} type
 * @returns {Type}
 */
export function rowType(type) {
  if (type.kind !== "map") return type.element;
  const fields = [
    { name: "key", type: type.key },
    { name: "value", type: type.value },
  ];
  return { kind: "record", name: "Entry", fields };
}

/**
 * Values of {@link rowType}.
 *
 * @param {ListType | MapType} type
 * @param {Value} value
 * @returns {readonly Value[]}
 */
export function rowsOf(type, value) {
  const rows = /** @type {readonly Value[]} */ (value ?? []);
  return type.kind === "map"
    ? rows.map((row) => ({ key: part(row, 0), value: part(row, 1) }))
    : rows;
}

/**
 * @param {Value} whole a record or an array, if it is there
 * @param {string | number} name
 */
export function part(whole, name) {
  return /** @type {Record<string, Value> | null | undefined} */ (whole)?.[name];
}

/**
 * How many controls the type's form starts with.
 *
 * @param {Type} type
 * @returns {number}
 */
export function controlsOf(type) {
  if (type.kind === "record") {
    return type.fields.reduce((sum, field) => sum + controlsOf(field.type), 0);
  }
  return hasRows(type) ? (type.length ?? 1) * controlsOf(rowType(type)) : 1;
}
