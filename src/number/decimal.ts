// The general path: any finite value as exact digits, rounded once.

import { type Rounding, roundsUp } from "./rounding.js";

/** ±0.digits × 10^point. The digits have no leading zero, so zero has none at all. */
export type Decimal = readonly [digits: string, point: number, negative: boolean];

/** Reads a decimal string; null if `text` is none. */
export function parseDecimal(text: string): Decimal | null {
  const match = /^\s*([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?\s*$/i.exec(text);
  if (!match) return match;
  const [, sign, whole, fraction = "", exponent = 0] = match;
  const digits = (whole + fraction).replace(/^0+/, "");
  return [digits, digits ? digits.length - fraction.length + +exponent : 1, sign === "-"];
}

/** Every digit of a finite double: m / 2^k is m × 5^k / 10^k. */
export function expandDouble(value: number): Decimal {
  let scaled = Math.abs(value);
  let places = 0;
  for (; scaled > Math.floor(scaled); places++) scaled *= 2;
  const digits = value ? `${BigInt(scaled) * 5n ** BigInt(places)}` : "";
  return [digits, digits.length - places, value < 0];
}

/** The digits of |value| × 10^shift, rounded to an integer; empty for zero. */
export function roundDecimal(
  [digits, point, negative]: Decimal,
  shift: number,
  rounding: Rounding,
): string {
  const keep = point + shift;
  const kept = digits ? digits.slice(0, Math.max(keep, 0)).padEnd(keep, "0") : "";
  const sticky = /[1-9]/.test(digits.slice(Math.max(keep + 1, 0))) ? 0.5 : 0;
  const rest = (+(digits[keep] ?? 0) + sticky) / 10;
  return roundsUp(rounding, negative, +kept.slice(-1), rest) ? `${BigInt(kept) + 1n}` : kept;
}
