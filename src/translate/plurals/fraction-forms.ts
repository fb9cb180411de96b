// Which of a catalog's forms a fraction takes. Plural-Forms knows only integers, so the fraction's
// CLDR category leads to the integers that share it, and those to a form.

import { type PluralRule, selectForm } from "../../catalog/plural-rules/rule.js";
import { remember } from "../../locale/memo.js";
import type { ParsedFormat } from "../../syntax/directive.js";
import { type Categorize, categorizerOf } from "./categories.js";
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

function findForms(rule: PluralRule, categorize: Categorize, category: string): number[] {
  const integers = samplesFor(rule).filter((n) => categorize(n) === category);
  const best = commonest(integers.map((n) => selectForm(rule, n))) ?? spareForm(rule);
  const formOfTwo = selectForm(rule, 2);
  return best === undefined ? [formOfTwo] : [best, formOfTwo];
}

/** As in CLDR's root, for a language that is unknown. */
const ALL_OTHER: Categorize = () => "other";

/** By rule, then by language and category. */
const formsByRule = /* @__PURE__ */ new WeakMap<PluralRule, Map<string, readonly number[]>>();

/** The forms to try for a fraction, best first. */
export function formsForFraction(
  fraction: Fraction,
  rule: PluralRule,
  language: string,
): readonly number[] {
  const categorize = categorizerOf(language) ?? ALL_OTHER;
  const category = categorize(fraction);
  const known = formsByRule.get(rule) ?? new Map<string, readonly number[]>();
  formsByRule.set(rule, known);
  const key = `${language} ${category}`;
  return known.get(key) ?? remember(known, key, findForms(rule, categorize, category));
}

/** A form that does not, such as "une heure", would pass a fraction off as another number. */
export function printsFraction({ directives }: ParsedFormat, fraction: Fraction): boolean {
  return directives.some(({ argument }) => argument === fraction.argument);
}
