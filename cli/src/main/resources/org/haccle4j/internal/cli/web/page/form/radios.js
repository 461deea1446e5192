// Radio buttons, of which none is chosen at first.

import { el, newId } from "../dom.js";

const SHORT_LABEL = 15;

/**
 * @param {readonly string[]} labels
 * @param {(index: number) => void} onChoice
 */
export function radios(labels, onChoice) {
  const name = newId();
  const inputs = labels.map((_, index) => {
    const input = el("input", { type: "radio", name, autocomplete: "off" });
    input.addEventListener("change", () => onChoice(index));
    return input;
  });
  const fitOneLine = labels.length <= 2 && labels.every((label) => label.length <= SHORT_LABEL);
  const options = labels.map((label, index) =>
    el("label", { class: "option" }, inputs[index], el("bdi", {}, label)),
  );
  return { node: el("div", { class: fitOneLine && "side-by-side" }, ...options), inputs };
}
