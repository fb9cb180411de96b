// Checks one translation: finds its faults, names the slips behind them, and proposes a fix.

import { FormatError } from "../../syntax/format-error.js";
import type { Source } from "../../translate/vetting/objection.js";
import { conflictObjection, sizeObjection } from "../../translate/vetting/usability.js";
import {
  asWarning,
  type Diagnostic,
  error,
  type Finding,
  isError,
  withoutSuggestion,
} from "../diagnostic.js";
import { JAVASCRIPT, tryParse } from "../expectations/format-flags.js";
import { type Standard, standardOf } from "../expectations/source-formats.js";
import { createLocator } from "../positions/line-and-column.js";
import {
  alignDirectives,
  doubleStrayPercents,
  mayEatLetters,
  repeatsPercentSign,
} from "../repairs/suggestion.js";
import { allSlips, correctSlip, findSlip } from "../repairs/typos.js";
import { textOf } from "../wording/phrases.js";
import { formatFaults, unusableFault } from "./directives.js";
import { matchNewlines, newlineFaults } from "./edge-newlines.js";
import { entityFault, withoutEntities } from "./entities.js";
import { markupFault } from "./markup.js";
import { invalidSourceFault, oversizeFault, percentageFault } from "./source.js";
import { tagFaults } from "./tags.js";

/** More faults than this in one translation tell its translator nothing new. */
const MOST_FINDINGS = 20;
/** Repair reads on past faults, which can take quadratic time. */
const LONGEST_REPAIRED = 10_000;
/** More than the errors of any translation that parses. */
const UNPARSED_BADNESS = 1e9;

interface Examination {
  readonly findings: Finding[];
  /** The translation less its slips. */
  readonly corrected: string;
}

/** Lower is better. A format that does not parse is worse, the more of it is left unread. */
function badness(text: string, standard: Standard): number {
  const parsed = tryParse(text, standard.language);
  if (!(parsed instanceof FormatError)) return formatFaults(text, standard).filter(isError).length;
  return UNPARSED_BADNESS + text.slice(parsed.start).split("%").length;
}

/** A slip counts if the source does not look the same, and if correcting it helps. */
function findSlips(text: string, standard: Standard, isFaulty: boolean): Examination {
  const { source } = standard;
  const findings: Finding[] = [];
  let corrected = text;
  if (text.length > LONGEST_REPAIRED) return { findings, corrected };
  for (const slip of allSlips()) {
    const match = isFaulty || slip.silent ? findSlip(slip, text, source) : undefined;
    if (!match || findSlip(slip, source.format, source)) continue;
    const candidate = correctSlip(slip, corrected, source);
    if (candidate === corrected) continue;
    const after = badness(candidate, standard);
    if (after > 0 && after >= badness(corrected, standard)) continue;
    const span = { format: text, start: match.index, end: match.index + match[0].length };
    const finding = error(slip.code, `"${textOf(span)}" ${slip.problem}`, span);
    findings.push(isFaulty ? finding : asWarning(finding));
    corrected = candidate;
  }
  return { findings, corrected };
}

function examine(text: string, standard: Standard): Examination {
  const faults = formatFaults(text, standard);
  const { findings: slips, corrected } = findSlips(text, standard, faults.some(isError));
  // Where the slips explain everything, their consequences would only confuse.
  const isExplained = slips.length > 0 && formatFaults(corrected, standard).length === 0;
  const findings = [
    ...slips,
    ...(isExplained ? [] : faults),
    ...tagFaults(text, standard),
    ...newlineFaults(standard.message.id, text),
  ];
  return { findings, corrected };
}

function suggest(text: string, corrected: string, standard: Standard): string | undefined {
  if (text.length > LONGEST_REPAIRED) return undefined;
  const doubled = doubleStrayPercents(corrected, standard);
  return [corrected, doubled, alignDirectives(doubled, standard)]
    .map((guess) => matchNewlines(standard.message.id, guess))
    .filter((guess) => guess !== "" && examine(guess, standard).findings.length === 0)
    .filter((guess) => !markupFault(guess, standard.message))
    .find((guess) => !mayEatLetters(text, guess, standard) && !repeatsPercentSign(guess, standard));
}

function withSuggestion(findings: Finding[], suggestion: string | undefined): Finding[] {
  const [first, ...others] = findings;
  return first && suggestion ? [{ ...first, suggestion }, ...others] : findings;
}

/** It is an error under any flag, and hides all else: the text is several translations. */
export function mergeConflictFault(text: string, source: string): Finding | undefined {
  const conflict = conflictObjection(text, source);
  const advice = "Keep one of the translations, and delete the rest with the marks.";
  return conflict && error("merge-conflict", `${conflict.problem}. ${advice}`, conflict);
}

/** A faulty tag is told once. */
function withMarkupFault(findings: Finding[], text: string, message: Source): Finding[] {
  const hasTagFault = findings.some(
    ({ code }) => code === "unknown-tag" || code === "unpaired-tag",
  );
  const fault = hasTagFault || oversizeFault(message) ? undefined : markupFault(text, message);
  return fault ? [...findings.slice(0, MOST_FINDINGS - 1), fault] : findings;
}

/**
 * Adds what is checked whether or not a message is a format: its markup and its entities.
 * @param check finds the other faults, in the translation or in a correction of it
 * @example checkWithMarkup(text, message, (tried) => checkPlainText(tried, message.id));
 */
export function checkWithMarkup(
  text: string,
  message: Source,
  check: (text: string) => Finding[],
): Finding[] {
  const faultsOf = (tried: string): Finding[] => withMarkupFault(check(tried), tried, message);
  const findings = faultsOf(text);
  const entity = oversizeFault(message) ? undefined : entityFault(text, message);
  if (!entity) return findings;
  // A fix must pass as a whole, and an entity may have hidden a tag or a percent sign.
  const decoded = withoutEntities(text);
  const [remaining] = faultsOf(decoded);
  const fix = remaining ? remaining.suggestion : decoded;
  const all = [...findings.slice(0, MOST_FINDINGS - 1).map(withoutSuggestion), entity];
  return withSuggestion(all, fix && !entityFault(fix, message) ? fix : undefined);
}

/** For a translation that is no format, whose line breaks alone are checked. */
export function checkPlainText(text: string, source: string): Finding[] {
  const findings = newlineFaults(source, text);
  return findings.length === 0 ? [] : withSuggestion(findings, matchNewlines(source, text));
}

export function checkTranslation(text: string, standard: Standard): Finding[] {
  const tooLarge = sizeObjection(text, standard.message);
  if (tooLarge) return [unusableFault(tooLarge)];
  const { findings, corrected } = examine(text, standard);
  if (findings.length === 0) return [];
  // To match a directive that the source has by accident would spoil the translation too.
  const suspicion = percentageFault(standard);
  if (suspicion) return [...findings.slice(0, MOST_FINDINGS - 1), suspicion];
  return withSuggestion(findings.slice(0, MOST_FINDINGS), suggest(text, corrected, standard));
}

function checkPair(source: string, translation: string): Finding[] {
  const conflict = mergeConflictFault(translation, source);
  if (conflict) return [conflict];
  const message = { context: undefined, id: source, plural: undefined };
  const standard = standardOf(message, JAVASCRIPT);
  return checkWithMarkup(translation, message, (text) =>
    standard instanceof FormatError
      ? [invalidSourceFault(standard), ...checkPlainText(text, source)]
      : checkTranslation(text, standard),
  );
}

/**
 * Checks a translation against its source. The first diagnostic carries the fix, if there is one.
 * @example checkFormat("Pay %d for %s", "%s: %d")[0].suggestion; // "%2$s: %1$d"
 */
export function checkFormat(source: string, translation: string): Diagnostic[] {
  if (typeof source !== "string" || typeof translation !== "string") {
    throw new TypeError("the source and the translation must be strings");
  }
  const findings = checkPair(source, translation);
  const locate = createLocator(translation);
  return findings.map(({ start, end, ...rest }) => ({ ...rest, ...locate(start, end) }));
}
