import { concat, fromBase64 } from "./bytes.js";
import { RoundError } from "./errors.js";
import { FieldWriter } from "./fields.js";
import { readReceipt } from "./receipt.js";
import { jsonOf, post, wordsOf } from "./transport.js";

/** @import { Status, Submission } from "./api.js" */
/** @import { Round, Server } from "./description.js" */
/** @import { Sender } from "./submission.js" */
/** @import { Patience } from "./transport.js" */

const STATES = /** @type {const} */ (["open", "closing", "closed", "done"]);
const BASE64 = /^(?:[A-Za-z\d+/]{4})*(?:[A-Za-z\d+/]{2}==|[A-Za-z\d+/]{3}=)?$/;
const MOST_RESULT_BYTES = 2 ** 30;

/** One server's routes, as one client uses them. */
export class Desk {
  #round;
  #sender;

  /**
   * @param {Round} round
   * @param {Server} server
   * @param {Sender} sender
   */
  constructor(round, server, sender) {
    this.#round = round;
    this.server = server;
    this.#sender = sender;
  }

  /**
   * @param {Submission} submission
   * @param {Patience} patience
   */
  async submit({ id, sealedAt, bytes }, patience) {
    const answer = await post(this.server, "v1/submissions", bytes, patience);
    const receipt = await readReceipt(this.#round, this.server, this.#sender.name, answer);
    if (receipt.id !== id || receipt.sealedAt !== sealedAt) {
      throw new RoundError(
        "bad-answer",
        `The receipt from ${this.server.name} is for another submission.`,
      );
    }
    return receipt;
  }

  /**
   * @param {Patience} patience
   * @returns {Promise<Status>}
   */
  async status(patience) {
    const { server } = this;
    const answer = jsonOf(await post(server, "v1/status", await this.#query(), patience));
    const state = STATES.find((each) => each === answer.state);
    const receipt = answer.receipt ?? "";
    if (!state || typeof receipt !== "string" || !BASE64.test(receipt)) {
      throw new RoundError("bad-answer", `The status from ${server.name} is corrupt.`);
    }
    return {
      server,
      state,
      receipt: receipt
        ? await readReceipt(this.#round, server, this.#sender.name, fromBase64(receipt))
        : undefined,
      leftOut: wordsOf(answer.leftOut),
      hasResult: answer.hasResult === true,
    };
  }

  /** @param {Patience} patience */
  async result(patience) {
    const query = await this.#query();
    return post(this.server, "v1/result", query, { ...patience, mostBytes: MOST_RESULT_BYTES });
  }

  async #query() {
    const signed = new FieldWriter()
      .start("H4JQ", 1)
      .hash(this.#round.program.id)
      .name(this.#round.name)
      .name(this.server.name)
      .name(this.#sender.name)
      .bytes();
    return concat([signed, await this.#sender.signer.sign(signed)]);
  }
}
