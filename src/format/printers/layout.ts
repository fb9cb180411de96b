// One order for every field: spaces, sign or prefix, zeros, digits, spaces.

import type { Flags } from "../../syntax/flags.js";
import { withoutMarks } from "../direction-marks.js";
import type { Notation, Step } from "../settings.js";
import type { Measure } from "../width/measure.js";

/** The gaps of ordinary fields, ready made: `repeat` would take longer than the rest of the field. */
const SPACES = /* @__PURE__ */ Array.from({ length: 24 }, (_, count) => " ".repeat(count));

/** Adds `gap` spaces, on the side that the flags ask for. */
export function justify(text: string, gap: number, has: Flags): string {
  if (gap <= 0) return text;
  const spaces = gap < SPACES.length ? SPACES[gap] : " ".repeat(gap);
  return has.left ? text + spaces : spaces + text;
}

/** How much of the field's width `text` leaves empty. */
export function gapBeside(text: string, { width }: Step, measure: Measure): number {
  return width === 0 ? 0 : width - measure(text);
}

export function padText(text: string, step: Step, measure: Measure): string {
  return justify(text, gapBeside(text, step, measure), step.has);
}

export function signOf(isNegative: boolean, has: Flags, { signs }: Notation): string {
  if (isNegative) return signs.minus;
  if (has.plus) return signs.plus;
  return has.space ? " " : "";
}

/** A number in its notation, before it is padded. */
export interface NumberText {
  /** The sign, and a mark of the base such as `0x`. */
  readonly prefix: string;
  /** It is already grouped, so that the zeros before it are not. */
  readonly body: string;
  readonly notation: Notation;
  /** Whether the `0` flag applies to it. */
  readonly takesZeros: boolean;
}

function fillWidth(number: NumberText, { width, has }: Step, measure: Measure): string {
  const { prefix, body, notation, takesZeros } = number;
  const size = notation.isAscii
    ? prefix.length + body.length
    : measure(withoutMarks(prefix) + body);
  const gap = width - size;
  if (gap <= 0 || !takesZeros || !has.zero || has.left) return justify(prefix + body, gap, has);
  // A native zero may be several bytes or columns wide; spaces fill what is left over.
  const zero = notation.localize("0");
  const zeroSize = measure(zero);
  const zeros = zero.repeat(Math.floor(gap / zeroSize));
  return justify(prefix + zeros + body, gap % zeroSize, has);
}

export function padNumber(number: NumberText, step: Step, measure: Measure): string {
  const { prefix, body, notation } = number;
  const isWideEnough = step.width === 0 || (notation.isAscii && body.length >= step.width);
  if (!isWideEnough) return fillWidth(number, step, measure);
  return prefix === "" ? body : prefix + body;
}
