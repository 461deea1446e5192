// ECDSA on P-256 with SHA-256, as r and s of 32 bytes each.

import { concat, fromBase64, fromHex, keyText } from "./bytes.js";

/** @import { Bytes } from "./bytes.js" */
/** @import { Server } from "./description.js" */
/** @typedef {{ publicKey: Bytes, sign: (message: Bytes) => Promise<Bytes> }} Signer */

export const SIGNATURE_BYTES = 64;
const NUMBER_BYTES = 32;
export const SIGNING_KEY_BYTES = 3 * NUMBER_BYTES;
const CURVE = { name: "ECDSA", namedCurve: "P-256" };
const SCHEME = { name: "ECDSA", hash: "SHA-256" };

/** What RFC 5480 puts before x and y. */
const X509_PREFIX = fromHex("3059301306072a8648ce3d020106082a8648ce3d03010703420004");

/**
 * Rejects unless they are a key pair.
 *
 * @param {Bytes} numbers d, x and y
 * @returns {Promise<Signer>}
 */
export async function signerOf(numbers) {
  const [d, x, y] = [0, 1, 2].map((i) =>
    keyText(numbers.subarray(i * NUMBER_BYTES, (i + 1) * NUMBER_BYTES)),
  );
  const jwk = { kty: "EC", crv: "P-256", d, x, y };
  const key = await crypto.subtle.importKey("jwk", jwk, CURVE, false, ["sign"]);
  return {
    publicKey: concat([X509_PREFIX, numbers.subarray(NUMBER_BYTES)]),
    sign: async (message) => new Uint8Array(await crypto.subtle.sign(SCHEME, key, message)),
  };
}

/**
 * @param {Server} server
 * @param {Bytes} message
 * @param {Bytes} signature
 */
export async function isSignedBy(server, message, signature) {
  const key = await crypto.subtle.importKey("spki", fromBase64(server.key), CURVE, true, [
    "verify",
  ]);
  return crypto.subtle.verify(SCHEME, key, signature, message);
}
