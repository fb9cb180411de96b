// Fields that a program will read: those inside a tag, a Markdown link's target or a web address.
// A direction mark, or a digit or a minus that is not ASCII, would break them.

import type { LocaleRecord } from "../locale/numbers/record.js";
import type { NumberStyle } from "./notation.js";
import type { Notations, Plan, Settings, Step } from "./settings.js";

/** `<a title='a > b' href="%s">`, but not `1 < %d > 0`. Only after `=` does a quote start a value. */
const TAG = /<(?!\s)(?:=\s*(["'])(?:(?!\1)[^<]|<\s)*\1|=(?!\s*["'])|[^<>=])*>/;
/** `](/a_(b)/%d)`, with escapes and two levels of parentheses. One in `<…>` counts as a tag. */
const LINK_TARGET = /\]\(\s*(?!<)(?:\\\S|[^\s()]|\((?:[^\s()]|\([^\s()]*\))*\))*/;
/** `[name]: /u/%d`. It must start as a path does, since `[error]: %s` is prose. */
const LINK_DEFINITION = /\]:\s*[\w.-]*[/#?]\S*/;
/** `https://%s`, `%s://…`, `www.%s`, `mailto:%s` and `tel:%s`, up to a space or a tag. */
const WEB_ADDRESS = /(?:(?:%[\w$()]+)?:\/\/|\b(?:www\.|mailto:|tel:))[^\s<]*/;

function anyOf(...patterns: RegExp[]): RegExp {
  return new RegExp(patterns.map(({ source }) => source).join("|"), "gi");
}

/** The stretches of a format that are no prose, in capitals too. */
const ADDRESS = /* @__PURE__ */ anyOf(TAG, LINK_TARGET, LINK_DEFINITION, WEB_ADDRESS);

/** By plan: its format, with spaces in the place of each address. */
const proseOfPlans = /* @__PURE__ */ new WeakMap<Plan, string>();

export function isInProse({ start }: Step, plan: Plan): boolean {
  let prose = proseOfPlans.get(plan);
  if (prose === undefined) {
    prose = plan.format.replace(ADDRESS, (address) => " ".repeat(address.length));
    proseOfPlans.set(plan, prose);
  }
  return prose[start] === "%";
}

/** Whether a number can have other digits or signs than ASCII's under `numbers: "cldr"`. */
export function hasOwnCharacters({ signs, defaultDigits }: LocaleRecord): boolean {
  return Boolean(signs || defaultDigits);
}

/** In an address, the settings are those of `posix` numbers with no `isolate`. */
export function withAddresses(
  prose: Settings,
  locale: LocaleRecord,
  { numbers, grouping, isolate }: NumberStyle,
  notationsOf: (locale: LocaleRecord, style: NumberStyle) => Notations,
): Settings {
  if (!isolate && !(numbers === "cldr" && hasOwnCharacters(locale))) return prose;
  const notations = notationsOf(locale, { numbers: "posix", grouping, isolate: false });
  // Written out, since a spread would give the engine settings of a second shape, which is slower.
  const { rounding, measure } = prose;
  const address = { notations, rounding, measure, isolate: false, forField: undefined };
  const forField: Settings["forField"] = (step, plan) => (isInProse(step, plan) ? prose : address);
  return { notations: prose.notations, rounding, measure, isolate, forField };
}
