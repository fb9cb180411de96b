// Formatter options → what the engine runs on. A bad option throws at once.

import type { LocaleRecord } from "../locale/record.js";
import { type LocaleOption, resolveLocale } from "../locale/resolution.js";
import { ROUNDINGS, type Rounding } from "../number/rounding.js";
import { firstGap } from "../syntax/argument-uses.js";
import { fail } from "../syntax/format-error.js";
import { type Dialect, dialectGrammar } from "./dialect.js";
import { codePoints, type Measure } from "./measure.js";
import { createPlanner, type Planner, planOf, STANDARD_PLANNER } from "./planner.js";
import { createSettings, type Plan, type Settings } from "./settings.js";

/**
 * @example createFormatter({ locale: "es", grouping: "auto", rounding: "halfExpand" });
 */
export interface FormatterOptions {
  /** `C` if absent. */
  readonly locale?: LocaleOption | undefined;
  /** `auto` lets `'` honour CLDR's minimum grouping digits. `always` if absent. */
  readonly grouping?: "always" | "auto" | undefined;
  /** `halfEven` if absent. */
  readonly rounding?: Rounding | undefined;
  /** What width and string precision count. Code points if absent. */
  readonly measure?: Measure | undefined;
  readonly dialect?: Dialect | undefined;
  /** Refuses a format that skips a position, as POSIX does. */
  readonly strict?: boolean | undefined;
  /** Wraps each `%s` in U+2068 and U+2069, for right-to-left messages. */
  readonly isolate?: boolean | undefined;
}

export interface Configuration {
  readonly locale: LocaleRecord;
  readonly settings: Settings;
  readonly planner: Planner;
  /** The plan of a format that the programmer wrote, so that `strict` applies. */
  readonly plan: (format: string) => Plan;
}

const dialectPlanners = /* @__PURE__ */ new WeakMap<Dialect, Planner>();

function plannerOf(dialect: Dialect): Planner {
  const planner = dialectPlanners.get(dialect) ?? createPlanner(dialectGrammar(dialect));
  dialectPlanners.set(dialect, planner);
  return planner;
}

function refuseGap(plan: Plan): Plan {
  const gap = firstGap(plan);
  return gap ? fail(gap[1].directive, "skipped-argument", `argument ${gap[0]} is skipped`) : plan;
}

function demand(valid: unknown, option: string, expected: string): void {
  if (!valid) throw new TypeError(`${option} must be ${expected}`);
}

export function configure(options: FormatterOptions): Configuration {
  demand(typeof options === "object", "options", "an object");
  const { grouping = "always", rounding = "halfEven", measure = codePoints } = options;
  const { dialect, strict, isolate } = options;
  demand(grouping === "always" || grouping === "auto", "grouping", "always or auto");
  demand(ROUNDINGS.includes(rounding), "rounding", ROUNDINGS.join(" or "));
  demand(typeof measure === "function", "measure", "a function");
  demand(!dialect || dialect.conversions, "dialect", "an object with conversions");
  const locale = resolveLocale(options.locale ?? "C");
  const minimum = grouping === "auto" ? locale.minimumGroupingDigits : 1;
  const planner = dialect ? plannerOf(dialect) : STANDARD_PLANNER;
  return {
    locale,
    settings: createSettings(locale, measure, rounding, !!isolate, minimum),
    planner,
    plan: (format) => (strict ? refuseGap(planOf(planner, format)) : planOf(planner, format)),
  };
}
