// The fast path: rounds a double to a power of ten without leaving doubles.

import { type Rounding, roundsUp } from "./rounding.js";

/** 10^0 to 10^22: the powers of ten that a double holds exactly. */
export const POWERS: readonly number[] = /* @__PURE__ */ Array.from(
  { length: 23 },
  (_, exponent) => +`1e${exponent}`,
);

/** Below this, integers and halves are doubles, and so are their floored quotients. */
export const SMALL = 1e15;

function upperHalf(value: number): number {
  const spread = value * (2 ** 27 + 1);
  return spread - (spread - value);
}

/** a × b − near, with the right sign, for a `near` close to the product (Dekker's method). */
function excess(a: number, b: number, near: number): number {
  const aHigh = upperHalf(a);
  const bHigh = upperHalf(b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  const product = a * b;
  return product - near + (aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow);
}

/**
 * |value| × 10^shift rounded to an integer, or -1 if doubles cannot tell.
 *
 * Exact because the power is exact and the one operation on it rounds monotonically: the result
 * may land on an integer or a half, but never on the wrong side of one. Where it lands on one,
 * the sign of the rounding error says which side the true value is on.
 */
export function roundDouble(value: number, shift: number, rounding: Rounding): number {
  if (shift > 22 || shift < -22) return -1;
  const magnitude = Math.abs(value);
  const power = POWERS[Math.abs(shift)] as number;
  const scaled = shift < 0 ? magnitude / power : magnitude * power;
  if (!(scaled < SMALL)) return -1;
  let kept = Math.floor(scaled);
  let rest = scaled - kept;
  if (rest === 0.5 || (rest === 0 && rounding !== "halfEven")) {
    const error = shift < 0 ? -excess(scaled, power, magnitude) : excess(magnitude, power, scaled);
    rest += Math.sign(error) / 4;
    if (rest < 0) {
      kept--;
      rest++;
    }
  }
  return roundsUp(rounding, value < 0, kept, rest) ? kept + 1 : kept;
}
