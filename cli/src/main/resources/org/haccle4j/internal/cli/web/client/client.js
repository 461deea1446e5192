import { keyText } from "./bytes.js";
import { Desk } from "./desk.js";
import { RoundError } from "./errors.js";
import { checkInputs, encodeInputs } from "./inputs.js";
import { writeLink } from "./link.js";
import { openResult } from "./sealed-result.js";
import { sealSubmission } from "./submission.js";
import { mayPass } from "./transport.js";

/** @import { Client, Delivery, Receipt, Status, Submission } from "./api.js" */
/** @import { Inputs, Role, Round } from "./description.js" */
/** @import { Invitation } from "./link.js" */
/** @import { Sender } from "./submission.js" */
/** @import { Patience } from "./transport.js" */

/** @implements {Client} */
export class InvitedClient {
  #round;
  #invitation;
  #sender;
  #patience;
  #desks;

  /** When the latest submission that this client knows of was sealed, on any device. */
  #latest = 0n;

  /**
   * @param {Round} round
   * @param {Role} role
   * @param {Invitation} invitation
   * @param {Sender} sender
   * @param {Patience} patience
   */
  constructor(round, role, invitation, sender, patience) {
    this.name = sender.name;
    this.role = role.name;
    this.terms = role;
    this.#round = round;
    this.#invitation = invitation;
    this.#sender = sender;
    this.#patience = patience;
    this.#desks = round.servers.map((server) => new Desk(round, server, sender));
  }

  get sealingKey() {
    return keyText(this.#sender.sealingKey);
  }

  /** @param {string} page */
  resultLink(page) {
    return writeLink(page, { ...this.#invitation, opener: this.#sender.sealingKey });
  }

  /** @param {Inputs} inputs */
  check(inputs) {
    return checkInputs(this.terms, inputs);
  }

  status() {
    return this.#ask(this.#patience);
  }

  /** @param {Inputs} inputs */
  async seal(inputs) {
    const encoded = encodeInputs(this.terms, inputs);
    // Once: if a server that is away holds a later one, its receipt will tell.
    await this.#ask({ ...this.#patience, attempts: 1 });
    const now = BigInt(Date.now()) * 1000n;
    this.#latest = now > this.#latest ? now : this.#latest + 1n;
    return sealSubmission(this.#round, this.#sender, encoded, this.#latest);
  }

  /**
   * @param {Submission} submission
   * @param {(all: Delivery[]) => void} [onChange]
   */
  async send(submission, onChange) {
    /** @type {Delivery[]} */
    const all = this.#desks.map(({ server }) => ({ server, state: "sending" }));
    onChange?.([...all]);
    await Promise.all(
      this.#desks.map((desk, index) =>
        this.#deliver(desk, submission, (delivery) => {
          all[index] = { server: desk.server, ...delivery };
          onChange?.([...all]);
        }),
      ),
    );
    return all;
  }

  async result() {
    /** @type {RoundError[]} */
    const errors = [];
    // Every server has the same result, so each is asked once before any is waited for.
    for (const attempts of [1, this.#patience.attempts - 1]) {
      for (const [index, desk] of this.#desks.entries()) {
        if (errors[index] && !(attempts > 0 && mayPass(errors[index]))) {
          continue;
        }
        try {
          return await this.open(await desk.result({ ...this.#patience, attempts }));
        } catch (error) {
          errors[index] = expected(error);
          if (["fault", "other-key"].includes(errors[index].code)) {
            throw error;
          }
        }
      }
    }
    throw (
      errors.find(({ code }) => code === "bad-answer") ??
      errors.find((error) => !mayPass(error)) ??
      errors[0]
    );
  }

  /** @param {Uint8Array} sealed */
  open(sealed) {
    const { opener } = this.#invitation;
    const sealingKeys = [this.#sender.sealingKey, ...(opener ? [opener] : [])];
    const receiver = { name: this.name, role: this.terms, sealingKeys };
    return openResult(this.#round, receiver, new Uint8Array(sealed));
  }

  /**
   * @param {Patience} patience
   * @returns {Promise<Status[]>}
   */
  #ask(patience) {
    return Promise.all(
      this.#desks.map(async (desk) => {
        try {
          const status = await desk.status(patience);
          this.#note(status.receipt);
          return status;
        } catch (error) {
          return { server: desk.server, state: "failed", hasResult: false, error: expected(error) };
        }
      }),
    );
  }

  /**
   * @param {Desk} desk
   * @param {Submission} submission
   * @param {(delivery: Omit<Delivery, "server">) => void} report
   */
  async #deliver(desk, submission, report) {
    /** @type {Patience} */
    const patience = { ...this.#patience, onRetry: (state, error) => report({ state, error }) };
    try {
      const receipt = await desk.submit(submission, patience);
      this.#note(receipt);
      report({ state: receipt.latest > receipt.sealedAt ? "superseded" : "stored", receipt });
    } catch (error) {
      report({ state: "failed", error: expected(error) });
    }
  }

  /** @param {Receipt | undefined} receipt */
  #note(receipt) {
    if (receipt && receipt.latest > this.#latest) {
      this.#latest = receipt.latest;
    }
  }
}

/**
 * Anything but a {@link RoundError} is a bug, and is thrown on.
 *
 * @param {unknown} error
 */
function expected(error) {
  if (error instanceof RoundError) {
    return error;
  }
  throw error;
}
