// Stands in for the file that `haccle4j web` writes, which has the types of one entry point.

import type { Client, JoinOptions } from "./client/api.js";
import type { Round } from "./client/description.js";

export const round: Round;

/** `link` is the whole invitation, such as `location.href`. */
export function join(link: string, options?: JoinOptions): Promise<Client>;
