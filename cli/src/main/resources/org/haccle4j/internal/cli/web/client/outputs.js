// A receiver's value, from the leaves of a result.

import { toHex } from "./bytes.js";
import { decimalText } from "./decimals.js";
import { RoundError, Unfit } from "./errors.js";
import { LEAF_BYTES } from "./inputs.js";
import { EPOCH_DAY_BITS, EPOCH_SECOND_BITS } from "./scalars.js";
import { dateText, durationText, instantText } from "./times.js";

/** @import { Bytes } from "./bytes.js" */
/** @import { Type, Value } from "./description.js" */

/**
 * @typedef {object} Outputs
 * @property {Bytes} leaves 64 big-endian bits each, without the fault bit
 * @property {readonly number[]} lengths of each array, depth first
 * @property {readonly number[]} capacities the positions of those whose real size is a leaf
 * @property {number} member the receiver's place in its group, or -1
 */

const MISFIT = "other lengths than the program has";

/**
 * @param {Type} type
 * @param {Outputs} outputs
 */
export function decodeOutputs(type, outputs) {
  try {
    const reader = new LeafReader(outputs);
    const value = reader.read(type, true);
    reader.end();
    return value;
  } catch (error) {
    if (!(error instanceof Unfit)) {
      throw error;
    }
    throw new RoundError(
      "bad-answer",
      `The result holds ${error.message}. One of those who computed it may not have followed the protocol.`,
    );
  }
}

class LeafReader {
  #outputs;
  #capacities;
  #view;
  #nextByte = 0;
  #nextLength = 0;

  /** @param {Outputs} outputs */
  constructor(outputs) {
    const { leaves } = outputs;
    this.#outputs = outputs;
    this.#capacities = new Set(outputs.capacities);
    this.#view = new DataView(leaves.buffer, leaves.byteOffset, leaves.length);
  }

  /**
   * @param {Type} type
   * @param {boolean} isReal if not, it is padding, which has leaves and lengths but may be no value
   * @returns {Value}
   */
  read(type, isReal) {
    if (type.own && this.#length() <= this.#outputs.member) {
      return undefined;
    }
    switch (type.kind) {
      case "record":
        return Object.fromEntries(
          type.fields.map((field) => [field.name, this.read(field.type, isReal)]),
        );
      case "optional": {
        const isPresent = this.#leaf() !== 0n;
        const value = this.read(type.element, isReal && isPresent);
        if (!isPresent) {
          return null;
        }
        return type.element.kind === "optional" ? { value } : value;
      }
      case "array":
      case "set":
        return this.#items(isReal, (real) => this.read(type.element, real));
      case "map":
        return this.#items(isReal, (real) => [
          this.read(type.key, real),
          this.read(type.value, real),
        ]);
      case "string":
        return this.#items(isReal, () => this.#character()).join("");
      case "char":
        return this.#character();
      case "boolean":
        return this.#leaf() !== 0n;
      case "byte":
      case "short":
      case "int":
        return Number(this.#signed(type.bits));
      case "long":
        return this.#leaf();
      case "float":
        return this.#view.getFloat32(this.#take() + LEAF_BYTES / 2);
      case "double":
        return this.#view.getFloat64(this.#take());
      case "enum": {
        const name = type.constants[Number(this.#leaf())];
        if (isReal && name === undefined) {
          throw new Unfit("an ordinal that its enum lacks");
        }
        return name;
      }
      case "bigInteger":
        return this.#words();
      case "decimal":
        return decimalText(this.#words(), Number(this.#signed(32)));
      case "uuid": {
        const halves = this.#outputs.leaves.subarray(this.#take(), this.#take() + LEAF_BYTES);
        return toHex(halves).replace(/^(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
      }
      case "date": {
        const day = this.#signed(EPOCH_DAY_BITS);
        return isReal ? dateText(day) : undefined;
      }
      case "instant":
      case "duration": {
        const isInstant = type.kind === "instant";
        const seconds = isInstant ? this.#signed(EPOCH_SECOND_BITS) : this.#leaf();
        const nanos = this.#leaf();
        return isReal ? (isInstant ? instantText : durationText)(seconds, nanos) : undefined;
      }
    }
  }

  end() {
    const { leaves, lengths } = this.#outputs;
    if (this.#nextByte !== leaves.length || this.#nextLength !== lengths.length) {
      throw new Unfit(MISFIT);
    }
  }

  /**
   * @template T
   * @param {boolean} isReal
   * @param {(isReal: boolean) => T} readItem
   */
  #items(isReal, readItem) {
    const isPadded = this.#capacities.has(this.#nextLength);
    const capacity = this.#length();
    const size = isPadded ? Number(this.#leaf()) : capacity;
    if (isReal && (size < 0 || size > capacity)) {
      throw new Unfit("a length past its capacity");
    }
    const items = [];
    for (let i = 0; i < capacity; i++) {
      const item = readItem(isReal && i < size);
      if (i < size) {
        items.push(item);
      }
    }
    return items;
  }

  /** Two's complement, lowest first. */
  #words() {
    const count = this.#length();
    let number = 0n;
    for (let i = 0; i < count; i++) {
      number |= BigInt.asUintN(64, this.#leaf()) << BigInt(64 * i);
    }
    return BigInt.asIntN(64 * count, number);
  }

  #character() {
    return String.fromCharCode(Number(BigInt.asUintN(16, this.#leaf())));
  }

  /** @param {number} bits */
  #signed(bits) {
    return BigInt.asIntN(bits, this.#leaf());
  }

  #leaf() {
    return this.#view.getBigInt64(this.#take());
  }

  /** Passes over a leaf, and gives its first byte's index. */
  #take() {
    if (this.#nextByte + LEAF_BYTES > this.#view.byteLength) {
      throw new Unfit(MISFIT);
    }
    this.#nextByte += LEAF_BYTES;
    return this.#nextByte - LEAF_BYTES;
  }

  #length() {
    if (this.#nextLength === this.#outputs.lengths.length) {
      throw new Unfit(MISFIT);
    }
    return this.#outputs.lengths[this.#nextLength++];
  }
}
