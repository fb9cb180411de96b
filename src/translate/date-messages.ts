// What sets the messages of `td` apart, for the guard, the checker and the extractor.

import type { DateFields } from "../date/reader.js";

/** Their msgctxt. Unlike a flag or a comment, it survives every tool and file format. */
export const DATE_CONTEXT = "date fields";

export const DATE_FIELD_KINDS: Readonly<Record<keyof DateFields, "string" | "integer">> = {
  weekday: "string",
  shortWeekday: "string",
  month: "string",
  shortMonth: "string",
  standaloneMonth: "string",
  monthNumber: "integer",
  day: "integer",
  year: "integer",
  hour: "integer",
  hour12: "integer",
  hour11: "integer",
  dayPeriod: "string",
  minute: "integer",
  second: "integer",
  localYear: "integer",
  localMonth: "string",
  localMonthNumber: "integer",
  localDay: "integer",
  era: "string",
};

/** A format that reads every field: what a translation of a date is compared with. */
export function allDateFields(): string {
  return Object.entries(DATE_FIELD_KINDS)
    .map(([name, kind]) => `%(${name})${kind === "string" ? "s" : "d"}`)
    .join(" ");
}
