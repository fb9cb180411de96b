// Any finite value → its decimal digits, rounded once: by the engine's own methods where they are
// exact, and else from the value's whole expansion.

import { type Decimal, expandDouble, roundDecimal, withoutLeadingZeros } from "./decimal.js";
import { nativeExponential, nativeFixed, offsetOfExponent, readExponent } from "./native.js";
import type { Rounding } from "./rounding.js";

/** A finite double, or the exact digits of a bigint or a decimal string. */
export type Finite = number | Decimal;

/** Digits with the radix after the first, and the power that they are multiplied by. */
export interface Significand {
  readonly digits: string;
  readonly exponent: number;
}

/** The digits of |value| × 10^places, rounded to an integer; empty for zero. */
export function roundToPlaces(value: Finite, places: number, rounding: Rounding): string {
  if (typeof value !== "number") return roundDecimal(value, places, rounding);
  const text = nativeFixed(Math.abs(value), places, rounding);
  if (text === undefined) return roundDecimal(expandDouble(value), places, rounding);
  return withoutLeadingZeros(text.replace(".", ""));
}

function expandSignificand(value: Decimal, places: number, rounding: Rounding): Significand {
  if (value.digits === "") return { digits: "0".repeat(places + 1), exponent: 0 };
  const exponent = value.point - 1;
  const digits = roundDecimal(value, places - exponent, rounding);
  const hasCarried = digits.length > places + 1;
  return hasCarried
    ? { digits: digits.slice(0, -1), exponent: exponent + 1 }
    : { digits, exponent };
}

/** |value| as one digit and `places` more, times a power of ten. */
export function roundSignificand(value: Finite, places: number, rounding: Rounding): Significand {
  if (typeof value !== "number") return expandSignificand(value, places, rounding);
  const text = nativeExponential(Math.abs(value), places, rounding);
  if (text === undefined) return expandSignificand(expandDouble(value), places, rounding);
  const digits = text.charAt(0) + text.slice("1.".length, offsetOfExponent(places));
  return { digits, exponent: readExponent(text, places) };
}
