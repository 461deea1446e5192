import { keyBytes, randomBytes } from "./bytes.js";
import { InvitedClient } from "./client.js";
import { RoundError } from "./errors.js";
import { KEY_BYTES, publicKeyOf } from "./hpke.js";
import { damagedLink, readLink } from "./link.js";
import { signerOf } from "./signatures.js";

/** @import { Client, JoinOptions } from "./api.js" */
/** @import { Round } from "./description.js" */

/**
 * The holder of an invitation, in this round. Nothing is sent yet.
 *
 * @param {Round} round
 * @param {string} link
 * @param {JoinOptions} options
 * @returns {Promise<Client>}
 */
export async function joinRound(round, link, options = {}) {
  if (round.version !== 1) {
    throw new RoundError(
      "unsupported",
      "This round is described in a version that this page cannot read.",
    );
  }
  const invitation = readLink(link);
  const role = round.roles.find(({ name }) => name === invitation.role);
  if (!role) {
    throw new RoundError("bad-link", "This link is for a role that this round does not have.");
  }
  await requireWebCrypto();
  const { sealingKey: kept, timeoutMs = 15_000, attempts = 3 } = options;
  const sealingKey = kept === undefined ? randomBytes(KEY_BYTES) : keyBytes(kept, KEY_BYTES);
  if (!sealingKey) {
    throw new RoundError("bad-key", "The key that was kept for this link is damaged.");
  }
  const signer = await signerOf(invitation.key).catch(() => {
    throw damagedLink();
  });
  const sender = { name: invitation.name, role: role.name, signer, sealingKey };
  return new InvitedClient(round, role, invitation, sender, { timeoutMs, attempts });
}

async function requireWebCrypto() {
  if (!globalThis.crypto?.subtle) {
    throw new RoundError(
      "unsupported",
      "A browser encrypts only on a secure page. Open this one at an address that starts with https://.",
    );
  }
  await publicKeyOf(randomBytes(KEY_BYTES)).catch(() => {
    throw new RoundError(
      "unsupported",
      "This browser lacks the encryption that is needed, X25519. Update it, or use a recent Chrome, Edge, Firefox or Safari.",
    );
  });
}
