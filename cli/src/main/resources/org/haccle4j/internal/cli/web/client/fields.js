// The fields of a round's formats: big-endian numbers, and what varies after its count.

import { concat, fromHex, toHex, utf8 } from "./bytes.js";
import { RoundError } from "./errors.js";

/** @import { Bytes } from "./bytes.js" */

const HASH_BYTES = 32;

export class FieldWriter {
  /** @type {Uint8Array[]} */
  #parts = [];

  /**
   * @param {string} magic
   * @param {number} version
   */
  start(magic, version) {
    return this.raw(utf8(magic)).integer(version);
  }

  /** @param {Uint8Array} bytes */
  raw(bytes) {
    this.#parts.push(bytes);
    return this;
  }

  /** @param {number} value */
  integer(value) {
    const bytes = new Uint8Array(4);
    new DataView(bytes.buffer).setInt32(0, value);
    return this.raw(bytes);
  }

  /** @param {bigint} value */
  long(value) {
    const bytes = new Uint8Array(8);
    new DataView(bytes.buffer).setBigInt64(0, value);
    return this.raw(bytes);
  }

  /** @param {Uint8Array} bytes */
  block(bytes) {
    return this.integer(bytes.length).raw(bytes);
  }

  /** @param {string} name */
  name(name) {
    return this.block(utf8(name));
  }

  /** @param {string} hex */
  hash(hex) {
    return this.raw(fromHex(hex));
  }

  /**
   * @template T
   * @param {readonly T[]} items
   * @param {(item: T) => unknown} write
   */
  list(items, write) {
    this.integer(items.length);
    for (const item of items) {
      write(item);
    }
    return this;
  }

  bytes() {
    return concat(this.#parts);
  }
}

export class FieldReader {
  #bytes;
  #noun;
  #next = 0;

  /**
   * @param {Bytes} bytes
   * @param {string} noun what they are, for messages: `The result`
   */
  constructor(bytes, noun) {
    this.#bytes = bytes;
    this.#noun = noun;
  }

  /**
   * Gives the version.
   *
   * @param {string} magic
   * @param {number} newest
   */
  start(magic, newest) {
    if (String.fromCharCode(...this.raw(magic.length)) !== magic) {
      throw this.corrupt();
    }
    const version = this.count();
    if (version < 1 || version > newest) {
      throw new RoundError(
        "bad-answer",
        `${this.#noun} has version ${version}, which this page cannot read.`,
      );
    }
    return version;
  }

  /** @param {number} length */
  raw(length) {
    if (length > this.#bytes.length - this.#next) {
      throw this.corrupt();
    }
    this.#next += length;
    return this.#bytes.subarray(this.#next - length, this.#next);
  }

  /** 32 bits that are not negative. */
  count() {
    const count = this.#view(4).getInt32(0);
    if (count < 0) {
      throw this.corrupt();
    }
    return count;
  }

  long() {
    return this.#view(8).getBigInt64(0);
  }

  block() {
    return this.raw(this.count());
  }

  name() {
    return new TextDecoder("utf-8", { ignoreBOM: true }).decode(this.block());
  }

  hash() {
    return toHex(this.raw(HASH_BYTES));
  }

  /**
   * @template T
   * @param {() => T} read
   */
  list(read) {
    const items = [];
    for (let left = this.count(); left > 0; left--) {
      items.push(read());
    }
    return items;
  }

  readSoFar() {
    return this.#bytes.subarray(0, this.#next);
  }

  end() {
    if (this.#next !== this.#bytes.length) {
      throw this.corrupt();
    }
  }

  corrupt() {
    return new RoundError("bad-answer", `${this.#noun} is corrupt.`);
  }

  /** @param {number} length */
  #view(length) {
    const bytes = this.raw(length);
    return new DataView(bytes.buffer, bytes.byteOffset, length);
  }
}
