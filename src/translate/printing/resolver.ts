// Resolves a message through the catalogs. A bad translation is reported and passed over; only the
// programmer's own mistakes throw.

import type { Configuration } from "../../format/formatters/configuration.js";
import type { Plan, Settings } from "../../format/settings.js";
import { formsForFraction, printsFraction } from "../plurals/fraction-forms.js";
import { formForCount, ruleFor } from "../plurals/integer-forms.js";
import {
  countOf,
  type Fraction,
  isFraction,
  type PluralNumber,
  type Quantity,
  quantityOf,
} from "../plurals/quantity.js";
import { planSource, type SourcePlans, takesSingular } from "../plurals/source-forms.js";
import { formOutcome, verdictOf } from "../vetting/guard.js";
import type { Source } from "../vetting/usability.js";
import { type FaultHandler, reportForm } from "./reports.js";
import { findMessage, type Message, type Store, type Verdict } from "./store.js";

/** All that a translator knows. */
export interface Resolver extends Configuration {
  readonly stores: readonly Store[];
  readonly onError: FaultHandler;
  readonly isStrict: boolean;
  /** Undefined for English. */
  readonly sourceLanguage: string | undefined;
  /** For a catalog that does not name its own. */
  readonly language: string;
}

export interface Call extends Source {
  /** It counts only if there is a plural. */
  readonly n: PluralNumber;
  /** As they were given. With none, a plural has `n` for its one argument. */
  readonly args: readonly unknown[];
}

/** What is made of a message: text, parts or rich text. */
export interface View<Result> {
  readonly show: (plan: Plan, args: readonly unknown[], settings: Settings) => Result;
  /** What it has against a translation that is usable as text. It throws for a bad source. */
  readonly objectTo?: (translation: string, source: Source) => string | undefined;
}

function argumentsOf({ plural, n, args }: Call): readonly unknown[] {
  return plural !== undefined && args.length === 0 ? [n] : args;
}

function quantityIn(call: Call, plans: SourcePlans, { settings }: Resolver): Quantity {
  if (call.plural === undefined) return 1;
  return quantityOf(call.n, plans.plural, call.args, settings.rounding);
}

/** The source text that this call shows. It throws if that is no valid format. */
function sourcePlan(resolver: Resolver, call: Call, plans: SourcePlans): Plan {
  const quantity = quantityIn(call, plans, resolver);
  const isSingular = takesSingular(quantity, plans, resolver.sourceLanguage);
  const plan = isSingular ? plans.singular : plans.plural;
  if (plan && !resolver.isStrict) return plan;
  // Planning it again throws for an invalid source, and under `strict` for a skipped position.
  return resolver.plan(isSingular ? call.id : (call.plural as string));
}

/** The first form for a fraction that does not leave it out. If all do, that is reported. */
function formForFraction(
  fraction: Fraction,
  resolver: Resolver,
  store: Store,
  message: Message,
  verdict: Verdict,
): number | undefined {
  const rule = ruleFor(store, message.entry, resolver.onError);
  const forms = formsForFraction(
    fraction,
    rule,
    store.catalog.headers.language || resolver.language,
  );
  for (const form of forms) {
    const outcome = formOutcome(message, form, verdict);
    // An unusable form is returned too, so that the caller reports what is wrong with it.
    if (typeof outcome === "string" || printsFraction(outcome, fraction)) return form;
  }
  const problem = "it leaves out the number, so it cannot stand for a fraction";
  reportForm(message, forms[0] as number, problem, resolver.onError);
  return undefined;
}

function chooseForm(
  resolver: Resolver,
  call: Call,
  store: Store,
  message: Message,
  verdict: Verdict,
): number | undefined {
  if (call.plural === undefined) return 0;
  const quantity = quantityIn(call, verdict.plans, resolver);
  if (isFraction(quantity)) return formForFraction(quantity, resolver, store, message, verdict);
  return formForCount(quantity, store, message.entry, resolver.onError);
}

/** Undefined if the translation is passed over. */
function showTranslation<Result>(
  resolver: Resolver,
  view: View<Result>,
  call: Call,
  store: Store,
  message: Message,
): Result | undefined {
  const { settings } = resolver;
  const verdict = verdictOf(message, call.plural, resolver.planLeniently);
  const args = argumentsOf(call);
  // A mistake in the call is one in every language, even in one that would not show it.
  if (resolver.isStrict || args.length < verdict.arity) {
    const source = sourcePlan(resolver, call, verdict.plans);
    // Showing it throws the error for the missing argument.
    if (args.length < source.readers.length) view.show(source, args, settings);
  }
  const form = chooseForm(resolver, call, store, message, verdict);
  if (form === undefined) return undefined;

  const plan = formOutcome(message, form, verdict);
  let problem = typeof plan === "string" ? plan : view.objectTo?.(plan.format, call);
  if (problem === undefined) {
    try {
      return view.show(plan as Plan, args, settings);
    } catch (error) {
      // The arguments are at fault if the source fails on them too; else the translation is.
      view.show(sourcePlan(resolver, call, verdict.plans), args, settings);
      problem = error instanceof Error ? error.message : "it could not be shown";
    }
  }
  reportForm(message, form, problem, resolver.onError);
  return undefined;
}

export function translate<Result>(resolver: Resolver, view: View<Result>, call: Call): Result {
  for (const store of resolver.stores) {
    const message = findMessage(store, call.context, call.id);
    const result = message && showTranslation(resolver, view, call, store, message);
    if (result !== undefined) return result;
  }
  const plan = sourcePlan(resolver, call, planSource(call, resolver.planLeniently));
  return view.show(plan, argumentsOf(call), resolver.settings);
}

/** The text of a message, unchecked and unformatted, as `gettext` gives it. */
export function lookUp({ stores }: Resolver, context: string | undefined, id: string): string {
  for (const store of stores) {
    const text = findMessage(store, context, id)?.entry.translations[0];
    if (text) return text;
  }
  return id;
}

/** The same for a plural. As in glibc, the first form stands in for one that an entry lacks. */
export function lookUpPlural(resolver: Resolver, source: Source, n: PluralNumber): string {
  const count = countOf(n);
  for (const store of resolver.stores) {
    const entry = findMessage(store, source.context, source.id)?.entry;
    if (!entry) continue;
    const form = formForCount(count, store, entry, resolver.onError);
    const text = entry.translations[form] ?? entry.translations[0];
    if (text) return text;
  }
  const plans = planSource(source, resolver.planLeniently);
  const isSingular = takesSingular(count, plans, resolver.sourceLanguage);
  return isSingular ? source.id : (source.plural ?? source.id);
}
