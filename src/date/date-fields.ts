// A date as arguments for a format, with names from the host's Intl.DateTimeFormat.

import { supportedTag } from "../locale/intl.js";

/**
 * @example dateFields(new Date(), { locale: "de", timeZone: "Europe/Berlin" });
 */
export interface DateFieldOptions {
  /** A name, or a list of which the first that the host knows wins. `C` (English) if absent. */
  readonly locale?: string | Intl.Locale | readonly (string | Intl.Locale)[] | undefined;
  /** An IANA zone. The host's if absent. */
  readonly timeZone?: string | undefined;
}

/**
 * A Gregorian date and a 24-hour time.
 * @example sprintf("%(day)d. %(month)s", dateFields(new Date(), { locale: "de" }));
 */
export interface DateFields {
  readonly weekday: string;
  /** As it is written beside a day: Russian `июля`, not `июль`. */
  readonly month: string;
  readonly day: number;
  /** Astronomical: 1 BC is 0. */
  readonly year: number;
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
}

/** In Chinese and Japanese the month is a bare number, and its 月 starts the literal after it. */
function withUnit(
  { type, value }: Intl.DateTimeFormatPart,
  index: number,
  parts: readonly Intl.DateTimeFormatPart[],
): [string, string] {
  const isBare = type === "month" && /^\p{Nd}+$/u.test(value);
  return [type, value + ((isBare && /^\p{L}+/u.exec(parts[index + 1]?.value ?? "")?.[0]) || "")];
}

/**
 * Splits a date into the names and numbers that a translated format arranges.
 * @example dateFields(new Date("2022-07-03T10:02Z"), { locale: "de", timeZone: "UTC" }).month; // "Juli"
 */
export function dateFields(date: Date | number, options: DateFieldOptions = {}): DateFields {
  const { locale = "C", timeZone } = options;
  const tag = supportedTag(locale, Intl.DateTimeFormat);
  // `instanceof` would refuse a Date from another realm.
  if (!/ (Date|Number)]/.test({}.toString.call(date)) || Number.isNaN(+date)) {
    throw new RangeError("dateFields needs a valid Date, or a time in milliseconds");
  }
  const read = (name: string, wanted: Intl.DateTimeFormatOptions): Record<string, string> => {
    const format = new Intl.DateTimeFormat(name, { ...wanted, calendar: "gregory", timeZone });
    return Object.fromEntries(format.formatToParts(date).map(withUnit));
  };
  const { weekday = "", month = "" } = read(tag, {
    weekday: "long",
    month: "long",
    day: "numeric",
  });
  const numbers = read("en-US", {
    era: "short",
    year: "numeric",
    day: "numeric",
    hour: "numeric",
    minute: "numeric",
    second: "numeric",
    hourCycle: "h23",
  });
  const year = Number(numbers.year);
  return {
    weekday,
    month,
    day: Number(numbers.day),
    year: numbers.era?.startsWith("B") ? 1 - year : year,
    hour: Number(numbers.hour),
    minute: Number(numbers.minute),
    second: Number(numbers.second),
  };
}
