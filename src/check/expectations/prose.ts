// Tells directives from text that only parses as one. In doubt, it says that text is no directive.

import { type Directive, NO_PRECISION, type ParsedFormat } from "../../syntax/directive.js";
import type { Span } from "../../syntax/format-error.js";

/** Letters that are far more often strftime's, or a program's own, than printf's. */
const DOUBTFUL_CONVERSIONS = "aAbBCDEFGnOSU";
/** strftime has %c, %e, %p, %x and %m too, so those alone prove nothing. */
const TELLING_CONVERSIONS = "sdiufr";
/** For strftime, the names of weekdays and months. */
const NAMES_IN_DATES = "aAbB";
/** As "%d/%m". */
const DAY_AND_MONTH = /%-?d[-./ ]+%-?m|%-?m[-./]%-?d/;
/** A line of a help text that lists a program's own directives. */
const LISTED_DIRECTIVE = /^ +%[a-z] {2,}\w/m;
/** The start of "%(name)s" or "%1$s", which nobody writes by accident. */
const NAME_OR_POSITION = /^%(\(|\d+\$)/;

export function followsDigit({ format, start }: Span): boolean {
  return /\d/.test(format.charAt(start - 1));
}

/** Whether a word in Latin letters goes on after the span, as "ure" does after "%s" in "%sure". */
export function runsIntoWord({ format, end }: Span): boolean {
  return /^['’]?\p{Script=Latin}/u.test(format.slice(end, end + 2));
}

/** As in "100% sure" and "50%off". */
export function isPercentage(directive: Directive): boolean {
  const isSpaced = directive.format[directive.start + 1] === " ";
  if (isSpaced) return followsDigit(directive) || runsIntoWord(directive);
  const isReferenced = NAME_OR_POSITION.test(
    directive.format.slice(directive.start, directive.end),
  );
  return !isReferenced && followsDigit(directive) && runsIntoWord(directive);
}

/** As "%self" and "%time": with the letters that read as a directive, a word of four or more. */
function startsWord({ format, end, length }: Directive): boolean {
  const restOfWord = length === "" ? /^[a-z]{3}/ : /^[a-z]{2}/;
  return restOfWord.test(format.slice(end, end + 3));
}

function isDoubtful(directive: Directive): boolean {
  if (typeof directive.argument === "string") return false;
  const isOdd = DOUBTFUL_CONVERSIONS.includes(directive.conversion) || directive.has.space;
  return isOdd || isPercentage(directive) || startsWord(directive);
}

function isTelling({ conversion, length, precision }: Directive): boolean {
  return TELLING_CONVERSIONS.includes(conversion) || length !== "" || precision !== NO_PRECISION;
}

/** Whether a source with no format flag plainly is a printf format. */
export function plainlyHoldsDirectives({ format, directives }: ParsedFormat): boolean {
  if (!directives.some(isTelling) || directives.some(isDoubtful)) return false;
  return !DAY_AND_MONTH.test(format) && !LISTED_DIRECTIVE.test(format);
}

/** Whether a source plainly is none, though it parses as one: prose, a help text or strftime's. */
export function holdsOnlyLookalikes({ format, directives }: ParsedFormat): boolean {
  if (DAY_AND_MONTH.test(format) || LISTED_DIRECTIVE.test(format)) return true;
  // What reads as a percent sign with flags, as in "% 1% of memory".
  if (directives.length === 0) return format.replaceAll("%%", "").includes("%");
  const isProse = (directive: Directive): boolean =>
    directive.has.space || isPercentage(directive) || startsWord(directive);
  const isDatePart = ({ conversion }: Directive): boolean => NAMES_IN_DATES.includes(conversion);
  const unnamed = directives.filter(({ argument }) => typeof argument !== "string");
  if (unnamed.length > 0 && unnamed.every(isProse)) return true;
  return unnamed.some(isDatePart) && !directives.some(isTelling);
}
