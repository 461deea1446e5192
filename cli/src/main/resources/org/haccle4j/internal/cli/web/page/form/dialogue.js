// Puts a reader's questions to the respondent, until a text or a file has one reading.

/** @import { Choices, Outcome } from "../../values/outcome.js" */

import { announce, el } from "../dom.js";
import { radios } from "./radios.js";

export class Dialogue {
  node = el("div");
  #onOutcome;

  /**
   * Where the answers so far lead, if there is anything to read.
   *
   * @type {Outcome | undefined}
   */
  outcome;

  /** @param {() => void} onOutcome */
  constructor(onOutcome) {
    this.#onOutcome = onOutcome;
  }

  /** The question that was asked last. */
  get question() {
    return this.node.lastElementChild ?? undefined;
  }

  /** Answers hold for one text or file only. */
  forget() {
    this.outcome = undefined;
    this.node.replaceChildren();
  }

  /** @param {(choices: Choices) => Outcome} read */
  begin(read) {
    this.forget();
    return this.#ask(read, {});
  }

  /**
   * @param {(choices: Choices) => Outcome} read
   * @param {Choices} choices
   */
  #ask(read, choices) {
    const outcome = read(choices);
    this.outcome = outcome;
    if (outcome.kind !== "question") return outcome;
    const labels = outcome.options.map((option) => option.label);
    const answers = radios(labels, (index) => {
      while (question.nextSibling) question.nextSibling.remove();
      const next = this.#ask(read, outcome.options[index].choices);
      if (next.kind === "question") announce(`Another question follows. ${next.message}`);
      this.#onOutcome();
    });
    const legend = el("legend", {}, outcome.message);
    const question = el("div", { class: "notice question", translate: "no" });
    question.append(el("fieldset", {}, legend, answers.node));
    this.node.append(question);
    return outcome;
  }
}
