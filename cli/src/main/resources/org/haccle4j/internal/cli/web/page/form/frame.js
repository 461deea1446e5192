// The label, the hint and the error around a control or a group of them.

/** @import { Mistake, Place } from "./editor.js" */
/** @import { Child } from "../dom.js" */

import { el, fill, newId } from "../dom.js";
import { visible } from "../words.js";

/**
 * @param {Place} parent
 * @param {string} name
 * @param {string} label
 * @returns {Place}
 */
export function placeIn(parent, name, label) {
  return { ...parent, parent, name, caption: new Text(visible(label)) };
}

/**
 * Such as "Trips, Row 2, Minutes".
 *
 * @param {Place} place
 * @returns {string}
 */
export function trail({ parent, caption }) {
  return [parent && trail(parent), caption.data].filter(Boolean).join(", ");
}

/** @param {Element} node */
export function focusWithin(node) {
  const controls = /** @type {NodeListOf<HTMLElement>} */ (
    node.querySelectorAll("input, select, textarea, button")
  );
  [...controls].find((control) => !control.closest("[hidden]"))?.focus();
}

export class Frame {
  #place;
  #control;
  #error = el("p", { class: "error", id: newId() });

  /**
   * @param {Place} place
   * @param {string} hint
   * @param {HTMLElement | "group" | "radios"} content one control, or what a fieldset will hold
   * @param {Child[]} rest
   */
  constructor(place, hint, content, ...rest) {
    const help = el("p", { class: "hint", id: newId() }, hint);
    this.#place = place;
    if (typeof content === "string") {
      const legend = place.caption.data && el("legend", { class: "caption" }, place.caption);
      const role = content === "radios" && "radiogroup";
      const attributes = { class: `field ${content}`, role };
      const tag = legend ? "fieldset" : "div";
      this.node = el(tag, attributes, legend, hint && help, this.#error, ...rest);
      this.#control = this.node;
    } else {
      content.id = newId();
      const label = el("label", { class: "caption", for: content.id }, place.caption);
      this.node = el("div", { class: "field" }, label, hint && help, this.#error, content, ...rest);
      this.#control = content;
    }
    this.#control.setAttribute("aria-describedby", `${hint && help.id} ${this.#error.id}`.trim());
  }

  clear() {
    fill(this.#error);
    this.node.classList.remove("wrong");
    this.#control.removeAttribute("aria-invalid");
  }

  /**
   * @param {string} message
   * @param {Element} [target] where to mend it, if not in the first control
   * @returns {Mistake}
   */
  fail(message, target = this.node) {
    fill(this.#error, el("span", { class: "unseen" }, "Error: "), message);
    this.node.classList.add("wrong");
    if (!this.#control.matches(".group")) this.#control.setAttribute("aria-invalid", "true");
    const focus = () => {
      this.node.scrollIntoView();
      focusWithin(target);
    };
    return { where: trail(this.#place), message, focus };
  }

  /**
   * @param {import("../../client/api.js").Problem["path"]} path within this value
   * @param {string} ending of a sentence, such as "is too long."
   */
  blame(path, ending) {
    const steps = path.map((step) => (typeof step === "number" ? `row ${step + 1}` : step));
    return this.fail(`${steps.length > 0 ? `As read, ${steps.join(", ")}` : "This"} ${ending}`);
  }
}
