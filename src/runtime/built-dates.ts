// td with the names that the build recorded, so that a page prints what its server does.

import { type RecordedNames, recordedDateLocale } from "../date/date-locale.js";
import { type DatePrinter, dateFunction } from "../translate/printing/dates.js";
import type { Resolver } from "../translate/printing/resolver-parts.js";
import type { BuiltDateNames, BuiltLanguage } from "./module-format.js";
import { firstRow } from "./name-table.js";

/** As `Intl` finds a locale: it drops subtags from the end, so `de-Latn-AT` has the names of `de`. */
export function lookUpDateNames({ usual, regional }: BuiltDateNames, tag: string): RecordedNames {
  const subtags = tag.split("-");
  const longestFirst = subtags.map((_, dropped) =>
    subtags.slice(0, subtags.length - dropped).join("-"),
  );
  return { ...usual, ...firstRow(regional, longestFirst) };
}

/**
 * For generated modules whose template has a date.
 * @example const template = { dates: builtDates };
 */
export function builtDates(
  resolver: Resolver,
  timeZone: string | undefined,
  languageAt: (index: number) => BuiltLanguage,
): DatePrinter {
  return dateFunction(resolver, timeZone, (index) => {
    const tag = resolver.localeAt(index);
    return recordedDateLocale(lookUpDateNames(languageAt(index).dates as BuiltDateNames, tag), tag);
  });
}
