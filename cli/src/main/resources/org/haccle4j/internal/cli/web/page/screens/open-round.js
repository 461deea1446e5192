// Where a respondent stands while the round is open.

/** @import { Standing } from "../standing.js" */
/** @import { Screen, Visiting } from "./screen.js" */

import { actions, button, el, notice, p } from "../dom.js";
import { moment } from "../words.js";
import { serversAway } from "./answering.js";
import { keyAdvice } from "./key.js";
import { answers, thing } from "./role.js";
import { fromElsewhere, holderList, receiptsButton } from "./servers.js";

/**
 * @param {Visiting} visit
 * @param {Standing} standing
 * @returns {Screen}
 */
export function registerScreen(visit, standing) {
  const content = [
    serversAway(standing),
    p(
      "You have no questions to answer. This browser makes a key, and the servers seal your result ",
      "so that only that key opens it.",
    ),
    p("The round cannot close until you have registered."),
    actions(button("Register this browser", visit.register, "primary")),
  ];
  return { title: "Register to get the result", content };
}

/**
 * @param {Visiting} visit
 * @param {Standing} standing
 * @param {NonNullable<Standing["answer"]>} answer
 * @returns {Screen}
 */
export function receivedScreen(visit, standing, answer) {
  const { client, keep } = visit;
  const key = keyAdvice(visit, answer.id);
  const content = [
    notice(
      "good",
      p(el("strong", {}, `Every server has your ${thing(client)} of ${moment(answer.sealedAt)}.`)),
      standing.phase === "failed"
        ? p("No server replies just now, so this page cannot tell whether the round is still open.")
        : p(
            "The round is still open. ",
            answers(client) && "You can change your answer until it closes.",
          ),
    ),
    fromElsewhere(keep, answer.id),
    !keep.storesKey && key,
    holderList(standing.holders),
    actions(
      (answers(client) || !visit.keep.wasSealedHere(answer.id)) && anew(visit),
      receiptsButton(client.name, standing),
      button("Check again", visit.refresh),
    ),
    keep.storesKey && key,
  ];
  return { title: answers(client) ? "Your answer has arrived" : "You are registered", content };
}

/**
 * @param {Visiting} visit
 * @param {Standing} standing
 * @param {NonNullable<Standing["answer"]>} answer
 * @returns {Screen}
 */
export function incompleteScreen(visit, standing, answer) {
  const { client, keep } = visit;
  const { holders } = standing;
  const it = thing(client);
  const have = holders.filter(({ receipt }) => receipt).length;
  const canRetry = keep.unfinished?.id === answer.id;
  // A server that is away may have it, from another browser or with a receipt that was lost.
  const isSure = keep.wasSealedHere(answer.id) || holders.some((h) => !h.receipt && !h.error);
  const content = [
    notice(
      "warn",
      p(
        el("strong", {}, `${have} of ${holders.length} servers ${have === 1 ? "has" : "have"} `),
        el("strong", {}, `confirmed your ${it} of ${moment(answer.sealedAt)}.`),
      ),
      p(
        "It counts only once all of them have it. ",
        `Until then, an earlier ${it} counts if it reached them all.`,
      ),
    ),
    holderList(holders),
    canRetry &&
      p(
        keep.storesAnswer
          ? `This browser keeps the sealed ${it}, so you can also open your link later and try again.`
          : `Keep this page open: this browser cannot store the sealed ${it}.`,
      ),
    !canRetry &&
      isSure &&
      p(`This browser does not have that ${it}. Try again where it was sent, or send a new one.`),
    actions(
      canRetry
        ? button("Try again", visit.retry, "primary")
        : button("Check again", visit.refresh, "primary"),
      (answers(client) || !canRetry) && anew(visit),
      receiptsButton(client.name, standing),
    ),
    keyAdvice(visit, answer.id),
  ];
  return { title: `Your ${it} ${isSure ? "does not count yet" : "is not confirmed"}`, content };
}

/** @param {Visiting} visit */
function anew(visit) {
  return answers(visit.client)
    ? button("Change your answer", visit.edit)
    : button("Register this browser instead", visit.register);
}
