// The forms that numbers take by a catalog's Plural-Forms header. For an integer, the answer is
// glibc's even where the rule is unusable, but then that is reported.

import type { Catalog } from "../../catalog/catalog.js";
import {
  ENGLISH,
  type PluralRule,
  parsePluralForms,
  tryEvaluate,
  writtenRule,
} from "../../catalog/plural-rules/rule.js";
import { quote } from "../../syntax/quotation.js";
import {
  createFault,
  type Entry,
  type FaultHandler,
  type Heard,
  isNews,
} from "../printing/reports.js";
import type { PluralForms } from "../printing/store.js";
import { categorizerOf } from "./categories.js";
import { formsForCategory } from "./fraction-forms.js";

/** Numbers on which every language that counts otherwise differs from English. */
const TELLING_NUMBERS = [0, 2, 3, 5, 21];

function countsAsEnglish(tag: string | undefined): boolean {
  const categorize = categorizerOf(tag);
  return !categorize || TELLING_NUMBERS.every((n) => categorize(n) === "other");
}

/** `tag` is the catalog's language, in BCP 47. */
export function formsByHeader(catalog: Catalog, tag: string | undefined): PluralForms {
  const ownRule = parsePluralForms(catalog);
  const heard: Heard = new WeakMap();

  const report = (problem: string, entry: Entry, onError: FaultHandler): void => {
    if (!isNews(onError, "rule", heard)) return;
    const text = `the Plural-Forms rule that ${quote(entry.id)} needs ${problem}`;
    onError(createFault(text, entry, entry.translations[0], catalog.headerEntry?.line));
  };

  /** Stands in for a rule that is unusable. A catalog that counts as English does may do without. */
  const fallbackRule = (entry: Entry, onError: FaultHandler): PluralRule => {
    const { forms, expression } = writtenRule(catalog);
    if (forms !== undefined || expression !== undefined) {
      report("cannot be read, so that of English is used", entry, onError);
    } else if (entry.translations.length > ENGLISH.forms || !countsAsEnglish(tag)) {
      report("is missing, so that of English is used", entry, onError);
    }
    return ENGLISH;
  };

  return {
    ofCount: (count, entry, onError) => {
      const rule = ownRule ?? fallbackRule(entry, onError);
      const form = tryEvaluate(rule, count);
      if (form !== undefined && form < rule.forms) return Number(form);
      const fault = form === undefined ? "divides by zero" : `picks form ${form} of ${rule.forms}`;
      report(`${fault} for ${count}, so the first form is used`, entry, onError);
      return 0;
    },
    ofFractions: (category, language, entry, onError) =>
      formsForCategory(ownRule ?? fallbackRule(entry, onError), category, language),
  };
}
