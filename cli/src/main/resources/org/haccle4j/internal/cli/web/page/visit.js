// One link's way through the round: which screen comes next.

/** @import { Client, Delivery, Status, Submission } from "../client/api.js" */
/** @import { Inputs } from "../client/description.js" */
/** @import { Answer } from "./form/form.js" */
/** @import { Screen, Visiting } from "./screens/screen.js" */
/** @import { Standing } from "./standing.js" */

import { RoundError } from "../client/errors.js";
import { join, round } from "../round.js";
import { actions, button, el, fill, p } from "./dom.js";
import { answerForm } from "./form/form.js";
import { Keep } from "./keep.js";
import { formScreen, reviewScreen } from "./screens/answering.js";
import {
  closedScreen,
  closingScreen,
  noResultScreen,
  resultScreen,
} from "./screens/closed-round.js";
import { incompleteScreen, receivedScreen, registerScreen } from "./screens/open-round.js";
import { answers, mayReceive, thing } from "./screens/role.js";
import { deliveryList } from "./screens/servers.js";
import { failureScreen, noServerScreen } from "./screens/trouble.js";
import { Stage } from "./stage.js";
import { standingOf } from "./standing.js";

/** @implements {Visiting} */
export class Visit {
  #form;

  /** @type {Standing | undefined} */
  #standing;

  /** Counts the screens, so that a late reply does not replace a newer one. */
  #step = 0;

  /** Whether the screen waits for news from the servers. */
  #isWaiting = false;

  #isReviewing = false;

  /** Whether leaving the page would lose something that was typed, or that is on its way. */
  hasUnsent = false;

  /**
   * @param {string} link
   * @param {Client} client
   * @param {Keep} keep
   */
  constructor(link, client, keep) {
    this.link = link;
    this.client = client;
    this.keep = keep;
    this.stage = new Stage(client);
    this.#form = answerForm(client, (answer) => this.#review(answer));
    this.#form.addEventListener("input", () => {
      this.hasUnsent = true;
    });
  }

  /** @param {string} link */
  static async of(link) {
    const client = await join(link);
    return new Visit(link, client, await Keep.of(round, link));
  }

  edit = () => this.#show(formScreen(this, this.#form, this.#standing));

  register = () => this.#submit({});

  refresh = () =>
    this.#work("Checking with the servers", [], async () => this.#tell(await this.#ask(), true));

  retry = () => {
    const submission = this.keep.unfinished;
    return submission ? this.#send(async () => submission) : this.refresh();
  };

  /** The browser's Back button leads from the check to the form, and not off the page. */
  back() {
    if (this.#isReviewing) this.edit();
  }

  /** @param {Answer} answer */
  #review(answer) {
    this.#show(reviewScreen(this, answer, () => this.#submit(answer.inputs)));
    this.#isReviewing = true;
    if (history.state !== "review") history.pushState("review", "");
  }

  /** Looks for news, and disturbs the reader only if there is some. */
  async poll() {
    if (!this.#isWaiting) return;
    const step = this.#step;
    const statuses = await this.#ask();
    if (step !== this.#step) return;
    const [now, before] = [standingOf(statuses, this.keep.sent), this.#standing];
    const isNews =
      now.phase !== before?.phase ||
      now.answer?.id !== before.answer?.id ||
      (now.isComplete && !before.isComplete);
    if (isNews && now.phase !== "failed") await this.#tell(statuses, false);
  }

  async #ask() {
    await this.#adoptKey();
    return this.client.status();
  }

  /** An earlier visit, or another tab, may have made the key. */
  async #adoptKey() {
    const { sealingKey } = this.keep;
    if (sealingKey && sealingKey !== this.client.sealingKey) {
      this.client = await join(this.link, { sealingKey });
    }
  }

  /** @param {Inputs} inputs */
  #submit(inputs) {
    return this.#send(async () => {
      await this.#adoptKey();
      // Sealing waits for the servers, and meanwhile another tab must not make a key of its own.
      this.keep.storeKey(this.client.sealingKey);
      const submission = await this.client.seal(inputs);
      this.keep.begin(submission);
      return submission;
    });
  }

  /** @param {() => Promise<Submission>} prepare */
  #send(prepare) {
    const progress = el("div");
    const content = [p("Keep this page open."), progress];
    return this.#work(`Sending your ${thing(this.client)}`, content, async () => {
      const deliveries = await this.client.send(await prepare(), (all) => {
        this.keep.addReceipts(all);
        fill(progress, deliveryList(all));
      });
      await this.#tell(await this.#after(deliveries), true);
      this.hasUnsent = !this.keep.storesAnswer;
    });
  }

  /**
   * The servers' states, by their replies to a submission.
   *
   * @param {Delivery[]} deliveries
   * @returns {Promise<Status[]>}
   */
  async #after(deliveries) {
    const isOvertaken = deliveries.some(
      ({ state, error }) => state === "superseded" || error?.code === "closed",
    );
    if (isOvertaken) return this.#ask();
    return deliveries.map((delivery) => {
      return { ...delivery, state: delivery.receipt ? "open" : "failed", hasResult: false };
    });
  }

  /**
   * @param {Status[]} statuses
   * @param {boolean} isAskedFor
   */
  async #tell(statuses, isAskedFor) {
    this.keep.addReceipts(statuses);
    const standing = standingOf(statuses, this.keep.sent);
    const { phase, isComplete } = standing;
    if (isComplete || phase === "closed" || phase === "done") this.keep.finish();
    this.#standing = standing;
    const screen = await this.#screenFor(standing);
    this.#show(screen, isAskedFor);
    this.#isWaiting = phase !== "done" && !screen.content.includes(this.#form);
  }

  /**
   * @param {Standing} standing
   * @returns {Promise<Screen>}
   */
  async #screenFor(standing) {
    const { phase, answer } = standing;
    if (standing.hasResult) return this.#result(standing);
    if (phase === "closed" || phase === "done") return closedScreen(this, standing);
    if (phase === "closing") return closingScreen(this);
    const isStranger = standing.holders.every(({ error }) => error?.code === "stranger");
    if (phase === "failed" && (!answer || isStranger)) return noServerScreen(this, standing);
    if (answer) {
      return (standing.isComplete ? receivedScreen : incompleteScreen)(this, standing, answer);
    }
    if (answers(this.client)) return formScreen(this, this.#form, standing);
    if (mayReceive(this.client)) return registerScreen(this, standing);
    const why = p("This round asks nothing of you, and has no result for you.");
    return { title: "There is nothing to do", content: [why] };
  }

  /** @param {Standing} standing */
  async #result(standing) {
    try {
      return resultScreen(this, standing, await this.client.result());
    } catch (error) {
      if (error instanceof RoundError) return noResultScreen(this, standing, error);
      throw error;
    }
  }

  /**
   * Shows a screen with no buttons while the task runs, so that nothing is done twice.
   *
   * @param {string} title
   * @param {Screen["content"]} content
   * @param {() => Promise<void>} task
   */
  async #work(title, content, task) {
    this.#show({ title, content });
    try {
      await task();
    } catch (error) {
      const failure = failureScreen(error);
      const back = actions(button("Go back", this.refresh));
      this.#show({ ...failure, content: [...failure.content, back] });
    }
  }

  /** @param {Screen} screen */
  #show(screen, isAskedFor = true) {
    this.#step++;
    this.#isWaiting = false;
    this.#isReviewing = false;
    this.stage.show(screen, isAskedFor);
  }
}
