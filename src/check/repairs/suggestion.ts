// Guesses at what a translator meant. A guess changes directives only, and where that is not certain
// there is none. The caller offers a guess only if it passes the check.
//
// A "model" is a directive of the source, which one of the translation is made to match.

import { parseLocaleName } from "../../locale/names/parser.js";
import { directiveUses } from "../../syntax/argument-uses.js";
import {
  type Directive,
  NO_ARGUMENT,
  NO_PRECISION,
  type ParsedFormat,
} from "../../syntax/directive.js";
import { FormatError, type Span } from "../../syntax/format-error.js";
import { scanDirective } from "../../syntax/scanner.js";
import { hugeBeside, isLocalNumber, sameType, spoilsLocalNumber } from "../expectations/c-types.js";
import { type Language, tryParse } from "../expectations/format-flags.js";
import { followsDigit, isPercentage, runsIntoWord } from "../expectations/prose.js";
import { isDate, type Standard } from "../expectations/source-formats.js";

/** Matching every directive with every other is quadratic, so there is no guess beyond this. */
const MOST_DIRECTIVES = 100;

// After a space, a conversion that is also a word may be either.
/** A name or a position, and then a lone vowel, which is captured: "%(n) a casa". */
const SPACED_VOWEL = /%(?:\(\w+\)|\d+\$)\s([aeiouAEIOU])\s/;
/** As in "%(n) s vámi". */
const SPACED_S = /%\S*\ss\s/;
const HAVE_THE_WORD_S = ["bs", "cs", "dsb", "hr", "hsb", "sk", "sl", "sr"];

/** A % before a letter, a name or the $ of a position was meant to start a directive. */
const MEANT_AS_DIRECTIVE = /^%[a-zA-Z($]/;
const LATIN_LOWER_CASE = /(?=\p{Script=Latin})\p{Ll}/u;

/** What stands at one % of a text. */
interface Candidate extends Span {
  readonly written: string;
  /** Undefined for a percent sign, and for what does not parse. Its span is within the text. */
  readonly directive: Directive | undefined;
}

/** It is parsed by itself, so that one fault does not hide the rest. */
function candidateAt(text: string, start: number, language: Language): Candidate {
  const { end } = scanDirective(text, start, language.grammar);
  const written = text.slice(start, end);
  const parsed = tryParse(written, language);
  const alone = parsed instanceof FormatError ? undefined : parsed.directives[0];
  const directive = alone ? { ...alone, format: text, start, end } : undefined;
  return { format: text, start, end, written, directive };
}

function directivesIn(text: string, language: Language): Directive[] {
  const directives: Directive[] = [];
  for (let start = text.indexOf("%"); start >= 0; ) {
    const { directive, end } = candidateAt(text, start, language);
    if (directive) directives.push(directive);
    start = text.indexOf("%", end);
  }
  return directives;
}

/** `isShort` tells that the text lacks a directive, of which a lone % may be what is left. */
function isStray(candidate: Candidate, source: ParsedFormat, isShort: boolean): boolean {
  const { written, directive } = candidate;
  if (written === "%%") return false;
  if (isShort && !followsDigit(candidate)) return false;
  if (directive) {
    const isSpacedAnew = written[1] === " " && !source.directives.some(({ has }) => has.space);
    return isSpacedAnew || isPercentage(directive);
  }
  // A digit may follow, since Turkish writes "%50".
  return followsDigit(candidate) || !MEANT_AS_DIRECTIVE.test(written);
}

/** One with the space flag, as "% s", is too likely an accident to count. */
function countUnspaced(directives: readonly Directive[]): number {
  return directives.filter(({ has }) => !has.space).length;
}

/** Where "%%" ends if it stands at `start` with a gap in it, and its second sign starts nothing. */
function endOfSplitPercent(text: string, start: number): number | undefined {
  const split = /%[\s\p{Cf}]+%(?![%(]|[-+#'.*]*\w)/uy;
  split.lastIndex = start;
  return split.test(text) ? split.lastIndex : undefined;
}

/**
 * Doubles each % that starts no directive, or only one by accident, as in "100% sure". "% %" is one
 * percent sign, not two.
 */
export function doubleStrayPercents(text: string, { source, language, message }: Standard): string {
  const isShort =
    !isDate(message) &&
    countUnspaced(directivesIn(text, language)) < countUnspaced(source.directives);
  let doubled = "";
  let done = 0;
  for (let start = text.indexOf("%"); start >= 0; start = text.indexOf("%", done)) {
    const candidate = candidateAt(text, start, language);
    const stray = isStray(candidate, source, isShort);
    doubled += text.slice(done, start) + (stray ? "%%" : candidate.written);
    done = stray ? (endOfSplitPercent(text, start) ?? start + 1) : candidate.end;
  }
  return doubled + text.slice(done);
}

function takesArgument({ argument }: Directive): boolean {
  return argument !== NO_ARGUMENT;
}

function fits(directive: Directive, model: Directive): boolean {
  const uses = directiveUses(directive);
  const expected = directiveUses(model);
  if (uses.length !== expected.length) return false;
  return uses.every(
    (use, index) => expected[index]?.role === use.role && sameType(use, expected[index]),
  );
}

/** The source's directive that this one names, or numbers with the right type. */
function referencedModel(
  directive: Directive,
  models: readonly Directive[],
): Directive | undefined {
  const { format, start, end, argument } = directive;
  const named = models.filter((model) => model.argument === argument);
  if (typeof argument === "string") return named[0];
  const isNumbered = /^%\d+\$/.test(format.slice(start, end));
  return isNumbered ? named.find((model) => fits(directive, model)) : undefined;
}

function sameName({ argument }: Directive, model: Directive): boolean {
  if (typeof argument !== "string" || typeof model.argument !== "string") return false;
  return argument.toLowerCase() === model.argument.toLowerCase();
}

type Likeness = (directive: Directive, model: Directive) => boolean;

/** `%s` and `%'s` have one type, but tell a name from a number. */
const looksAlike: Likeness = (directive, model) =>
  fits(directive, model) && isLocalNumber(directive) === isLocalNumber(model);

/** Any will do, so the rest are paired in order. */
const firstUnpaired: Likeness = () => true;

/**
 * The tests to pair by, in turn. A change of order makes at least two directives misfit. So if just
 * one does, it has the wrong letters and the right place, and its type tells nothing.
 */
function likenessesFor(written: readonly Directive[], models: readonly Directive[]): Likeness[] {
  const misfits = written.filter(
    (directive, at) => !models[at] || !looksAlike(directive, models[at]),
  );
  return misfits.length === 1
    ? [sameName, firstUnpaired]
    : [sameName, looksAlike, fits, firstUnpaired];
}

/** Pairs each directive with one of the source's: by its own reference, by type, then by order. */
function pair(
  written: readonly Directive[],
  models: readonly Directive[],
  standard: Standard,
): (Directive | undefined)[] {
  const pairs = written.map((directive) => referencedModel(directive, models));
  // A date has so many fields of each type that only a name tells which is meant.
  const tests = isDate(standard.message) ? [sameName] : likenessesFor(written, models);
  for (const accepts of tests) {
    written.forEach((directive, index) => {
      pairs[index] ??= models.find((model) => !pairs.includes(model) && accepts(directive, model));
    });
  }
  return pairs;
}

/** `look` gives the flags, the sizes and the letters, and `model` the arguments. */
function spell(look: Directive, model: Directive, isNumbered: boolean): string {
  const position = (argument: number): string => (isNumbered ? `${argument}$` : "");
  const { argument, widthArgument, precisionArgument } = model;
  let text = typeof argument === "string" ? `%(${argument})` : `%${position(argument)}`;
  text += look.flags;
  if (widthArgument !== NO_ARGUMENT) text += `*${position(widthArgument)}`;
  else if (look.width > 0) text += look.width;
  if (precisionArgument !== NO_ARGUMENT) text += `.*${position(precisionArgument)}`;
  else if (look.precision !== NO_PRECISION) text += `.${look.precision}`;
  return text + look.length + look.conversion;
}

/** Whether its letters could be a word or part of one. */
function mayBeText(directive: Directive, model: Directive): boolean {
  const { has, flags, width, conversion, entry } = directive;
  // "%(n) Likes", "5%o"
  const touchesText = runsIntoWord(directive) || followsDigit(directive);
  // "%B" for "%sB"
  const lostItsConversion = model.tail.startsWith(conversion);
  // "% a", "%-a", "%'s": the flag is punctuation, unless the source has it too.
  const hasPunctuation = has.space || ((has.left || has.group) && width === 0);
  const joinsWord = hasPunctuation && flags !== model.flags;
  // "%o" for "%s": many languages have words of one vowel.
  const isVowel = "aeiou".includes(conversion.toLowerCase());
  const isOddVowel = isVowel && entry.takes[0] !== model.entry.takes[0];
  return touchesText || lostItsConversion || joinsWord || isOddVowel;
}

/** Gives each directive the reference, and if need be the type, of its match in the source. */
export function alignDirectives(text: string, standard: Standard): string {
  const { source, offered, language, message } = standard;
  const models = (isDate(message) ? offered : [source])
    .flatMap(({ directives }) => directives)
    .filter(takesArgument);
  const written = directivesIn(text, language).filter(takesArgument);
  if (Math.max(written.length, models.length) > MOST_DIRECTIVES) return text;
  const pairs = pair(written, models, standard);
  const isNumbered =
    source.style === "numbered" || pairs.some((model, index) => model !== models[index]);
  const isHuge = hugeBeside(models);

  let aligned = "";
  let done = 0;
  for (const [index, directive] of written.entries()) {
    const model = pairs[index];
    if (!model) continue;
    const isSound = fits(directive, model) && !isHuge(directive);
    if (!isSound && mayBeText(directive, model)) return text;
    const keepsLook = isSound && !spoilsLocalNumber(directive, model);
    aligned += text.slice(done, directive.start);
    aligned += spell(keepsLook ? directive : model, model, isNumbered);
    done = directive.end;
  }
  return aligned + text.slice(done);
}

/** The letters of each directive that a word runs on from, with that word's first: "dm" of "%dms". */
function joints(text: string, language: Language): string[] {
  return directivesIn(text, language)
    .filter(({ has, end }) => !has.space && LATIN_LOWER_CASE.test(text.charAt(end)))
    .map(({ conversion, end }) => conversion + text.charAt(end));
}

/** Whether `guess` prints two percent signs in a row, where the source does not. */
export function repeatsPercentSign(guess: string, { source }: Standard): boolean {
  const repeated = /%%[\s\p{Cf}]*%%/u;
  return repeated.test(guess) && !repeated.test(source.format);
}

/** Whether `guess` may have made a directive of some of the words of `text`. */
export function mayEatLetters(text: string, guess: string, standard: Standard): boolean {
  const { language, source, locale = "" } = standard;
  const hasWordS = HAVE_THE_WORD_S.includes(parseLocaleName(locale)?.language ?? "");
  if (hasWordS && SPACED_S.test(text)) return true;
  const vowel = SPACED_VOWEL.exec(text)?.[1];
  if (source.directives.some(({ conversion }) => conversion === vowel)) return true;
  const known = new Set([...joints(text, language), ...joints(source.format, language)]);
  return joints(guess, language).some((joint) => !known.has(joint));
}
