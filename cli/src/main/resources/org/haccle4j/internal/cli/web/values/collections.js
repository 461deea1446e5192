// What a list, a set or a map demands of its elements together.

import { partsOf, present } from "./kinds.js";
import { problem } from "./stop.js";

/** @import { ListType, MapType, Type, Value } from "../client/description.js" */

/**
 * The values, if they are as many as the type says and, in a set or a map, all differ.
 * @param {ListType | MapType} type
 * @param {Value[]} values
 * @param {string} holder such as `The file` or `Row 3`
 * @param {(index: number) => string} placeOf such as `row 3` or `column 2`
 */
export function collect(type, values, holder, placeOf) {
  const found = `${holder} has ${values.length} ${values.length === 1 ? "entry" : "entries"}`;
  if (values.length > (type.maxLength ?? Infinity))
    throw problem(`${found}, and may have at most ${type.maxLength}.`);
  if (values.length !== (type.length ?? values.length))
    throw problem(`${found}, and must have exactly ${type.length}.`);
  if (type.kind === "array") return values;
  const seen = new Map();
  values.forEach((value, index) => {
    const identity = identityOf(
      partsOf(type)[0],
      type.kind === "map" ? /** @type {Value[]} */ (value)[0] : value,
    );
    if (seen.has(identity)) {
      const what = type.kind === "map" ? "key" : "entry";
      throw problem(
        `${holder} has the same ${what} twice, in ${placeOf(seen.get(identity))} and in ${placeOf(index)}. Each may appear only once.`,
      );
    }
    seen.set(identity, index);
  });
  return values;
}

/**
 * The same for values that Java's `equals` takes for the same.
 * @param {Type} type
 * @param {Value} value
 * @returns {string}
 */
function identityOf(type, value) {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value !== "object" || value === null)
    return Object.is(value, -0) ? "-0" : String(value);
  const items = Object.values(value);
  if (type.kind === "optional" && type.element.kind === "optional")
    return identityOf(type.element, items[0]);
  const parts = partsOf(type);
  const identities = items.map((item, i) => identityOf(parts[i] ?? parts[0], item));
  return `[${present(type).kind === "set" ? identities.sort() : identities}]`;
}
