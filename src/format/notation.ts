// Locale record → the engine's notation.

import { groupDigits } from "../locale/grouping.js";
import type { LocaleRecord } from "../locale/record.js";
import type { Notation } from "./settings.js";

/** An integer part is grouped only if at least `minimum` digits precede the last separator. */
export function createNotation(
  { decimalPoint, thousandsSep, grouping, digits }: LocaleRecord,
  minimum = 1,
): Notation {
  const numerals = [...(digits ?? "")];
  // A copy, since a frozen array is slow to read.
  const sizes = [...grouping];
  return {
    decimalPoint,
    thousandsSep: `${grouping}` === "3" && minimum < 2 ? thousandsSep : undefined,
    group: (text) =>
      text.length < minimum + (sizes[0] as number) ? text : groupDigits(text, sizes, thousandsSep),
    localize: digits
      ? (text) => text.replace(/\d/g, (digit) => numerals[+digit] as string)
      : /[^ -~]/.test(decimalPoint + thousandsSep)
        ? String
        : undefined,
  };
}
