// A LocalDate, an Instant or a Duration from its text.

import { dateText, durationText, instantText } from "../client/times.js";
import { dayReader } from "./dates.js";
import { abs } from "./decimal.js";
import { problem } from "./stop.js";

const TIMED =
  /^(.{6,40}?)(?:T|,? )(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?(?:[ \u00A0\u202F]?([AP])M)? ?(?:(?:UTC|GMT)?([-+]\d\d(?:(?::\d\d){1,2}|(?:\d\d){0,2}))|(Z|UTC|GMT))?(?:\[[-+\w/]+\])?$/i;
/** With its seconds, since `1:30` could be hours or minutes. */
const CLOCK = /^(-?)(\d+):([0-5]\d):([0-5]\d(?:[.,]\d+)?)$/;
const DURATION =
  /^([-+]?)P(?!$)(?:([-+]?\d+)D)?(?:T(?!$)(?:([-+]?\d+)H)?(?:([-+]?\d+)M)?(?:([-+]?\d+)(?:[.,](\d{0,9}))?S)?)?$/i;
const NANOS = 1_000_000_000n;

/** @param {string | undefined} pattern */
export function dateReader(pattern) {
  const readDay = dayReader(pattern);
  return (/** @type {string} */ text) => {
    const timed = text.includes(":") ? TIMED.exec(text) : null;
    if (timed && (nanosOfDay(timed) !== 0n || timed[7] || timed[8])) {
      throw problem("has a time of day or a time zone. Give the date alone.");
    }
    return dateText(readDay(timed ? timed[1] : text));
  };
}

/** @param {string | undefined} pattern */
export function instantReader(pattern) {
  const readDay = dayReader(pattern);
  return (/** @type {string} */ text) => {
    const timed = TIMED.exec(text);
    if (!timed)
      throw problem("is not a date and a time with its zone, such as 2026-03-31 09:30+01:00.");
    if (!timed[7] && !timed[8]) {
      throw problem(
        "could be in any time zone. Add Z for UTC, or the difference from UTC, such as +01:00.",
      );
    }
    const midnight = readDay(timed[1]) * 86_400n - offsetOf(timed[7] ?? "+00");
    return instantText(...parted(midnight * NANOS + nanosOfDay(timed)));
  };
}

/** @param {string} text */
export function readDuration(text) {
  const parts = DURATION.exec(text.replace(CLOCK, "$1PT$2H$3M$4S"));
  if (!parts) {
    throw problem(
      "is not a length of time. Write hours, minutes and seconds, as in 1:30:00, or days, as in P2D.",
    );
  }
  const terms = [86_400n, 3600n, 60n, 1n].map((unit, i) => unit * BigInt(parts[i + 2] ?? 0));
  if (terms.reduce((sum, term) => sum + abs(term), 0n) >= 2n ** 63n)
    throw problem("is too long a time.");
  const fraction = BigInt((parts[6] ?? "").padEnd(9, "0")) * (parts[5]?.startsWith("-") ? -1n : 1n);
  const nanos = terms.reduce((sum, term) => sum + term) * NANOS + fraction;
  return durationText(...parted(parts[1] === "-" ? -nanos : nanos));
}

/**
 * Seconds, and nanoseconds that are never negative.
 * @param {bigint} nanos
 * @returns {[bigint, bigint]}
 */
function parted(nanos) {
  const rest = ((nanos % NANOS) + NANOS) % NANOS;
  return [(nanos - rest) / NANOS, rest];
}

/** @param {RegExpExecArray} timed */
function nanosOfDay([, , hours, minutes, seconds = "0", fraction = "", half]) {
  if (/[1-9]/.test(fraction.slice(9))) throw problem("is more precise than a nanosecond.");
  let hour = Number(hours);
  if ((half ? hour < 1 || hour > 12 : hour > 23) || Number(minutes) > 59 || Number(seconds) > 59) {
    throw problem("has a time that no clock shows.");
  }
  if (half) hour = (hour % 12) + (half.toUpperCase() === "P" ? 12 : 0);
  const second = hour * 3600 + Number(minutes) * 60 + Number(seconds);
  return BigInt(second) * NANOS + BigInt(fraction.slice(0, 9).padEnd(9, "0"));
}

/** In seconds. @param {string} text */
function offsetOf(text) {
  const [hours, minutes = 0, seconds = 0] = (text.match(/\d\d/g) ?? []).map(Number);
  const offset = hours * 3600 + minutes * 60 + seconds;
  if (minutes > 59 || seconds > 59 || offset > 18 * 3600) {
    throw problem("has a difference from UTC that no time zone has.");
  }
  return BigInt(text[0] === "-" ? -offset : offset);
}
