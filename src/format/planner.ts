// Parses each format once, into a cache whose memory is bounded.

import { detach } from "../locale/memo.js";
import type { Grammar } from "../syntax/directive.js";
import { parseFormat } from "../syntax/parser.js";
import type { Plan, TableEntry } from "./settings.js";

export type Planner = (format: string) => Plan;

// These are in characters of format. A directive, the costly part of a plan, is at least two.
const CAPACITY = 131_072;
const LONGEST_CACHED = 8192;
/** What even the shortest format costs to keep. */
const OVERHEAD = 8;
/**
 * A full cache stays as it is until this much has missed it. So a flood of formats that are used
 * only once neither evicts the regular ones at every turn nor pays for being stored.
 */
const MISSES_BEFORE_CLEARING = 16 * CAPACITY;

export function createPlanner(grammar: Grammar<TableEntry>): Planner {
  const plans = new Map<string, Plan>();
  /** What all misses since the last clearing have cost. Those up to `CAPACITY` were stored. */
  let missed = 0;

  const planAnew: Planner = (format) => {
    // The parser refuses what is no string.
    if (typeof format !== "string" || format.length > LONGEST_CACHED) {
      return parseFormat(format, grammar);
    }
    missed += format.length + OVERHEAD;
    if (missed > MISSES_BEFORE_CLEARING) {
      plans.clear();
      missed = 0;
    }
    if (missed > CAPACITY) return parseFormat(format, grammar);
    // A slice can keep a huge string alive, and is slower to copy into each result.
    const plan = parseFormat(detach(format), grammar, detach);
    plans.set(plan.format, plan);
    return plan;
  };

  return (format) => plans.get(format) ?? planAnew(format);
}
