// Rows from a CSV file, which is read here and goes nowhere.

/** @import { Type } from "../../client/description.js" */
/** @import { Editor, Place } from "./editor.js" */

import { headings, readFile } from "../../values/read.js";
import { announce, button, download, el, fill, hint, notice, p, quoted } from "../dom.js";
import { headingCell } from "../show/csv-text.js";
import { showValue } from "../show/value.js";
import { Dialogue } from "./dialogue.js";
import { Frame, placeIn, trail } from "./frame.js";
import { showNote } from "./notes.js";

const MOST_MEGABYTES = 50;
const PREVIEW_ROWS = 5;
const MOST_HEADINGS_TOLD = 12;

/**
 * @param {Type} type
 * @param {Place} list
 * @returns {Editor}
 */
export function uploadEditor(type, list) {
  const input = el("input", { type: "file", accept: ".csv,.tsv,.txt,text/csv,text/plain" });
  const dialogue = new Dialogue(tell);
  const preview = el("div", { translate: "no" });
  const header = headings(type, list.name);
  const template = button(
    "Download a template",
    () => download(`${list.name}-template`, "csv", `${header.map(headingCell).join(",")}\n`),
    "link",
  );
  const frame = new Frame(
    placeIn(list, list.name, "CSV file"),
    "Save your spreadsheet as CSV. The file is read on this device, and only what is asked for goes into your answer.",
    input,
    header.length > 0 && hint(headingsText(header), template),
    dialogue.node,
    preview,
  );
  frame.node.classList.add("upload");
  /** @type {File | undefined} */
  let file;
  let unread = "Choose a file.";

  input.addEventListener("change", async () => {
    // Some browsers empty the control when its dialog is cancelled.
    const chosen = input.files?.[0];
    if (chosen) await load(chosen);
  });
  // Else a file that was mended, and chosen again, would be no change.
  input.addEventListener("click", () => {
    input.value = "";
  });

  /** @param {File} chosen */
  async function load(chosen) {
    file = chosen;
    unread = "The file is still being read. Try again in a moment.";
    dialogue.forget();
    fill(preview);
    const fits = chosen.size <= MOST_MEGABYTES * 2 ** 20;
    const bytes = fits && (await chosen.arrayBuffer().catch(() => null));
    if (file !== chosen) return;
    unread = fits
      ? "The file cannot be read. Choose it again."
      : `The file is larger than ${MOST_MEGABYTES} MB.`;
    if (bytes) {
      dialogue.begin((choices) => readFile(type, list.name, new Uint8Array(bytes), choices));
    }
    tell();
    if (dialogue.outcome?.kind === "question") announce(dialogue.outcome.message);
  }

  function tell() {
    const { outcome } = dialogue;
    frame.clear();
    fill(preview);
    if (outcome?.kind === "value") {
      const heading = p(el("strong", {}, "Read from ", quoted(file?.name ?? "")));
      const rows = showValue(type, outcome.value, `${trail(list)}, as read`, PREVIEW_ROWS);
      fill(preview, notice("good", heading, ...outcome.notes.map((note) => showNote(note)), rows));
      announce(`The file was read. ${outcome.notes.join(" ")}`);
    } else if (outcome?.kind !== "question") {
      announce(frame.fail(outcome?.message ?? unread).message);
    }
  }

  return {
    node: frame.node,
    read({ mistakes, notes }) {
      const { outcome } = dialogue;
      frame.clear();
      if (outcome?.kind === "value") {
        notes.push(...outcome.notes.map((note) => showNote(note, trail(list))));
        return outcome.value;
      }
      mistakes.push(
        outcome?.kind === "question"
          ? frame.fail("Answer the question about this file.", dialogue.question)
          : frame.fail(outcome?.message ?? unread),
      );
      return undefined;
    },
    blame: (path, message) => frame.blame(path, message),
  };
}

/** @param {string[]} header */
function headingsText(header) {
  const rest = header.length > MOST_HEADINGS_TOLD ? " and so on" : "";
  const told = header.slice(0, MOST_HEADINGS_TOLD).join(", ");
  return `${header.length === 1 ? "Heading" : "Headings"}: ${told}${rest}. `;
}
