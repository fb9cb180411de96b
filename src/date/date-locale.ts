// What a date needs of a locale: its Gregorian names, and its own calendar. The names come from the
// host's Intl, or from a build that read them off its own.

import { memoize } from "../locale/memo.js";
import {
  type GregorianNames,
  hostHasNames,
  readGregorianNames,
  shortEnglishNames,
} from "./calendar-names.js";
import { gregorianCalendar, type LocalCalendar, localCalendar } from "./local-calendar.js";
import { hasDateFormats } from "./time-zone.js";

export interface DateLocale {
  readonly names: GregorianNames;
  readonly calendar: LocalCalendar;
  /** The fields for which English, or the Gregorian calendar, stands in. */
  readonly lacking: RegExp | undefined;
}

/** All that a build records of a locale. */
export interface RecordedNames extends GregorianNames {
  /** The locale's own, as `Intl` names it. */
  readonly calendar: string;
  /** Whether the names are English, since `Intl` has none for the language. */
  readonly isEnglish: boolean;
}

const NAMED_FIELD = /(weekday|month|period|era)$/i;
export const LOCAL_FIELD = /^(local[A-Z]|era$)/;
const LOCAL_NAME = /^(localMonth|era)$/;

/** Where the host lacks the language, a calendar that was asked for still holds. */
function hostLocales(tag: string): string[] {
  const [extension = ""] = /-u-.*/.exec(tag) ?? [];
  return [hostHasNames(tag) ? tag : `en-US${extension}`];
}

/** `tag` is in BCP 47. */
export function recordNames(tag: string): RecordedNames {
  const { calendar } = new Intl.DateTimeFormat([tag, "en-US"]).resolvedOptions();
  return { ...readGregorianNames(hostLocales(tag)), calendar, isEnglish: !hostHasNames(tag) };
}

/** It needs no `Intl`. Its local fields are Gregorian too. */
export function gregorianLocale(names: RecordedNames): DateLocale {
  return {
    names,
    calendar: gregorianCalendar(names),
    lacking: names.isEnglish ? NAMED_FIELD : undefined,
  };
}

/**
 * With the locale's own calendar, or the one that `tag` asks for. It needs `Intl` for any but the Gregorian.
 * @example const template = { dates: builtDates(calendarLocale) };
 */
export function calendarLocale(names: RecordedNames, tag: string): DateLocale {
  const plain = gregorianLocale(names);
  const isAsked = tag.includes("-u-ca-");
  if (!isAsked && names.calendar === "gregory") return plain;
  if (!hasDateFormats()) return { ...plain, lacking: LOCAL_FIELD };
  const extension = tag.includes("-u-") ? "" : "-u";
  const locales = hostLocales(isAsked ? tag : `${tag}${extension}-ca-${names.calendar}`);
  const lacking = plain.lacking ?? (hostHasNames(tag) ? undefined : LOCAL_NAME);
  return { names, calendar: localCalendar(locales, names), lacking };
}

export const hostDateLocale: (tag: string) => DateLocale = /* @__PURE__ */ memoize((tag) => {
  if (hasDateFormats()) return calendarLocale(recordNames(tag), tag);
  const names = shortEnglishNames();
  return {
    names,
    calendar: gregorianCalendar(names),
    lacking: new RegExp(`${NAMED_FIELD.source}|^local`, "i"),
  };
});
