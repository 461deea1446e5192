// Where a respondent stands, by what the servers say and what was sent from this browser.

/** @import { Failure, Status } from "../client/api.js" */
/** @import { Server } from "../client/description.js" */
/** @import { Sent } from "./keep.js" */

import { toBase64 } from "./keep.js";

/**
 * @typedef {object} Holder
 * @property {Server} server
 * @property {string} [receipt] for the answer, in Base64
 * @property {Failure} [error] why it did not reply
 *
 * @typedef {object} Standing
 * @property {Status["state"]} phase `failed` if no server replied
 * @property {{id: string, sealedAt: bigint}} [answer] the latest; once closed, the one that counts
 * @property {Holder[]} holders
 * @property {boolean} isComplete whether all servers have that answer
 * @property {boolean} missedOne whether the round closed without a later answer from here
 * @property {boolean} hasResult
 * @property {string} [leftOut]
 */

/** A server that is further on knows more: the round has closed as soon as one has closed it. */
const PHASES = /** @type {const} */ (["done", "closed", "closing", "open"]);

/**
 * @param {readonly Status[]} statuses
 * @param {Sent | undefined} sent
 * @returns {Standing}
 */
export function standingOf(statuses, sent) {
  const phase = PHASES.find((each) => statuses.some(({ state }) => state === each)) ?? "failed";
  const ahead = statuses.filter(({ state }) => state === phase);
  const isClosed = phase === "closed" || phase === "done";
  const latest = (isClosed ? ahead : statuses)
    .map(({ receipt }) => receipt)
    .reduce(later, undefined);
  const known = isClosed ? latest : later(/** @type {Standing["answer"]} */ (latest), sent);
  const answer = known && { id: known.id, sealedAt: known.sealedAt };
  const holders = statuses.map(({ server, state, receipt, error }) => {
    // A receipt from before stands for a server that is away now.
    const earlier =
      state === "failed" && sent?.id === answer?.id && sent?.receipts.get(server.name);
    const current = receipt && receipt.id === answer?.id && toBase64(receipt.bytes);
    return { server, receipt: current || earlier || undefined, error };
  });
  return {
    phase,
    answer,
    holders,
    isComplete: holders.every(({ receipt }) => receipt),
    missedOne: isClosed && sent !== undefined && sent.sealedAt > (answer?.sealedAt ?? 0n),
    hasResult: statuses.some(({ hasResult }) => hasResult),
    leftOut: ahead.find(({ leftOut }) => leftOut)?.leftOut,
  };
}

/**
 * @template {{sealedAt: bigint} | undefined} T
 * @param {T} one
 * @param {T} other
 */
function later(one, other) {
  return !one || (other && other.sealedAt > one.sealedAt) ? other : one;
}
