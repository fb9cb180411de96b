// A date as arguments for a format, with names from the host's Intl.DateTimeFormat. A bad date or
// time zone throws RangeError.

import { refuseUnsupported, supportedTag } from "../locale/host-support.js";
import { memoize } from "../locale/memo.js";
import { type LocaleNames, listNames } from "../locale/numbers/resolution.js";
import { hostHasNames } from "./calendar-names.js";
import { type DateFields, type DateInput, readDate } from "./reader.js";

export type { DateFields };

/**
 * @example dateFields(new Date(), { locale: "de", timeZone: "Europe/Berlin" });
 */
export interface DateFieldOptions {
  /** A name, or a list of which the first that the host knows wins. `C` (English) if absent. */
  readonly locale?: LocaleNames | undefined;
  /** An IANA zone. The host's if absent. */
  readonly timeZone?: string | undefined;
}

const hostTagOf: (name: string) => string | undefined = /* @__PURE__ */ memoize((name) => {
  const tag = supportedTag(name, Intl.DateTimeFormat);
  return tag && hostHasNames(tag) ? tag : undefined;
});

/**
 * Splits a date into the names and numbers that a translated format arranges.
 * @example dateFields(new Date("2022-07-03T10:02Z"), { locale: "de", timeZone: "UTC" }).month; // "Juli"
 */
export function dateFields(date: DateInput, options: DateFieldOptions = {}): DateFields {
  const { locale = "C", timeZone } = options;
  for (const name of listNames(locale)) {
    const tag = hostTagOf(name);
    if (tag) return readDate(date, tag, timeZone);
  }
  return refuseUnsupported(locale);
}
