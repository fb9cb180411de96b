// Rounds a double in base 16, for %a. Every step scales by a power of two, and so is exact.

import { decompose } from "./binary.js";
import type { Significand } from "./digits.js";
import { type Rounding, roundMagnitude } from "./rounding.js";

/** The 52 bits of a double's fraction. */
export const HEXADECIMAL_PLACES = 13;

/**
 * One digit and `places` more, and a power of two.
 * As in glibc, a subnormal leads with 0, and a carry makes a leading 2.
 */
export function roundHexadecimal(value: number, places: number, rounding: Rounding): Significand {
  const { significand, exponent } = decompose(value);
  const kept = Math.min(places, HEXADECIMAL_PLACES);
  const scaled = significand / 16 ** (HEXADECIMAL_PLACES - kept);
  const units = roundMagnitude(scaled, value < 0, rounding);
  // A bigint is written in base 16 several times as fast as a large number is.
  const digits = BigInt(units).toString(16);
  return { digits: digits.padStart(kept + 1, "0") + "0".repeat(places - kept), exponent };
}
