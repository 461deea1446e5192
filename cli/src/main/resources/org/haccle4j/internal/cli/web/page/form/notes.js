// A reader's note on what it read.

import { el, notice, p } from "../dom.js";

/**
 * One that starts with "Check" warns, as of a row that may be a total.
 *
 * @param {string} text
 * @param {string} [where] if it does not stand by its field
 */
export function showNote(text, where) {
  const line = p(where && el("strong", {}, `${where}: `), text);
  line.translate = false;
  return text.startsWith("Check") ? notice("warn", line) : line;
}
