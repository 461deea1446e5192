import type { Client } from "../../client/api.js";
import type { Child } from "../dom.js";
import type { Keep } from "../keep.js";

/** One step of a visit. */
export interface Screen {
  readonly title: string;
  readonly content: readonly Child[];
}

/** What a screen knows of the visit, and what its buttons can do. */
export interface Visiting {
  readonly link: string;
  readonly client: Client;
  readonly keep: Keep;
  /** Asks the servers where the respondent stands. */
  refresh(): void;
  /** Opens the form. */
  edit(): void;
  /** Seals and sends an answer with no values, for a receiver that has none to give. */
  register(): void;
  /** Sends the same sealed bytes again. */
  retry(): void;
}
