// What this browser keeps for one link: its sealing key, and the sealed answer with its receipts.
// Never a plain value, nor the link's key.

/** @import { Receipt, Submission } from "../client/api.js" */
/** @import { Round } from "../client/description.js" */

import { fromBase64, keyBytes, keyText, sha256, toHex, utf8 } from "../client/bytes.js";
import { KEY_BYTES } from "../client/hpke.js";
import { readLink } from "../client/link.js";

/**
 * The answer that was last sealed here. A receipt is a server's name and its bytes in Base64.
 *
 * @typedef {{id: string, sealedAt: bigint, receipts: Map<string, string>}} Sent
 */

const VERSION = 1;
const CHUNK_BYTES = 8192;

/** @param {Uint8Array} bytes */
export function toBase64(bytes) {
  let text = "";
  for (let start = 0; start < bytes.length; start += CHUNK_BYTES) {
    text += String.fromCharCode(...bytes.subarray(start, start + CHUNK_BYTES));
  }
  return btoa(text);
}

export class Keep {
  #prefix;

  /**
   * What the browser would not store. It lasts as long as the page.
   *
   * @type {Map<string, string>}
   */
  #unstored = new Map();

  /** @param {string} prefix */
  constructor(prefix) {
    this.#prefix = prefix;
  }

  /**
   * @param {Round} round
   * @param {string} link
   */
  static async of(round, link) {
    const owner = JSON.stringify([round.program.id, round.name, keyText(readLink(link).key)]);
    return new Keep(`haccle4j.${VERSION}.${toHex(await sha256(utf8(owner)))}.`);
  }

  get sealingKey() {
    const key = this.#get("key");
    return keyBytes(key, KEY_BYTES) ? key : undefined;
  }

  /** @param {string} sealingKey */
  storeKey(sealingKey) {
    this.#set("key", sealingKey);
  }

  /** Whether the key outlasts a reload. */
  get storesKey() {
    return !this.#unstored.has("key");
  }

  /** Whether an answer that has not reached all servers does. */
  get storesAnswer() {
    return !this.#unstored.has("bytes");
  }

  /** @returns {Sent | undefined} */
  get sent() {
    try {
      const { id, sealedAt, receipts } = JSON.parse(this.#get("sent"));
      return { id, sealedAt: BigInt(sealedAt), receipts: new Map(receipts) };
    } catch {
      return undefined;
    }
  }

  /** @returns {Submission | undefined} */
  get unfinished() {
    const { sent } = this;
    const [id, bytes] = this.#get("bytes").split(" ");
    if (!sent || sent.id !== id) return undefined;
    return { id, sealedAt: sent.sealedAt, bytes: fromBase64(bytes) };
  }

  /** @param {string} id of a submission */
  wasSealedHere(id) {
    return this.#get("ids").split(" ").includes(id);
  }

  /**
   * Before the first byte is sent.
   *
   * @param {Submission} submission
   */
  begin({ id, sealedAt, bytes }) {
    this.finish();
    this.#set("ids", `${this.#get("ids")} ${id}`);
    this.#setSent({ id, sealedAt, receipts: new Map() });
    this.#set("bytes", `${id} ${toBase64(bytes)}`);
  }

  /** @param {readonly {server: {name: string}, receipt?: Receipt}[]} replies */
  addReceipts(replies) {
    const { sent } = this;
    if (!sent) return;
    for (const { server, receipt } of replies) {
      if (receipt?.id === sent.id) sent.receipts.set(server.name, toBase64(receipt.bytes));
    }
    this.#setSent(sent);
  }

  /** The sealed answer need not be sent again. */
  finish() {
    this.#unstored.delete("bytes");
    try {
      localStorage.removeItem(`${this.#prefix}bytes`);
    } catch {
      // Then it was never stored.
    }
  }

  /** @param {Sent} sent */
  #setSent({ id, sealedAt, receipts }) {
    this.#set("sent", JSON.stringify({ id, sealedAt: String(sealedAt), receipts: [...receipts] }));
  }

  /** @param {string} name */
  #get(name) {
    try {
      return this.#unstored.get(name) ?? localStorage.getItem(this.#prefix + name) ?? "";
    } catch {
      return "";
    }
  }

  /**
   * @param {string} name
   * @param {string} text
   */
  #set(name, text) {
    try {
      localStorage.setItem(this.#prefix + name, text);
      this.#unstored.delete(name);
    } catch {
      this.#unstored.set(name, text);
    }
  }
}
