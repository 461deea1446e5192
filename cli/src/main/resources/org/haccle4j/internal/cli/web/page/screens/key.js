// Where the result can be opened.

/** @import { Visiting } from "./screen.js" */

import { readLink } from "../../client/link.js";
import { round } from "../../round.js";
import { actions, button, download, el, fill, notice, p } from "../dom.js";
import { answers, mayReceive, thing } from "./role.js";

/**
 * @param {Visiting} visit
 * @param {string} id of the submission whose key the result is sealed to
 */
export function keyAdvice(visit, id) {
  if (!mayReceive(visit.client)) return null;
  const advice = visit.keep.wasSealedHere(id) ? ownKey(visit) : otherKey(visit);
  return el("div", {}, el("h3", {}, "Opening your result"), ...advice);
}

/** @param {Visiting} visit */
function ownKey({ client, keep, link: page }) {
  const link = client.resultLink(page);
  const outcome = el("p", { role: "status" });
  const save = () => download(`private-link-${round.name}`, "txt", `${link}\n`);

  async function copy() {
    try {
      await navigator.clipboard.writeText(link);
      fill(outcome, "Copied. Paste it somewhere that only you can read.");
    } catch {
      fill(outcome, "This browser would not copy it. Save it as a file.");
    }
  }

  return [
    keep.storesKey
      ? p(
          "Your invitation link opens the result in this browser only. ",
          "The key to it is kept here, and is lost if the browser clears its data, ",
          "as a private window does, and Safari after a week away.",
        )
      : notice(
          "warn",
          p(el("strong", {}, "Save your private link before you close this page.")),
          p("This browser cannot keep the key to your result, and nobody else has it."),
        ),
    p(
      "Save your private link: it holds that key too, and works on any device. ",
      "Keep it to yourself: whoever has it can read your result.",
    ),
    actions(button("Copy the private link", copy), button("Save the private link", save)),
    outcome,
  ];
}

/** @param {Visiting} visit */
function otherKey({ client, link }) {
  const again = answers(client) ? "send your answer again" : "register again";
  return [
    p(
      `Your ${thing(client)} came from another browser, or this one has since lost its data. `,
      readLink(link).opener
        ? "This private link will open your result if it was made there. "
        : "Your result will open only there, or with the private link from there. ",
      `To use this browser instead, ${again} from here before the round closes.`,
    ),
    p(`If you did not send it, someone else has your link: ${again}, and tell the organiser.`),
  ];
}
