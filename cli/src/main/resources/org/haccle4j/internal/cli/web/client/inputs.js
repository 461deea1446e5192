// A role's inputs as the leaves of a submission.

import { Check } from "./check.js";
import { RoundError, Unfit } from "./errors.js";
import { scalarLeaves, scalarSize } from "./scalars.js";

/** @import { Problem } from "./api.js" */
/** @import { Extent, Role, Type } from "./description.js" */

export const LEAF_BYTES = 8;

/** A browser holds a few copies of each server's share. */
const MOST_LEAVES = 2 ** 25;

/**
 * @param {Role} role
 * @param {unknown} inputs
 */
export function checkInputs(role, inputs) {
  return measure(role, inputs).problems;
}

/**
 * The open lengths, and 64 big-endian bits for each secret leaf.
 *
 * @param {Role} role
 * @param {unknown} inputs
 */
export function encodeInputs(role, inputs) {
  const { problems, lengths, size } = measure(role, inputs);
  if (problems.length > 0) {
    throw new RoundError("bad-input", sentenceOf(problems[0]), problems);
  }
  const writer = new LeafWriter(size, lengths);
  writer.write(recordOf(role), inputs);
  return {
    // No value shows a length that lies within an empty array.
    lengths: role.lengths.map((fixed, slot) => fixed ?? lengths.get(slot) ?? 0),
    leaves: writer.bytes,
  };
}

/** @param {Problem} problem */
function sentenceOf({ path, message }) {
  const place = path.map((step) => (typeof step === "number" ? `[${step}]` : `.${step}`)).join("");
  return `${place.slice(1) || "The input"} ${message}`;
}

/**
 * @param {Role} role
 * @returns {Type}
 */
function recordOf(role) {
  return { kind: "record", name: role.name, fields: role.supplies };
}

/**
 * @param {Role} role
 * @param {unknown} inputs
 */
function measure(role, inputs) {
  const check = new Check();
  check.value(recordOf(role), inputs);
  const { problems, lengths } = check;
  let size = 0;
  for (const { name, type } of problems.length === 0 ? role.supplies : []) {
    try {
      size += sizeOf(type, lengths);
    } catch (error) {
      if (!(error instanceof Unfit)) {
        throw error;
      }
      problems.push({ path: [name], message: error.message });
    }
  }
  if (size > MOST_LEAVES) {
    const message = `takes ${size} numbers with its padding, and a browser seals at most ${MOST_LEAVES}.`;
    problems.push({ path: [], message });
  }
  return { problems, lengths, size };
}

/**
 * How many leaves each value of the type has, with its padding.
 *
 * @param {Type} type
 * @param {Map<number, number>} lengths
 * @returns {number}
 */
function sizeOf(type, lengths) {
  switch (type.kind) {
    case "record":
      return type.fields.reduce((sum, field) => sum + sizeOf(field.type, lengths), 0);
    case "optional":
      return 1 + sizeOf(type.element, lengths);
    case "string":
      return sequenceSize(type, lengths, () => 1);
    case "array":
    case "set":
      return sequenceSize(type, lengths, () => sizeOf(type.element, lengths));
    case "map":
      return sequenceSize(
        type,
        lengths,
        () => sizeOf(type.key, lengths) + sizeOf(type.value, lengths),
      );
    default:
      return scalarSize(type);
  }
}

/**
 * @param {Extent} extent
 * @param {Map<number, number>} lengths
 * @param {() => number} itemSize
 */
function sequenceSize({ length, maxLength, slot }, lengths, itemSize) {
  const count = slot === undefined ? (length ?? maxLength) : lengths.get(slot);
  if (count === undefined) {
    // Any length that we chose for the padding would show that it is padding.
    throw new Unfit(
      "cannot be left empty, since a length within it is public and would show that. The program needs @Length or @MaxLength there.",
    );
  }
  return (maxLength === undefined ? 0 : 1) + (count === 0 ? 0 : count * itemSize());
}

/** Writes values that have passed the check. Padding is the zeros that it passes over. */
class LeafWriter {
  #view;
  #lengths;
  #next = 0;

  /**
   * @param {number} size
   * @param {Map<number, number>} lengths
   */
  constructor(size, lengths) {
    this.bytes = new Uint8Array(size * LEAF_BYTES);
    this.#view = new DataView(this.bytes.buffer);
    this.#lengths = lengths;
  }

  /**
   * @param {Type} type
   * @param {*} value
   */
  write(type, value) {
    switch (type.kind) {
      case "record":
        for (const field of type.fields) {
          this.write(field.type, value[field.name]);
        }
        break;
      case "optional":
        if (value === null) {
          this.#next += sizeOf(type, this.#lengths);
        } else {
          this.#add(1n);
          this.write(type.element, type.element.kind === "optional" ? value.value : value);
        }
        break;
      case "string":
        this.#sequence(type, value.length, (i) => this.#add(BigInt(value.charCodeAt(i))));
        break;
      case "array":
      case "set":
        this.#sequence(type, value.length, (i) => this.write(type.element, value[i]));
        break;
      case "map":
        this.#sequence(type, value.length, (i) => {
          this.write(type.key, value[i][0]);
          this.write(type.value, value[i][1]);
        });
        break;
      default:
        for (const leaf of scalarLeaves(type, value)) {
          this.#add(leaf);
        }
    }
  }

  /**
   * @param {Type & Extent} type
   * @param {number} length
   * @param {(index: number) => void} writeItem
   */
  #sequence(type, length, writeItem) {
    const end = this.#next + sizeOf(type, this.#lengths);
    if (type.maxLength !== undefined) {
      this.#add(BigInt(length));
    }
    for (let i = 0; i < length; i++) {
      writeItem(i);
    }
    this.#next = end;
  }

  /** @param {bigint} leaf */
  #add(leaf) {
    this.#view.setBigUint64(LEAF_BYTES * this.#next++, leaf);
  }
}
