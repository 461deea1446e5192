// What `join` gives to the holder of a link.

import type { Inputs, Role, Server, Type, Value } from "./description.js";

export interface JoinOptions {
  /** The `sealingKey` of an earlier visit. Unset, a random one is made. */
  readonly sealingKey?: string;
  /** For one request, and more for a long one. By default 15,000. */
  readonly timeoutMs?: number;
  /** Of one request, while a server is busy or out of reach. By default 3. */
  readonly attempts?: number;
}

export interface Client<Name extends string = string, In = Inputs, Out = Value> {
  readonly name: string;
  readonly role: Name;
  /** What the round says of that role. */
  readonly terms: Role;
  /** A secret of 43 characters. Keep it before sending: nothing else opens the result. */
  readonly sealingKey: string;

  /** The invitation with the sealing key, which opens the result on another device. */
  resultLink(page: string): string;
  /** Empty if `seal` would take them. */
  check(inputs: In): Problem[];
  /** Asks each server, and never rejects for one's failure. */
  status(): Promise<Status[]>;
  /** Asks the servers first, so that this comes after all that they hold from this client. */
  seal(inputs: In): Promise<Submission>;
  /** Never rejects for a server's failure. Sending the same submission again is harmless. */
  send(submission: Submission, onChange?: (all: Delivery[]) => void): Promise<Delivery[]>;
  /** Fetches the result from any server that has it, and opens it. */
  result(): Promise<Result<Out>>;
  /** Opens a result that came in another way. */
  open(sealed: Uint8Array): Promise<Result<Out>>;
}

/** Why a value does not fit. It never quotes the value. */
export interface Problem {
  /** Names of fields, and indices. In a map, the entry's index and then `key` or `value`. */
  readonly path: readonly (string | number)[];
  /** Ends a sentence about that place: `is outside 0 to 255.` */
  readonly message: string;
}

export interface Submission {
  /** In hex. */
  readonly id: string;
  /** Microseconds since 1970. */
  readonly sealedAt: bigint;
  readonly bytes: Uint8Array<ArrayBuffer>;
}

/** A server's word that it has stored a submission. Its signature has been verified. */
export interface Receipt {
  /** The submission's. */
  readonly id: string;
  readonly sealedAt: bigint;
  /** When the latest one that the server holds from this client was sealed. */
  readonly latest: bigint;
  readonly bytes: Uint8Array<ArrayBuffer>;
}

export interface Status {
  readonly server: Server;
  /** With `failed`, see `error`. */
  readonly state: "open" | "closing" | "closed" | "done" | "failed";
  /** Of the latest submission that it holds; once closed, of the one that counts. */
  readonly receipt?: Receipt;
  /** Why this client does not count, in the server's words. */
  readonly leftOut?: string;
  readonly hasResult: boolean;
  readonly error?: Failure;
}

export interface Delivery {
  readonly server: Server;
  /**
   * `waiting` is before another attempt. `superseded` is stored, but the server has a later one
   * from this link. A submission counts only if every server has `stored` it.
   */
  readonly state: "sending" | "waiting" | "stored" | "superseded" | "failed";
  readonly receipt?: Receipt;
  readonly error?: Failure;
}

export interface Result<Out = Value> {
  /** The receiver's name in the program, such as `firm3`. */
  readonly party: string;
  readonly type: Type | null;
  readonly value: Out;
}

/** What the module throws: a `RoundError`. Its message is a sentence for people. */
export interface Failure extends Error {
  readonly code: FailureCode;
  /** With `bad-input`. */
  readonly problems: readonly Problem[];
}

export type FailureCode =
  /** No secure context, no X25519, or a description of another version. */
  | "unsupported"
  /** There is no invitation after the `#`. */
  | "no-link"
  | "bad-link"
  | "bad-key"
  | "bad-input"
  /** No answer in time, or none that this page may read. */
  | "unreachable"
  /** An answer, a receipt or a result that is corrupt, forged or for something else. */
  | "bad-answer"
  /** The result is sealed to the key of another device's submission. */
  | "other-key"
  /** The program threw, so there is no value. */
  | "fault"
  // The rest are a server's.
  | "malformed"
  | "stranger"
  | "no-result"
  | "closed"
  | "too-large"
  | "refused"
  | "too-fast"
  | "busy";
