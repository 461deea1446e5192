// What matters of a type when text is read. Each test looks through an Optional.

/** @import { ListType, MapType, OptionalType, Type, Value } from "../client/description.js" */

/** @param {Type} type @returns {Exclude<Type, OptionalType>} */
export function present(type) {
  return type.kind === "optional" ? present(type.element) : type;
}

/**
 * A value of `present(type)` as one of `type`.
 * @param {Type} type
 * @param {Value} value
 * @returns {Value}
 */
export function asPresent(type, value) {
  return type.kind === "optional" && type.element.kind === "optional"
    ? { value: asPresent(type.element, value) }
    : value;
}

/** @param {...Type["kind"]} kinds @returns {(type: Type) => boolean} */
function anyOf(...kinds) {
  return (type) => kinds.includes(present(type).kind);
}

/** These may have a currency. */
export const isAmount = anyOf("decimal", "bigInteger");
export const isNumber = anyOf(
  "byte",
  "short",
  "int",
  "long",
  "float",
  "double",
  "decimal",
  "bigInteger",
);
/** No number, but as sure to have digits, and so to be no heading. */
export const isCode = anyOf("date", "instant", "duration", "uuid");
export const isString = anyOf("string");
/** Blanks may be part of these. */
export const isText = anyOf("string", "char");
const isHolder = anyOf("array", "set", "map", "record");

/** Whether one field of a form, or one cell, holds it. @param {Type} type */
export function isSingle(type) {
  return !isHolder(type);
}

/** @param {Type} type @returns {type is ListType} */
export function isList(type) {
  return type.kind === "array" || type.kind === "set";
}

/** @param {Type} type */
export function hasMaxLength(type) {
  const held = present(type);
  return "maxLength" in held && held.maxLength !== undefined;
}

/** @param {MapType} map @returns {Type} */
export function entryOf(map) {
  const fields = [
    { name: "key", type: map.key },
    { name: "value", type: map.value },
  ];
  return { kind: "record", name: "Entry", fields };
}

/** The types of the values within it. @param {Type} type @returns {Type[]} */
export function partsOf(type) {
  const held = present(type);
  if (held.kind === "record") return held.fields.map((field) => field.type);
  if (held.kind === "map") return [held.key, held.value];
  return isList(held) ? [held.element] : [];
}

/** @param {Type} type @param {(type: Type) => boolean} test @returns {boolean} */
export function contains(type, test) {
  return test(present(type)) || partsOf(type).some((part) => contains(part, test));
}

/** Whether a CSV file can hold it. @param {Type} type */
export function fitsTable(type) {
  if (partsOf(type).some((part) => contains(part, anyOf("map")))) return false;
  const whole = present(type);
  if (!isList(whole)) return true;
  const row = whole.element;
  return isList(row) ? isSingle(row.element) : !isList(present(row));
}
