// Which form of an entry, and which of the two source texts, a quantity takes.

import type { Plan } from "../../format/settings.js";
import { NO_ARGUMENT } from "../../syntax/directive.js";
import { categoryOf } from "../plurals/categories.js";
import { type Fraction, isFraction, printsFraction, type Quantity } from "../plurals/quantity.js";
import { leavesOutAnArgument, type SourcePlans } from "../plurals/source-forms.js";
import { type MessageKey, reportForm } from "./reports.js";
import type { Resolver } from "./resolver-parts.js";
import type { Message, Store, Verdict } from "./store.js";
import { formOutcome } from "./verdicts.js";

/** If the source does not print the fraction itself, any of its arguments may stand for it. */
function canStandFor(fraction: Fraction, plan: Plan, { plans }: Verdict): boolean {
  if (fraction.argument !== NO_ARGUMENT) return printsFraction(plan, fraction);
  return !leavesOutAnArgument(plan, plans.plural);
}

/** A fraction takes the first of its forms that does not leave it out. If all do, that is reported. */
export function chooseForm(
  quantity: Quantity,
  resolver: Resolver,
  { pluralForms, language = resolver.language, heard }: Store,
  message: Message,
  verdict: Verdict,
): number | undefined {
  const { onError, guard } = resolver;
  const { entry } = message;
  if (!isFraction(quantity)) return pluralForms.ofCount(quantity, entry, onError);

  const category = categoryOf(quantity, language, "cardinal", entry, onError);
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
export function takesSingular(
  quantity: Quantity,
  { countsAsOne, sourceLanguage, onError }: Resolver,
  message: MessageKey,
  { singular, plural }: SourcePlans,
): boolean {
  if (quantity === 1) return true;
  if (!countsAsOne || leavesOutAnArgument(singular, plural)) return false;
  if (!isFraction(quantity)) return countsAsOne(quantity, message);
  return categoryOf(quantity, sourceLanguage, "cardinal", message, onError) === "one";
}
