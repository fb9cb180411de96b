// Digits from `toFixed` and `toExponential`, for doubles that are too long to scale. ECMAScript
// has both round the exact value to the nearest, and a tie away from zero. So they are right for
// us but under directed rounding and on a tie, where these functions give undefined.

import { withoutLeadingZeros } from "./decimal.js";
import type { Significand } from "./digits.js";
import { isToNearest, type Rounding } from "./rounding.js";

/** Both methods refuse more. */
const MOST_PLACES = 100;
/** From here on, `toFixed` writes an exponent. */
const FIXED_LIMIT = 1e21;

/**
 * Whether magnitude × 10^shift may end in exactly one half. A power of five is odd, so that takes
 * magnitude × 2^shift to end in one half too, and that product is exact.
 */
function mayTie(magnitude: number, shift: number): boolean {
  const scaled = magnitude * 2 ** shift;
  return scaled - Math.floor(scaled) === 0.5;
}

/** The digits of magnitude × 10^places, rounded to an integer. */
export function roundByToFixed(
  magnitude: number,
  places: number,
  rounding: Rounding,
): string | undefined {
  if (!isToNearest(rounding) || places > MOST_PLACES || magnitude >= FIXED_LIMIT) return undefined;
  if (mayTie(magnitude, places)) return undefined;
  return withoutLeadingZeros(magnitude.toFixed(places).replace(".", ""));
}

/** One digit and `places` more. */
export function roundByToExponential(
  magnitude: number,
  places: number,
  rounding: Rounding,
): Significand | undefined {
  if (!isToNearest(rounding) || places > MOST_PLACES) return undefined;
  // As in "1.50e-7", or "2e+30" with no places.
  const text = magnitude.toExponential(places);
  const end = places === 0 ? 1 : places + 2;
  const exponent = Number(text.slice(end + 1));
  // A carry moves the place that was rounded, but a tie that carries follows a 9, and so goes up
  // under either rule.
  if (mayTie(magnitude, places - exponent)) return undefined;
  return { digits: text.charAt(0) + text.slice(2, end), exponent };
}
