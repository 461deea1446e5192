// How reading ends without a value: with a problem to correct, or with a question to answer.

/** @import { Choices, Option, Problem, Question } from "./outcome.js" */

const LONGEST_QUOTE = 40;

export class Stop extends Error {
  /** @param {Problem | Question} outcome */
  constructor(outcome) {
    super(outcome.message);
    this.outcome = outcome;
  }
}

/**
 * @param {string} message
 * @param {{ row?: number, column?: number }} [place]
 */
export function problem(message, place) {
  return new Stop({ kind: "problem", message, ...place });
}

/**
 * @param {string} message
 * @param {Option[]} options each with only the choice that it adds
 */
export function question(message, options) {
  return new Stop({ kind: "question", message, options });
}

/** @param {string} label @param {Choices} choices @returns {Option} */
export function option(label, choices) {
  return { label, choices };
}

/**
 * What the step gives, or else how it stopped.
 * @template T
 * @param {() => T} step
 * @returns {T | Stop}
 */
export function attempt(step) {
  try {
    return step();
  } catch (error) {
    if (error instanceof Stop) return error;
    throw error;
  }
}

/** Short, and with no character that could reorder the sentence around it. @param {string} text */
export function quoted(text) {
  const start = text.slice(0, LONGEST_QUOTE).replace(/\p{C}/gu, " ");
  return `“${start}${text.length > LONGEST_QUOTE ? "…" : ""}”`;
}

/** @param {number} count @param {string} noun */
export function counted(count, noun) {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
