// Reads the decimal strings that prices and databases give, such as "-1234.50", without leaving
// doubles. Any other spelling is left to `parseDecimal`.

import { CODE_OF_ZERO } from "./numerals.js";

/** units / 10^places, exactly. */
export interface ShortDecimal {
  /** A safe integer, with the sign; -0 for "-0.0". */
  readonly units: number;
  readonly places: number;
}

/** Any integer of this many digits is a double. */
const MOST_DIGITS = 15;

export function parseShortDecimal(text: string): ShortDecimal | undefined {
  const isNegative = text[0] === "-";
  let units = 0;
  let digits = 0;
  let wholeDigits: number | undefined;
  for (let index = isNegative ? 1 : 0; index < text.length; index++) {
    const digit = text.charCodeAt(index) - CODE_OF_ZERO;
    if (digit >= 0 && digit <= 9) {
      units = units * 10 + digit;
      digits++;
    } else if (text[index] === "." && wholeDigits === undefined) {
      wholeDigits = digits;
    } else {
      return undefined;
    }
    if (digits > MOST_DIGITS) return undefined;
  }
  if (digits === 0) return undefined;
  return { units: isNegative ? -units : units, places: digits - (wholeDigits ?? digits) };
}
