// td with the names that the build recorded, so that a page prints what its server does.

import { type calendarLocale, gregorianLocale, type RecordedNames } from "../date/date-locale.js";
import { DATE_CONTEXT } from "../translate/date-messages.js";
import { dateFunction } from "../translate/printing/dates.js";
import type { BuiltDateNames, DateFeature } from "./module-format.js";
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
 * For generated modules whose template has a date. They give `calendars` if a message has a local field,
 * so without it, one that has is not in the template.
 * @example const template = { dates: builtDates() };
 */
export function builtDates(calendars?: typeof calendarLocale): DateFeature {
  return (resolver, timeZone, languageAt, onStale) => {
    const td = dateFunction(resolver, timeZone, (index) => {
      const tag = resolver.localeAt(index);
      const names = lookUpDateNames(languageAt(index).dates as BuiltDateNames, tag);
      return calendars ? calendars(names, tag) : gregorianLocale(names);
    });
    return (id, date) => {
      if (!calendars && /%\((local|era)/.test(id)) onStale({ context: DATE_CONTEXT, id });
      return td(id, date);
    };
  };
}
