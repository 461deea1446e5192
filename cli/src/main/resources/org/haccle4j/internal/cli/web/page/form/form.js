// The whole form. It hands on an answer only when all of it is right.

/** @import { Client } from "../../client/api.js" */
/** @import { Inputs, RecordType } from "../../client/description.js" */
/** @import { Findings, Mistake } from "./editor.js" */

import { actions, button, el, fill, hint, newId, notice } from "../dom.js";
import { count } from "../words.js";
import { makeEditor } from "./editors.js";

/** @typedef {{type: RecordType, inputs: Inputs, notes: HTMLElement[]}} Answer */

const MOST_LISTED = 20;

/**
 * @param {Client} client
 * @param {(answer: Answer) => void} onAnswer
 */
export function answerForm(client, onAnswer) {
  /** @type {RecordType} */
  const type = { kind: "record", name: "Answer", fields: client.terms.supplies };
  const place = { name: "", caption: new Text(), parent: null, depth: 0, inFile: false };
  const editor = makeEditor(type, place);
  const summary = el("div");
  // Whatever else fails, a form of method dialog goes to no address.
  const form = el(
    "form",
    { method: "dialog", novalidate: "", autocomplete: "off" },
    summary,
    editor.node,
    actions(el("button", { type: "submit", class: "primary" }, "Continue")),
    hint("You can check your answer before it is sent."),
  );

  form.addEventListener("submit", (event) => {
    event.preventDefault();
    /** @type {Findings} */
    const { mistakes, notes } = { mistakes: [], notes: [] };
    const inputs = /** @type {Inputs} */ (editor.read({ mistakes, notes }));
    if (mistakes.length === 0) {
      mistakes.push(
        ...client.check(inputs).map(({ path, message }) => editor.blame(path, message)),
      );
    }
    if (mistakes.length === 0) {
      fill(summary);
      onAnswer({ type, inputs, notes });
    } else {
      const box = summaryOf(mistakes);
      fill(summary, box);
      box.scrollIntoView();
      box.focus();
    }
  });
  return form;
}

/** @param {Mistake[]} mistakes */
function summaryOf(mistakes) {
  const title = mistakes.length === 1 ? "There is a problem" : "There are some problems";
  const heading = el("h3", { id: newId() }, title);
  const items = mistakes
    .slice(0, MOST_LISTED)
    .map(({ where, message, focus }) =>
      el("li", {}, button(`${where}: ${message}`, focus, "link")),
    );
  const unlisted = mistakes.length - items.length;
  const box = notice(
    "bad",
    heading,
    el("ul", { translate: "no" }, ...items),
    hint(unlisted > 0 && `See also ${count(unlisted, "more field")} below. `, "Nothing was sent."),
  );
  box.tabIndex = -1;
  box.setAttribute("role", "alert");
  box.setAttribute("aria-labelledby", heading.id);
  return box;
}
