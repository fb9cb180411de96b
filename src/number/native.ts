// Text from `toFixed`, `toExponential` and `toPrecision`, for doubles that are too long to scale.
// ECMAScript has them round the exact value to the nearest, and a tie away from zero. So they are
// right for us but under directed rounding and on a tie, where these functions give undefined.

import { type Decimal, withoutLeadingZeros } from "./decimal.js";
import { BY_EXPANSION, type Rounder } from "./digits.js";
import { CODE_OF_ZERO } from "./numerals.js";
import { isToNearest, type Rounding } from "./rounding.js";

/** The methods refuse more. */
const MOST_DIGITS = 100;
/** From here on, `toFixed` writes an exponent. */
const FIXED_LIMIT = 1e21;

/** A tie further from the radix has a factor of 5^150, and so more digits than can be asked for. */
const POWERS_OF_TWO = /* @__PURE__ */ Array.from({ length: 150 }, (_, exponent) => 2 ** exponent);

/**
 * Whether magnitude × 10^shift may end in exactly one half. A power of five is odd, so that takes
 * magnitude × 2^shift to end in one half too, and that product is exact.
 */
function mayTie(magnitude: number, shift: number): boolean {
  if (Math.abs(shift) >= POWERS_OF_TWO.length) return false;
  const power = POWERS_OF_TWO[Math.abs(shift)] as number;
  const scaled = shift < 0 ? magnitude / power : magnitude * power;
  return scaled - Math.floor(scaled) === 0.5;
}

function isWithinReach(magnitude: number, digits: number, rounding: Rounding): boolean {
  return Number.isFinite(magnitude) && digits <= MOST_DIGITS && isToNearest(rounding);
}

/** As in "12.50". */
function nativeFixed(magnitude: number, places: number, rounding: Rounding): string | undefined {
  if (!isWithinReach(magnitude, places, rounding) || magnitude >= FIXED_LIMIT) return undefined;
  return mayTie(magnitude, places) ? undefined : magnitude.toFixed(places);
}

/** Where the `e` stands in "1.50e-7", or with no places in "2e+30". */
export function offsetOfExponent(places: number): number {
  return places === 0 ? "2".length : "1.".length + places;
}

/** `Number` would take as long to read it as the whole text took to write. */
function readExponent(text: string, places: number): number {
  const signAt = offsetOfExponent(places) + 1;
  let exponent = 0;
  for (let index = signAt + 1; index < text.length; index++) {
    exponent = 10 * exponent + (text.charCodeAt(index) - CODE_OF_ZERO);
  }
  return text[signAt] === "-" ? -exponent : exponent;
}

// After a carry, the text shows the place before the one that was rounded. That does no harm below:
// a tie that carries follows a 9, and so goes up under either rule.

/** As in "1.50e-7". */
export function nativeExponential(
  magnitude: number,
  places: number,
  rounding: Rounding,
): string | undefined {
  if (!isWithinReach(magnitude, places, rounding)) return undefined;
  const text = magnitude.toExponential(places);
  return mayTie(magnitude, places - readExponent(text, places)) ? undefined : text;
}

/** `count` significant digits, as in "12.50". Undefined too unless the radix falls among them. */
export function nativeSignificant(
  magnitude: number,
  count: number,
  rounding: Rounding,
): string | undefined {
  if (!isWithinReach(magnitude, count, rounding)) return undefined;
  const text = magnitude.toPrecision(count);
  const radixAt = text.indexOf(".");
  if (radixAt < 0 || text.includes("e")) return undefined;
  return mayTie(magnitude, text.length - radixAt - 1) ? undefined : text;
}

/** By those methods where they are exact, and else by expansion. */
export const BY_NATIVE_METHODS: Rounder = {
  toPlaces: (value, places, rounding) => {
    const text = typeof value === "number" && nativeFixed(Math.abs(value), places, rounding);
    if (!text) return BY_EXPANSION.toPlaces(value, places, rounding);
    return withoutLeadingZeros(text.replace(".", ""));
  },
  toSignificand: (value, places, rounding) => {
    const text = typeof value === "number" && nativeExponential(Math.abs(value), places, rounding);
    if (!text) return BY_EXPANSION.toSignificand(value, places, rounding);
    const digits = text.charAt(0) + text.slice("1.".length, offsetOfExponent(places));
    return { digits, exponent: readExponent(text, places) };
  },
};

/** The digits of `String(value)`, for a finite value that is not zero. */
export function shortestDecimal(value: number): Decimal {
  const text = Math.abs(value).toExponential();
  const places = Math.max(text.indexOf("e") - "1.".length, 0);
  const digits = text.charAt(0) + text.slice("1.".length, offsetOfExponent(places));
  return { digits, point: readExponent(text, places) + 1, negative: value < 0 };
}
