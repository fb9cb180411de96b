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
const LOCAL_FIELD = /^(local|era)/;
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

/** It needs `Intl` only for a calendar other than the Gregorian. */
export function recordedDateLocale(names: RecordedNames, tag: string): DateLocale {
  const lacking = names.isEnglish ? NAMED_FIELD : undefined;
  const isAsked = tag.includes("-u-ca-");
  if (!isAsked && names.calendar === "gregory")
    return { names, calendar: gregorianCalendar(names), lacking };
  if (!hasDateFormats()) return { names, calendar: gregorianCalendar(names), lacking: LOCAL_FIELD };
  const locales = hostLocales(
    isAsked ? tag : `${tag}${tag.includes("-u-") ? "" : "-u"}-ca-${names.calendar}`,
  );
  const ofCalendar = hostHasNames(tag) ? undefined : LOCAL_NAME;
  return { names, calendar: localCalendar(locales, names), lacking: lacking ?? ofCalendar };
}

export const hostDateLocale: (tag: string) => DateLocale = /* @__PURE__ */ memoize((tag) => {
  if (hasDateFormats()) return recordedDateLocale(recordNames(tag), tag);
  const names = shortEnglishNames();
  return {
    names,
    calendar: gregorianCalendar(names),
    lacking: new RegExp(`${NAMED_FIELD.source}|^local`, "i"),
  };
});
