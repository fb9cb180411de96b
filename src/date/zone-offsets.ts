// A time zone's offset from UTC, from the host's Intl.DateTimeFormat. Asking takes microseconds, so
// answers are remembered. An unknown zone throws RangeError.

import { memoizeSeries } from "./series-memo.js";
import { checkTimeZone, hasDateFormats, memoizeByZone } from "./time-zone.js";

/** The greatest distance from 1970 that a Date can have, in milliseconds. */
export const TIME_LIMIT = 8.64e15;

/**
 * Three days. No zone has changed its clocks and changed them back in so short a time, so a span
 * that has one offset at both ends has it throughout.
 */
const SPAN = 259_200_000;

/** For all zones together: 800 years' worth, in a few megabytes. */
const MOST_SPANS = 100_000;

const offsetFormatOf: (timeZone: string) => Intl.DateTimeFormat = /* @__PURE__ */ memoizeByZone(
  (timeZone) => {
    checkTimeZone(timeZone);
    return new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset" });
  },
);

/** The text ends in `GMT`, `GMT-03:30` or, before standard time, `GMT+00:53:28`. */
function askOffset(timeZone: string, time: number): number {
  const text = offsetFormatOf(timeZone).format(Math.max(-TIME_LIMIT, Math.min(time, TIME_LIMIT)));
  const [, sign, hours = 0, minutes = 0, seconds = 0] =
    /GMT(\D)(\d+):(\d+):?(\d+)?/.exec(text) ?? [];
  const size = ((Number(hours) * 60 + Number(minutes)) * 60 + Number(seconds)) * 1000;
  return sign === "+" ? size : -size;
}

/** By the number of a span since 1970: its one offset, or null if the clocks change in it. */
const steadyOffset: (timeZone: string, span: number) => number | null =
  /* @__PURE__ */ memoizeSeries(MOST_SPANS, (timeZone, span) => {
    const offset = askOffset(timeZone, span * SPAN);
    return offset === askOffset(timeZone, (span + 1) * SPAN) ? offset : null;
  });

/** The milliseconds to add to `time` to get what the zone's clocks show. */
export function zoneOffset(timeZone: string, time: number): number {
  // A host that knows no zones shows UTC for all.
  if (!hasDateFormats()) return 0;
  return steadyOffset(timeZone, Math.floor(time / SPAN)) ?? askOffset(timeZone, time);
}
