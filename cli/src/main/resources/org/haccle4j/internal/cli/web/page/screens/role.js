// What a role does, for the choice of words.

/** @import { Client } from "../../client/api.js" */

/** @param {Client} client */
export function answers({ terms }) {
  return terms.supplies.length > 0;
}

/** @param {Client} client */
export function mayReceive({ terms }) {
  return terms.receives !== null || terms.singledOut.length > 0;
}

/**
 * What it sends.
 *
 * @param {Client} client
 */
export function thing(client) {
  return answers(client) ? "answer" : "registration";
}
