/** @typedef {Uint8Array<ArrayBuffer>} Bytes */

/** `getRandomValues` refuses more. */
const MOST_RANDOM_BYTES = 65536;

/** @param {readonly Uint8Array[]} parts */
export function concat(parts) {
  const all = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let end = 0;
  for (const part of parts) {
    all.set(part, end);
    end += part.length;
  }
  return all;
}

/**
 * @param {Uint8Array} target
 * @param {Uint8Array} other as long as the target
 */
export function xorInto(target, other) {
  for (let i = 0; i < target.length; i++) {
    target[i] ^= other[i];
  }
}

/** @param {number} length */
export function randomBytes(length) {
  const bytes = new Uint8Array(length);
  for (let start = 0; start < length; start += MOST_RANDOM_BYTES) {
    crypto.getRandomValues(bytes.subarray(start, start + MOST_RANDOM_BYTES));
  }
  return bytes;
}

/** @param {Bytes} bytes */
export async function sha256(bytes) {
  return new Uint8Array(await crypto.subtle.digest("SHA-256", bytes));
}

/** @param {string} text */
export function utf8(text) {
  return new TextEncoder().encode(text);
}

/** @param {Uint8Array} bytes */
export function toHex(bytes) {
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
}

/** @param {string} hex */
export function fromHex(hex) {
  return Uint8Array.from(hex.match(/../g) ?? [], (pair) => Number.parseInt(pair, 16));
}

/** @param {string} text */
export function fromBase64(text) {
  return Uint8Array.from(atob(text), (character) => character.charCodeAt(0));
}

/** @param {Uint8Array} key */
export function keyText(key) {
  const padded = btoa(String.fromCharCode(...key));
  return padded.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/**
 * Null unless the text is what {@link keyText} gives for so many bytes.
 *
 * @param {string} text
 * @param {number} length
 */
export function keyBytes(text, length) {
  if (text.length !== Math.ceil((length * 4) / 3) || !/^[\w-]*$/.test(text)) {
    return null;
  }
  const key = fromBase64(text.replaceAll("-", "+").replaceAll("_", "/"));
  return keyText(key) === text ? key : null;
}
