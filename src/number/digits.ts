// A finite value → its decimal digits, rounded once. Three ways give the same digits, and the
// fastest that applies is taken: scaling in doubles, the engine's own methods, or exact expansion.

import { type Decimal, expandDouble, roundDecimal } from "./decimal.js";
import { roundByToExponential, roundByToFixed } from "./native.js";
import { ASCII_NUMERALS, spell } from "./numerals.js";
import type { Rounding } from "./rounding.js";
import { OUT_OF_RANGE, POWERS_OF_TEN, roundDouble } from "./scaling.js";

/** A finite double, or the exact digits of a bigint or a decimal string. */
export type Finite = number | Decimal;

/** Digits with the radix after the first, and the power that they are multiplied by. */
export interface Significand {
  readonly digits: string;
  readonly exponent: number;
}

/** With more places than this, the digits would pass the limit of scaling. */
const MOST_SCALED_PLACES = 14;

/** Far more than the error of `Math.log10`, so that an estimate is never too high. */
const LOGARITHM_MARGIN = 1e-9;

/** The digits of |value| × 10^places, rounded to an integer. Zero may have none. */
export function roundToPlaces(value: Finite, places: number, rounding: Rounding): string {
  if (typeof value !== "number") return roundDecimal(value, places, rounding);
  const units = roundDouble(value, places, rounding);
  if (units !== OUT_OF_RANGE) return spell(ASCII_NUMERALS, units, 1);
  return (
    roundByToFixed(Math.abs(value), places, rounding) ??
    roundDecimal(expandDouble(value), places, rounding)
  );
}

function scaleSignificand(
  value: number,
  places: number,
  rounding: Rounding,
): Significand | undefined {
  if (places > MOST_SCALED_PLACES) return undefined;
  let exponent = Math.floor(Math.log10(Math.abs(value)) - LOGARITHM_MARGIN);
  let units = roundDouble(value, places - exponent, rounding);
  // One digit too many: the estimate was low, or the rounding carried. Round the value anew.
  if (units >= (POWERS_OF_TEN[places + 1] as number)) {
    exponent++;
    units = roundDouble(value, places - exponent, rounding);
  }
  return units === OUT_OF_RANGE ? undefined : { digits: spell(ASCII_NUMERALS, units, 1), exponent };
}

function expandSignificand(value: Decimal, places: number, rounding: Rounding): Significand {
  const exponent = value.point - 1;
  const digits = roundDecimal(value, places - exponent, rounding);
  const hasCarried = digits.length > places + 1;
  return hasCarried
    ? { digits: digits.slice(0, -1), exponent: exponent + 1 }
    : { digits, exponent };
}

/** |value| as one digit and `places` more, times a power of ten. */
export function roundSignificand(value: Finite, places: number, rounding: Rounding): Significand {
  const isZero = typeof value === "number" ? value === 0 : value.digits === "";
  if (isZero) return { digits: "0".repeat(places + 1), exponent: 0 };
  if (typeof value !== "number") return expandSignificand(value, places, rounding);
  return (
    scaleSignificand(value, places, rounding) ??
    roundByToExponential(Math.abs(value), places, rounding) ??
    expandSignificand(expandDouble(value), places, rounding)
  );
}
