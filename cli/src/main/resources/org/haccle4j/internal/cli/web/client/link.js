// An invitation: PAGE#v=1&name=…&role=…&key=…. A browser sends nothing that follows the #.

import { keyBytes, keyText } from "./bytes.js";
import { RoundError } from "./errors.js";
import { KEY_BYTES } from "./hpke.js";
import { SIGNING_KEY_BYTES } from "./signatures.js";

/** @import { Bytes } from "./bytes.js" */

/**
 * `opener` is a sealing key that came with the link. Whoever wrote the link knows it, so it opens
 * results and is never named in a submission.
 *
 * @typedef {{ name: string, role: string, key: Bytes, opener?: Bytes }} Invitation
 */

const VERSION = "1";

/**
 * @param {string} link
 * @returns {Invitation}
 */
export function readLink(link) {
  const start = link.indexOf("#");
  const fields = new URLSearchParams(start < 0 ? "" : link.slice(start + 1).trim());
  if (!["v", "name", "role", "key"].some((name) => fields.has(name))) {
    throw new RoundError(
      "no-link",
      "This address holds no invitation. Open the link you were sent.",
    );
  }
  if (only(fields, "v") !== VERSION) {
    throw new RoundError("bad-link", "This link is of a version that this page cannot read.");
  }
  return {
    name: only(fields, "name"),
    role: only(fields, "role"),
    key: keyOf(fields, "key", SIGNING_KEY_BYTES),
    opener: fields.has("open") ? keyOf(fields, "open", KEY_BYTES) : undefined,
  };
}

/**
 * @param {string} page its own fragment is dropped
 * @param {Invitation} invitation
 */
export function writeLink(page, { name, role, key, opener }) {
  const fields = new URLSearchParams({ v: VERSION, name, role, key: keyText(key) });
  if (opener) {
    fields.set("open", keyText(opener));
  }
  return `${page.split("#")[0]}#${fields}`;
}

export function damagedLink() {
  return new RoundError(
    "bad-link",
    "This link is incomplete or damaged. Copy all of it from your invitation.",
  );
}

/**
 * @param {URLSearchParams} fields
 * @param {string} name
 */
function only(fields, name) {
  const values = fields.getAll(name);
  if (values.length !== 1 || values[0] === "") {
    throw damagedLink();
  }
  return values[0];
}

/**
 * @param {URLSearchParams} fields
 * @param {string} name
 * @param {number} length
 */
function keyOf(fields, name, length) {
  const key = keyBytes(only(fields, name), length);
  if (!key) {
    throw damagedLink();
  }
  return key;
}
