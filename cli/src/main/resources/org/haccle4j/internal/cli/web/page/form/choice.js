// Yes or no, or one of an enum's constants. Nothing is chosen for the respondent.

/** @import { Type, Value } from "../../client/description.js" */
/** @import { Editor, Place } from "./editor.js" */

import { el } from "../dom.js";
import { bare } from "../types.js";
import { labelsOf } from "../words.js";
import { Frame } from "./frame.js";
import { radios } from "./radios.js";

const MOST_RADIOS = 7;

/**
 * @param {Type} outer a boolean or an enum, or an optional one
 * @param {Place} place
 * @returns {Editor}
 */
export function choiceEditor(outer, place) {
  const type = bare(outer);
  const isOptional = outer.kind === "optional";
  /** @type {readonly Value[]} */
  const values = type.kind === "enum" ? type.constants : [true, false];
  const labels = type.kind === "enum" ? labelsOf(type.constants) : ["Yes", "No"];
  const hint = isOptional ? "Optional." : "";
  let chosen = -1;

  /** @param {number} index */
  function choose(index) {
    chosen = index;
    frame.clear();
  }

  function dropDown() {
    const first = isOptional ? "No answer" : "Choose one";
    const options = [first, ...labels].map((label) => el("option", {}, label));
    const select = el("select", { autocomplete: "off" }, ...options);
    select.addEventListener("change", () => choose(select.selectedIndex - 1));
    return select;
  }

  const buttons = () => radios(isOptional ? [...labels, "No answer"] : labels, choose).node;
  const frame =
    labels.length > (place.depth > 0 ? 2 : MOST_RADIOS)
      ? new Frame(place, hint, dropDown())
      : new Frame(place, hint, "radios", buttons());

  return {
    node: frame.node,
    read(findings) {
      frame.clear();
      const value = values[chosen] ?? null;
      if (value === null && !isOptional) {
        findings.mistakes.push(
          frame.fail(type.kind === "enum" ? "Choose one." : "Choose yes or no."),
        );
      }
      return value;
    },
    blame: (path, message) => frame.blame(path, message),
  };
}
