// Takes a double apart, and rounds it in hexadecimal for %a.

import { type Rounding, roundsUp } from "./rounding.js";

const view = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** `[significand, exponent]` such that a finite `|value|` is significand × 2^(exponent − 52). */
export function decompose(value: number): readonly [number, number] {
  view.setFloat64(0, value);
  const exponent = Math.max((view.getUint16(0) >> 4) & 0x7ff, 1) - 1023;
  const implicit = view.getUint16(0) & 0x7ff0 ? 2 ** 52 : 0;
  return [implicit + (view.getUint32(0) & 0xfffff) * 2 ** 32 + view.getUint32(4), exponent];
}

/**
 * `[digits, exponent]`: one leading hexadecimal digit and `precision` more, or as many as the
 * value needs if that is negative. As in glibc, a subnormal leads with 0 and a carry makes a 2.
 */
export function hexadecimalDigits(
  value: number,
  precision: number,
  rounding: Rounding,
): readonly [string, number] {
  const [significand, exponent] = decompose(value);
  const places = precision < 0 ? 13 : Math.min(precision, 13);
  const scaled = significand / 16 ** (13 - places);
  const kept = Math.floor(scaled);
  const digits = (roundsUp(rounding, value < 0, kept, scaled - kept) ? kept + 1 : kept)
    .toString(16)
    .padStart(places + 1, "0");
  return [
    precision < 0 ? digits.replace(/(?!^)0+$/, "") : digits.padEnd(precision + 1, "0"),
    value ? exponent : 0,
  ];
}
