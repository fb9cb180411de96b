// The fast path: rounds a double to a power of ten without leaving doubles.

import { type Decimal, expandDouble, roundDecimal } from "./decimal.js";
import { SMALL, spell } from "./numerals.js";
import type { Rounding } from "./rounding.js";

/** 10^0 to 10^22: the powers of ten that a double holds exactly. */
export const POWERS: readonly number[] = /* @__PURE__ */ Array.from(
  { length: 23 },
  (_, exponent) => +`1e${exponent}`,
);

/**
 * |value| × 10^shift rounded to the nearest integer, or -1 if doubles cannot tell.
 *
 * Exact because the power is exact and the one operation on it rounds monotonically: the result
 * may land on a half, but never on the wrong side of one. On a half this gives up, as it does
 * where adding the half rounds up to an integer. Anywhere else both rules for ties agree.
 */
export function roundDouble(value: number, shift: number, rounding: Rounding): number {
  if (shift > 22 || shift < -22 || (rounding !== "halfEven" && rounding !== "halfExpand"))
    return -1;
  const scaled = Math.abs(
    shift < 0 ? value / (POWERS[-shift] as number) : value * (POWERS[shift] as number),
  );
  const units = Math.floor(scaled + 0.5);
  // Below 1e15, every integer and half is a double.
  return scaled < 1e15 && units - scaled < 0.5 ? units : -1;
}

/** The digits of |value| × 10^shift rounded to an integer, by the fast path if it can. */
export function roundScaled(value: number | Decimal, shift: number, rounding: Rounding): string {
  if (typeof value !== "number") return roundDecimal(value, shift, rounding);
  const units = roundDouble(value, shift, rounding);
  if (units < 0) return roundDecimal(expandDouble(value), shift, rounding);
  return units < SMALL ? spell(units >>> 0, 0) : `${units}`;
}
