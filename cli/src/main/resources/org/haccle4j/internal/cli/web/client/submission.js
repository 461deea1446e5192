// A submission of version 3: an XOR share of the leaves for each server.

import { concat, fromBase64, randomBytes, sha256, toHex, utf8, xorInto } from "./bytes.js";
import { FieldWriter } from "./fields.js";
import { encrypt, publicKeyOf, X509_PREFIX } from "./hpke.js";

/** @import { Submission } from "./api.js" */
/** @import { Bytes } from "./bytes.js" */
/** @import { Round } from "./description.js" */
/** @import { Signer } from "./signatures.js" */
/** @typedef {{ name: string, role: string, signer: Signer, sealingKey: Bytes }} Sender */

/**
 * @param {Round} round
 * @param {Sender} sender
 * @param {{ lengths: number[], leaves: Bytes }} input
 * @param {bigint} sealedAt
 * @returns {Promise<Submission>}
 */
export async function sealSubmission(round, sender, { lengths, leaves }, sealedAt) {
  const out = await headerOf(round, sender, lengths, sealedAt);
  const info = await sha256(out.bytes());
  const rest = leaves.slice();
  out.integer(round.servers.length);
  for (const [index, server] of round.servers.entries()) {
    let share = rest;
    if (index < round.servers.length - 1) {
      share = randomBytes(rest.length);
      xorInto(rest, share);
    }
    const key = fromBase64(server.sealingKey).subarray(X509_PREFIX.length);
    out.block(await encrypt(key, info, utf8(server.name), share));
  }
  const signed = out.bytes();
  return {
    id: toHex(await sha256(signed)),
    sealedAt,
    bytes: concat([signed, await sender.signer.sign(signed)]),
  };
}

/**
 * @param {Round} round
 * @param {Sender} sender
 * @param {number[]} lengths
 * @param {bigint} sealedAt
 */
async function headerOf(round, sender, lengths, sealedAt) {
  // An invited client's entry has no sealing key.
  const entry = new FieldWriter().name(sender.name).block(sender.signer.publicKey).integer(0);
  const servers = new FieldWriter();
  for (const { name, key, sealingKey } of round.servers) {
    servers.name(name).block(fromBase64(key)).block(fromBase64(sealingKey));
  }
  const out = new FieldWriter();
  return out
    .start("H4JS", 3)
    .hash(round.program.id)
    .name(round.name)
    .hash(round.binding.publicInputs)
    .name(sender.name)
    .name(sender.role)
    .long(sealedAt)
    .list(lengths, (length) => out.integer(length))
    .raw(await sha256(entry.bytes()))
    .raw(await sha256(servers.bytes()))
    .list(round.binding.receivers, (each) => out.name(each.role).name(each.name).hash(each.entry))
    .list(round.binding.groups, (group) => out.name(group))
    .block(concat([X509_PREFIX, await publicKeyOf(sender.sealingKey)]));
}
