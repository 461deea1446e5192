// Exact arithmetic on numbers as they were written.

/** @typedef {{ units: bigint, scale: number }} Decimal `units` divided by ten to the `scale` */

/** @param {string} plain as Java writes numbers @returns {Decimal} */
export function decimalOf(plain) {
  const [mantissa, exponent = "0"] = plain.split(/e/i);
  const [whole, fraction = ""] = mantissa.split(".");
  return { units: BigInt(whole + fraction), scale: fraction.length - Number(exponent) };
}

/** @param {bigint} number */
export function abs(number) {
  return number < 0n ? -number : number;
}

/** Known without writing out an exponent, which may be a billion. @param {Decimal} number */
export function wholeDigits({ units, scale }) {
  return units === 0n ? -Infinity : String(abs(units)).length - scale;
}

/**
 * Its units at another scale, or null if digits would be lost. Check {@link wholeDigits} first.
 * @param {Decimal} number
 * @param {number} scale
 */
export function unitsAt(number, scale) {
  const { units } = number;
  if (units === 0n || scale === number.scale) return units;
  if (scale > number.scale) return units * 10n ** BigInt(scale - number.scale);
  if (wholeDigits(number) <= -scale) return null;
  const divisor = 10n ** BigInt(number.scale - scale);
  return units % divisor === 0n ? units / divisor : null;
}

/**
 * The nearest float. Going by way of a double rounds twice, which is wrong where that double lies
 * midway between two floats and the number does not.
 * @param {string} plain
 */
export function floatOf(plain) {
  const double = Number(plain);
  const near = Math.fround(double);
  const far = 2 * double - near;
  if (near === double || !Number.isFinite(near) || Math.fround(far) !== far) return near;
  // Every midpoint is a multiple of 2^-150.
  const { units, scale } = decimalOf(plain);
  const written = units * 2n ** 150n * 10n ** BigInt(Math.max(-scale, 0));
  const midpoint = BigInt(double * 2 ** 150) * 10n ** BigInt(Math.max(scale, 0));
  if (written === midpoint) return near;
  return written > midpoint ? Math.max(near, far) : Math.min(near, far);
}
