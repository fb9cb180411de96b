// A date as arguments for a format, with names from the host's Intl.DateTimeFormat. A bad date or
// time zone throws RangeError.

import { refuseUnsupported } from "../locale/host-support.js";
import { type LocaleNames, listNames } from "../locale/numbers/resolution.js";
import { type CalendarNames, calendarNamesOf } from "./calendar-names.js";
import { type WallClock, wallClock } from "./wall-clock.js";
import { offsetFormatOf } from "./zone-offsets.js";

/**
 * @example dateFields(new Date(), { locale: "de", timeZone: "Europe/Berlin" });
 */
export interface DateFieldOptions {
  /** A name, or a list of which the first that the host knows wins. `C` (English) if absent. */
  readonly locale?: LocaleNames | undefined;
  /** An IANA zone. The host's if absent. */
  readonly timeZone?: string | undefined;
}

/**
 * A Gregorian date, and a time by both the 24-hour and the 12-hour clock.
 * @example sprintf("%(day)d. %(month)s", dateFields(new Date(), { locale: "de" }));
 */
export interface DateFields {
  readonly weekday: string;
  readonly shortWeekday: string;
  /** As it is written beside a day: Russian `июля`, not `июль`. */
  readonly month: string;
  /** Abbreviated, as it is written beside a day. */
  readonly shortMonth: string;
  /** As it is written without a day: Russian `июль`. */
  readonly standaloneMonth: string;
  /** From 1 to 12. */
  readonly monthNumber: number;
  readonly day: number;
  /** Astronomical: 1 BC is 0. */
  readonly year: number;
  /** From 0 to 23. */
  readonly hour: number;
  /** From 1 to 12. */
  readonly hour12: number;
  /** What goes with `hour12`: `AM` or `PM` in English. */
  readonly dayPeriod: string;
  readonly minute: number;
  readonly second: number;
}

function fieldsOf(clock: WallClock, names: CalendarNames): DateFields {
  const { year, month, day, weekday, hour, minute, second } = clock;
  return {
    weekday: names.weekdays[weekday] as string,
    shortWeekday: names.shortWeekdays[weekday] as string,
    month: names.months[month] as string,
    shortMonth: names.shortMonths[month] as string,
    standaloneMonth: names.standaloneMonths[month] as string,
    monthNumber: month + 1,
    day,
    year,
    hour,
    hour12: hour % 12 || 12,
    dayPeriod: names.dayPeriods[hour] as string,
    minute,
    second,
  };
}

/**
 * Splits a date into the names and numbers that a translated format arranges.
 * @example dateFields(new Date("2022-07-03T10:02Z"), { locale: "de", timeZone: "UTC" }).month; // "Juli"
 */
export function dateFields(date: Date | number, options: DateFieldOptions = {}): DateFields {
  const { locale = "C", timeZone } = options;
  for (const name of listNames(locale)) {
    const names = calendarNamesOf(name);
    if (names) return fieldsOf(wallClock(date, timeZone), names);
  }
  return refuseUnsupported(locale);
}

/**
 * `dateFields` for a translator, with English names where the host lacks the language. An unknown
 * zone throws at once; the names are read at the first date.
 */
export function createDateReader(
  locale: string | undefined,
  timeZone: string | undefined,
): (date: Date | number) => DateFields {
  // This throws for an unknown zone.
  if (timeZone !== undefined) offsetFormatOf(timeZone);
  let names: CalendarNames | undefined;
  return (date) => {
    names ??= calendarNamesOf(locale ?? "C") ?? (calendarNamesOf("C") as CalendarNames);
    return fieldsOf(wallClock(date, timeZone), names);
  };
}
