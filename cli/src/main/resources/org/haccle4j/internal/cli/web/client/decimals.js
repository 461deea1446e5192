// A BigDecimal as text.

import { Unfit } from "./errors.js";

const DECIMAL = /^([+-]?)(\d+)(?:\.(\d+))?(?:[eE]([+-]?\d{1,10}))?$/;

/** Past this scale the zeros after the point are not written out. */
const MOST_PLAIN_SCALE = 1000;

/**
 * It keeps the scale: `1250n, 2` gives `12.50`, and `12n, -3` gives `12E+3`.
 *
 * @param {bigint} unscaled
 * @param {number} scale
 */
export function decimalText(unscaled, scale) {
  if (scale < 0 || scale > MOST_PLAIN_SCALE) {
    return `${unscaled}E${scale < 0 ? "+" : ""}${-scale}`;
  }
  const digits = String(unscaled < 0n ? -unscaled : unscaled).padStart(scale + 1, "0");
  const point = digits.length - scale;
  const fraction = scale === 0 ? "" : `.${digits.slice(point)}`;
  return `${unscaled < 0n ? "-" : ""}${digits.slice(0, point)}${fraction}`;
}

/**
 * The unscaled value at this scale. Nothing is rounded.
 *
 * @param {string} text
 * @param {number} precision
 * @param {number} scale
 */
export function unscaledOf(text, precision, scale) {
  const match = DECIMAL.exec(text);
  if (!match) {
    throw new Unfit("is no decimal number such as -12.50.");
  }
  const [, sign, whole, fraction = "", exponent = "0"] = match;
  const digits = (whole + fraction).replace(/^0+/, "");
  if (digits === "") {
    return 0n;
  }
  const zeros = scale - fraction.length + Number(exponent);
  const length = digits.length + zeros;
  if (/[1-9]/.test(digits.slice(Math.max(0, length)))) {
    throw new Unfit(
      scale > 0
        ? `has more than ${scale} ${scale === 1 ? "digit" : "digits"} after the point.`
        : `is no whole multiple of ${10n ** BigInt(-scale)}.`,
    );
  }
  if (length > precision) {
    const most = decimalText(10n ** BigInt(precision) - 1n, scale);
    throw new Unfit(`is outside -${most} to ${most}.`);
  }
  return BigInt(sign + digits.slice(0, length).padEnd(length, "0"));
}
