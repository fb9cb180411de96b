// The text of a message, unformatted, as `gettext` and its three kin give it.

import { ownQuantity, type PluralNumber } from "../plurals/quantity.js";
import { planSource } from "../plurals/source-forms.js";
import type { Source } from "../vetting/objection.js";
import { chooseForm, takesSingular } from "./form-choice.js";
import { reportForm } from "./reports.js";
import { reportMissing } from "./resolver.js";
import type { Resolver } from "./resolver-parts.js";
import { findMessage } from "./store.js";
import { verdictOf } from "./verdicts.js";

/** `n` counts only if there is a plural. */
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
