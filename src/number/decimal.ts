// The general path: any finite value as exact digits, rounded once.

import { decompose, FRACTION_BITS } from "./binary.js";
import { type Rounding, roundsUp } from "./rounding.js";

/** ±0.digits × 10^point. The digits have no leading zero, so zero has none at all. */
export interface Decimal {
  readonly digits: string;
  readonly point: number;
  readonly negative: boolean;
}

/** The lookahead asks for a digit on at least one side of the radix. */
const DECIMAL_STRING = /^\s*([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?\s*$/i;

/** Reads a decimal string, and keeps its trailing zeros. Undefined if `text` is none. */
export function parseDecimal(text: string): Decimal | undefined {
  const match = DECIMAL_STRING.exec(text);
  if (!match) return undefined;
  const [, sign, whole = "", fraction = "", exponent = "0"] = match;
  const digits = withoutLeadingZeros(whole + fraction);
  const point = digits === "" ? 1 : digits.length - fraction.length + Number(exponent);
  return { digits, point, negative: sign === "-" };
}

export function withoutLeadingZeros(digits: string): string {
  let start = 0;
  while (digits[start] === "0") start++;
  return digits.slice(start);
}

export function withoutTrailingZeros(digits: string): string {
  let end = digits.length;
  while (end > 0 && digits[end - 1] === "0") end--;
  return digits.slice(0, end);
}

/** The digits before the radix: at least one. */
export function wholeDigits({ digits, point }: Decimal): string {
  return point > 0 ? digits.slice(0, point).padEnd(point, "0") : "0";
}

/** Every digit of a finite double: m / 2^k is m × 5^k / 10^k. */
export function expandDouble(value: number): Decimal {
  const negative = value < 0;
  if (Number.isInteger(value)) {
    const digits = value === 0 ? "" : BigInt(Math.abs(value)).toString();
    return { digits, point: digits.length, negative };
  }
  let { significand, exponent } = decompose(value);
  // Each factor of two that is left in would only add a trailing zero.
  for (; Number.isInteger(significand / 2); exponent++) significand /= 2;
  const places = FRACTION_BITS - exponent;
  const digits = (BigInt(significand) * 5n ** BigInt(places)).toString();
  return { digits, point: digits.length - places, negative };
}

/** A stand-in for what is cut off: its first digit, and a little more if any other is not 0. */
function restAfter(digits: string, keep: number): number {
  const first = Number(digits[keep] ?? "0");
  const hasMore = withoutTrailingZeros(digits).length > Math.max(keep + 1, 0);
  return (hasMore ? first + 0.5 : first) / 10;
}

function increment(digits: string): string {
  let last = digits.length - 1;
  while (last >= 0 && digits[last] === "9") last--;
  const raised = last < 0 ? "1" : digits.slice(0, last) + (Number(digits[last]) + 1);
  return raised + "0".repeat(digits.length - 1 - last);
}

/** The digits of |value| × 10^shift, rounded to an integer; empty for zero. */
export function roundDecimal(value: Decimal, shift: number, rounding: Rounding): string {
  const { digits, point, negative } = value;
  const keep = point + shift;
  if (digits === "") return "";
  if (keep >= digits.length) return digits + "0".repeat(keep - digits.length);
  const kept = digits.slice(0, Math.max(keep, 0));
  const lastKept = Number(kept.slice(-1));
  return roundsUp(rounding, negative, lastKept, restAfter(digits, keep)) ? increment(kept) : kept;
}
