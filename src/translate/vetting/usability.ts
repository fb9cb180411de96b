// The one definition of "this translation is usable", for the run-time guard and the checker.
// Nothing here throws: what is wrong comes back as an objection.

import { nameArgument } from "../../format/arguments.js";
import type { Planner } from "../../format/planner.js";
import type { Plan } from "../../format/settings.js";
import { planStandard } from "../../format/standard-grammar.js";
import { NO_ARGUMENT, type ParsedFormat } from "../../syntax/directive.js";
import { FormatError, parsedOrError } from "../../syntax/format-error.js";
import { MAX_DIGITS } from "../../syntax/limits.js";
import { allDateFields, DATE_CONTEXT } from "../date-messages.js";
import { findMismatches } from "./comparison.js";
import { excessObjection, type Objection, objection, type Source, textsOf } from "./objection.js";

export type { Objection, Source } from "./objection.js";

// How far a translation may go beyond its source. No real one comes near these; they bound the
// time and memory that one call can take.
const MOST_EXTRA_PERCENT_SIGNS = 250;
/** Of a translation that has directives, in UTF-16 units. Plain text costs nothing. */
const MOST_EXTRA_LENGTH = 1_000_000;
/** Of all widths and numeric precisions together. */
const MOST_EXTRA_FIELD_SIZE = MAX_DIGITS;

export function isObjection(outcome: Plan | Objection): outcome is Objection {
  return "problem" in outcome;
}

/** msgcat and msguniq put this around the name of each file whose translation differs. */
const CONFLICT_MARK = "#-#-#-#-#";

/** Whether a translation is several, joined by msgcat. A source `id` may speak of the mark. */
export function conflictObjection(translation: string, id = ""): Objection | undefined {
  const start = translation.indexOf(CONFLICT_MARK);
  if (start < 0 || id.includes(CONFLICT_MARK)) return undefined;
  const problem = `it has msgcat's conflict mark ${CONFLICT_MARK}`;
  return objection("conflict", problem, { start, end: start + CONFLICT_MARK.length });
}

/** Whether a translation is too large even to be parsed. It takes next to no time. */
export function sizeObjection(translation: string, source: Source): Objection | undefined {
  const tooMany = excessObjection("%", MOST_EXTRA_PERCENT_SIGNS, translation, source);
  if (tooMany) return tooMany;
  const longest = textsOf(source).join("").length + MOST_EXTRA_LENGTH;
  if (translation.length > longest && translation.includes("%")) {
    return objection("size", `it is over ${MOST_EXTRA_LENGTH} characters longer than the source`);
  }
  return undefined;
}

/** The most that a format's widths and precisions can add up to. A `*` may be the largest. */
function fieldSize({ directives }: ParsedFormat): number {
  let size = 0;
  for (const { width, widthArgument, precision, precisionArgument, entry } of directives) {
    size += widthArgument === NO_ARGUMENT ? width : MAX_DIGITS;
    if (entry.takes[0] === "string") continue;
    size += precisionArgument === NO_ARGUMENT ? Math.max(precision, 0) : MAX_DIGITS;
  }
  return size;
}

function compare(plan: Plan, sources: readonly Plan[]): Objection | undefined {
  const [mismatch] = findMismatches(sources, plan);
  if (mismatch) {
    const { use, expected } = mismatch;
    const state = expected ? `${use.kind}, but ${expected.kind}` : "not";
    const problem = `${nameArgument(use.argument)} is ${state} in the source`;
    return objection("argument", problem, use.directive);
  }
  if (fieldSize(plan) > Math.max(...sources.map(fieldSize)) + MOST_EXTRA_FIELD_SIZE) {
    return objection("size", "its widths and precisions are far larger than the source's");
  }
  return undefined;
}

/**
 * The plan of a translation, or why it must be passed over. It may use any argument of the singular
 * or the plural source, and a date any field. It may leave arguments out.
 */
export function vet(
  translation: string,
  source: Source,
  planner: Planner = planStandard,
): Plan | Objection {
  const unread = sizeObjection(translation, source) ?? conflictObjection(translation, source.id);
  if (unread) return unread;
  const plan = parsedOrError(translation, planner);
  if (plan instanceof FormatError) return objection("syntax", plan.message, plan);
  const sources: Plan[] = source.context === DATE_CONTEXT ? [planner(allDateFields())] : [];
  for (const text of textsOf(source)) {
    const original = parsedOrError(text, planner);
    if (original instanceof FormatError) return objection("source", original.message);
    sources.push(original);
  }
  return compare(plan, sources) ?? plan;
}
