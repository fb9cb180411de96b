// The numbers that pick each form of a plural rule. A rule past its limit throws CatalogError.

import { ENGLISH, parsePluralForms, selectForm } from "../../src/catalog/plural-rules/rule.js";
import { parseJed } from "../../src/gettext.js";

const MOST_FORMS = 10;
const MOST_EXAMPLES = 4;

/** Zero comes late, since it makes a poor example; some languages have a form for millions. */
const CANDIDATES = [...Array.from({ length: 1000 }, (_, index) => index + 1), 0, 1_000_000];

/** For each form, the first few numbers that pick it. */
export function numbersByForm(written: string): number[][] {
  const rule = parsePluralForms(parseJed({ "": { plural_forms: written } })) ?? ENGLISH;
  const numbers = Array.from({ length: Math.min(rule.forms, MOST_FORMS) }, (): number[] => []);
  for (const n of CANDIDATES) {
    const examples = numbers[selectForm(rule, n)];
    if (examples && examples.length < MOST_EXAMPLES) examples.push(n);
  }
  return numbers;
}

export function describeForm(examples: readonly number[], form: number): string {
  const listed = examples.length === MOST_EXAMPLES ? [...examples, "…"] : examples;
  return `form ${form}, for ${listed.join(", ") || "no whole number"}`;
}
