// A sealed result: each server's signed and encrypted share of the leaves and the fault bit.

import { concat, sha256, utf8, xorInto } from "./bytes.js";
import { RoundError } from "./errors.js";
import { FieldReader } from "./fields.js";
import { decrypt } from "./hpke.js";
import { LEAF_BYTES } from "./inputs.js";
import { decodeOutputs } from "./outputs.js";
import { isSignedBy, SIGNATURE_BYTES } from "./signatures.js";

/** @import { Result } from "./api.js" */
/** @import { Bytes } from "./bytes.js" */
/** @import { Role, Round } from "./description.js" */
/** @typedef {{ name: string, role: Role, sealingKeys: Bytes[] }} Receiver */

/**
 * @param {Round} round
 * @param {Receiver} receiver
 * @param {Bytes} bytes
 * @returns {Promise<Result>}
 */
export async function openResult(round, { name, role, sealingKeys }, bytes) {
  const sealed = parse(bytes, round.servers.length);
  for (const [index, server] of round.servers.entries()) {
    const { ciphertext, signature } = sealed.parts[index];
    if (!(await isSignedBy(server, concat([sealed.header, ciphertext]), signature))) {
      throw wrong(`is corrupt or forged: ${server.name} did not sign it`);
    }
  }
  const { party, lengths, capacities } = sealed;
  if (sealed.program !== round.program.id || sealed.round !== round.name) {
    throw wrong("is of another round or program");
  }
  const member = role.isGroup ? memberIndex(role, party) : -1;
  if (sealed.receiver !== name || (role.isGroup ? member < 0 : party !== role.name)) {
    throw wrong("is for another receiver");
  }
  const sum = await combine(round, sealed, sealingKeys);
  if (sum.length === 0 || sum.length % LEAF_BYTES !== 0) {
    throw wrong("is corrupt");
  }
  if (sum.subarray(-LEAF_BYTES).some((byte) => byte !== 0)) {
    throw new RoundError("fault", "The program failed on these inputs, so there is no result.");
  }
  const type = role.singledOut.find((each) => each.party === party)?.receives ?? role.receives;
  const outputs = { leaves: sum.subarray(0, -LEAF_BYTES), lengths, capacities, member };
  return { party, type, value: type ? decodeOutputs(type, outputs) : undefined };
}

/**
 * @param {Bytes} bytes
 * @param {number} servers
 */
function parse(bytes, servers) {
  const reader = new FieldReader(bytes, "The result");
  const version = reader.start("H4JR", 2);
  const sealed = {
    program: reader.hash(),
    round: reader.name(),
    run: reader.hash(),
    receiver: reader.name(),
    party: reader.name(),
    lengths: reader.list(() => reader.count()),
    capacities: version === 1 ? [] : reader.list(() => reader.count()),
    header: reader.readSoFar(),
  };
  if (reader.count() !== servers) {
    throw reader.corrupt();
  }
  const blocks = Array.from({ length: servers }, () => reader.block());
  reader.end();
  if (blocks.some(({ length }) => length !== blocks[0].length || length < SIGNATURE_BYTES)) {
    throw reader.corrupt();
  }
  const parts = blocks.map((block) => ({
    ciphertext: block.subarray(0, -SIGNATURE_BYTES),
    signature: block.subarray(-SIGNATURE_BYTES),
  }));
  return { ...sealed, parts };
}

/**
 * The XOR of the shares, under whichever key opens them all.
 *
 * @param {Round} round
 * @param {ReturnType<typeof parse>} sealed
 * @param {Bytes[]} keys
 */
async function combine(round, { header, parts }, keys) {
  const info = await sha256(header);
  for (const key of keys) {
    const shares = await Promise.all(
      round.servers.map(({ name }, i) => decrypt(key, info, utf8(name), parts[i].ciphertext)),
    );
    if (shares.every((share) => share !== null)) {
      const [sum, ...others] = shares;
      for (const share of others) {
        xorInto(sum, share);
      }
      return sum;
    }
  }
  throw new RoundError(
    "other-key",
    "The result is sealed to a key that this browser does not have. Open it where the answer that counts was sent, or by the result link from there.",
  );
}

/**
 * 3 for `firm3`, or -1.
 *
 * @param {Role} group
 * @param {string} party
 */
function memberIndex(group, party) {
  const number = party.startsWith(group.name) ? party.slice(group.name.length) : "";
  return /^(0|[1-9]\d{0,8})$/.test(number) ? Number(number) : -1;
}

/** @param {string} what */
function wrong(what) {
  return new RoundError("bad-answer", `The result ${what}.`);
}
