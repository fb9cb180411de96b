// Resolves a message through the catalogs. A bad translation is reported and passed over; only the
// programmer's own mistakes throw.

import { keyOf } from "../../catalog/catalog.js";
import type { Plan } from "../../format/settings.js";
import { type Quantity, quantityOf } from "../plurals/quantity.js";
import { planSource, type SourcePlans } from "../plurals/source-forms.js";
import { chooseForm, takesSingular } from "./form-choice.js";
import { isNews, type MessageKey, reportForm } from "./reports.js";
import type { Call, Resolver, View } from "./resolver-parts.js";
import { findMessage, type Store } from "./store.js";
import { formOutcome, verdictOf } from "./verdicts.js";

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

function primaryLanguage(tag: string): string | undefined {
  return tag.split("-")[0];
}

/** For a message that is shown from the source. A catalog of the source's own language lacks none. */
export function reportMissing(
  { onMissing, language, sourceLanguage }: Resolver,
  message: MessageKey,
): void {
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
