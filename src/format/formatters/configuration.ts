// Formatter options → what the engine runs on. A bad option throws at once.

import type { LocaleRecord } from "../../locale/numbers/record.js";
import { type LocaleOption, resolveLocale } from "../../locale/numbers/resolution.js";
import { ROUNDINGS, type Rounding } from "../../number/rounding.js";
import { checkChoice } from "../../syntax/choice.js";
import { fail } from "../../syntax/format-error.js";
import { withAddresses } from "../addresses.js";
import { nameArgument } from "../arguments.js";
import { type Dialect, dialectGrammar } from "../dialect.js";
import { notationsOf } from "../fast-paths/tabulated-notations.js";
import { createPlanner, type Planner } from "../planner.js";
import type { Plan, Settings, Step } from "../settings.js";
import { planStandard } from "../standard-grammar.js";
import { codePoints, type Measure } from "../width/measure.js";

/**
 * How a formatter prints.
 * @example createFormatter({ locale: "es", grouping: "auto", rounding: "halfExpand" });
 */
export interface FormatterOptions {
  /** `C` if absent. */
  readonly locale?: LocaleOption | undefined;
  /**
   * `cldr` writes decimal numbers as `Intl.NumberFormat` does: in the locale's default digits, and
   * with its own signs. `posix`, with ASCII digits and signs, if absent.
   */
  readonly numbers?: "posix" | "cldr" | undefined;
  /** `auto` honours CLDR's minimum grouping digits. If absent, `always`, but `auto` under `cldr`. */
  readonly grouping?: "always" | "auto" | undefined;
  /** `halfEven` if absent. */
  readonly rounding?: Rounding | undefined;
  /** What width and string precision count. Code points if absent. */
  readonly measure?: Measure | undefined;
  readonly dialect?: Dialect | undefined;
  /** Refuses a format that skips a position, as POSIX does. */
  readonly strict?: boolean | undefined;
  /** For right-to-left messages: isolates each `%s`, and gives signs their direction marks. */
  readonly isolate?: boolean | undefined;
}

export interface Configuration {
  readonly settings: Settings;
  readonly locale: LocaleRecord;
  /** For the formats that the programmer wrote, so that `strict` applies. */
  readonly plan: Planner;
  /** For translations, which may skip a position. */
  readonly planLeniently: Planner;
}

const dialectPlanners = /* @__PURE__ */ new WeakMap<Dialect, Planner>();

/** Formatters of one dialect share a planner, and so its cache. */
function plannerOf(dialect: Dialect): Planner {
  if (!dialect.conversions) throw new TypeError("dialect must have conversions");
  const planner = dialectPlanners.get(dialect) ?? createPlanner(dialectGrammar(dialect));
  dialectPlanners.set(dialect, planner);
  return planner;
}

function refuseGap(plan: Plan): Plan {
  const gap = plan.readers.findIndex((reader) => !reader);
  if (gap < 0) return plan;
  fail(plan.readers.at(-1) as Step, "skipped-argument", `${nameArgument(gap + 1)} is skipped`);
}

/** `wanted` stands in for the `locale` option, which a translator chooses for itself. */
export function configure(
  options: FormatterOptions,
  wanted: LocaleOption = options.locale ?? "C",
): Configuration {
  if (typeof options !== "object") throw new TypeError("options must be an object");
  const { numbers = "posix", rounding = "halfEven", measure = codePoints, dialect } = options;
  const { grouping = numbers === "cldr" ? "auto" : "always" } = options;
  checkChoice("numbers", numbers, ["posix", "cldr"]);
  checkChoice("grouping", grouping, ["always", "auto"]);
  checkChoice("rounding", rounding, ROUNDINGS);
  if (typeof measure !== "function") throw new TypeError("measure must be a function");
  const isolate = Boolean(options.isolate);
  const planLeniently = dialect ? plannerOf(dialect) : planStandard;
  const locale = resolveLocale(wanted);
  const style = { numbers, grouping, isolate };
  const notations = notationsOf(locale, style);
  const prose = { notations, rounding, measure, isolate, forField: undefined };
  return {
    settings: withAddresses(prose, locale, style, notationsOf),
    locale,
    plan: options.strict ? (format) => refuseGap(planLeniently(format)) : planLeniently,
    planLeniently,
  };
}
