// Checks one translation: finds its faults, names the slips behind them, and proposes a fix.

import { FormatError } from "../syntax/format-error.js";
import { asWarning, type Diagnostic, error, type Finding } from "./diagnostic.js";
import { formatFaults, newlineFaults, type Standard } from "./faults.js";
import { JAVASCRIPT, tryParse } from "./languages.js";
import { createLocator } from "./positions.js";
import { alignDirectives, doubleStrayPercents, matchNewlines } from "./repair.js";
import { SLIPS, type Slip } from "./slips.js";
import { textOf } from "./wording.js";

/** More faults than this in one translation tell its translator nothing new. */
const MOST_FINDINGS = 20;
/** Repair reads on past faults, which can take quadratic time. */
const LONGEST_REPAIRED = 10_000;

function firstMatch({ pattern, correct }: Slip, text: string): RegExpExecArray | undefined {
  for (const match of text.matchAll(pattern)) {
    if (correct(match[0], ...match.slice(1)) !== match[0]) return match;
  }
  return undefined;
}

/** Lower is better. A format that does not parse is worse, the more of it is left unread. */
function badness(text: string, standard: Standard): number {
  const parsed = tryParse(text, standard.language);
  if (parsed instanceof FormatError) return 1e9 + text.slice(parsed.start).split("%").length;
  return formatFaults(text, standard).filter(({ severity }) => severity === "error").length;
}

/** A slip counts if the source does not look the same, and if correcting it helps. */
function findSlips(text: string, standard: Standard, faulty: boolean): [Finding[], string] {
  const found: Finding[] = [];
  let corrected = text;
  for (const slip of SLIPS) {
    const match = (faulty || slip.silent) && firstMatch(slip, text);
    if (!match || firstMatch(slip, standard.source.format)) continue;
    const candidate = corrected.replace(slip.pattern, slip.correct);
    const after = badness(candidate, standard);
    if (after && after >= badness(corrected, standard)) continue;
    const span = { format: text, start: match.index, end: match.index + match[0].length };
    const finding = error(slip.code, `"${textOf(span)}" ${slip.problem}`, span);
    found.push(faulty ? finding : asWarning(finding));
    corrected = candidate;
  }
  return [found, corrected];
}

function examine(text: string, standard: Standard): [Finding[], string] {
  const faults = formatFaults(text, standard);
  const [slips, corrected] = findSlips(
    text,
    standard,
    faults.some(({ severity }) => severity === "error"),
  );
  // Where the slips explain everything, their consequences would only confuse.
  const explained = slips.length > 0 && formatFaults(corrected, standard).length === 0;
  return [explained ? slips : [...slips, ...faults], corrected];
}

/**
 * `edges` is the text whose line breaks at either end must be kept. Without a `standard` the
 * translation is no format, and only those are checked.
 */
export function checkTranslation(text: string, edges: string, standard?: Standard): Finding[] {
  const inspect = (candidate: string): [Finding[], string] => {
    const [found, corrected] = standard ? examine(candidate, standard) : [[], candidate];
    return [[...found, ...newlineFaults(edges, candidate)], corrected];
  };
  const [[first, ...others], corrected] = inspect(text);
  if (!first) return [];
  const guesses = [corrected];
  if (standard && text.length <= LONGEST_REPAIRED) {
    const doubled = doubleStrayPercents(corrected, standard);
    guesses.push(doubled, alignDirectives(doubled, standard));
  }
  const suggestion = guesses
    .map((guess) => matchNewlines(edges, guess))
    .find((guess) => guess && inspect(guess)[0].length === 0);
  return [suggestion ? { ...first, suggestion } : first, ...others.slice(0, MOST_FINDINGS - 1)];
}

export function sourceFault(failure: FormatError): Finding {
  const problem = `the source is not a valid format at "${textOf(failure)}"`;
  return asWarning(
    error("invalid-source", `${problem}, so this cannot be checked. Tell the programmers.`),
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
  const parsed = tryParse(source, JAVASCRIPT);
  const findings =
    parsed instanceof FormatError
      ? [sourceFault(parsed), ...checkTranslation(translation, source)]
      : checkTranslation(translation, source, {
          source: parsed,
          language: JAVASCRIPT,
          mayOmit: false,
        });
  const locate = createLocator(translation);
  return findings.map(({ start, end, ...rest }) => ({ ...rest, ...locate(start, end) }));
}
