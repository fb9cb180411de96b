// Which of a catalog's forms a fraction takes. Plural-Forms knows only integers, so the fraction's
// CLDR category leads to the integers that share it, and those to a form.

import { type PluralRule, selectForm } from "../../catalog/plural-rules/rule.js";
import { remember } from "../../locale/memo.js";
import { languageTag } from "../../locale/names/tag.js";
import type { FractionForms } from "../printing/store.js";
import { categorizerOf, hasPluralRules } from "./categories.js";
import type { Fraction } from "./quantity.js";

/** Every category that has integers has one up to this, or at one of the three numbers after. */
const LAST_SAMPLE = 120;
/** In tokens evaluated. It leaves fewer samples only to a rule far longer than any language's. */
const SAMPLING_BUDGET = 200_000;

/** Zero comes late: catalogs differ on it most, so that it must not decide a tie. */
function samplesFor({ size }: PluralRule): number[] {
  const counting = Array.from({ length: LAST_SAMPLE }, (_, index) => index + 1);
  return [...counting, 0, 1000, 1_000_000].slice(0, SAMPLING_BUDGET / size);
}

/** Of those that are equally common, the first. */
function commonest(forms: readonly number[]): number | undefined {
  const countOf = (form: number): number => forms.filter((other) => other === form).length;
  return [...new Set(forms)].sort((a, b) => countOf(b) - countOf(a))[0];
}

/** A form that the rule gives to no integer, which a catalog keeps for fractions. */
function spareForm(rule: PluralRule): number | undefined {
  const taken = new Set(samplesFor(rule).map((n) => selectForm(rule, n)));
  let form = 0;
  while (taken.has(form)) form++;
  return form < rule.forms ? form : undefined;
}

function findForms(rule: PluralRule, category: string, tag: string | undefined): FractionForms {
  const formOfTwo = selectForm(rule, 2);
  if (!hasPluralRules()) return { forms: [formOfTwo] };
  const categorize = categorizerOf(tag);
  const integers = samplesFor(rule).filter((n) => (categorize?.(n) ?? "other") === category);
  const best = commonest(integers.map((n) => selectForm(rule, n)));
  if (best === undefined) return { spare: spareForm(rule), forms: [formOfTwo] };
  return { forms: best === formOfTwo ? [best] : [best, formOfTwo] };
}

/** By rule, then by language and category. */
const formsByRule = /* @__PURE__ */ new WeakMap<PluralRule, Map<string, FractionForms>>();

/** `tag` is the language's, in BCP 47. */
export function formsForCategory(
  rule: PluralRule,
  category: string,
  tag: string | undefined,
): FractionForms {
  const known = formsByRule.get(rule) ?? new Map<string, FractionForms>();
  formsByRule.set(rule, known);
  const key = `${tag} ${category}`;
  return known.get(key) ?? remember(known, key, findForms(rule, category, tag));
}

/** The forms that a fraction may take in a language of any name, best first. */
export function formsForFraction(
  fraction: Fraction,
  rule: PluralRule,
  language: string,
): readonly number[] {
  const tag = languageTag(language);
  const { spare, forms } = formsForCategory(rule, categorizerOf(tag)?.(fraction) ?? "other", tag);
  return spare === undefined ? forms : [spare, ...forms];
}
