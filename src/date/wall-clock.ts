// A date → what a Gregorian calendar and a clock show in a time zone. What is no valid date
// throws RangeError.

import { TIME_LIMIT, zoneOffset } from "./zone-offsets.js";

/** What is read of Temporal's `Instant`, and of its `ZonedDateTime`, which has an offset. */
interface ExactTime {
  readonly epochMilliseconds: number;
  readonly offsetNanoseconds?: number;
}

/** What is read of Temporal's `PlainDate`, and of its `PlainDateTime`, which has a time. */
interface PlainDate {
  readonly calendarId: string;
  readonly year: number;
  readonly month: number;
  readonly day: number;
  readonly hour?: number;
  readonly minute?: number;
  readonly second?: number;
  withCalendar(calendar: "iso8601"): PlainDate;
}

/** A `Date`, a time in milliseconds, or Temporal's `Instant`, `ZonedDateTime`, `PlainDateTime` or `PlainDate`. */
export type DateInput = Date | number | ExactTime | PlainDate;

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

function validTime(time: number): number {
  if (Math.abs(time) <= TIME_LIMIT) return Math.trunc(time);
  return refuseDate();
}

function refuseDate(): never {
  throw new RangeError(
    "a date must be a valid Date, a time in milliseconds, or a Temporal value with a whole date",
  );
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

/** `shown` is a time with its zone's offset added. */
function utcClock(shown: number): WallClock {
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

function instantClock(instant: number, timeZone: string | undefined): WallClock {
  const time = validTime(instant);
  return timeZone === undefined ? hostClock(time) : utcClock(time + zoneOffset(timeZone, time));
}

/** The start of a day in UTC. `Date.UTC` would read the years 0 to 99 as 1900 to 1999. */
export function midnightOf(year: number, month: number, day: number): number {
  return new Date(0).setUTCFullYear(year, month, day);
}

function plainClock(date: PlainDate): WallClock {
  const gregorian = date.calendarId === "iso8601" ? date : date.withCalendar("iso8601");
  const { year, month, day, hour = 0, minute = 0, second = 0 } = gregorian;
  const weekday = new Date(validTime(midnightOf(year, month - 1, day))).getUTCDay();
  return { year, month: month - 1, day, weekday, hour, minute, second };
}

/** Only an instant is moved to `timeZone`. The other kinds of Temporal tell their own clock. */
export function wallClock(date: DateInput, timeZone: string | undefined): WallClock {
  if (typeof date === "number") return instantClock(date, timeZone);
  if (date instanceof Date) return instantClock(date.getTime(), timeZone);
  // A Date from another realm is no instance of ours.
  const kind = Object.prototype.toString.call(date);
  if (kind === "[object Date]" || kind === "[object Number]") {
    return instantClock(date.valueOf() as number, timeZone);
  }
  const shape: Partial<ExactTime & PlainDate> = Object(date);
  const { epochMilliseconds, offsetNanoseconds } = shape;
  if (typeof epochMilliseconds === "number") {
    if (offsetNanoseconds === undefined) return instantClock(epochMilliseconds, timeZone);
    return utcClock(validTime(epochMilliseconds) + offsetNanoseconds / 1e6);
  }
  return shape.calendarId && shape.month && shape.day
    ? plainClock(date as PlainDate)
    : refuseDate();
}
