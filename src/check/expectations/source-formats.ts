// What a translation is held to, as worked out from its message.

import type { ParsedFormat } from "../../syntax/directive.js";
import { FormatError } from "../../syntax/format-error.js";
import { parseFormat } from "../../syntax/parser.js";
import { allDateFields, DATE_CONTEXT } from "../../translate/date-messages.js";
import { findMismatches, isConflict } from "../../translate/vetting/comparison.js";
import type { Source } from "../../translate/vetting/usability.js";
import { type Language, tryParse } from "./format-flags.js";

export interface Standard {
  readonly message: Source;
  readonly language: Language;
  /** The plural source if there is one. A translation should print all of its arguments. */
  readonly source: ParsedFormat;
  /** Those whose arguments a translation may use: the source first. */
  readonly offered: readonly ParsedFormat[];
  /** For a date, and for a plural form that stands for only a few numbers. */
  readonly mayOmit: boolean;
  /** Whether there may be further arguments, in a plural source that the catalog does not hold. */
  readonly isPartial: boolean;
  /** The locale of the translation, as `cs_CZ`, if that is known. */
  readonly locale: string | undefined;
}

export function isDate({ context }: Source): boolean {
  return context === DATE_CONTEXT;
}

/** The singular source, if a form may print what that prints. msgfmt allows it under no flag. */
function offeredSingular(id: string, plural: ParsedFormat, language: Language): ParsedFormat[] {
  const singular = tryParse(id, language);
  if (singular instanceof FormatError) return [];
  if (singular.style !== "named" && language.omits !== "any") return [];
  const conflicts = findMismatches([plural], singular).some(isConflict);
  return conflicts ? [] : [singular];
}

/** An error if the source is no valid format. */
export function standardOf(message: Source, language: Language): Standard | FormatError {
  const { id, plural } = message;
  const source = tryParse(plural ?? id, language);
  if (source instanceof FormatError) return source;
  const offered = [source];
  if (plural !== undefined) offered.push(...offeredSingular(id, source, language));
  if (isDate(message)) offered.push(parseFormat(allDateFields(), language.grammar));
  const mayOmit = isDate(message);
  return { message, language, source, offered, mayOmit, isPartial: false, locale: undefined };
}
