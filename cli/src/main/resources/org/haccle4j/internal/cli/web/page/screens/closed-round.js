// Where a respondent stands once the round closes, and the result.

/** @import { Failure, Result } from "../../client/api.js" */
/** @import { Standing } from "../standing.js" */
/** @import { Screen, Visiting } from "./screen.js" */

import { round } from "../../round.js";
import { actions, button, download, el, notice, p, quoted } from "../dom.js";
import { csvOf, tablesOf } from "../show/csv.js";
import { jsonOf } from "../show/json.js";
import { showValue } from "../show/value.js";
import { hasParts } from "../types.js";
import { labelOf, moment } from "../words.js";
import { keyAdvice } from "./key.js";
import { answers, mayReceive, thing } from "./role.js";
import { fromElsewhere, receiptsButton } from "./servers.js";

const RESULT_ROWS = 100;

/**
 * @param {Visiting} visit
 * @returns {Screen}
 */
export function closingScreen(visit) {
  const content = [
    p("The servers are agreeing on which answers count, and take no more for now."),
    p("If they have too few, the round opens again. This page will tell you."),
    actions(button("Check again", visit.refresh)),
  ];
  return { title: "The round is closing", content };
}

/**
 * With no result to open, so far or ever.
 *
 * @param {Visiting} visit
 * @param {Standing} standing
 * @returns {Screen}
 */
export function closedScreen(visit, standing) {
  const { answer, phase, leftOut } = standing;
  const { client } = visit;
  if (!answer) {
    // One that every server confirmed was left out for another reason, such as its length.
    const wasLate = standing.missedOne && visit.keep.sent?.receipts.size !== round.servers.length;
    const content = [
      notice("warn", p(`No ${thing(client)} of yours counts, and it is too late to send one.`)),
      wasLate && p("The one from this browser did not reach all servers in time."),
      leftOut && p("The servers' reason: ", quoted(leftOut)),
      mayReceive(client) && p("Only those who took part can get a result."),
    ];
    return { title: "The round has closed without you", content };
  }
  const waits = phase === "closed" && mayReceive(client);
  const content = [
    whatCounted(visit, standing),
    waits
      ? p("The servers are working out the result. It will appear here when it is ready.")
      : p("Thank you for taking part. This round has no result for you to open."),
    actions(waits && button("Check again", visit.refresh), receiptsButton(client.name, standing)),
  ];
  return { title: "The round has closed", content };
}

/**
 * @param {Visiting} visit
 * @param {Standing} standing
 * @param {Result} result
 * @returns {Screen}
 */
export function resultScreen(visit, standing, { type, value }) {
  if (!type || value === undefined) return closedScreen(visit, standing);
  const name = `result-${round.name}`;
  const tables = tablesOf(type, value).map((table) => {
    const what = table.path.map((step) => `${labelOf(step).toLowerCase()} `).join("");
    const save = () => download([name, ...table.path].join("-"), "csv", csvOf(table));
    return button(`Download ${what}as CSV`, save);
  });
  const json = () => download(name, "json", `${jsonOf(type, value)}\n`);
  const { answer } = standing;
  const content = [
    whatCounted(visit, standing),
    el("div", { class: !hasParts(type) && "alone" }, showValue(type, value, "Result", RESULT_ROWS)),
    actions(
      button("Download as JSON", json),
      ...tables,
      receiptsButton(visit.client.name, standing),
    ),
    answer && visit.keep.wasSealedHere(answer.id) && keyAdvice(visit, answer.id),
  ];
  return { title: "Your result", content };
}

/**
 * @param {Visiting} visit
 * @param {Standing} standing
 * @param {Failure} error
 * @returns {Screen}
 */
export function noResultScreen(visit, standing, { code, message }) {
  const counted = whatCounted(visit, standing);
  if (code === "fault") {
    const cause = p(
      "The calculation stopped with an error on the answers that it was given, ",
      "so nobody gets a result. The servers cannot see which answer caused it. Tell the organiser.",
    );
    return { title: "There is no result", content: [notice("bad", cause), counted] };
  }
  if (code === "other-key") {
    const content = [
      notice("warn", p("Your result is ready, but this browser does not have the key to it.")),
      p(
        `Open your link in the browser that sent your ${thing(visit.client)}, `,
        "or use the private link that you saved there. ",
        "If both are lost, neither the organiser nor a server can open it for you.",
      ),
      counted,
    ];
    return { title: "Your result is sealed to another browser's key", content };
  }
  const content = [
    notice("bad", p(quoted(message))),
    actions(button("Try again", visit.refresh, "primary")),
  ];
  return { title: "Your result could not be fetched", content };
}

/**
 * @param {Visiting} visit
 * @param {Standing} standing
 */
function whatCounted({ client, keep }, { answer, missedOne }) {
  if (!answer || !answers(client)) return null;
  const counted = `Your answer of ${moment(answer.sealedAt)} counts.`;
  const line = missedOne
    ? notice("warn", p("Your later answer did not reach all servers in time. ", counted))
    : p(counted);
  return el("div", {}, line, fromElsewhere(keep, answer.id));
}
