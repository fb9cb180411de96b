// One order for every field: spaces, sign or prefix, zeros, digits, spaces.

import { groupDigits, groupSize } from "../locale/grouping.js";
import { decimalDigits, paddedDigits } from "../number/digit-tables.js";
import { POWERS } from "../number/scaling.js";
import { LEFT, NATIVE, PLUS, SPACE, ZERO } from "../syntax/directive.js";
import type { Notation, Settings, Step } from "./settings.js";

/** `repeat`, from a table for the short runs that most fields need. */
function runsOf(character: string): (count: number) => string {
  const runs = Array.from({ length: 24 }, (_, count) => character.repeat(count));
  return (count) => (count < 24 ? (runs[count] as string) : character.repeat(count));
}

const spaces = /* @__PURE__ */ runsOf(" ");
export const zeros: (count: number) => string = /* @__PURE__ */ runsOf("0");

/** Adds `gap` spaces, on the side that the flags ask for. */
export function justify(text: string, gap: number, flags: number): string {
  if (gap <= 0) return text;
  return flags & LEFT ? text + spaces(gap) : spaces(gap) + text;
}

export function padText(text: string, step: Step, settings: Settings): string {
  return step.width ? justify(text, step.width - settings.measure(text), step.flags) : text;
}

export function signOf(negative: boolean, flags: number): string {
  return negative ? "-" : flags & PLUS ? "+" : flags & SPACE ? " " : "";
}

export function notationOf(flags: number, settings: Settings): Notation {
  return flags & NATIVE ? settings.nativeNotation : settings.notation;
}

/**
 * Groups an integer part. A number, which is below SMALL, is split by division and spelled from
 * tables; that gives the groups that slicing its digits would.
 */
export function group(whole: number | string, notation: Notation): string {
  if (typeof whole === "string") {
    return whole.length < notation.groupFrom ? whole : groupDigits(whole, notation);
  }
  let text = "";
  let rest = whole;
  if (whole >= (POWERS[notation.groupFrom - 1] as number)) {
    for (let index = 0; ; index++) {
      const size = groupSize(notation.grouping, index);
      const unit = POWERS[size < 0 ? 22 : size] as number;
      if (!(rest >= unit)) break;
      const high = Math.floor(rest / unit);
      text = notation.thousandsSep + paddedDigits(rest - high * unit, size) + text;
      rest = high;
    }
  }
  return decimalDigits(rest) + text;
}

function transliterate(text: string, digits: readonly string[] | undefined): string {
  return digits ? text.replace(/\d/g, (digit) => digits[+digit] as string) : text;
}

/**
 * Lays out a number whose `body` is already grouped, so that the zeros are not.
 * `digits` replace the ASCII ones. `ascii` promises that nothing needs measuring.
 */
export function padNumber(
  prefix: string,
  body: string,
  flags: number,
  width: number,
  { measure }: Settings,
  ascii: boolean,
  digits?: readonly string[],
): string {
  let text = transliterate(body, digits);
  let gap = width && width - prefix.length - (ascii ? text.length : measure(text));
  if (gap > 0 && (flags & (ZERO | LEFT)) === ZERO) {
    // A native zero may be several bytes or columns wide; spaces fill what is left over.
    const size = (digits && measure(digits[0] as string)) || 1;
    text = transliterate(zeros(Math.floor(gap / size)), digits) + text;
    gap %= size;
  }
  return justify(prefix ? prefix + text : text, gap, flags);
}

/** `inf` and `nan`, which take a sign but never zeros. */
export function padNonFinite(value: number, flags: number, width: number): string {
  const text = signOf(value < 0, flags) + (value ? "inf" : "nan");
  return justify(text, width - text.length, flags);
}
