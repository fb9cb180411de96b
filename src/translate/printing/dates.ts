// td: each catalog gets the fields of a date in its own language. Where English or the Gregorian
// calendar must stand in, that is reported.

import { type DateLocale, hostDateLocale } from "../../date/date-locale.js";
import { type DateInput, fieldsOf } from "../../date/reader.js";
import { hasDateFormats } from "../../date/time-zone.js";
import type { Plan } from "../../format/settings.js";
import { DATE_CONTEXT } from "../date-messages.js";
import { type MessageKey, reportLackOf, reportProblem } from "./reports.js";
import { translateVarying } from "./resolver.js";
import { plainCall, type Resolver, TEXT, type View } from "./resolver-parts.js";
import { findMessage } from "./store.js";

export type DatePrinter = (id: string, date: DateInput) => string;

/** @param localeAt gives the names under the catalog of an index. It is asked at the first date. */
export function dateFunction(
  resolver: Resolver,
  timeZone: string | undefined,
  localeAt: (index: number) => DateLocale,
): DatePrinter {
  const locales: DateLocale[] = [];

  const reportLacks = ({ directives }: Plan, index: number, message: MessageKey): void => {
    const lacking = locales[index]?.lacking;
    const isLacking = lacking && directives.some(({ argument }) => lacking.test(`${argument}`));
    if (hasDateFormats()) {
      if (!isLacking) return;
      const [language] = resolver.localeAt(index).split("-");
      const problem = `Intl has no names for dates in ${language}, so they are English`;
      reportProblem(problem, message, resolver.onError);
    } else if (isLacking || (timeZone ?? "UTC") !== "UTC") {
      reportLackOf("DateTimeFormat", message, resolver.onError);
    }
  };

  return (id, date) => {
    const message = { context: DATE_CONTEXT, id };
    let answering = 0;
    const view: View<string> = {
      show: (plan, args, settings) => {
        reportLacks(plan, answering, message);
        return TEXT.show(plan, args, settings);
      },
    };
    return translateVarying(resolver, view, (store, index) => {
      if (store && !findMessage(store, message)) return [];
      answering = index;
      locales[index] ??= localeAt(index);
      return [plainCall(DATE_CONTEXT, id, [fieldsOf(date, locales[index], timeZone)])];
    });
  };
}

/** With the names of the host's `Intl`. */
export function hostDates(resolver: Resolver, timeZone: string | undefined): DatePrinter {
  return dateFunction(resolver, timeZone, (index) => hostDateLocale(resolver.localeAt(index)));
}
