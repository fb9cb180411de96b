// td: each catalog gets the fields of a date in its own language.

import type { DateFields } from "../../date/date-fields.js";
import { DATE_CONTEXT } from "../date-messages.js";
import { plainCall, type Resolver } from "./knowledge.js";
import { translateVarying } from "./resolver.js";
import { findMessage, type Store } from "./store.js";
import { TEXT } from "./translator-object.js";

/** @param fieldsFor those for a catalog, or with none for the source text */
export function translateDate(
  resolver: Resolver,
  id: string,
  fieldsFor: (store?: Store) => DateFields,
): string {
  return translateVarying(resolver, TEXT, (store) => {
    const lacksIt = store && !findMessage(store, { context: DATE_CONTEXT, id });
    return lacksIt ? [] : [plainCall(DATE_CONTEXT, id, [fieldsFor(store)])];
  });
}
