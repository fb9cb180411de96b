// The four ways to write a finite value: f, e, g and a. Each gives ASCII digits in lower case.

import { withoutTrailingZeros } from "../../number/decimal.js";
import type { Finite, Rounder, Significand } from "../../number/digits.js";
import { HEXADECIMAL_PLACES, roundHexadecimal } from "../../number/hexadecimal.js";
import type { Rounding } from "../../number/rounding.js";
import { NO_PRECISION } from "../../syntax/directive.js";
import type { Step } from "../settings.js";

/** A magnitude, as the digits on either side of the radix and the exponent after them. */
export interface FloatDigits {
  readonly whole: string;
  readonly fraction: string;
  /** As in `e+05`, or empty. */
  readonly exponent: string;
}

export type FloatNotation = (
  value: Finite,
  step: Step,
  rounding: Rounding,
  rounder: Rounder,
) => FloatDigits;

const DEFAULT_PRECISION = 6;
/** Below 10^-4, `g` writes an exponent. */
const SMALLEST_PLAIN_EXPONENT = -4;

export function precisionOf({ precision }: Step): number {
  return precision === NO_PRECISION ? DEFAULT_PRECISION : precision;
}

/** Under `g`, the precision counts significant digits. These are the ones after the first. */
export function generalPlaces(step: Step): number {
  return Math.max(precisionOf(step), 1) - 1;
}

/** Whether `g` writes a rounded value with no exponent. */
export function isPlain(exponent: number, places: number): boolean {
  return exponent >= SMALLEST_PLAIN_EXPONENT && exponent <= places;
}

/** Puts the radix before the last `places` digits. */
function withRadix(digits: string, places: number): FloatDigits {
  const padded = digits.length > places ? digits : digits.padStart(places + 1, "0");
  const point = padded.length - places;
  return { whole: padded.slice(0, point), fraction: padded.slice(point), exponent: "" };
}

function withExponent(significand: Significand, letter: string, fewestDigits: number): FloatDigits {
  const { digits, exponent } = significand;
  const power = `${Math.abs(exponent)}`.padStart(fewestDigits, "0");
  return {
    whole: digits.charAt(0),
    fraction: digits.slice(1),
    exponent: letter + (exponent < 0 ? "-" : "+") + power,
  };
}

function trimmed({ whole, fraction, exponent }: FloatDigits): FloatDigits {
  return { whole, fraction: withoutTrailingZeros(fraction), exponent };
}

export function fixed(
  value: Finite,
  step: Step,
  rounding: Rounding,
  rounder: Rounder,
): FloatDigits {
  const places = precisionOf(step);
  return withRadix(rounder.toPlaces(value, places, rounding), places);
}

export function scientific(
  value: Finite,
  step: Step,
  rounding: Rounding,
  rounder: Rounder,
): FloatDigits {
  return withExponent(rounder.toSignificand(value, precisionOf(step), rounding), "e", 2);
}

/** The size of the rounded value picks f or e. */
export function general(
  value: Finite,
  step: Step,
  rounding: Rounding,
  rounder: Rounder,
): FloatDigits {
  const places = generalPlaces(step);
  const significand = rounder.toSignificand(value, places, rounding);
  const { digits, exponent } = significand;
  const written = isPlain(exponent, places)
    ? withRadix(digits, places - exponent)
    : withExponent(significand, "e", 2);
  return step.has.alternate ? written : trimmed(written);
}

/** With no precision, it has as many digits as the value needs. */
export function hexadecimal(value: number, { precision }: Step, rounding: Rounding): FloatDigits {
  const places = precision === NO_PRECISION ? HEXADECIMAL_PLACES : precision;
  const written = withExponent(roundHexadecimal(value, places, rounding), "p", 1);
  return precision === NO_PRECISION ? trimmed(written) : written;
}
