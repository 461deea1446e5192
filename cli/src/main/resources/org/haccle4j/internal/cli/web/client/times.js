// A LocalDate, an Instant and a Duration as the ISO 8601 text of their Java classes. JavaScript's
// Date has neither their range nor their nanoseconds.

import { Unfit } from "./errors.js";

const SECONDS_PER_DAY = 86400n;
const NANOS_PER_SECOND = 1_000_000_000n;
const MOST_DATE_YEAR = 999_999_999;
const MOST_INSTANT_YEAR = 1_000_000_000;

/** The calendar repeats after 400 years, so Date can work within one such cycle. */
const CYCLE_YEARS = 400;
const CYCLE_DAYS = 146097;
const MILLIS_PER_DAY = 86_400_000;

const DATE = /^(\d{4}|-\d{4,10}|\+\d{5,10})-(\d\d)-(\d\d)$/;
const INSTANT = /^([^T]+)T([01]\d|2[0-3]):([0-5]\d):([0-5]\d)(?:\.(\d{1,9}))?Z$/;
const DURATION =
  /^(-?)P(?!$)(?:(-?\d{1,20})D)?(?:T(?!$)(?:(-?\d{1,20})H)?(?:(-?\d{1,20})M)?(?:(-?)(\d{1,20})(?:\.(\d{1,9}))?S)?)?$/;

/** @param {bigint} epochDay */
export function dateText(epochDay) {
  return dayText(epochDay, MOST_DATE_YEAR);
}

/** @param {string} text */
export function epochDayOf(text) {
  const day = dayOf(text, MOST_DATE_YEAR);
  if (day === null) {
    throw new Unfit("is no date such as 2027-01-31.");
  }
  return day;
}

/**
 * @param {bigint} seconds since 1970
 * @param {bigint} nanos
 */
export function instantText(seconds, nanos) {
  const [day, second] = floorDivide(seconds, SECONDS_PER_DAY);
  const time = [second / 3600n, (second / 60n) % 60n, second % 60n].map((part) => pad(part, 2));
  const fraction = pad(checked(nanos), 9).replace(/(000)+$/, "");
  return `${dayText(day, MOST_INSTANT_YEAR)}T${time.join(":")}${fraction && `.${fraction}`}Z`;
}

/**
 * The seconds since 1970, and the nanoseconds.
 *
 * @param {string} text
 */
export function instantOf(text) {
  const [, date = "", hour, minute, second, fraction] = INSTANT.exec(text) ?? [];
  const day = dayOf(date, MOST_INSTANT_YEAR);
  if (day === null) {
    throw new Unfit("is no time such as 2027-01-31T08:00:00Z.");
  }
  return [secondsOf(day, hour, minute) + BigInt(second), nanosOf(fraction)];
}

/**
 * @param {bigint} seconds
 * @param {bigint} nanos which add to the seconds, even to negative ones
 */
export function durationText(seconds, nanos) {
  const total = seconds * NANOS_PER_SECOND + checked(nanos);
  const sign = total < 0n ? "-" : "";
  const [whole, rest] = floorDivide(total < 0n ? -total : total, NANOS_PER_SECOND);
  const fraction = rest === 0n ? "" : `.${pad(rest, 9).replace(/0+$/, "")}`;
  const parts = [`${whole / 3600n}H`, `${(whole / 60n) % 60n}M`, `${whole % 60n}${fraction}S`];
  const shown = parts.filter((part) => !/^0[HMS]$/.test(part)).map((part) => sign + part);
  return `PT${shown.join("") || "0S"}`;
}

/**
 * The seconds, and the nanoseconds that add to them.
 *
 * @param {string} text
 */
export function durationOf(text) {
  const match = DURATION.exec(text);
  if (!match) {
    throw new Unfit("is no duration such as PT1H30M.");
  }
  const [, sign, days = "0", hours = "0", minutes = "0", ownSign, seconds = "0", fraction] = match;
  const last = BigInt(seconds) * NANOS_PER_SECOND + nanosOf(fraction);
  const total =
    secondsOf(BigInt(days), hours, minutes) * NANOS_PER_SECOND + (ownSign ? -last : last);
  const parts = floorDivide(sign ? -total : total, NANOS_PER_SECOND);
  if (BigInt.asIntN(64, parts[0]) !== parts[0]) {
    throw new Unfit("is longer than a duration can be.");
  }
  return parts;
}

/**
 * @param {bigint} epochDay
 * @param {number} mostYear
 */
function dayText(epochDay, mostYear) {
  const [cycles, day] = floorDivide(epochDay, BigInt(CYCLE_DAYS));
  const date = new Date(Number(day) * MILLIS_PER_DAY);
  const year = date.getUTCFullYear() + Number(cycles) * CYCLE_YEARS;
  if (Math.abs(year) > mostYear) {
    throw new Unfit("a date out of range");
  }
  const sign = year < 0 ? "-" : year > 9999 ? "+" : "";
  return `${sign}${pad(Math.abs(year), 4)}${date.toISOString().slice(4, 10)}`;
}

/**
 * Null if there is no such day.
 *
 * @param {string} text
 * @param {number} mostYear
 */
function dayOf(text, mostYear) {
  const match = DATE.exec(text);
  if (!match) {
    return null;
  }
  const [year, month, day] = match.slice(1).map(Number);
  const cycles = Math.floor((year - 2000) / CYCLE_YEARS);
  const date = new Date(Date.UTC(year - cycles * CYCLE_YEARS, month - 1, day));
  const exists = date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  return exists && Math.abs(year) <= mostYear
    ? BigInt(date.getTime() / MILLIS_PER_DAY + cycles * CYCLE_DAYS)
    : null;
}

/**
 * @param {bigint} days
 * @param {string} hours
 * @param {string} minutes
 */
function secondsOf(days, hours, minutes) {
  return days * SECONDS_PER_DAY + BigInt(hours) * 3600n + BigInt(minutes) * 60n;
}

function nanosOf(fraction = "") {
  return BigInt(fraction.padEnd(9, "0"));
}

/** @param {bigint} nanos */
function checked(nanos) {
  if (nanos < 0n || nanos >= NANOS_PER_SECOND) {
    throw new Unfit("a count of nanoseconds out of range");
  }
  return nanos;
}

/**
 * The quotient, and a remainder that is not negative.
 *
 * @param {bigint} number
 * @param {bigint} divisor
 */
function floorDivide(number, divisor) {
  const rest = ((number % divisor) + divisor) % divisor;
  return [(number - rest) / divisor, rest];
}

/**
 * @param {bigint | number} number
 * @param {number} digits
 */
function pad(number, digits) {
  return String(number).padStart(digits, "0");
}
