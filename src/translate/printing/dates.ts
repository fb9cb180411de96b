// td: each catalog gets the fields of a date in its own language.

import { type DateInput, readDate } from "../../date/reader.js";
import { hasDateFormats } from "../../date/time-zone.js";
import { DATE_CONTEXT } from "../date-messages.js";
import { reportLackOf } from "./reports.js";
import { translateVarying } from "./resolver.js";
import { plainCall, type Resolver, type View } from "./resolver-parts.js";
import { findMessage } from "./store.js";
import { TEXT } from "./translator-object.js";

/** The fields that are numbers in the Gregorian calendar. */
const PLAIN_FIELD = /^(year|monthNumber|day|hour\d*|minute|second)$/;

/** Reports a date that needs names, a calendar or a zone, none of which the host has. */
function viewWithoutIntl({ onError }: Resolver, id: string, timeZone = "UTC"): View<string> {
  return {
    show: (plan, args, settings) => {
      const isPlain = plan.directives.every(({ argument }) => PLAIN_FIELD.test(`${argument}`));
      if (!isPlain || timeZone !== "UTC")
        reportLackOf("DateTimeFormat", { context: DATE_CONTEXT, id }, onError);
      return TEXT.show(plan, args, settings);
    },
  };
}

/**
 * @param tagAt gives the locale of dates under the catalog of an index, and past the last catalog
 * that of the source text. It is asked at the first date.
 */
export function dateFunction(
  resolver: Resolver,
  timeZone: string | undefined,
  tagAt: (index: number) => string,
): (id: string, date: DateInput) => string {
  const tags: string[] = [];
  return (id, date) =>
    translateVarying(
      resolver,
      hasDateFormats() ? TEXT : viewWithoutIntl(resolver, id, timeZone),
      (store, index) => {
        if (store && !findMessage(store, { context: DATE_CONTEXT, id })) return [];
        tags[index] ??= tagAt(index);
        return [plainCall(DATE_CONTEXT, id, [readDate(date, tags[index], timeZone)])];
      },
    );
}
