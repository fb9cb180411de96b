// A time zone's offset from UTC, from the host's Intl.DateTimeFormat. Asking takes microseconds, so
// answers are remembered. An unknown zone throws Intl's RangeError.

import { memoize } from "../locale/memo.js";

/** The greatest distance from 1970 that a Date can have, in milliseconds. */
export const TIME_LIMIT = 8.64e15;

/**
 * Three days. No zone has changed its clocks and changed them back in so short a time, so a span
 * that has one offset at both ends has it throughout.
 */
const SPAN = 259_200_000;

/** For all zones together: 800 years' worth, in a few megabytes. */
const MOST_SPANS = 100_000;

/** By zone, then by the number of the span since 1970: the offset at its start. */
const spanOffsets = /* @__PURE__ */ new Map<string, Map<number, number>>();
let spanCount = 0;

export const offsetFormatOf: (timeZone: string) => Intl.DateTimeFormat = /* @__PURE__ */ memoize(
  (timeZone) => new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset" }),
);

/** The text ends in `GMT`, `GMT-03:30` or, before standard time, `GMT+00:53:28`. */
function askOffset(timeZone: string, time: number): number {
  const text = offsetFormatOf(timeZone).format(Math.max(-TIME_LIMIT, Math.min(time, TIME_LIMIT)));
  const [, sign, hours = 0, minutes = 0, seconds = 0] =
    /GMT(\D)(\d+):(\d+):?(\d+)?/.exec(text) ?? [];
  const size = ((Number(hours) * 60 + Number(minutes)) * 60 + Number(seconds)) * 1000;
  return sign === "+" ? size : -size;
}

function offsetAtStart(timeZone: string, span: number): number {
  const known = spanOffsets.get(timeZone)?.get(span);
  if (known !== undefined) return known;
  const offset = askOffset(timeZone, span * SPAN);
  if (spanCount >= MOST_SPANS) {
    spanOffsets.clear();
    spanCount = 0;
  }
  const offsets = spanOffsets.get(timeZone) ?? new Map<number, number>();
  spanOffsets.set(timeZone, offsets.set(span, offset));
  spanCount++;
  return offset;
}

/** The milliseconds to add to `time` to get what the zone's clocks show. */
export function zoneOffset(timeZone: string, time: number): number {
  const span = Math.floor(time / SPAN);
  const offset = offsetAtStart(timeZone, span);
  return offset === offsetAtStart(timeZone, span + 1) ? offset : askOffset(timeZone, time);
}
