/** @import { FailureCode, Problem } from "./api.js" */

/** All that the module throws on purpose. No message holds an input or a key. */
export class RoundError extends Error {
  /**
   * @param {FailureCode} code
   * @param {string} message
   * @param {readonly Problem[]} problems
   */
  constructor(code, message, problems = []) {
    super(message);
    this.name = "RoundError";
    this.code = code;
    this.problems = problems;
  }
}

/** A value does not fit its type, or leaves make no value. The message ends a sentence. */
export class Unfit extends Error {}
