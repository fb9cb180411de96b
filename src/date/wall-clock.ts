// An instant → what a Gregorian calendar and a clock show in a time zone. What is no valid date
// throws RangeError.

import { TIME_LIMIT, zoneOffset } from "./zone-offsets.js";

/** As `Date` counts: January and Sunday are 0. */
export interface WallClock {
  readonly year: number;
  readonly month: number;
  readonly day: number;
  readonly weekday: number;
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
}

/** The calendar repeats, weekdays included, after 400 years. They are 146,097 days. */
const CYCLE_YEARS = 400;
const CYCLE_LENGTH = 12_622_780_800_000;

function timeOf(date: Date | number): number {
  // `instanceof` would refuse a Date from another realm.
  const kind = Object.prototype.toString.call(date);
  const time = kind === "[object Date]" || kind === "[object Number]" ? date.valueOf() : Number.NaN;
  if (Math.abs(time) <= TIME_LIMIT) return Math.trunc(time);
  throw new RangeError("a date must be a valid Date, or a time in milliseconds");
}

/** `Date` follows the host's zone even when that changes, so nothing is remembered here. */
function hostClock(time: number): WallClock {
  const date = new Date(time);
  return {
    year: date.getFullYear(),
    month: date.getMonth(),
    day: date.getDate(),
    weekday: date.getDay(),
    hour: date.getHours(),
    minute: date.getMinutes(),
    second: date.getSeconds(),
  };
}

function zoneClock(time: number, timeZone: string): WallClock {
  const shown = time + zoneOffset(timeZone, time);
  // The offset may push the first or last day out of Date's range, so whole cycles are set aside.
  const cycles = Math.trunc(shown / CYCLE_LENGTH);
  const date = new Date(shown - cycles * CYCLE_LENGTH);
  return {
    year: date.getUTCFullYear() + cycles * CYCLE_YEARS,
    month: date.getUTCMonth(),
    day: date.getUTCDate(),
    weekday: date.getUTCDay(),
    hour: date.getUTCHours(),
    minute: date.getUTCMinutes(),
    second: date.getUTCSeconds(),
  };
}

export function wallClock(date: Date | number, timeZone: string | undefined): WallClock {
  const time = timeOf(date);
  return timeZone === undefined ? hostClock(time) : zoneClock(time, timeZone);
}
