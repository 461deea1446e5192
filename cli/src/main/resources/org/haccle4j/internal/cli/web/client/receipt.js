import { RoundError } from "./errors.js";
import { FieldReader } from "./fields.js";
import { isSignedBy, SIGNATURE_BYTES } from "./signatures.js";

/** @import { Receipt } from "./api.js" */
/** @import { Bytes } from "./bytes.js" */
/** @import { Round, Server } from "./description.js" */

/** The end of `Date`, in microseconds. The next submission's time must still fit in 64 bits. */
const LAST_TIME = 8_640_000_000_000_000_000n;

/**
 * Rejects unless this server signed it, for this sender in this round.
 *
 * @param {Round} round
 * @param {Server} server
 * @param {string} sender
 * @param {Bytes} bytes
 * @returns {Promise<Receipt>}
 */
export async function readReceipt(round, server, sender, bytes) {
  const noun = `The receipt from ${server.name}`;
  const reader = new FieldReader(bytes, noun);
  reader.start("H4JA", 1);
  const bound = [reader.hash(), reader.name(), reader.name(), reader.name()];
  const receipt = { id: reader.hash(), sealedAt: reader.long(), latest: reader.long(), bytes };
  const signed = reader.readSoFar();
  const signature = reader.raw(SIGNATURE_BYTES);
  reader.end();
  if (!(await isSignedBy(server, signed, signature))) {
    throw new RoundError("bad-answer", `${noun} does not have that server's signature.`);
  }
  if ([round.program.id, round.name, server.name, sender].some((own, i) => own !== bound[i])) {
    throw new RoundError("bad-answer", `${noun} is for another program, round, server or client.`);
  }
  if (receipt.sealedAt > receipt.latest || receipt.latest > LAST_TIME) {
    throw new RoundError("bad-answer", `${noun} has a time that cannot be.`);
  }
  return receipt;
}
