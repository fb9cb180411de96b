// Any finite value → its decimal digits, rounded once from its whole expansion.

import { type Decimal, expandDouble, roundDecimal } from "./decimal.js";
import type { Rounding } from "./rounding.js";

/** A finite double, or the exact digits of a bigint or a decimal string. */
export type Finite = number | Decimal;

/** Digits with the radix after the first, and the power that they are multiplied by. */
export interface Significand {
  readonly digits: string;
  readonly exponent: number;
}

/** A way to get a value's digits. Every way gives the same ones. */
export interface Rounder {
  /** The digits of |value| × 10^places, rounded to an integer; empty for zero. */
  readonly toPlaces: (value: Finite, places: number, rounding: Rounding) => string;
  /** |value| as one digit and `places` more, times a power of ten. */
  readonly toSignificand: (value: Finite, places: number, rounding: Rounding) => Significand;
}

function expand(value: Finite): Decimal {
  return typeof value === "number" ? expandDouble(value) : value;
}

function roundSignificand(value: Decimal, places: number, rounding: Rounding): Significand {
  if (value.digits === "") return { digits: "0".repeat(places + 1), exponent: 0 };
  const exponent = value.point - 1;
  const digits = roundDecimal(value, places - exponent, rounding);
  const hasCarried = digits.length > places + 1;
  return hasCarried
    ? { digits: digits.slice(0, -1), exponent: exponent + 1 }
    : { digits, exponent };
}

export const BY_EXPANSION: Rounder = {
  toPlaces: (value, places, rounding) => roundDecimal(expand(value), places, rounding),
  toSignificand: (value, places, rounding) => roundSignificand(expand(value), places, rounding),
};
