// RFC 9180 in base mode with DHKEM(X25519, HKDF-SHA256), HKDF-SHA256 and AES-128-GCM, for one
// message. Keys are their 32 raw bytes. A ciphertext is `enc`, then `ct`.

import { concat, fromHex, randomBytes, utf8 } from "./bytes.js";

/** @import { Bytes } from "./bytes.js" */

export const KEY_BYTES = 32;
const AES_KEY_BYTES = 16;
const NONCE_BYTES = 12;
const MODE_BASE = Uint8Array.of(0);
const EMPTY = new Uint8Array(0);
const VERSION = utf8("HPKE-v1");
const KEM_SUITE = concat([utf8("KEM"), fromHex("0020")]);
const HPKE_SUITE = concat([utf8("HPKE"), fromHex("002000010001")]);
const BASE_POINT = concat([Uint8Array.of(9), new Uint8Array(KEY_BYTES - 1)]);

/** What RFC 8410 puts before a raw key. */
const PKCS8_PREFIX = fromHex("302e020100300506032b656e04220420");
export const X509_PREFIX = fromHex("302a300506032b656e032100");

/** @param {Bytes} secret */
export function publicKeyOf(secret) {
  return agree(secret, BASE_POINT);
}

/**
 * @param {Bytes} receiver a public key
 * @param {Bytes} info
 * @param {Bytes} aad
 * @param {Bytes} message
 * @param {Bytes} ephemeral given only to check a test vector
 */
export async function encrypt(receiver, info, aad, message, ephemeral = randomBytes(KEY_BYTES)) {
  const enc = await publicKeyOf(ephemeral);
  const { key, iv } = await schedule(await agree(ephemeral, receiver), enc, receiver, info);
  const cipher = { name: "AES-GCM", iv, additionalData: aad };
  return concat([enc, new Uint8Array(await crypto.subtle.encrypt(cipher, key, message))]);
}

/**
 * Null if it was made for another key, info or aad, or has been changed.
 *
 * @param {Bytes} secret
 * @param {Bytes} info
 * @param {Bytes} aad
 * @param {Bytes} ciphertext
 */
export async function decrypt(secret, info, aad, ciphertext) {
  const own = await publicKeyOf(secret);
  const enc = ciphertext.subarray(0, KEY_BYTES);
  try {
    const { key, iv } = await schedule(await agree(secret, enc), enc, own, info);
    const cipher = { name: "AES-GCM", iv, additionalData: aad };
    return new Uint8Array(await crypto.subtle.decrypt(cipher, key, ciphertext.subarray(KEY_BYTES)));
  } catch {
    return null;
  }
}

/**
 * @param {Bytes} secret
 * @param {Bytes} point
 */
async function agree(secret, point) {
  const pkcs8 = concat([PKCS8_PREFIX, secret]);
  const own = await crypto.subtle.importKey("pkcs8", pkcs8, "X25519", false, ["deriveBits"]);
  const other = await crypto.subtle.importKey("raw", point, "X25519", true, []);
  const shared = new Uint8Array(
    await crypto.subtle.deriveBits({ name: "X25519", public: other }, own, 8 * KEY_BYTES),
  );
  // Section 7.1.4, in case a browser does not refuse this itself.
  if (shared.reduce((bits, byte) => bits | byte) === 0) {
    throw new RangeError("The public key has a small order.");
  }
  return shared;
}

/**
 * ExtractAndExpand of section 4.1, and then KeySchedule of section 5.1.
 *
 * @param {Bytes} dh
 * @param {Bytes} enc
 * @param {Bytes} receiver
 * @param {Bytes} info
 */
async function schedule(dh, enc, receiver, info) {
  const prk = await extract(KEM_SUITE, EMPTY, "eae_prk", dh);
  const shared = await expand(KEM_SUITE, prk, "shared_secret", concat([enc, receiver]), KEY_BYTES);
  const context = concat([
    MODE_BASE,
    await extract(HPKE_SUITE, EMPTY, "psk_id_hash", EMPTY),
    await extract(HPKE_SUITE, EMPTY, "info_hash", info),
  ]);
  const secret = await extract(HPKE_SUITE, shared, "secret", EMPTY);
  const key = await expand(HPKE_SUITE, secret, "key", context, AES_KEY_BYTES);
  return {
    key: await crypto.subtle.importKey("raw", key, "AES-GCM", false, ["encrypt", "decrypt"]),
    iv: await expand(HPKE_SUITE, secret, "base_nonce", context, NONCE_BYTES),
  };
}

/**
 * @param {Bytes} suite
 * @param {Bytes} salt
 * @param {string} label
 * @param {Bytes} material
 */
function extract(suite, salt, label, material) {
  // WebCrypto has no empty HMAC key. RFC 5869 takes zeros for it.
  const key = salt.length === 0 ? new Uint8Array(KEY_BYTES) : salt;
  return hmac(key, concat([VERSION, suite, utf8(label), material]));
}

/**
 * @param {Bytes} suite
 * @param {Bytes} prk
 * @param {string} label
 * @param {Bytes} info
 * @param {number} length at most 32, so HKDF's first block is enough
 */
async function expand(suite, prk, label, info, length) {
  const labelled = concat([Uint8Array.of(0, length), VERSION, suite, utf8(label), info]);
  return (await hmac(prk, concat([labelled, Uint8Array.of(1)]))).slice(0, length);
}

/**
 * @param {Bytes} key
 * @param {Bytes} message
 */
async function hmac(key, message) {
  const algorithm = { name: "HMAC", hash: "SHA-256" };
  const imported = await crypto.subtle.importKey("raw", key, algorithm, false, ["sign"]);
  return new Uint8Array(await crypto.subtle.sign("HMAC", imported, message));
}
