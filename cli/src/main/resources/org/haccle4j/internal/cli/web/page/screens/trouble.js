// What to say when the visit cannot go on.

/** @import { Standing } from "../standing.js" */
/** @import { Screen, Visiting } from "./screen.js" */

import { RoundError } from "../../client/errors.js";
import { actions, button, p, quoted } from "../dom.js";
import { holderList } from "./servers.js";

/**
 * @param {unknown} error
 * @returns {Screen}
 */
export function failureScreen(error) {
  if (!(error instanceof RoundError)) {
    const advice = p(
      "Try again, or use another browser. If that does not help, tell the organiser.",
    );
    return { title: "Something went wrong on this page", content: [advice] };
  }
  switch (error.code) {
    case "no-link": {
      const advice = p(
        "This form opens only with the personal link in your invitation. ",
        "Open that link, or copy all of it into the address bar.",
      );
      return { title: "You need your invitation link", content: [advice] };
    }
    case "bad-link": {
      const advice = p("If it still does not work, ask the organiser for a new link.");
      return { title: "This link does not work", content: [p(error.message), advice] };
    }
    case "unsupported":
      return { title: "The form cannot run here", content: [p(error.message)] };
    default:
      return { title: "That did not work", content: [p(quoted(error.message))] };
  }
}

/**
 * No server has told its state.
 *
 * @param {Visiting} visit
 * @param {Standing} standing
 * @returns {Screen}
 */
export function noServerScreen(visit, { holders }) {
  const again = actions(button("Try again", visit.refresh, "primary"));
  if (holders.some(({ error }) => error?.code === "stranger")) {
    const advice = p(
      "It may be damaged, be for another round, or have been replaced by a newer link. ",
      "Copy all of it from your latest invitation, or ask the organiser.",
    );
    return { title: "The servers do not know this link", content: [advice, again] };
  }
  const advice = p(
    "Check your connection, or try again later. If this goes on, tell the organiser.",
  );
  return { title: "No server is available", content: [advice, holderList(holders), again] };
}
