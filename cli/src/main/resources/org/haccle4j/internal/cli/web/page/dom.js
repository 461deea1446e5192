// Builds elements. A string only ever becomes text, never markup.

import { visible } from "./words.js";

/** @typedef {Node | string | false | null | undefined} Child */
/** @typedef {"plain" | "good" | "warn" | "bad"} Tone */

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string | false | undefined>} attributes
 * @param {Child[]} children
 */
export function el(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "string") element.setAttribute(name, visible(value));
  }
  fill(element, ...children);
  return element;
}

/**
 * Replaces what `parent` holds.
 *
 * @param {Element} parent
 * @param {Child[]} children
 */
export function fill(parent, ...children) {
  parent.replaceChildren();
  for (const child of children) {
    if (child) parent.append(typeof child === "string" ? visible(child) : child);
  }
}

/** @param {Child[]} children */
export function p(...children) {
  return el("p", {}, ...children);
}

/** @param {Child[]} children */
export function hint(...children) {
  return el("p", { class: "hint" }, ...children);
}

/**
 * Someone else's text, which keeps its direction to itself.
 *
 * @param {string} text
 */
export function quoted(text) {
  return el("bdi", {}, text);
}

/**
 * @param {Tone} tone
 * @param {Child[]} children
 */
export function notice(tone, ...children) {
  return el("div", { class: `notice ${tone}` }, ...children);
}

/**
 * Even what looks like a link is a button, since following `#field` would replace the invitation.
 *
 * @param {Child} label
 * @param {() => unknown} action
 * @param {"primary" | "link"} [look]
 */
export function button(label, action, look) {
  const element = el("button", { type: "button", class: look }, label);
  let wasClicked = false;
  element.addEventListener("click", ({ detail: clicks }) => {
    // The first half of a double click can bring another button under the pointer.
    wasClicked ||= clicks <= 1;
    if (wasClicked) action();
  });
  return element;
}

/** @param {Child[]} buttons */
export function actions(...buttons) {
  return el("div", { class: "actions" }, ...buttons);
}

let lastId = 0;

export function newId() {
  return `id${++lastId}`;
}

/**
 * Tells a screen reader, and leaves the focus where it is.
 *
 * @param {string} text
 */
export function announce(text) {
  const region = document.getElementById("announcer");
  if (region) fill(region, p(text));
}

/**
 * Saves a file that is made here. Nothing is fetched.
 *
 * @param {string} name without its extension
 * @param {"csv" | "json" | "txt"} extension
 * @param {string} text
 */
export function download(name, extension, text) {
  const type = { csv: "text/csv", json: "application/json", txt: "text/plain" }[extension];
  // Without the mark, a spreadsheet may take UTF-8 for something else.
  const mark = extension === "csv" && /\P{ASCII}/u.test(text) ? "\uFEFF" : "";
  const href = URL.createObjectURL(new Blob([mark, text], { type }));
  const safe = name.replace(/[^\p{L}\p{N}]+/gu, "-").slice(0, 80);
  el("a", { href, download: `${safe}.${extension}` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
