// Turns a translation that has a text for each number into the forms of one catalog. Every kind of
// file goes this way, so a form is right only if all of its numbers agree on it.

import { CatalogError } from "../catalog/catalog-error.js";
import { type PluralRule, parsePluralForms, selectForm } from "../catalog/plural-rules/rule.js";
import type { PoDocument } from "../catalog/po/entry.js";
import { headerCatalog } from "../catalog/po/header.js";
import { commonest } from "./offers.js";

/**
 * Every category of CLDR below a million has one of these, and so has every case of the rules that
 * catalogs use. Zero is last, so that it never decides a tie.
 */
export const SAMPLES: readonly number[] = [
  ...Array.from({ length: 25 }, (_, index) => index + 1),
  ...[100, 101, 102, 103, 111, 1000, 0],
];

/** Some catalogs have a form for it, as CLDR has a category in French and Spanish. */
export const MILLION = 1_000_000;

/** One text for several numbers. */
export interface Agreement {
  readonly text: string;
  /** A number that has another. */
  readonly dissenter: number | undefined;
}

/**
 * The text that most of the numbers have.
 * @example agreeOn([2, 3, 0], (n) => (n === 0 ? "none" : "some")); // { text: "some", dissenter: 0 }
 */
export function agreeOn(numbers: readonly number[], textAt: (n: number) => string): Agreement {
  const texts = numbers.map(textAt);
  const text = commonest(texts, (one) => one) ?? "";
  return { text, dissenter: numbers.find((_, index) => texts[index] !== text) };
}

/**
 * For each form, which of the numbers take it. One that none takes is for millions or for fractions.
 * @example numbersByForm(ENGLISH, [0, 1, 2]); // [[1], [0, 2]]
 */
export function numbersByForm(rule: PluralRule, numbers: readonly number[]): number[][] {
  return Array.from({ length: rule.forms }, (_, form) => {
    const takes = (n: number): boolean => selectForm(rule, n) === form;
    return numbers.some(takes) ? numbers.filter(takes) : [MILLION].filter(takes);
  });
}

/**
 * The rule of a catalog that is to get a plural. Without one, this throws CatalogError.
 * @example ruleOf(document).forms; // 2
 */
export function ruleOf(document: PoDocument): PluralRule {
  const rule = parsePluralForms(headerCatalog(document));
  if (rule) return rule;
  throw new CatalogError("the header has no Plural-Forms that can be read, and plurals need it");
}
