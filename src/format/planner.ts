// Parses each format once, into a cache whose memory is bounded.

import type { Grammar } from "../syntax/directive.js";
import { parseFormat } from "../syntax/parser.js";
import { STANDARD } from "./printers/conversions.js";
import type { Plan, TableEntry } from "./settings.js";

export type Planner = (format: string) => Plan;

/** In characters of format. A directive, the costly part of a plan, is at least two of them. */
const enum Cache {
  Capacity = 131_072,
  Longest = 8192,
}

export function createPlanner(grammar: Grammar<TableEntry>): Planner {
  const plans = new Map<string, Plan>();
  let missed = 0;
  const miss: Planner = (format) => {
    if (typeof format !== "string" || format.length > Cache.Longest)
      return parseFormat(format, grammar);
    // A full cache stays as it is for a while, so that a flood of formats that are used only once
    // neither evicts the regular ones at every turn nor pays for being stored.
    missed += format.length + 8;
    if (missed > 16 * Cache.Capacity) {
      plans.clear();
      missed = 0;
    }
    if (missed > Cache.Capacity) return parseFormat(format, grammar);
    // A short slice can keep a huge string alive. A property key is a flat copy of its own.
    const key = Object.keys({ __proto__: null, [format]: 0 })[0] as string;
    const plan = parseFormat(key, grammar);
    plans.set(key, plan);
    return plan;
  };
  return (format) => plans.get(format) ?? miss(format);
}

export const planStandard: Planner = /* @__PURE__ */ createPlanner(STANDARD);
