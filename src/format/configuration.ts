// Formatter options → what the engine runs on. A bad option throws at once.

import type { LocaleRecord } from "../locale/record.js";
import { type LocaleOption, resolveLocale } from "../locale/resolution.js";
import { ROUNDINGS, type Rounding } from "../number/rounding.js";
import { fail } from "../syntax/format-error.js";
import { nameArgument } from "./arguments.js";
import { type Dialect, dialectGrammar } from "./dialect.js";
import { codePoints, type Measure } from "./measure.js";
import { createNotation } from "./notation.js";
import { createPlanner, type Planner, planStandard } from "./planner.js";
import type { Plan, Settings, Step } from "./settings.js";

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

type Configuration = readonly [
  settings: Settings,
  /** For the formats that the programmer wrote, so that `strict` applies. */
  plan: Planner,
  locale: LocaleRecord,
  planLeniently: Planner,
];

const dialectPlanners = /* @__PURE__ */ new WeakMap<Dialect, Planner>();

function refuseGap(plan: Plan): Plan {
  const skipped = plan.readers.findIndex((reader) => !reader) + 1;
  if (skipped)
    fail(plan.readers.at(-1) as Step, "skipped-argument", `${nameArgument(skipped)} is skipped`);
  return plan;
}

export function configure(options: FormatterOptions): Configuration {
  const {
    grouping = "always",
    rounding = "halfEven",
    measure = codePoints,
    dialect,
    strict,
    isolate,
  } = options;
  const problem =
    (typeof options !== "object" && "options must be an object") ||
    (grouping !== "always" && grouping !== "auto" && "grouping must be always or auto") ||
    (!ROUNDINGS.includes(rounding) && `rounding must be ${ROUNDINGS.join(" or ")}`) ||
    (typeof measure !== "function" && "measure must be a function") ||
    (dialect && !dialect.conversions && "dialect must have conversions");
  if (problem) throw new TypeError(problem);
  const locale = resolveLocale(options.locale ?? "C");
  const minimum = grouping === "auto" ? locale.minimumGroupingDigits : 1;
  const notation = createNotation(locale, minimum);
  const native = createNotation(locale.native ?? locale, minimum);
  let planner = planStandard;
  if (dialect) {
    planner = dialectPlanners.get(dialect) ?? createPlanner(dialectGrammar(dialect));
    dialectPlanners.set(dialect, planner);
  }
  return [
    { notation, native, plain: !(isolate || dialect || locale.digits), rounding, measure, isolate },
    strict ? (format) => refuseGap(planner(format)) : planner,
    locale,
    planner,
  ];
}
