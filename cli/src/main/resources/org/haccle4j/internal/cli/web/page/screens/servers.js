// Which servers have the answer.

/** @import { Delivery, Failure } from "../../client/api.js" */
/** @import { Server } from "../../client/description.js" */
/** @import { Tone } from "../dom.js" */
/** @import { Keep } from "../keep.js" */
/** @import { Holder, Standing } from "../standing.js" */

import { round } from "../../round.js";
import { button, download, el, notice, p, quoted } from "../dom.js";

/** @type {Partial<Record<Failure["code"], string>>} */
const FAILURES = {
  unreachable: "Cannot be reached",
  busy: "Is busy",
  "too-fast": "Asks you to wait a moment",
  closed: "Has closed the round",
  stranger: "Does not know your link",
  "too-large": "Finds it too large",
  "bad-answer": "Gave a faulty reply",
};

/**
 * Its time need not tell: a correction from a slow clock shows the same second as the one before.
 *
 * @param {Keep} keep
 * @param {string} id of the submission that all servers have
 */
export function fromElsewhere(keep, id) {
  if (!keep.sent || keep.wasSealedHere(id)) return null;
  return notice("warn", p("It was sent from another browser, and is not the one from here."));
}

/** @param {readonly Holder[]} holders */
export function holderList(holders) {
  const items = holders.map(({ server, receipt, error }) => {
    if (receipt) return item(server, "good", "Has it");
    return error ? failed(server, error) : item(server, "bad", "Does not have it");
  });
  return el("ul", { class: "servers" }, ...items);
}

/** @param {readonly Delivery[]} deliveries */
export function deliveryList(deliveries) {
  const items = deliveries.map(({ server, state, error }) => {
    if (state === "stored") return item(server, "good", "Has it");
    if (state === "superseded") return item(server, "warn", "Has a later one");
    if (state === "failed" && error) return failed(server, error);
    return item(server, "plain", state === "waiting" ? "Trying again…" : "Sending…");
  });
  return el("ul", { class: "servers" }, ...items);
}

/**
 * @param {Server} server
 * @param {Failure} error
 */
function failed(server, { code, message }) {
  return item(server, "bad", FAILURES[code] ?? "Refused", code !== "unreachable" && message);
}

/**
 * @param {Server} server
 * @param {Tone} tone
 * @param {string} state
 * @param {string | false} [detail]
 */
function item({ name }, tone, state, detail) {
  const more = detail && el("span", { class: "hint" }, quoted(detail));
  return el("li", { class: tone }, quoted(name), " ", el("strong", {}, state), more);
}

/**
 * @param {string} sender
 * @param {Standing} standing
 */
export function receiptsButton(sender, { answer, holders }) {
  const receipts = holders
    .filter(({ receipt }) => receipt)
    .map(({ server, receipt }) => ({ server: server.name, key: server.key, receipt }));
  if (!answer || receipts.length === 0) return null;
  const file = {
    version: 1,
    program: round.program.id,
    round: round.name,
    sender,
    submission: answer.id,
    sealedAt: new Date(Number(answer.sealedAt / 1000n)).toISOString(),
    receipts,
  };
  const text = `${JSON.stringify(file, null, 2)}\n`;
  return button("Save the receipts", () => download(`receipts-${round.name}`, "json", text));
}
