// The general path of f F e E g G a A: takes the argument, and lays out a notation's digits.

import { hasMinusSign } from "../../number/binary.js";
import type { Rounder } from "../../number/digits.js";
import { toDecimal } from "../arguments.js";
import { decimalNotation, type Notation, type Settings, type Step } from "../settings.js";
import { type FloatDigits, type FloatNotation, hexadecimal } from "./float-notations.js";
import { padNumber, signOf } from "./layout.js";
import { isNonFinite, printNonFinite } from "./non-finite.js";

export interface FloatConversion {
  readonly write: FloatNotation;
  readonly isUpperCase: boolean;
  readonly rounder: Rounder;
}

function joinDigits(digits: FloatDigits, { has }: Step, notation: Notation): string {
  const { fraction, exponent } = digits;
  const whole = has.group ? notation.group(digits.whole) : digits.whole;
  const hasRadix = fraction !== "" || has.alternate;
  return hasRadix ? whole + notation.decimalPoint + fraction + exponent : whole + exponent;
}

function inUpperCase({ whole, fraction, exponent }: FloatDigits): FloatDigits {
  return { whole, fraction: fraction.toUpperCase(), exponent: exponent.toUpperCase() };
}

export function printFloat(
  { write, isUpperCase, rounder }: FloatConversion,
  argument: unknown,
  step: Step,
  settings: Settings,
): string {
  if (isNonFinite(argument)) {
    return printNonFinite(argument, isUpperCase, step, settings);
  }
  const value = typeof argument === "number" ? argument : toDecimal(argument, step);
  const isNegative = typeof value === "number" ? hasMinusSign(value) : value.negative;
  const notation = decimalNotation(step, settings);
  const digits = write(value, step, settings.rounding, rounder);
  const prefix = signOf(isNegative, step.has, notation);
  const ascii = joinDigits(isUpperCase ? inUpperCase(digits) : digits, step, notation);
  const body = notation.localize(ascii);
  return padNumber({ prefix, body, notation, takesZeros: true }, step, settings.measure);
}

/** It shows a double's bits, so a bigint or a decimal string becomes the nearest double first. */
export function printHexadecimalFloat(
  { isUpperCase }: Pick<FloatConversion, "isUpperCase">,
  argument: unknown,
  step: Step,
  settings: Settings,
): string {
  // This refuses what `Number` would coerce.
  if (typeof argument !== "number") toDecimal(argument, step);
  const value = Number(argument);
  if (!Number.isFinite(value)) return printNonFinite(value, isUpperCase, step, settings);
  const notation = settings.notations.otherBases;
  const digits = hexadecimal(value, step, settings.rounding);
  const prefix = signOf(hasMinusSign(value), step.has, notation) + (isUpperCase ? "0X" : "0x");
  const body = joinDigits(isUpperCase ? inUpperCase(digits) : digits, step, notation);
  return padNumber({ prefix, body, notation, takesZeros: true }, step, settings.measure);
}
