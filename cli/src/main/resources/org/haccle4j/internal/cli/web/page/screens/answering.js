// The steps of giving an answer: the form, and the check before it is sealed.

/** @import { Answer } from "../form/form.js" */
/** @import { Standing } from "../standing.js" */
/** @import { Screen, Visiting } from "./screen.js" */

import { round } from "../../round.js";
import { actions, button, el, hint, notice, p } from "../dom.js";
import { showValue } from "../show/value.js";
import { part } from "../types.js";
import { receivers } from "./about.js";
import { holderList } from "./servers.js";

/**
 * @param {Visiting} visit
 * @param {HTMLElement} form
 * @param {Standing | undefined} standing
 * @returns {Screen}
 */
export function formScreen(visit, form, standing) {
  if (standing?.answer) {
    const advice = p(
      "The answer that you sent is sealed, and cannot be fetched back. Give the whole answer here. ",
      "It replaces the earlier one once all servers have it.",
    );
    const back = button("Keep the answer that I sent", visit.refresh, "link");
    return { title: "Change your answer", content: [advice, form, p(back)] };
  }
  const advice = p(
    "Your answer is encrypted on this device before it is sent. ",
    "You can change it until the round closes.",
  );
  return { title: "Your answer", content: [standing && serversAway(standing), advice, form] };
}

/** @param {Standing} standing */
export function serversAway({ holders }) {
  const away = holders.filter(({ error }) => error);
  if (away.length === 0) return null;
  return notice(
    "warn",
    p(el("strong", {}, "Not all servers are available just now.")),
    holderList(away),
    p("You can go on, but what you send counts only once every server has it."),
  );
}

/**
 * @param {Visiting} visit
 * @param {Answer} answer
 * @param {() => void} send
 * @returns {Screen}
 */
export function reviewScreen(visit, { type, inputs, notes }, send) {
  const [first] = type.fields;
  const values =
    type.fields.length === 1 && first.type.kind === "record"
      ? showValue(first.type, part(inputs, first.name), "Your answer")
      : showValue(type, inputs, "Your answer");
  const content = [
    p("This is how your answer was read. Once it is sealed, nobody can look it over for mistakes."),
    values,
    /\d\.\d{3}/.test(values.textContent ?? "") && hint("A point in a number is its decimal point."),
    ...notes,
    el("h3", {}, "Who gets a result"),
    receivers(round),
    actions(button("Seal and send", send, "primary"), button("Go back and change", visit.edit)),
  ];
  return { title: "Check your answer", content };
}
