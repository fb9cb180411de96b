// The general path of d i u o x X b B, of their long forms D O U, and of p.

import { NO_PRECISION } from "../../syntax/directive.js";
import { reject, toInteger } from "../arguments.js";
import { decimalNotation, type Settings, type Step } from "../settings.js";
import { type NumberText, padNumber, padText, signOf } from "./layout.js";
import { isNonFinite, printNonFinite } from "./non-finite.js";

export interface IntegerConversion {
  readonly base: 2 | 8 | 10 | 16;
  readonly isSigned: boolean;
  readonly isUpperCase: boolean;
  /** What `#` puts before a value other than zero. */
  readonly basePrefix: string;
  /** Whether it wraps as under the modifier `l`, if it has no other. */
  readonly isLong: boolean;
}

/** The modifiers that wrap below 64 bits. As on LP64 glibc, the other fast types are longs. */
const NARROW_BITS: Readonly<Record<string, number>> = {
  hh: 8,
  w8: 8,
  wf8: 8,
  h: 16,
  w16: 16,
  w32: 32,
};

const SMALLEST_INT = -(2 ** 31);
const SMALLEST_LONG = -(2 ** 63);

/** The value as C's type for this directive holds it. With no modifier, only a sign is wrapped. */
function wrap(value: unknown, { isSigned, isLong }: IntegerConversion, step: Step): bigint {
  const integer = toInteger(value, step);
  if (step.length !== "" || isLong) {
    const bits = NARROW_BITS[step.length] ?? 64;
    return isSigned ? BigInt.asIntN(bits, integer) : BigInt.asUintN(bits, integer);
  }
  if (isSigned || integer >= 0) return integer;
  if (integer < SMALLEST_LONG) reject(value, "at least -2^63", step);
  return BigInt.asUintN(integer < SMALLEST_INT ? 64 : 32, integer);
}

/** Zero has no digits at a precision of zero. */
function digitsOf(integer: bigint, base: number, { precision }: Step): string {
  if (integer === 0n && precision === 0) return "";
  return (integer < 0 ? -integer : integer).toString(base);
}

function precisionZeros(digits: string, { precision }: Step): string {
  return precision > digits.length ? "0".repeat(precision - digits.length) : "";
}

function inDecimal(integer: bigint, isSigned: boolean, step: Step, settings: Settings): NumberText {
  const notation = decimalNotation(step, settings);
  const digits = digitsOf(integer, 10, step);
  const grouped = step.has.group ? notation.group(digits) : digits;
  return {
    prefix: isSigned ? signOf(integer < 0, step.has, notation) : "",
    body: notation.localize(precisionZeros(digits, step) + grouped),
    notation,
    takesZeros: step.precision === NO_PRECISION,
  };
}

function inOtherBase(
  integer: bigint,
  { base, isUpperCase, basePrefix }: IntegerConversion,
  step: Step,
  settings: Settings,
): NumberText {
  const digits = digitsOf(integer, base, step);
  const padded = precisionZeros(digits, step) + (isUpperCase ? digits.toUpperCase() : digits);
  // Octal is marked by a leading digit 0, which a precision may have given it already.
  const lacksOctalZero = step.has.alternate && base === 8 && !padded.startsWith("0");
  return {
    prefix: step.has.alternate && integer !== 0n ? basePrefix : "",
    body: lacksOctalZero ? `0${padded}` : padded,
    notation: settings.notations.otherBases,
    takesZeros: step.precision === NO_PRECISION,
  };
}

export function printDecimal(
  conversion: IntegerConversion,
  value: unknown,
  step: Step,
  settings: Settings,
): string {
  if (isNonFinite(value)) return printNonFinite(value, false, step, settings);
  const number = inDecimal(wrap(value, conversion, step), conversion.isSigned, step, settings);
  return padNumber(number, step, settings.measure);
}

export function printInOtherBase(
  conversion: IntegerConversion,
  value: unknown,
  step: Step,
  settings: Settings,
): string {
  if (isNonFinite(value)) return printNonFinite(value, false, step, settings);
  const number = inOtherBase(wrap(value, conversion, step), conversion, step, settings);
  return padNumber(number, step, settings.measure);
}

const POINTER: IntegerConversion = {
  base: 16,
  isSigned: false,
  isUpperCase: false,
  basePrefix: "0x",
  isLong: true,
};

export function printPointer(value: unknown, step: Step, settings: Settings): string {
  if (value !== null && typeof value !== "bigint" && !Number.isInteger(value)) {
    reject(value, "an integer or null", step);
  }
  if (!value) return padText("(nil)", step, settings.measure);
  const number = inOtherBase(wrap(value, POINTER, step), POINTER, step, settings);
  // glibc gives a pointer the sign flags too.
  const prefix = signOf(false, step.has, number.notation) + POINTER.basePrefix;
  return padNumber({ ...number, prefix }, step, settings.measure);
}
