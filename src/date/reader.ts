// A date → the fields that a format arranges. It needs no table of locales. A bad date or time zone
// throws RangeError.

import { type DateLocale, hostDateLocale } from "./date-locale.js";
import { type DateInput, wallClock } from "./wall-clock.js";

export type { DateInput };

/**
 * A date by the Gregorian calendar and by the locale's own, and a time by each kind of clock.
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
  /** From 0 to 11, as Japanese counts beside `dayPeriod`. */
  readonly hour11: number;
  /** What goes with `hour12` and `hour11`: `AM` or `PM` in English. */
  readonly dayPeriod: string;
  readonly minute: number;
  readonly second: number;
  /** The year of `era`, in the locale's own calendar or that of its `-u-ca-`: Thai 2568. */
  readonly localYear: number;
  /** In that calendar, as it is written beside a day: Persian `فروردین`. */
  readonly localMonth: string;
  /** From 1 to 13. A Chinese leap month repeats the number before it. */
  readonly localMonthNumber: number;
  readonly localDay: number;
  /** Abbreviated: `AD`, `พ.ศ.`, `令和`. Empty in a calendar that has none. */
  readonly era: string;
}

export function fieldsOf(
  date: DateInput,
  { names, calendar }: DateLocale,
  timeZone: string | undefined,
): DateFields {
  const clock = wallClock(date, timeZone);
  const { year, month, day, weekday, hour, minute, second } = clock;
  const local = calendar(clock);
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
    hour11: hour % 12,
    dayPeriod: names.dayPeriods[hour] as string,
    minute,
    second,
    localYear: local.year,
    localMonth: local.month,
    localMonthNumber: local.monthNumber,
    localDay: local.day,
    era: local.era,
  };
}

/** The names are English where the host lacks the language. With no zone, the host's is used. */
export function readDate(date: DateInput, tag: string, timeZone: string | undefined): DateFields {
  return fieldsOf(date, hostDateLocale(tag), timeZone);
}
