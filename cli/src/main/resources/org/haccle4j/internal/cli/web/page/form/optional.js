// An optional value with parts, which a tick box opens.

/** @import { OptionalType } from "../../client/description.js" */
/** @import { Editor, MakeEditor, Place } from "./editor.js" */

import { el } from "../dom.js";
import { Frame, placeIn } from "./frame.js";

/**
 * @param {OptionalType} type
 * @param {Place} place
 * @param {MakeEditor} make
 * @returns {Editor}
 */
export function optionalEditor({ element }, place, make) {
  const isWrapped = element.kind === "optional";
  const box = el("input", { type: "checkbox", autocomplete: "off" });
  const label = el("label", { class: "option" }, box, "I want to give this");
  const holder = el("div", { class: "opened" });
  const frame = new Frame(place, "Optional.", "group", label, holder);
  /** @type {Editor | undefined} */
  let inner;

  box.addEventListener("change", () => {
    if (!inner) {
      inner = make(element, placeIn(place, place.name, isWrapped ? "Value" : ""));
      holder.append(inner.node);
    }
    holder.hidden = !box.checked;
  });

  return {
    node: frame.node,
    read(findings) {
      frame.clear();
      if (!box.checked || !inner) return null;
      const value = inner.read(findings);
      return isWrapped ? { value } : value;
    },
    blame: (path, message) => (box.checked && inner ? inner : frame).blame(path, message),
  };
}
