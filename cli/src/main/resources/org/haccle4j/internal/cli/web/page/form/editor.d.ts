// What the parts of the form have in common.

import type { Problem } from "../../client/api.js";
import type { Type, Value } from "../../client/description.js";

/** Where a value stands in the form. */
export interface Place {
  /** The parameter's or component's, by which a file's column is found. */
  readonly name: string;
  /** Its label. That of a row changes when one above it goes. */
  readonly caption: Text;
  /** Null for the form itself. */
  readonly parent: Place | null;
  /** How many lists it lies within. */
  readonly depth: number;
  /** Whether a list around it already offers to read a file. */
  readonly inFile: boolean;
}

/** An entry of the summary of errors. */
export interface Mistake {
  readonly where: string;
  readonly message: string;
  focus(): void;
}

/** What reading the form found besides its values. */
export interface Findings {
  readonly mistakes: Mistake[];
  /** How files and amounts were read. */
  readonly notes: HTMLElement[];
}

export interface Editor {
  readonly node: HTMLElement;
  /** Marks what is wrong, and adds it to the findings. The value is then of no use. */
  read(findings: Findings): Value;
  /** Marks a problem that shows only in the whole, such as a value that a set has twice. */
  blame(path: Problem["path"], message: string): Mistake;
}

export type MakeEditor = (type: Type, place: Place) => Editor;
