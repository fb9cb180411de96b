// The fast path: rounds a double to a power of ten without leaving doubles.

import { type Decimal, expandDouble, roundDecimal } from "./decimal.js";
import { spell } from "./numerals.js";
import type { Rounding } from "./rounding.js";

/** 10^0 to 10^22: the powers of ten that a double holds exactly. */
export const POWERS: readonly number[] = /* @__PURE__ */ Array.from(
  { length: 23 },
  (_, exponent) => +`1e${exponent}`,
);

/** Below this, integers and halves are doubles, and floored quotients are exact. */
export const SMALL = 1e15;

/**
 * |value| × 10^shift rounded to the nearest integer, or -1 if doubles cannot tell.
 *
 * Exact because the power is exact and the one operation on it rounds monotonically: the result
 * may land on a half, but never on the wrong side of one. On a half this gives up, and anywhere
 * else both rules for ties agree.
 */
export function roundDouble(value: number, shift: number, rounding: Rounding): number {
  if (shift > 22 || shift < -22 || (rounding !== "halfEven" && rounding !== "halfExpand"))
    return -1;
  const scaled = Math.abs(
    shift < 0 ? value / (POWERS[-shift] as number) : value * (POWERS[shift] as number),
  );
  const units = Math.round(scaled);
  return scaled < SMALL && units - scaled !== 0.5 ? units : -1;
}

/** The digits of |value| × 10^shift rounded to an integer, by the fast path if it can. */
export function roundScaled(value: number | Decimal, shift: number, rounding: Rounding): string {
  if (typeof value !== "number") return roundDecimal(value, shift, rounding);
  const units = roundDouble(value, shift, rounding);
  return units < 0 ? roundDecimal(expandDouble(value), shift, rounding) : spell(units, 0);
}
