// Resolves a message through the catalogs: it finds the entry, picks its form, has that vetted at its
// first use, and shows it. A bad translation is reported and passed over; only the programmer's own
// mistakes throw.

import { keyOf } from "../../catalog/catalog.js";
import type { Planner } from "../../format/planner.js";
import type { Plan } from "../../format/settings.js";
import { NO_ARGUMENT } from "../../syntax/directive.js";
import { categoryOf } from "../plurals/categories.js";
import {
  type Fraction,
  isFraction,
  ownQuantity,
  type PluralNumber,
  printsFraction,
  type Quantity,
  quantityOf,
} from "../plurals/quantity.js";
import { leavesOutAnArgument, planSource, type SourcePlans } from "../plurals/source-forms.js";
import type { Source } from "../vetting/objection.js";
import { isNews, type MessageKey, reportForm } from "./reports.js";
import type { Call, Guard, Resolver, View } from "./resolver-parts.js";
import { findMessage, type Message, type Store, type Verdict } from "./store.js";

function arityOf(plan: Plan | undefined): number {
  return plan ? plan.readers.length : Number.POSITIVE_INFINITY;
}

function verdictOf(message: Message, plural: string | undefined, planner: Planner): Verdict {
  const { entry, verdict } = message;
  if (verdict?.planner === planner && verdict.plural === plural) return verdict;
  const plans = planSource({ context: entry.context, id: entry.id, plural }, planner);
  const arity = Math.max(arityOf(plans.singular), arityOf(plans.plural));
  message.verdict = { planner, plural, plans, arity, forms: [] };
  return message.verdict;
}

function vetForm({ entry }: Message, form: number, verdict: Verdict, guard: Guard): Plan | string {
  const { context, id, translations } = entry;
  const translation = translations[form];
  if (!translation) return `plural form ${form} is ${translation === "" ? "empty" : "missing"}`;
  return guard.vetFormat(
    translation,
    { context, id, plural: verdict.plural },
    verdict.planner,
    entry,
  );
}

/** The plan of one form, or why it must be passed over. */
function formOutcome(
  message: Message,
  form: number,
  verdict: Verdict,
  guard: Guard,
): Plan | string {
  verdict.forms[form] ??= vetForm(message, form, verdict, guard);
  return verdict.forms[form];
}

function primaryLanguage(tag: string): string | undefined {
  return tag.split("-")[0];
}

/** A fraction's category goes by region: 1.5 is singular in Brazil, and plural in Portugal. */
function inReadersRegion(language: string, locale: string): string {
  const hasRegion = /-([A-Z]{2}|\d{3})\b/.test(locale);
  return hasRegion && primaryLanguage(locale) === primaryLanguage(language) ? locale : language;
}

/** If the source does not print the fraction itself, any of its arguments may stand for it. */
function canStandFor(fraction: Fraction, plan: Plan, { plans }: Verdict): boolean {
  if (fraction.argument !== NO_ARGUMENT) return printsFraction(plan, fraction);
  return !leavesOutAnArgument(plan, plans.plural);
}

/** A fraction takes the first of its forms that does not leave it out. If all do, that is reported. */
function chooseForm(
  quantity: Quantity,
  resolver: Resolver,
  store: Store,
  message: Message,
  verdict: Verdict,
): number | undefined {
  const { onError, guard, stores } = resolver;
  const { pluralForms, language = resolver.language, heard } = store;
  const { entry } = message;
  if (!isFraction(quantity)) return pluralForms.ofCount(quantity, entry, onError);

  const tag = inReadersRegion(language, resolver.localeAt(stores.indexOf(store)));
  const category = categoryOf(quantity, tag, "cardinal", entry, onError);
  const { spare, forms } = pluralForms.ofFractions(category, language, entry, onError);
  const candidates = spare !== undefined && entry.translations[spare] ? [spare, ...forms] : forms;
  for (const form of candidates) {
    const outcome = formOutcome(message, form, verdict, guard);
    // An unusable form is returned too, so that the caller reports what is wrong with it.
    if (typeof outcome === "string" || canStandFor(quantity, outcome, verdict)) return form;
  }
  const problem = "it leaves out the number, so it cannot stand for a fraction";
  reportForm(entry, candidates[0] as number, problem, onError, heard);
  return undefined;
}

/**
 * The singular is for 1, and for the rest of the category "one". But "une heure" can stand for 1
 * alone, though French counts 0 and 1.5 as singular too.
 */
function takesSingular(
  quantity: Quantity,
  { countsAsOne, sourceLanguage, localeAt, stores, onError }: Resolver,
  message: MessageKey,
  { singular, plural }: SourcePlans,
): boolean {
  if (quantity === 1) return true;
  if (!countsAsOne || leavesOutAnArgument(singular, plural)) return false;
  if (!isFraction(quantity)) return countsAsOne(quantity, message);
  const tag = inReadersRegion(sourceLanguage, localeAt(stores.length));
  return categoryOf(quantity, tag, "cardinal", message, onError) === "one";
}

function argumentsOf({ plural, n, args }: Call): readonly unknown[] {
  return plural !== undefined && args.length === 0 ? [n] : args;
}

function quantityIn(call: Call, plans: SourcePlans, resolver: Resolver): Quantity {
  return call.plural === undefined ? 1 : quantityOf(call.n, plans.plural, call.args, resolver);
}

/** The source text that this call shows. It throws if that is no valid format. */
function sourcePlan(resolver: Resolver, call: Call, plans: SourcePlans): Plan {
  const { strictPlanner, planner } = resolver;
  const isSingular = takesSingular(quantityIn(call, plans, resolver), resolver, call, plans);
  const plan = isSingular ? plans.singular : plans.plural;
  if (plan && !strictPlanner) return plan;
  // Planning it again throws for an invalid source, and under `strict` for a skipped position.
  return (strictPlanner ?? planner)(isSingular ? call.id : (call.plural as string));
}

/** Undefined if the catalog lacks the message, or its translation is passed over. */
function showTranslation<Result>(
  resolver: Resolver,
  view: View<Result>,
  call: Call,
  store: Store,
): Result | undefined {
  const message = findMessage(store, call);
  if (!message) return undefined;
  const { settings, onError } = resolver;
  view.examine?.(call, onError);
  const verdict = verdictOf(message, call.plural, resolver.planner);
  const { plans } = verdict;
  const args = argumentsOf(call);
  // A mistake in the call is one in every language, even in one that would not show it.
  if (resolver.strictPlanner || args.length < verdict.arity) {
    const source = sourcePlan(resolver, call, plans);
    // Showing it throws the error for the missing argument.
    if (args.length < source.readers.length) view.show(source, args, settings);
  }
  const form =
    call.plural === undefined
      ? 0
      : chooseForm(quantityIn(call, plans, resolver), resolver, store, message, verdict);
  if (form === undefined) return undefined;

  const plan = formOutcome(message, form, verdict, resolver.guard);
  let problem = typeof plan === "string" ? plan : view.objectTo?.(plan.format, call);
  if (problem === undefined) {
    try {
      return view.show(plan as Plan, args, settings);
    } catch (error) {
      // The arguments are at fault if the source fails on them too; else the translation is.
      view.show(sourcePlan(resolver, call, plans), args, settings);
      problem = error instanceof Error ? error.message : "it could not be shown";
    }
  }
  reportForm(message.entry, form, problem, onError, store.heard);
  return undefined;
}

/** For a message that is shown from the source. A catalog of the source's own language lacks none. */
function reportMissing(
  { onSource, onMissing, language, sourceLanguage }: Resolver,
  message: MessageKey,
): void {
  if (onSource?.(message)) return;
  if (!onMissing || primaryLanguage(language) === primaryLanguage(sourceLanguage)) return;
  const { context, id } = message;
  if (isNews(onMissing, `${language} ${keyOf(message)}`)) onMissing({ context, id, language });
}

function showSource<Result>(resolver: Resolver, view: View<Result>, call: Call): Result {
  const plan = sourcePlan(resolver, call, planSource(call, resolver.planner));
  view.examine?.(call, resolver.onError);
  const result = view.show(plan, argumentsOf(call), resolver.settings);
  reportMissing(resolver, call);
  return result;
}

export function translate<Result>(resolver: Resolver, view: View<Result>, call: Call): Result {
  for (const store of resolver.stores) {
    const result = showTranslation(resolver, view, call, store);
    if (result !== undefined) return result;
  }
  return showSource(resolver, view, call);
}

/**
 * For a message whose entry or arguments depend on the catalog that answers.
 * @param callsIn those to try in a catalog, or past the last one in the source, which shows the last
 */
export function translateVarying<Result>(
  resolver: Resolver,
  view: View<Result>,
  callsIn: (store: Store | undefined, index: number) => readonly Call[],
): Result {
  const { stores } = resolver;
  for (let index = 0; index < stores.length; index++) {
    const store = stores[index] as Store;
    for (const call of callsIn(store, index)) {
      const result = showTranslation(resolver, view, call, store);
      if (result !== undefined) return result;
    }
  }
  return showSource(resolver, view, callsIn(undefined, stores.length).at(-1) as Call);
}

/** The text of a message, unformatted, as `gettext` and its three kin give it. `n` counts only with a plural. */
export function lookUp(resolver: Resolver, source: Source, n?: PluralNumber): string {
  const { planner, guard, onError } = resolver;
  const { id, plural } = source;
  const quantity = plural === undefined ? 1 : ownQuantity(n as PluralNumber);
  for (const store of resolver.stores) {
    const message = findMessage(store, source);
    if (!message) continue;
    const { entry } = message;
    const form =
      plural === undefined
        ? 0
        : chooseForm(quantity, resolver, store, message, verdictOf(message, plural, planner));
    if (form === undefined) continue;
    // As in glibc, the first form stands in for one that an entry lacks.
    const text = entry.translations[form] ?? entry.translations[0];
    const problem = text && guard.objectToText?.(text, id);
    if (problem) reportForm(entry, form, problem, onError, store.heard);
    else if (text) return text;
  }
  reportMissing(resolver, source);
  if (plural === undefined) return id;
  return takesSingular(quantity, resolver, source, planSource(source, planner)) ? id : plural;
}
