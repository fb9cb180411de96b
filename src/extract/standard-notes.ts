// The comments for translators that are ours, and not a programmer's: the examples of numbers and
// dates, and the test that knows each of them in the wording of every release.

import type { PoSource } from "../catalog/po/entry.js";
import { isLocalNumber } from "../check/expectations/c-types.js";
import { listNumbers, textOf } from "../check/wording/phrases.js";
import type { DateFields } from "../date/reader.js";
import { render } from "../format/engine.js";
import { C_SETTINGS } from "../format/formatters/c-settings.js";
import { planStandard } from "../format/standard-grammar.js";
import { FormatError, parsedOrError } from "../syntax/format-error.js";
import { quote } from "../syntax/quotation.js";
import { DATE_CONTEXT } from "../translate/date-messages.js";
import { tryToParse } from "./format-annotations.js";

/** No two of its numbers are alike, so that the example shows which field is which. */
const SAMPLE_DATE: DateFields = {
  weekday: "Thursday",
  shortWeekday: "Thu",
  month: "July",
  shortMonth: "Jul",
  standaloneMonth: "July",
  monthNumber: 7,
  day: 3,
  year: 2025,
  hour: 14,
  hour12: 2,
  hour11: 2,
  dayPeriod: "PM",
  minute: 5,
  second: 9,
  localYear: 2025,
  localMonth: "July",
  localMonthNumber: 7,
  localDay: 3,
  era: "AD",
};

function dateExample(id: string): string[] {
  const shown = parsedOrError(id, () => render(planStandard(id), [SAMPLE_DATE], C_SETTINGS));
  return shown instanceof FormatError ? [] : [`With English names, it reads ${quote(shown)}.`];
}

function numberExample(text: string): string[] {
  const parsed = tryToParse(text);
  const number = parsed instanceof FormatError ? undefined : parsed.directives.find(isLocalNumber);
  if (!number) return [];
  return [`${textOf(number)} is a number, such as 3 or 1,234.5, as your language writes it.`];
}

/**
 * A line with an example, for a format that is a date or has `%'s`.
 * @example exampleNotes({ context: undefined, id: "%'s km", plural: undefined }).length; // 1
 */
export function exampleNotes({ context, id, plural }: PoSource): string[] {
  return context === DATE_CONTEXT ? dateExample(id) : numberExample(plural ?? id);
}

/**
 * Other tools wrap comments in ways of their own, so comments are compared without their spaces.
 * @example unspaced(["a verb,", "not a noun"]); // "averb,notanoun"
 */
export function unspaced(notes: readonly string[]): string {
  return notes.join("").replace(/\s/g, "");
}

// These match unspaced text. Users' files have them, so a pattern stays when its wording goes.
const GENERAL_ORDINAL =
  /Anordinal,(?:suchas4th,.{1,200}?needsit\.|forthenumbersthatCLDR.{1,300}?rules\.html)/;
const OWN_ORDINAL = /Anordinal\.Inyourlanguageitisfor(?:numberssuchas)?[\d,]+\./;
const OTHER_NOTES = [
  /Leavethisemptyifyourlanguagesaysitasitdoesunder"select:other"\./,
  /Adate\.Useanyofthesefields,.{1,600}?from0to11\./,
  /WithEnglishnames,itreads"(?:[^"\\]|\\.){0,400}"\./,
  /%[^%]{1,40}?isanumber,suchas3or1,234\.5,asyourlanguagewritesit\./,
];
const ANY_NOTE = /* @__PURE__ */ RegExp(
  [GENERAL_ORDINAL, OWN_ORDINAL, ...OTHER_NOTES].map(({ source }) => source).join("|"),
  "g",
);

/**
 * What the programmers wrote among an entry's comments, unspaced.
 * @example programmersNotes(["TRANSLATORS: a rank", "An ordinal. In your language it is for 1."]); // "TRANSLATORS:arank"
 */
export function programmersNotes(notes: readonly string[]): string {
  return unspaced(notes).replace(ANY_NOTE, "");
}

/**
 * A template's comments on an ordinal, with one language's numbers where it spoke of all languages.
 * @example withOrdinalNumbers([], [1]); // ["An ordinal. In your language it is for 1."]
 */
export function withOrdinalNumbers(notes: readonly string[], numbers: readonly number[]): string[] {
  const all = unspaced(notes);
  const [replaced = ""] = GENERAL_ORDINAL.exec(all) ?? OWN_ORDINAL.exec(all) ?? [];
  const others = notes.filter((line) => line === "" || !replaced.includes(unspaced([line])));
  return [...others, `An ordinal. In your language it is for ${listNumbers(numbers)}.`];
}
