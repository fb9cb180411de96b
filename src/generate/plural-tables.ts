// What a page needs of a language's plurals: its rule as code, and the forms of its fractions.

import type { Catalog } from "../catalog/catalog.js";
import { pluralFormsFor } from "../catalog/plural-rules/cldr-rules.js";
import { type Expression, parseExpression, tokensOf } from "../catalog/plural-rules/expression.js";
import {
  ENGLISH,
  parsePluralForms,
  parseRule,
  ruleInHeader,
  selectForm,
  type WrittenRule,
  writtenRule,
} from "../catalog/plural-rules/rule.js";
import type { BuiltPlurals } from "../runtime/module-format.js";
import { categorizerOf } from "../translate/plurals/categories.js";
import { formsForCategory } from "../translate/plurals/fraction-forms.js";
import { isEnglish } from "../translate/translator.js";
import { ORDINAL_CATEGORIES as CATEGORIES } from "../translate/variants.js";
import { valueCode } from "./rule-code.js";

export interface PluralTables extends Pick<BuiltPlurals, "forms" | "fractions"> {
  /** A function of `n`. */
  readonly code: string;
}

function codeOf({ expression = "" }: WrittenRule): string {
  return valueCode(parseExpression(tokensOf(expression)) as Expression);
}

/** As at run time, a catalog with no usable rule has that of English. `tag` is its language. */
export function pluralTablesOf(catalog: Catalog, tag: string): PluralTables {
  const own = parsePluralForms(catalog);
  const rule = own ?? ENGLISH;
  const known = categorizerOf(tag) && new Intl.PluralRules(tag).resolvedOptions().pluralCategories;
  const other = formsForCategory(rule, "other", tag);
  const differing = CATEGORIES.filter((category) => known?.includes(category))
    .map((category) => [category, formsForCategory(rule, category, tag)] as const)
    .filter(([, forms]) => JSON.stringify(forms) !== JSON.stringify(other));
  return {
    forms: rule.forms,
    fractions: { other, ...Object.fromEntries(differing) },
    code: `(n) => ${codeOf(own ? writtenRule(catalog) : { forms: "2", expression: "n != 1" })}`,
  };
}

/** A function that tells the integers of the category "one". Undefined where no number but 1 is in it. */
export function countsAsOneCode(tag: string): string | undefined {
  const written = ruleInHeader(pluralFormsFor(tag) ?? "");
  const rule = parseRule(written);
  if (!rule || isEnglish(tag) || categorizerOf(tag)?.(1) !== "one") return undefined;
  return `(n) => ${codeOf(written)} == ${selectForm(rule, 1)}n`;
}
