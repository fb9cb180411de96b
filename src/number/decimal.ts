// The general path: any finite value as exact decimal digits, rounded once.

import { decompose } from "./binary.js";
import { type Rounding, roundsUp } from "./rounding.js";

/** ±0.digits × 10^point. The digits have no leading zero, so zero has none at all. */
export interface Decimal {
  readonly negative: boolean;
  readonly digits: string;
  readonly point: number;
}

/** Reads a decimal string; undefined if `text` is none. */
export function parseDecimal(text: string): Decimal | undefined {
  const match = /^\s*([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?\s*$/i.exec(text);
  if (!match) return undefined;
  const [, sign, whole, fraction = "", exponent = 0] = match;
  const digits = (whole + fraction).replace(/^0+/, "");
  const point = digits ? digits.length - fraction.length + +exponent : 0;
  return { negative: sign === "-", digits, point };
}

/** Every digit of a finite double: m / 2^k is m × 5^k / 10^k. */
export function expandDouble(value: number): Decimal {
  const [significand, exponent] = decompose(value);
  const places = Math.max(52 - exponent, 0);
  const units = (BigInt(significand) << BigInt(exponent - 52 + places)) * 5n ** BigInt(places);
  const digits = value ? `${units}` : "";
  return { negative: value < 0, digits, point: digits.length - places };
}

/** The digits of |value| × 10^shift, rounded to an integer; empty for zero. */
export function roundDecimal(value: Decimal, shift: number, rounding: Rounding): string {
  const { negative, digits, point } = value;
  const keep = point + shift;
  const kept = digits && digits.slice(0, Math.max(keep, 0)).padEnd(keep, "0");
  const sticky = /[1-9]/.test(digits.slice(Math.max(keep + 1, 0))) ? 0.5 : 0;
  const rest = (+(digits[keep] ?? 0) + sticky) / 10;
  if (!roundsUp(rounding, negative, +kept.slice(-1), rest)) return kept;
  let last = kept.length - 1;
  while (kept[last] === "9") last--;
  const head = last < 0 ? 1 : kept.slice(0, last) + (+(kept[last] as string) + 1);
  return head + "0".repeat(kept.length - 1 - last);
}
