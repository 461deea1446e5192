// Runs in the browser. Values cross to the test as text, which keeps -0, a lone surrogate and
// __proto__.

/** The value that vectors.json means. */
export function fromVector(type, json) {
  if (json === null || json === undefined) {
    return json;
  }
  switch (type.kind) {
    case "long":
    case "bigInteger":
      return BigInt(json);
    case "float":
      return Math.fround(Number(json));
    case "double":
      return Number(json);
    case "array":
    case "set":
      return json.map((item) => fromVector(type.element, item));
    case "map":
      return json.map(([key, value]) => [fromVector(type.key, key), fromVector(type.value, value)]);
    case "optional":
      return type.element.kind === "optional"
        ? { value: fromVector(type.element, json.value) }
        : fromVector(type.element, json);
    case "record": {
      const given = new Map(Object.entries(json));
      return Object.fromEntries(
        type.fields.map(({ name, type }) => [name, fromVector(type, given.get(name))]),
      );
    }
    default:
      return json;
  }
}

/** Two values have the same text only if they are the same. */
export function show(value) {
  return JSON.stringify(value, (_, each) =>
    ["number", "bigint", "undefined"].includes(typeof each)
      ? { [typeof each]: Object.is(each, -0) ? "-0" : String(each) }
      : each,
  );
}

export function hexOf(leaves) {
  const view = new DataView(leaves.buffer);
  const words = Array.from({ length: leaves.length / 8 }, (_, i) => view.getBigUint64(8 * i));
  return words.map((word) => word.toString(16)).join(" ");
}

export function leavesOf(hex) {
  const words = hex.match(/\w+/g) ?? [];
  const view = new DataView(new ArrayBuffer(8 * words.length));
  for (const [i, word] of words.entries()) {
    view.setBigUint64(8 * i, BigInt(`0x${word}`));
  }
  return new Uint8Array(view.buffer);
}
