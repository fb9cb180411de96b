// A Gregorian day → that day in a locale's own calendar, by the host's Intl.DateTimeFormat. A day
// that the host cannot convert throws RangeError.

import { memoize, remember } from "../locale/memo.js";
import {
  type GregorianNames,
  LONG_DATE,
  LONG_MONTH,
  namesAt,
  YEAR_OF_ERA,
} from "./calendar-names.js";
import { memoizeSeries } from "./series-memo.js";
import { midnightOf, type WallClock } from "./wall-clock.js";

interface LocalDate {
  readonly era: string;
  readonly year: number;
  readonly month: string;
  readonly monthNumber: number;
  readonly day: number;
}

export type LocalCalendar = (clock: WallClock) => LocalDate;

const DAY = 86_400_000;

/** For all calendars together: over 50 years' worth, in a few megabytes. */
const MOST_DAYS = 20_000;

/**
 * English has plain digits where Japanese writes its year 1 as 元, and Hebrew may write letters.
 * The month's number is asked for alone, since in a Hebrew date it would turn into the name.
 */
const englishFormatsOf = /* @__PURE__ */ memoize((calendar) => {
  const create = (options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat =>
    new Intl.DateTimeFormat("en-US", { ...options, calendar, timeZone: "UTC" });
  return { date: create({ ...LONG_DATE, ...YEAR_OF_ERA }), month: create({ month: "numeric" }) };
});

function askEnglishDate(calendar: string, midnight: number): LocalDate {
  const formats = englishFormatsOf(calendar);
  const parts = formats.date.formatToParts(midnight);
  const part = (type: string): string => parts.find((each) => each.type === type)?.value ?? "";
  return {
    era: part("era"),
    // Chinese and Korean years have names, and are numbered by the Gregorian year they start in.
    year: Number(part("year") || part("relatedYear")),
    month: part("month"),
    // Their leap months are written as "2bis".
    monthNumber: Number.parseInt(formats.month.format(midnight), 10),
    day: Number(part("day")),
  };
}

/** By the number of the day since 1970. */
const englishDate = /* @__PURE__ */ memoizeSeries(MOST_DAYS, (calendar, dayNumber) => {
  try {
    return askEnglishDate(calendar, dayNumber * DAY);
  } catch (cause) {
    throw new RangeError(`the date is beyond the host's ${calendar} calendar`, { cause });
  }
});

export function gregorianCalendar(names: GregorianNames): LocalCalendar {
  return ({ year, month, day }) => ({
    era: names.eras[year > 0 ? 1 : 0] as string,
    year: year > 0 ? year : 1 - year,
    month: names.months[month] as string,
    monthNumber: month + 1,
    day,
  });
}

/** The locale's name for a month or an era, read on the first day that has that English name. */
function nameTranslator(
  locales: string[],
  calendar: string,
  type: "month" | "era",
  choices: readonly Intl.DateTimeFormatOptions[],
): (english: string, midnight: number) => string {
  const names = new Map<string, string>();
  return (english, midnight) => {
    const known = names.get(english);
    if (known !== undefined) return known;
    const [name = ""] = namesAt(locales, calendar, type, [midnight], choices);
    return remember(names, english, name);
  };
}

export function localCalendar(locales: string[], names: GregorianNames): LocalCalendar {
  const { calendar } = new Intl.DateTimeFormat(locales).resolvedOptions();
  if (calendar === "gregory" || calendar === "iso8601") return gregorianCalendar(names);
  const monthName = nameTranslator(locales, calendar, "month", [LONG_DATE, LONG_MONTH]);
  const eraName = nameTranslator(locales, calendar, "era", [YEAR_OF_ERA]);
  return (clock) => {
    const midnight = midnightOf(clock.year, clock.month, clock.day);
    const { era, year, month, monthNumber, day } = englishDate(calendar, midnight / DAY);
    return {
      era: eraName(era, midnight),
      year,
      month: monthName(month, midnight),
      monthNumber,
      day,
    };
  };
}
