import type { Value } from "../client/description.js";

/** The answers so far. Each is an option of the command line, and has its meaning. */
export interface Choices {
  /** `--delimiter`: the character, or `""` for none. */
  readonly delimiter?: string;
  /** `--decimal-mark` */
  readonly decimalMark?: Mark;
  /** `--date-format` */
  readonly dateFormat?: string;
  /** `--header`: the row's number, or 0 for none. */
  readonly header?: number;
  /** `--totals` */
  readonly totals?: "skip" | "keep";
  /** What follows `#`, counted from 1. */
  readonly columns?: readonly number[];
}

export type Mark = "." | ",";

export interface Reading {
  readonly kind: "value";
  readonly value: Value;
  /** What was read, what was not, and what deserves a second look. */
  readonly notes: readonly string[];
}

/** The message names the place too. Rows and columns count from 1, as in a spreadsheet. */
export interface Problem {
  readonly kind: "problem";
  readonly message: string;
  readonly row?: number;
  readonly column?: number;
}

export interface Question {
  readonly kind: "question";
  readonly message: string;
  readonly options: readonly Option[];
}

/** Read again with its choices, which include the earlier ones. */
export interface Option {
  readonly label: string;
  readonly choices: Choices;
}

/** Every message, label and note may quote the user's text. */
export type Outcome = Reading | Problem | Question;
