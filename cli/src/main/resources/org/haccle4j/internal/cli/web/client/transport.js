// One request to a server, with its time-out and its retries.

import { concat } from "./bytes.js";
import { RoundError } from "./errors.js";

/** @import { FailureCode } from "./api.js" */
/** @import { Bytes } from "./bytes.js" */
/** @import { Server } from "./description.js" */

/**
 * @typedef {object} Patience
 * @property {number} timeoutMs
 * @property {number} attempts
 * @property {number} [mostBytes] of the answer
 * @property {(state: "sending" | "waiting", error?: RoundError) => void} [onRetry]
 */

const FIRST_WAIT_MS = 500;
const LONGEST_WAIT_MS = 60_000;
const MOST_SHORT_ANSWER_BYTES = 65_536;
const MOST_MESSAGE_CHARACTERS = 1000;

/** `fetch` tells nothing of an upload's progress, so the time-out allows for a slow line. */
const UPLOAD_BYTES_PER_MS = 16;

/** @type {ReadonlyMap<number, FailureCode>} */
const CODES = new Map([
  [400, "malformed"],
  [403, "stranger"],
  [404, "no-result"],
  [409, "closed"],
  [413, "too-large"],
  [422, "refused"],
  [429, "too-fast"],
  [503, "busy"],
]);

/** @param {RoundError} error */
export function mayPass({ code }) {
  return code === "unreachable" || code === "too-fast" || code === "busy";
}

/**
 * The answer's body. Each attempt sends the same bytes.
 *
 * @param {Server} server
 * @param {string} route
 * @param {Bytes} body
 * @param {Patience} patience
 */
export async function post(server, route, body, patience) {
  for (let attempt = 1; ; attempt++) {
    const answer = await exchange(server, route, body, patience);
    if (answer?.status === 200 && answer.bytes) {
      return answer.bytes;
    }
    const error = failureOf(server, answer);
    const backOff = Math.min(FIRST_WAIT_MS * 2 ** (attempt - 1), LONGEST_WAIT_MS);
    const wait = Math.max(answer?.waitMs ?? 0, backOff);
    if (!mayPass(error) || !(attempt < patience.attempts) || wait > LONGEST_WAIT_MS) {
      throw error;
    }
    patience.onRetry?.("waiting", error);
    // Spread out, so that clients who were turned away together do not return together.
    await new Promise((resume) => setTimeout(resume, wait * (1 + Math.random() / 4)));
    patience.onRetry?.("sending");
  }
}

/**
 * The object in a JSON answer, or an empty one.
 *
 * @param {Bytes | null} bytes
 * @returns {Record<string, unknown>}
 */
export function jsonOf(bytes) {
  try {
    return Object(JSON.parse(new TextDecoder().decode(bytes ?? undefined)));
  } catch {
    return {};
  }
}

/**
 * A server's words, if it gave any.
 *
 * @param {unknown} text
 */
export function wordsOf(text) {
  return typeof text === "string" ? text.slice(0, MOST_MESSAGE_CHARACTERS) : undefined;
}

/**
 * Null if no whole answer came. Its bytes are null if they are too many.
 *
 * @param {Server} server
 * @param {string} route
 * @param {Bytes} body
 * @param {Patience} patience
 */
async function exchange(server, route, body, { timeoutMs, mostBytes = MOST_SHORT_ANSWER_BYTES }) {
  const stop = new AbortController();
  let timer = setTimeout(() => stop.abort(), timeoutMs + body.length / UPLOAD_BYTES_PER_MS);
  try {
    const response = await fetch(server.url + route, {
      method: "POST",
      headers: { "Content-Type": "application/octet-stream" },
      body,
      cache: "no-store",
      credentials: "omit",
      redirect: "error",
      referrerPolicy: "no-referrer",
      signal: stop.signal,
    });
    const head = { status: response.status, waitMs: waitOf(response.headers.get("Retry-After")) };
    const reader = response.body?.getReader();
    const chunks = [];
    for (let size = 0; reader; ) {
      clearTimeout(timer);
      timer = setTimeout(() => stop.abort(), timeoutMs);
      const { value } = await reader.read();
      if (!value) {
        break;
      }
      size += value.length;
      if (size > mostBytes) {
        stop.abort();
        return { ...head, bytes: null };
      }
      chunks.push(value);
    }
    return { ...head, bytes: concat(chunks) };
  } catch {
    return null;
  } finally {
    clearTimeout(timer);
  }
}

/** @param {string | null} retryAfter seconds, or a date */
function waitOf(retryAfter) {
  const text = retryAfter ?? "";
  return (/^\d+$/.test(text) ? 1000 * Number(text) : Date.parse(text) - Date.now()) || 0;
}

/**
 * @param {Server} server
 * @param {{ status: number, bytes: Bytes | null } | null} answer
 */
function failureOf({ name }, answer) {
  if (!answer) {
    return new RoundError(
      "unreachable",
      `${name} could not be reached, or did not answer in time.`,
    );
  }
  const { status } = answer;
  const { error, message } = jsonOf(answer.bytes);
  const code = CODES.get(status);
  // A proxy may send these three, with a page of its own.
  if (code && (error === code || [413, 429, 503].includes(status))) {
    return new RoundError(code, wordsOf(message) ?? `${name} answered with status ${status}.`);
  }
  return status >= 500 || status === 408
    ? new RoundError("unreachable", `${name} is not working: it answered with status ${status}.`)
    : new RoundError(
        "bad-answer",
        `${name} did not answer as a round's server does (status ${status}).`,
      );
}
