// One order for every field: spaces, sign or prefix, zeros, digits, spaces.

import { Flag } from "../../syntax/directive.js";
import type { Measure } from "../measure.js";
import type { Notation, Settings, Step } from "../settings.js";

const SPACES = /* @__PURE__ */ Array.from({ length: 23 }, (_, count) => " ".repeat(count));

/** Adds `gap` spaces, on the side that the flags ask for. */
export function justify(text: string, gap: number, mask: number): string {
  if (gap <= 0) return text;
  const spaces = gap < 23 ? SPACES[gap] : " ".repeat(gap);
  return mask & Flag.Left ? text + spaces : spaces + text;
}

export function padText(text: string, step: Step, settings: Settings): string {
  return justify(text, step.width && step.width - settings.measure(text), step.mask);
}

export function signOf(negative: boolean, mask: number): string {
  return negative ? "-" : mask & Flag.Plus ? "+" : mask & Flag.Space ? " " : "";
}

/** Lays out a number whose `body` is already grouped, so that the zeros are not. */
export function padNumber(
  prefix: string,
  body: string,
  mask: number,
  width: number,
  measure: Measure,
  localize?: Notation["localize"],
): string {
  if (width === 0 && localize === undefined) return prefix === "" ? body : prefix + body;
  const text = localize ? localize(body) : body;
  const gap = width - prefix.length - (localize ? measure(text) : text.length);
  if (gap <= 0 || mask & Flag.Left || !(mask & Flag.Zero)) return justify(prefix + text, gap, mask);
  // A native zero may be several bytes or columns wide; spaces fill what is left over.
  const zero = localize ? localize("0") : "0";
  return justify(prefix + zero.repeat(gap / measure(zero)) + text, gap % measure(zero), mask);
}
