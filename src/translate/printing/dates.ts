// td: each catalog gets the fields of a date in its own language.

import { type DateInput, readDate } from "../../date/reader.js";
import { DATE_CONTEXT } from "../date-messages.js";
import { plainCall, type Resolver } from "./knowledge.js";
import { translateVarying } from "./resolver.js";
import { findMessage } from "./store.js";
import { TEXT } from "./translator-object.js";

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
    translateVarying(resolver, TEXT, (store, index) => {
      if (store && !findMessage(store, { context: DATE_CONTEXT, id })) return [];
      tags[index] ??= tagAt(index);
      return [plainCall(DATE_CONTEXT, id, [readDate(date, tags[index], timeZone)])];
    });
}
