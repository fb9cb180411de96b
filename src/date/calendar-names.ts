// The names of months, weekdays, eras and halves of the day, read off the host's
// Intl.DateTimeFormat. A name that the host lacks is empty.

import { memoize } from "../locale/memo.js";

/** Months count from January, weekdays from Sunday, and day periods go by the hour. */
export interface GregorianNames {
  readonly months: readonly string[];
  readonly shortMonths: readonly string[];
  readonly standaloneMonths: readonly string[];
  readonly weekdays: readonly string[];
  readonly shortWeekdays: readonly string[];
  readonly dayPeriods: readonly string[];
  /** Before the year 1, and from it on. */
  readonly eras: readonly string[];
}

/** It starts on a Sunday, so its first days are a week in order. */
const SAMPLE_YEAR = 2023;

/** Many languages inflect a month that stands beside a day. */
export const LONG_DATE = { weekday: "long", month: "long", day: "numeric" } as const;
export const LONG_MONTH = { month: "long" } as const;
const YEAR = { year: "numeric" } as const;
export const YEAR_OF_ERA = { era: "short", year: "numeric" } as const;

const GREEK = /^el(-|$)/;

// These are no literals, since V8 would build their sets of characters at each import.
/** The digits of `hanidec` are the only ones that Unicode does not class as digits. */
const NUMBER = "^[\\p{Nd}〇一二三四五六七八九]+$";
const WORD = "^\\p{L}+";

/**
 * Undefined where the locale writes a mere number. In Chinese and Japanese, the 月 that makes the
 * number a name starts the literal after it.
 */
function nameIn(parts: readonly Intl.DateTimeFormatPart[], type: string): string | undefined {
  const index = parts.findIndex((part) => part.type === type);
  const value = parts[index]?.value;
  if (!value || !new RegExp(NUMBER, "u").test(value)) return value;
  const unit = new RegExp(WORD, "u").exec(parts[index + 1]?.value ?? "");
  return unit ? value + unit[0] : undefined;
}

/** For each time, the name of a part's `type`, from the first set of options that gives one. */
export function namesAt(
  locales: string[],
  calendar: string,
  type: string,
  times: readonly number[],
  choices: readonly Intl.DateTimeFormatOptions[],
): string[] {
  const formats = choices.map(
    (choice) => new Intl.DateTimeFormat(locales, { ...choice, calendar, timeZone: "UTC" }),
  );
  return times.map((time) => {
    const names = formats.map((format) => nameIn(format.formatToParts(time), type));
    return names.find(Boolean) ?? "";
  });
}

/** Chromium claims some languages for which it has only the names of CLDR's root, such as M07. */
export const hostHasNames: (tag: string) => boolean = /* @__PURE__ */ memoize((tag) => {
  if (Intl.DateTimeFormat.supportedLocalesOf(tag).length === 0) return false;
  const format = new Intl.DateTimeFormat(tag, {
    ...LONG_MONTH,
    calendar: "gregory",
    timeZone: "UTC",
  });
  return format.format(0) !== "M01";
});

export function readGregorianNames(locales: string[]): GregorianNames {
  const read = (type: string, times: number[], ...choices: Intl.DateTimeFormatOptions[]) =>
    namesAt(locales, "gregory", type, times, choices);
  const months = Array.from({ length: 12 }, (_, month) => Date.UTC(SAMPLE_YEAR, month));
  const days = Array.from({ length: 7 }, (_, day) => Date.UTC(SAMPLE_YEAR, 0, 1 + day));
  const hours = Array.from({ length: 24 }, (_, hour) => Date.UTC(SAMPLE_YEAR, 0, 1, hour));
  const shortDate = { month: "short", day: "numeric" } as const;
  const clock = { hour: "numeric", hourCycle: "h12" } as const;
  // CLDR's Greek pattern for a month alone, and no other language's, has the genitive. Beside a
  // year Greek has the nominative, but there Persian and Mongolian change the name.
  const alone = GREEK.test(locales[0] ?? "") ? { ...LONG_MONTH, ...YEAR } : LONG_MONTH;
  return {
    months: read("month", months, LONG_DATE, LONG_MONTH),
    shortMonths: read("month", months, shortDate, { month: "short" }, LONG_DATE, LONG_MONTH),
    standaloneMonths: read("month", months, alone, LONG_DATE),
    weekdays: read("weekday", days, LONG_DATE),
    shortWeekdays: read("weekday", days, { ...shortDate, weekday: "short" }),
    // Cameroon's French names the half of the day only when asked to.
    dayPeriods: read("dayPeriod", hours, clock, { ...clock, dayPeriod: "short" }),
    eras: read("era", [Date.UTC(-SAMPLE_YEAR), Date.UTC(SAMPLE_YEAR)], YEAR_OF_ERA),
  };
}

/** For a host with no Intl.DateTimeFormat. */
export function shortEnglishNames(): GregorianNames {
  const months = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");
  const weekdays = "Sun Mon Tue Wed Thu Fri Sat".split(" ");
  return {
    months,
    shortMonths: months,
    standaloneMonths: months,
    weekdays,
    shortWeekdays: weekdays,
    dayPeriods: Array.from({ length: 24 }, (_, hour) => (hour < 12 ? "AM" : "PM")),
    eras: ["BC", "AD"],
  };
}
