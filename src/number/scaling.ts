// The fastest way to round a double to a power of ten: without leaving doubles.

import { isToNearest, type Rounding, roundMagnitude } from "./rounding.js";

/** 10^0 to 10^22: the powers of ten that a double holds exactly. */
export const POWERS_OF_TEN: readonly number[] = [
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17,
  1e18, 1e19, 1e20, 1e21, 1e22,
];

/** Below this, every multiple of a quarter is a double. */
export const SCALING_LIMIT = 1e15;

/** What `roundDouble` gives where doubles do not suffice. */
export const OUT_OF_RANGE = -1;

/** The first 26 bits of a double (Veltkamp's split). Two such halves multiply without rounding. */
function highHalf(value: number): number {
  const spread = value * (2 ** 27 + 1);
  return spread - (spread - value);
}

/** The true a × b less the double a * b, exactly (Dekker's product). */
function productError(a: number, b: number): number {
  const aHigh = highHalf(a);
  const bHigh = highHalf(b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - a * b + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

/** Has the sign of the true a / b less the double a / b. */
function quotientError(a: number, b: number): number {
  const quotient = a / b;
  return a - quotient * b - productError(quotient, b);
}

/**
 * |value| × 10^shift rounded to an integer, or `OUT_OF_RANGE`.
 *
 * Exact because the power is exact, and the one operation with it rounds monotonically: its result
 * may land on an integer or a half, but never on the wrong side of one. Where it has landed on
 * one, the operation's error tells on which side the true value lies.
 */
export function roundDouble(value: number, shift: number, rounding: Rounding): number {
  if (Math.abs(shift) >= POWERS_OF_TEN.length) return OUT_OF_RANGE;
  const power = POWERS_OF_TEN[Math.abs(shift)] as number;
  const magnitude = Math.abs(value);
  const scaled = shift < 0 ? magnitude / power : magnitude * power;
  if (scaled >= SCALING_LIMIT || Number.isNaN(scaled)) return OUT_OF_RANGE;

  const nearest = Math.floor(scaled + 0.5);
  // The difference is a half only on what looks like a tie.
  if (nearest - scaled < 0.5 && isToNearest(rounding)) return nearest;

  if (!Number.isInteger(2 * scaled)) return roundMagnitude(scaled, value < 0, rounding);
  const error = shift < 0 ? quotientError(magnitude, power) : productError(magnitude, power);
  // A quarter moves it off the integer or the half, to the true side, and not as far as the next.
  return roundMagnitude(scaled + Math.sign(error) / 4, value < 0, rounding);
}

/** With more places than this, the units would pass the limit of scaling. */
const MOST_SCALED_PLACES = 14;

/** Far more than the error of `Math.log`, so that an estimate is never too high. */
const LOGARITHM_MARGIN = 1e-9;

/**
 * The power of ten of the first digit of |value|, once it is rounded to `places` more. With it,
 * `roundDouble` gives those digits; it is undefined where doubles do not suffice for that.
 */
export function roundedExponent(
  value: number,
  places: number,
  rounding: Rounding,
): number | undefined {
  if (places > MOST_SCALED_PLACES || !Number.isFinite(value)) return undefined;
  if (value === 0) return 0;
  const estimate = Math.floor(Math.log(Math.abs(value)) * Math.LOG10E - LOGARITHM_MARGIN);
  const units = roundDouble(value, places - estimate, rounding);
  if (units === OUT_OF_RANGE) return undefined;
  if (units < (POWERS_OF_TEN[places + 1] as number)) return estimate;
  // One digit too many: the estimate was low, or the rounding carried.
  return roundDouble(value, places - estimate - 1, rounding) === OUT_OF_RANGE
    ? undefined
    : estimate + 1;
}
