// The page around a visit, and the one screen that it shows at a time.

/** @import { Client } from "../client/api.js" */
/** @import { Screen } from "./screens/screen.js" */

import { round } from "../round.js";
import { announce, el, fill, p, quoted } from "./dom.js";
import { about, party, titleOf } from "./screens/about.js";
import { visible } from "./words.js";

export class Stage {
  #screen = el("div");
  #heading = el("h2", { tabindex: "-1" });

  /** @param {Client} [client] none if the link is of no use */
  constructor(client) {
    this.node = el(
      "div",
      {},
      el("h1", {}, titleOf(round)),
      el("p", { class: "hint" }, "Round: ", quoted(round.name)),
      client && p("You are taking part as ", ...party(client.name, client.role), "."),
      el("div", { class: "columns" }, this.#screen, client && about(round, client)),
    );
  }

  /**
   * @param {Screen} screen
   * @param {boolean} isAskedFor whether the respondent did something, and so expects a move
   */
  show({ title, content }, isAskedFor) {
    const hadFocus = this.#screen.contains(document.activeElement);
    // A new element, or a screen reader would not notice that the focus moved to it.
    this.#heading = el("h2", { tabindex: "-1" }, title);
    fill(this.#screen, this.#heading, ...content);
    if (!this.node.isConnected) return;
    this.setTitle();
    if (isAskedFor) scrollTo(0, 0);
    if (isAskedFor || hadFocus) this.#heading.focus();
    else announce(title);
  }

  setTitle() {
    document.title = visible(`${this.#heading.textContent} – ${titleOf(round)}`);
  }
}
