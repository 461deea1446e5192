// It must compile beside the web folder of Vectors.java.

import { join, type Roles, RoundError } from "./round.js";

type Sample = Roles["firm"]["supplies"]["samples"];

export const long: Sample["aLong"] = 1n;
export const nested: Sample["nested"] = { value: "__proto__" };
export const map: Sample["map"] = [["a", 1n]];
// @ts-expect-error: a long is no number
export const number: Sample["aLong"] = 1;
// @ts-expect-error: the enum has no such constant
export const colour: Sample["colour"] = "BLUE";

try {
  const client = await join(location.href);
  if (client.role === "bank") {
    await client.send(await client.seal({ lines: [{ debit: 1 }] }));
    // @ts-expect-error: the shop supplies that
    await client.seal({ lines: [{ credit: 1 }] });
  } else if (client.role === "office") {
    await client.seal({});
    (await client.result()).value.positive satisfies readonly number[];
  }
} catch (error) {
  if (error instanceof RoundError && error.code === "bad-input") {
    error.problems[0].message satisfies string;
  }
}
