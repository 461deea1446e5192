// Holds an input to its type, as the Java facade does.

import { Unfit } from "./errors.js";
import { checkCharacters, expect, scalarLeaves, textOf } from "./scalars.js";

/** @import { Problem } from "./api.js" */
/** @import { Extent, Field, ListType, MapType, OptionalType, Type } from "./description.js" */

const MOST_PROBLEMS = 100;

/**
 * The first hundred problems of one value.
 *
 * @param {Type} type
 * @param {unknown} value
 * @returns {Problem[]}
 */
export function checkValue(type, value) {
  const check = new Check();
  check.value(type, value);
  return check.problems;
}

/** One walk over a value. */
export class Check {
  /** @type {Problem[]} */
  problems = [];

  /**
   * The open lengths that it has met, by their slots.
   *
   * @type {Map<number, number>}
   */
  lengths = new Map();

  /** @type {(string | number)[]} */
  #path = [];

  /**
   * Within the key of a set or a map: all that tells it from other keys.
   *
   * @type {unknown[] | null}
   */
  #key = null;

  /**
   * @param {Type} type
   * @param {unknown} value
   */
  value(type, value) {
    this.#reporting(() => this.#read(type, value));
  }

  /**
   * @param {Type} type
   * @param {unknown} value
   */
  #read(type, value) {
    if (value === undefined || (value === null && type.kind !== "optional")) {
      throw new Unfit("is missing.");
    }
    switch (type.kind) {
      case "record":
        this.#record(type.fields, value);
        break;
      case "optional":
        this.#optional(type, value);
        break;
      case "array":
      case "set":
      case "map":
        this.#items(type, value);
        break;
      case "string":
        this.#length(type, textOf(value).length, "character");
        checkCharacters(type, textOf(value));
        this.#key?.push(JSON.stringify(value));
        break;
      default: {
        const leaves = scalarLeaves(type, value);
        this.#key?.push(...leaves);
      }
    }
  }

  /**
   * @param {readonly Field[]} fields
   * @param {unknown} value
   */
  #record(fields, value) {
    expect(typeof value === "object" && value !== null && !Array.isArray(value), "an object");
    const given = new Map(Object.entries(value));
    for (const { name, type } of fields) {
      this.#at(name, () => this.#read(type, given.get(name)));
      given.delete(name);
    }
    for (const name of given.keys()) {
      this.#at(name, () => this.#report("is not asked for."));
    }
  }

  /**
   * @param {OptionalType} type
   * @param {unknown} value
   */
  #optional({ element }, value) {
    this.#key?.push(value !== null);
    if (value !== null && element.kind === "optional") {
      this.#record([{ name: "value", type: element }], value);
    } else if (value !== null) {
      this.#read(element, value);
    }
  }

  /**
   * @param {ListType | MapType} type
   * @param {unknown} items
   */
  #items(type, items) {
    expect(Array.isArray(items), type.kind === "map" ? "an array of [key, value]" : "an array");
    this.#length(type, items.length, "item");
    this.#key?.push(items.length);
    const keys = type.kind === "array" || type.mayRepeat ? null : new Set();
    /** @type {string[]} */
    const members = [];
    const outer = this.#key;
    for (let i = 0; i < items.length && this.problems.length < MOST_PROBLEMS; i++) {
      // The order of its items does not tell one set or map from another.
      this.#key = outer && keys ? [] : outer;
      this.#at(i, () => this.#item(type, items[i], keys));
      if (this.#key !== outer) {
        members.push(String(this.#key));
      }
    }
    this.#key = outer;
    outer?.push(members.sort().join());
  }

  /**
   * @param {ListType | MapType} type
   * @param {unknown} item
   * @param {Set<string> | null} keys
   */
  #item(type, item, keys) {
    if (type.kind !== "map") {
      this.#distinct(type.element, item, keys);
      return;
    }
    expect(Array.isArray(item) && item.length === 2, "a pair, [key, value]");
    this.#at("key", () => this.#distinct(type.key, item[0], keys));
    this.#at("value", () => this.#read(type.value, item[1]));
  }

  /**
   * @param {Type} type
   * @param {unknown} value
   * @param {Set<string> | null} keys those before it, unless it may repeat one
   */
  #distinct(type, value, keys) {
    if (!keys) {
      this.#read(type, value);
      return;
    }
    const outer = this.#key;
    const problems = this.problems.length;
    this.#key = [];
    this.value(type, value);
    const key = String(this.#key);
    this.#key = outer;
    outer?.push(key);
    if (this.problems.length === problems && keys.size === keys.add(key).size) {
      throw new Unfit("is the same as an earlier one.");
    }
  }

  /**
   * @param {Extent} extent
   * @param {number} count
   * @param {string} noun
   */
  #length({ length, maxLength, slot }, count, noun) {
    const has = `has ${count} ${noun}${count === 1 ? "" : "s"}`;
    if (length !== undefined && count !== length) {
      throw new Unfit(`${has}, and must have ${length}.`);
    }
    if (maxLength !== undefined && count > maxLength) {
      throw new Unfit(`${has}, and may have at most ${maxLength}.`);
    }
    if (slot !== undefined) {
      const earlier = this.lengths.get(slot) ?? count;
      if (earlier !== count) {
        throw new Unfit(`${has}, and must have ${earlier} as those before it do.`);
      }
      this.lengths.set(slot, count);
    }
  }

  /**
   * @param {string | number} step
   * @param {() => void} read
   */
  #at(step, read) {
    this.#path.push(step);
    this.#reporting(read);
    this.#path.pop();
  }

  /** @param {() => void} read */
  #reporting(read) {
    try {
      read();
    } catch (error) {
      if (!(error instanceof Unfit)) {
        throw error;
      }
      this.#report(error.message);
    }
  }

  /** @param {string} message */
  #report(message) {
    if (this.problems.length < MOST_PROBLEMS) {
      this.problems.push({ path: [...this.#path], message });
    }
  }
}
