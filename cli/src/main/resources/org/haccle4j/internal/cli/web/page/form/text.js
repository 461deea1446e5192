// One value that is typed.

/** @import { Type } from "../../client/description.js" */
/** @import { Editor, Place } from "./editor.js" */

import { readText } from "../../values/read.js";
import { el } from "../dom.js";
import { isNumeric } from "../show/numerals.js";
import { bare } from "../types.js";
import { Dialogue } from "./dialogue.js";
import { Frame, trail } from "./frame.js";
import { hintOf } from "./hints.js";
import { showNote } from "./notes.js";

/** A browser may store what these helpers see, or send it to its maker. */
const NO_HELPERS = {
  autocomplete: "off",
  autocapitalize: "off",
  autocorrect: "off",
  spellcheck: "false",
  writingsuggestions: "false",
  translate: "no",
};

const LONGEST_LINE = 100;

/**
 * @param {Type} type
 * @param {Place} place
 * @returns {Editor}
 */
export function textEditor(type, place) {
  const input = control(bare(type));
  const dialogue = new Dialogue(() => frame.clear());
  const frame = new Frame(place, hintOf(type), input, dialogue.node);
  const mayBeEmpty = type.kind === "optional" || type.kind === "string";
  let lastRead = "";

  input.addEventListener("input", () => dialogue.forget());

  function outcome() {
    if (dialogue.outcome && lastRead === input.value) return dialogue.outcome;
    lastRead = input.value;
    return dialogue.begin((choices) => readText(type, lastRead, choices));
  }

  return {
    node: frame.node,
    read({ mistakes, notes }) {
      frame.clear();
      if (input.value === "" && !mayBeEmpty) {
        mistakes.push(frame.fail("Fill this in."));
        return undefined;
      }
      const read = outcome();
      if (read.kind === "value") {
        notes.push(...read.notes.map((note) => showNote(note, trail(place))));
        return read.value;
      }
      mistakes.push(
        read.kind === "problem"
          ? frame.fail(read.message)
          : frame.fail("Choose what you mean.", dialogue.question),
      );
      return undefined;
    },
    blame: (path, message) => frame.blame(path, message),
  };
}

/** @param {Type} type */
function control(type) {
  if (type.kind === "string" && (type.maxLength ?? 0) > LONGEST_LINE) {
    return el("textarea", { ...NO_HELPERS, rows: "4", dir: "auto" });
  }
  // A phone's number pad may have no minus sign and no point, so it is only for what needs neither.
  const isCount = isNumeric(type) && "signed" in type && !type.signed;
  const isShort = isNumeric(type) || ["char", "date", "duration"].includes(type.kind);
  return el("input", {
    ...NO_HELPERS,
    type: "text",
    class: isShort && "short",
    inputmode: isCount && "numeric",
    dir: type.kind === "string" && "auto",
  });
}
