// Which of a catalog's forms an integer takes. The answer is glibc's even where the rule is
// unusable, but then that is reported.

import type { CatalogEntry } from "../../catalog/catalog.js";
import {
  type Count,
  ENGLISH,
  type PluralRule,
  tryEvaluate,
  writtenRule,
} from "../../catalog/plural-rules/rule.js";
import { type FaultHandler, reportRule } from "../printing/reports.js";
import type { Store } from "../printing/store.js";
import { categorizerOf } from "./categories.js";

/** Numbers on which every language that counts otherwise differs from English. */
const TELLING_NUMBERS = [0, 2, 3, 5, 21];

function countsAsEnglish(language: string): boolean {
  const categorize = categorizerOf(language);
  return !categorize || TELLING_NUMBERS.every((n) => categorize(n) === "other");
}

/** Stands in for a rule that is unusable. A catalog that counts as English does may do without. */
function fallbackRule(store: Store, entry: CatalogEntry, onError: FaultHandler): PluralRule {
  const { catalog } = store;
  const { forms, expression } = writtenRule(catalog);
  if (forms !== undefined || expression !== undefined) {
    reportRule(store, entry, "cannot be read, so that of English is used", onError);
  } else if (
    entry.translations.length > ENGLISH.forms ||
    !countsAsEnglish(catalog.headers.language ?? "")
  ) {
    reportRule(store, entry, "is missing, so that of English is used", onError);
  }
  return ENGLISH;
}

export function ruleFor(store: Store, entry: CatalogEntry, onError: FaultHandler): PluralRule {
  return store.rule ?? fallbackRule(store, entry, onError);
}

export function formForCount(
  count: Count,
  store: Store,
  entry: CatalogEntry,
  onError: FaultHandler,
): number {
  const rule = ruleFor(store, entry, onError);
  const form = tryEvaluate(rule, count);
  if (form !== undefined && form < rule.forms) return Number(form);
  const fault = form === undefined ? "divides by zero" : `picks form ${form} of ${rule.forms}`;
  reportRule(store, entry, `${fault} for ${count}, so the first form is used`, onError);
  return 0;
}
