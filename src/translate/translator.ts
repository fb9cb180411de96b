// Resolves a message through the catalogs. A bad translation is reported and passed over; only the
// programmer's own mistakes throw.

import { type Count, selectForm, toCount } from "../catalog/plural-rule.js";
import { configure } from "../format/configuration.js";
import { render } from "../format/engine.js";
import { renderParts } from "../format/parts.js";
import type { Plan, Settings } from "../format/settings.js";
import { isRecord } from "../locale/resolution.js";
import { parseDecimal } from "../number/decimal.js";
import { report, type TranslationFault, verdictOf } from "./guard.js";
import { type Message, type Store, storeOf } from "./store.js";
import type { MessageFunctions, Translator, TranslatorOptions } from "./translator-types.js";

type Show<Result> = (plan: Plan, args: readonly unknown[], settings: Settings) => Result;

function warn({ message }: TranslationFault): void {
  console.warn(`intl-printf: ${message}`);
}

/** The magnitude of `n`, cut to an integer. A decimal string will do, as it does for `%d`. */
function countOf(n: number | bigint): Count {
  if (typeof n === "bigint") return toCount(n < 0 ? -n : n);
  if (!(typeof n === "string" ? parseDecimal(n) : Number.isFinite(n))) {
    throw new TypeError("n must be a number");
  }
  const count = Math.floor(Math.abs(n));
  return count < Number.MAX_SAFE_INTEGER ? count : BigInt(count);
}

/** The form that `count` picks; 0 without a count, or if the entry lacks that form. */
function formOf({ rule }: Store, { entry }: Message, count: Count | undefined): number {
  const form = count === undefined ? 0 : selectForm(rule, count);
  return form < entry.translations.length ? form : 0;
}

/**
 * Makes a translator. That is cheap, so a server can make one for each request.
 * @example createTranslator({ catalogs: [german] }).t("%s has %d", "Ada", 3); // "3 hat Ada"
 */
export function createTranslator(options?: TranslatorOptions & { dialect?: undefined }): Translator;
export function createTranslator(options: TranslatorOptions): Translator<false>;
export function createTranslator(options: TranslatorOptions = {}): Translator<boolean> {
  const { catalogs = [], onError = warn } = options;
  const stores = catalogs.map(storeOf);
  const wanted = options.locale ?? catalogs[0]?.headers.language ?? "C";
  const locale = isRecord(wanted) ? wanted : [wanted, "C"].flat();
  const { settings, plan: planSource, planLeniently: planner } = configure(options, locale);

  const lookUp = (context: string | undefined, id: string, many = id, count?: Count): string => {
    for (const store of stores) {
      const message = store.messages.get(context)?.get(id);
      const text = message?.entry.translations[formOf(store, message, count)];
      if (text) return text;
    }
    return count === 1 ? id : many;
  };

  const translate = <Result>(
    show: Show<Result>,
    args: readonly unknown[],
    context: string | undefined,
    id: string,
    many?: string,
    count?: Count,
  ): Result => {
    const source = planSource(count === 1 ? id : (many ?? id));
    // A forgotten argument is a mistake in every language, even in one that does not print it.
    if (args.length < source.readers.length) show(source, args, settings);
    for (const store of stores) {
      const message = store.messages.get(context)?.get(id);
      if (!message) continue;
      const form = formOf(store, message, count);
      if (!message.entry.translations[form]) continue;
      let outcome = verdictOf(message, many, planner).forms[form] as Plan | string;
      if (typeof outcome !== "string") {
        try {
          return show(outcome, args, settings);
        } catch (error) {
          // The arguments are at fault if the source fails on them too; else the translation is.
          show(source, args, settings);
          outcome = (error as Error).message;
        }
      }
      report(message, form, outcome, onError);
    }
    return show(source, args, settings);
  };

  const messageFunctions = <Result>(show: Show<Result>): MessageFunctions<Result, false> =>
    Object.freeze({
      t: (id, ...args) => translate(show, args, undefined, id),
      tp: (context, id, ...args) => translate(show, args, context, id),
      tn: (one, many, n, ...args) =>
        translate(show, args.length ? args : [n], undefined, one, many, countOf(n)),
      tnp: (context, one, many, n, ...args) =>
        translate(show, args.length ? args : [n], context, one, many, countOf(n)),
    } satisfies MessageFunctions<Result, false>);

  return Object.freeze({
    ...messageFunctions(render),
    parts: messageFunctions(renderParts),
    gettext: (id) => lookUp(undefined, id),
    pgettext: (context, id) => lookUp(context, id),
    ngettext: (one, many, n) => lookUp(undefined, one, many, countOf(n)),
    npgettext: (context, one, many, n) => lookUp(context, one, many, countOf(n)),
  } satisfies Translator<false>);
}
