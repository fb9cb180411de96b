// Has an entry's translations vetted at their first use, and remembers the outcome. Nothing here
// throws.

import type { Planner } from "../../format/planner.js";
import type { Plan } from "../../format/settings.js";
import { planSource } from "../plurals/source-forms.js";
import type { Guard } from "./resolver-parts.js";
import type { Message, Verdict } from "./store.js";

function arityOf(plan: Plan | undefined): number {
  return plan ? plan.readers.length : Number.POSITIVE_INFINITY;
}

export function verdictOf(message: Message, plural: string | undefined, planner: Planner): Verdict {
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
export function formOutcome(
  message: Message,
  form: number,
  verdict: Verdict,
  guard: Guard,
): Plan | string {
  verdict.forms[form] ??= vetForm(message, form, verdict, guard);
  return verdict.forms[form];
}
