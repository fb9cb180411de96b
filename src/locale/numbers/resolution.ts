// The `locale` option → a checked, frozen record. Anything else throws LocaleError.

import { quote } from "../../syntax/quotation.js";
import { LocaleError } from "../locale-error.js";
import { freezeRecord } from "./frozen-record.js";
import { lookUpLocale } from "./lookup.js";
import type { LocaleRecord } from "./record.js";

/** A name, an `Intl.Locale`, or a list of them. */
export type LocaleNames = string | Intl.Locale | readonly (string | Intl.Locale)[];

/**
 * A name, an `Intl.Locale`, a list of them of which the first known wins, or a record.
 * @example createFormatter({ locale: navigator.languages });
 */
export type LocaleOption = LocaleNames | LocaleRecord;

/** An `Intl.Locale` is told by a method, since it may be from another realm or a polyfill. */
export function isRecord(locale: LocaleOption): locale is LocaleRecord {
  return typeof locale === "object" && !Array.isArray(locale) && !("maximize" in locale);
}

export function listNames(locale: LocaleNames): string[] {
  return Array.isArray(locale) ? locale.map(String) : [String(locale)];
}

/** A name gives the same record each time, for as long as the lookup remembers it. */
export function resolveLocale(locale: LocaleOption): LocaleRecord {
  if (isRecord(locale)) return freezeRecord(locale);
  for (const name of listNames(locale)) {
    const record = lookUpLocale(name);
    if (record) return record;
  }
  throw new LocaleError(`the locale ${quote(`${locale}`)} is unknown`);
}
