// Days of the calendar from their text. One that ends with its year is never guessed at.

import { option, problem, question } from "./stop.js";

/** @typedef {{ year: number, month: number, day: number }} Day perhaps not in the calendar */

const MONTHS =
  "January February March April May June July August September October November December".split(
    " ",
  );
const YEAR_FIRST = /^(\d{4}|[-+]\d{4,9})([-/.])(\d\d?)\2(\d\d?)$/;
/** A month's name leaves no doubt. */
const NAMED = ["dd M yyyy", "dd-M-yyyy", "M dd, yyyy", "M dd yyyy"].flatMap((order) =>
  ["MMM", "MMMM"].map((month) => order.replace("M", month)),
);
const WITH_NAMES = NAMED.map(parserOf);
/** The patterns that a question may offer. */
const OFFERED = [
  ...["/", ".", "-", " ", ". ", "/ ", "- "].flatMap((sign) => [
    `dd${sign}MM${sign}yyyy`,
    `MM${sign}dd${sign}yyyy`,
  ]),
  ...NAMED,
]
  .flatMap((order) => ["yyyy", "20yy", "19yy"].map((year) => order.replace("yyyy", year)))
  .concat("yyyyMMdd", "ddMMyyyy", "MMddyyyy")
  .map((pattern) => ({ pattern, parse: parserOf(pattern) }));

/**
 * Reads the epoch days of one column, which follows the pattern throughout or not at all.
 * @param {string | undefined} pattern
 */
export function dayReader(pattern) {
  const parse = OFFERED.find((offered) => offered.pattern === pattern)?.parse;
  /** @type {boolean | undefined} */
  let follows;
  return (/** @type {string} */ text) => {
    if (pattern !== undefined && !parse)
      throw problem("cannot be read in the chosen form of dates.");
    const patterned = parse?.(text);
    const written = patterned ?? beyondDoubt(text);
    if (!written) {
      throw parse ? problem("is not a date in the form that you chose.") : whichForm(text);
    }
    follows ??= Boolean(patterned);
    if (follows !== Boolean(patterned))
      throw problem("is not written like the dates before it. Write them all alike.");
    if (!exists(written)) throw problem("is not a day in the calendar.");
    return epochDay(written);
  };
}

/** @param {string} text @returns {Day | undefined} */
function beyondDoubt(text) {
  const parts = YEAR_FIRST.exec(text);
  if (parts) return { year: Number(parts[1]), month: Number(parts[3]), day: Number(parts[4]) };
  for (const parse of WITH_NAMES) {
    const day = parse(text);
    if (day) return day;
  }
  return undefined;
}

/** @param {string} text */
function whichForm(text) {
  const options = OFFERED.flatMap(({ pattern, parse }) => {
    const day = parse(text);
    if (!day || !exists(day)) return [];
    const order = { d: "day", M: "month", y: "year" }[pattern[0]];
    const century = /(\d\d)yy/.exec(pattern);
    const rule = `the ${order} comes first${century ? `, and every year starts with ${century[1]}` : ""}`;
    return [
      option(`${day.day} ${MONTHS[day.month - 1]} ${day.year}: ${rule}`, { dateFormat: pattern }),
    ];
  });
  if (options.length > 0)
    return question(
      "is written in a form that differs from place to place. Which date is it?",
      options,
    );
  return problem(
    /^\d{5}$/.test(text)
      ? "is not a date. If it is a spreadsheet's count of days, format the column as dates and save it again."
      : "is not a date. Write the year, the month and the day, as in 2026-03-31.",
  );
}

/** @param {string} pattern @returns {(text: string) => Day | undefined} */
function parserOf(pattern) {
  const digits = /^[dMy]+$/.test(pattern) ? String.raw`\d\d` : String.raw`\d\d?`;
  const names = MONTHS.map((name) =>
    name.toLowerCase().slice(0, pattern.includes("MMMM") ? undefined : 3),
  );
  const century = Number(/(\d\d)yy/.exec(pattern)?.[1] ?? 0) * 100;
  const source = pattern.replace(/dd|M+|yyyy|\d\dyy|\./g, (field) => {
    if (field === ".") return String.raw`\.`;
    if (field === "dd") return `(?<day>${digits})`;
    if (field[0] === "M") return `(?<month>${field === "MM" ? digits : names.join("|")})`;
    return String.raw`(?<year>\d{${century ? 2 : 4}})`;
  });
  const form = new RegExp(`^${source}$`, "i");
  return (text) => {
    const parts = form.exec(text)?.groups;
    if (!parts) return undefined;
    const month = Number(parts.month) || names.indexOf(parts.month.toLowerCase()) + 1;
    return { year: century + Number(parts.year), month, day: Number(parts.day) };
  };
}

/** The calendar repeats every 400 years, so this has the same month and day. @param {Day} day */
function inCycle({ year, month, day }) {
  return new Date(Date.UTC(2000 + (year % 400), month - 1, day));
}

/** @param {Day} day */
function exists(day) {
  const date = inCycle(day);
  return date.getUTCMonth() + 1 === day.month && date.getUTCDate() === day.day;
}

/** @param {Day} day */
function epochDay(day) {
  const cycles = Math.trunc(day.year / 400) - 5;
  return BigInt(inCycle(day).getTime() / 86_400_000 + cycles * 146_097);
}
