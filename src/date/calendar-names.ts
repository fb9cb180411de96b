// The names of months, weekdays and halves of the day, read once for each locale off the host's
// Intl.DateTimeFormat. A locale that the host lacks gives undefined.

import { supportedTag } from "../locale/host-support.js";
import { memoize } from "../locale/memo.js";

/** Months count from January, weekdays from Sunday, and day periods go by the hour. */
export interface CalendarNames {
  readonly months: readonly string[];
  readonly shortMonths: readonly string[];
  readonly standaloneMonths: readonly string[];
  readonly weekdays: readonly string[];
  readonly shortWeekdays: readonly string[];
  readonly dayPeriods: readonly string[];
}

/** It starts on a Sunday, so its first days are a week in order. */
const SAMPLE_YEAR = 2023;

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
function namesAt(
  tag: string,
  type: string,
  times: readonly number[],
  choices: readonly Intl.DateTimeFormatOptions[],
): string[] {
  const formats = choices.map(
    (choice) => new Intl.DateTimeFormat(tag, { ...choice, calendar: "gregory", timeZone: "UTC" }),
  );
  return times.map((time) => {
    const names = formats.map((format) => nameIn(format.formatToParts(time), type));
    return names.find(Boolean) ?? "";
  });
}

function readNames(tag: string): CalendarNames {
  const months = Array.from({ length: 12 }, (_, month) => Date.UTC(SAMPLE_YEAR, month));
  const days = Array.from({ length: 7 }, (_, day) => Date.UTC(SAMPLE_YEAR, 0, 1 + day));
  const hours = Array.from({ length: 24 }, (_, hour) => Date.UTC(SAMPLE_YEAR, 0, 1, hour));
  // Many languages inflect a month that stands beside a day.
  const longDate = { weekday: "long", month: "long", day: "numeric" } as const;
  const shortDate = { month: "short", day: "numeric" } as const;
  const longAlone = { month: "long" } as const;
  const shortAlone = { month: "short" } as const;
  const clock = { hour: "numeric", hourCycle: "h12" } as const;
  return {
    months: namesAt(tag, "month", months, [longDate, longAlone]),
    shortMonths: namesAt(tag, "month", months, [shortDate, shortAlone, longDate, longAlone]),
    standaloneMonths: namesAt(tag, "month", months, [longAlone, longDate]),
    weekdays: namesAt(tag, "weekday", days, [longDate]),
    shortWeekdays: namesAt(tag, "weekday", days, [{ ...shortDate, weekday: "short" }]),
    // Cameroon's French names the half of the day only when asked to.
    dayPeriods: namesAt(tag, "dayPeriod", hours, [clock, { ...clock, dayPeriod: "short" }]),
  };
}

export const calendarNamesOf: (name: string) => CalendarNames | undefined = /* @__PURE__ */ memoize(
  (name) => {
    const tag = supportedTag(name, Intl.DateTimeFormat);
    return tag ? readNames(tag) : undefined;
  },
);
