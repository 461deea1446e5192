// The text of a file, in the encodings that editors and spreadsheets save.

import { problem } from "./stop.js";

const MOST_MEGABYTES = 50;
const SAVE_AS_CSV =
  "Open it in your spreadsheet program, save the sheet as CSV, and choose that file.";
/** Windows-1252 from 0x80 on, as Java reads it. Decoders differ here. */
const WINDOWS = "€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";

/** @param {Uint8Array} bytes @param {string[]} notes */
export function textOf(bytes, notes) {
  if (bytes.length > MOST_MEGABYTES * 2 ** 20)
    throw problem(`The file is larger than ${MOST_MEGABYTES} MB, the limit.`);
  const start = Array.from(bytes.subarray(0, 4), (byte) => byte.toString(16).padStart(2, "0")).join(
    "",
  );
  if (/^(504b0304|d0cf11e0|1f8b)/.test(start)) {
    throw problem(
      `This is a workbook, such as an Excel file, or an archive, and not a CSV file. ${SAVE_AS_CSV}`,
    );
  }
  let encoding = "utf-8";
  if (/^(fffe|(..00){2})/.test(start)) encoding = "utf-16le";
  else if (/^(feff|(00..){2})/.test(start)) encoding = "utf-16be";
  let text = decoded(bytes, encoding);
  if (text === null && encoding === "utf-8") {
    text = new TextDecoder("windows-1252")
      .decode(bytes)
      .replace(/[\x80-\x9F]/g, (character) => WINDOWS[character.charCodeAt(0) - 0x80]);
    notes.push(
      "The file is read as Western European text (Windows-1252). If it has other letters, save it as “CSV UTF-8”.",
    );
  }
  if (text === null || text.includes("\0") || text.startsWith("%PDF")) {
    throw problem(`This is not a CSV file, or it is damaged. ${SAVE_AS_CSV}`);
  }
  // A byte order mark may start it, and the end-of-file mark of DOS may end it.
  return (text.endsWith("\x1A") ? text.slice(0, -1) : text).replace(/^\uFEFF+/, "");
}

/** @param {Uint8Array} bytes @param {string} encoding */
function decoded(bytes, encoding) {
  const decoder = new TextDecoder(encoding, { fatal: true });
  try {
    return decoder.decode(bytes);
  } catch {
    return null;
  }
}
