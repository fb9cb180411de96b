// Parses each format once, into a cache whose memory is bounded.

import type { Grammar } from "../syntax/directive.js";
import { parseFormat } from "../syntax/parser.js";
import { STANDARD } from "./conversions.js";
import type { Plan, TableEntry } from "./settings.js";

export interface Planner {
  readonly grammar: Grammar<TableEntry>;
  plans: Map<string, Plan>;
  /** Roughly the bytes that `plans` holds. */
  weight: number;
  misses: number;
}

const CAPACITY = 2 ** 21;
const LONGEST = 2 ** 13;

export function createPlanner(grammar: Grammar<TableEntry>): Planner {
  return { grammar, plans: new Map(), weight: 0, misses: 0 };
}

export const STANDARD_PLANNER: Planner = /* @__PURE__ */ createPlanner(STANDARD);

function admit(planner: Planner, format: string): Plan {
  // A short slice can keep a huge string alive. A property key is a flat copy of its own.
  const [key = format] = Object.keys({ __proto__: null, [format]: 0 });
  const plan = parseFormat(key, planner.grammar);
  if (planner.weight > CAPACITY) {
    planner.plans = new Map();
    planner.weight = 0;
  }
  planner.weight += 2 * format.length + 160 * (plan.directives.length + 1);
  planner.plans.set(key, plan);
  return plan;
}

export function planOf(planner: Planner, format: string): Plan {
  const known = planner.plans.get(format);
  if (known) return known;
  const wanted = typeof format === "string" && format.length <= LONGEST;
  return wanted ? admit(planner, format) : parseFormat(format, planner.grammar);
}
