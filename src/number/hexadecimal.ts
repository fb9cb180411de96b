// Rounds a double in base 16, for %a. Every step scales by a power of two, and so is exact.

import { type Rounding, roundsUp } from "./rounding.js";

/**
 * `[digits, exponent]`: the significand × 16^places as an integer, and its power of two.
 * As in glibc, a subnormal leads with 0, and a carry makes a leading 2.
 */
export function roundHexadecimal(
  value: number,
  places: number,
  rounding: Rounding,
): readonly [string, number] {
  let scaled = Math.abs(value);
  let exponent = 0;
  for (; scaled >= 2; exponent++) scaled /= 2;
  for (; value && scaled < 1 && exponent > -1022; exponent--) scaled *= 2;
  scaled *= 16 ** Math.min(places, 13);
  const kept = Math.floor(scaled);
  const units = kept + +roundsUp(rounding, value < 0, kept, scaled - kept);
  return [units.toString(16) + "".padEnd(places - 13, "0"), exponent];
}
