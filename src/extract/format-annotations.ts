// What the extractor says about a message that is a format. Nothing here throws for a bad one.

import { nameArgument } from "../format/arguments.js";
import { STANDARD } from "../format/standard-grammar.js";
import type { Directive, ParsedFormat } from "../syntax/directive.js";
import { FormatError, parsedOrError } from "../syntax/format-error.js";
import { parseFormat } from "../syntax/parser.js";
import { quote } from "../syntax/quotation.js";
import { DATE_FIELD_KINDS } from "../translate/date-messages.js";
import { findMismatches, isConflict } from "../translate/vetting/comparison.js";

export function tryToParse(text: string): ParsedFormat | FormatError {
  return parsedOrError(text, (format) => parseFormat(format, STANDARD));
}

function fieldProblem({ argument, entry }: Directive): string | undefined {
  if (!Object.hasOwn(DATE_FIELD_KINDS, argument)) {
    return `names no date field; they are ${Object.keys(DATE_FIELD_KINDS).join(", ")}`;
  }
  const isName = DATE_FIELD_KINDS[argument as keyof typeof DATE_FIELD_KINDS] === "string";
  return isName && entry.takes[0] !== "string" ? "is a name, which needs %s" : undefined;
}

function dateFault({ format, directives }: ParsedFormat): string | undefined {
  const faulty = directives.find(fieldProblem);
  if (!faulty) return undefined;
  const written = quote(format.slice(faulty.start, faulty.end));
  return `${written} in ${quote(format)} ${fieldProblem(faulty)}`;
}

export function formatFault(text: string, isDate: boolean): string | undefined {
  const parsed = tryToParse(text);
  if (parsed instanceof FormatError) return parsed.message;
  return isDate ? dateFault(parsed) : undefined;
}

/** "100% done" is a valid format, with the directive "% d", and throws only when it is used. */
export function strayPercent(text: string): string | undefined {
  const parsed = tryToParse(text);
  if (parsed instanceof FormatError) return undefined;
  const stray = parsed.directives.find(({ flags }) => flags.startsWith(" "));
  if (!stray) return undefined;
  const written = quote(text.slice(stray.start, stray.end));
  return `${written} in ${quote(text)} is a directive with no argument; for a percent sign, write %%`;
}

function isNamed({ argument }: Directive): boolean {
  return typeof argument === "string";
}

/** Why no arguments can suit both formats; undefined if some can, or if either is invalid. */
export function argumentConflict(text: string, otherText: string): string | undefined {
  const [parsed, other] = [tryToParse(text), tryToParse(otherText)];
  if (parsed instanceof FormatError || other instanceof FormatError) return undefined;
  const [first, second] = [parsed.directives[0], other.directives[0]];
  if (first && second && isNamed(first) !== isNamed(second)) return "only one of them names them";
  const conflict = findMismatches([other], parsed).find(isConflict);
  if (!conflict) return undefined;
  const { use, expected } = conflict;
  const here = text.slice(use.directive.start, use.directive.end);
  const there = otherText.slice(expected.directive.start, expected.directive.end);
  return `${nameArgument(use.argument)} is ${here} in one and ${there} in the other`;
}

function skipsArgument(text: string): boolean {
  const parsed = tryToParse(text);
  return !(parsed instanceof FormatError) && parsed.readers.includes(undefined);
}

/**
 * C cannot step over an argument, as "One file in %2$s" does, so under `c-format` msgfmt would
 * refuse every right translation of it.
 */
export function formatFlag(id: string, plural = id): string {
  return skipsArgument(id) || skipsArgument(plural) ? "javascript-format" : "c-format";
}

/** For the translators of a `td` message. */
export function dateFieldNotes(): string {
  const fieldsOf = (kind: string, conversion: string): string =>
    Object.entries(DATE_FIELD_KINDS)
      .filter(([, own]) => own === kind)
      .map(([name]) => `%(${name})${conversion}`)
      .join(" ");
  return [
    "A date. Use any of these fields, and leave out any:",
    fieldsOf("string", "s"),
    fieldsOf("integer", "d"),
    "The era and the local fields follow your locale's own calendar; the others are",
    "Gregorian. hour12 runs from 1 to 12, and hour11 from 0 to 11.",
  ].join("\n");
}
