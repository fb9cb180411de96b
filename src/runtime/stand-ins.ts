// What takes the place of the features that the build left out. Only a message that the template lacks
// can need them, so each tells that the template is out of date, and shows its value plainly.

import type { DateInput } from "../date/reader.js";
import { type Conversions, entryOf } from "../format/printers/conversion-groups.js";
import { DATE_CONTEXT } from "../translate/date-messages.js";
import type { MessageKey } from "../translate/printing/reports.js";

export type StaleHandler = (message: MessageKey) => void;

/** The letters of the groups that a page may lack. */
const OPTIONAL_LETTERS = "fFeEgGoxXbBDOUaAcCpn";

export function conversionStandIns(onStale: StaleHandler): Conversions {
  const standIn = entryOf("string", (value, { format }) => {
    onStale({ context: undefined, id: format });
    return String(value);
  });
  return Object.fromEntries([...OPTIONAL_LETTERS].map((letter) => [letter, standIn]));
}

export function dateStandIn(
  onStale: StaleHandler,
  locale: string,
  timeZone: string | undefined,
): (id: string, date: DateInput) => string {
  return (id, date) => {
    onStale({ context: DATE_CONTEXT, id });
    const value = (typeof date === "number" ? new Date(date) : date) as Date;
    // A ZonedDateTime refuses to be told a zone.
    return value.toLocaleString(locale, "timeZoneId" in value ? {} : { timeZone });
  };
}
