// Compares a valid plural rule with CLDR's for the language. Catalogs depart from CLDR for good
// reasons too, so only what gives readers a wrong word is objected to.

import { pluralFormsFor } from "../../catalog/plural-rules/cldr-rules.js";
import {
  type PluralRule,
  parseRule,
  ruleInHeader,
  selectForm,
} from "../../catalog/plural-rules/rule.js";
import { parseLocaleName } from "../../locale/names/parser.js";

/** Zero is left out, since usage differs on it. No rule has a new case between here and 1000. */
const TRIED = /* @__PURE__ */ Array.from({ length: 125 }, (_, index) => index + 1);

/** Their catalogs have always done without some of CLDR's forms. */
const CUSTOMARILY_FEWER_FORMS = ["br", "ceb", "cy", "fil", "ga", "he", "iw", "lv", "tl"];
/** A noun after a number need not change in these, so that one form will do. */
const CUSTOMARILY_ONE_FORM = [
  "az",
  "fa",
  "hu",
  "hy",
  "ka",
  "kk",
  "kn",
  "ky",
  "mn",
  "tk",
  "tr",
  "ug",
  "uz",
];

function isCustomary({ forms }: PluralRule, locale: string): boolean {
  const language = parseLocaleName(locale)?.language ?? "";
  if (forms === 1 && CUSTOMARILY_ONE_FORM.includes(language)) return true;
  return CUSTOMARILY_FEWER_FORMS.includes(language);
}

/** Two numbers that need different forms, and get the same. */
function confusedNumbers(rule: PluralRule, standard: PluralRule): string | undefined {
  const firstByForm = new Map<number, number>();
  for (const n of TRIED) {
    const form = selectForm(rule, n);
    const first = firstByForm.get(form) ?? n;
    firstByForm.set(form, first);
    if (selectForm(standard, first) !== selectForm(standard, n)) return `${first} and ${n}`;
  }
  return undefined;
}

/** Translators and their tools take the first of two forms for the singular. */
function isInverted(rule: PluralRule): boolean {
  return rule.forms === 2 && selectForm(rule, 1) === 1 && selectForm(rule, 2) === 0;
}

/** What is wrong with the rule for this language, if anything is known to be. */
export function misfitOf(rule: PluralRule, locale: string): string | undefined {
  const standard = parseRule(ruleInHeader(pluralFormsFor(locale) ?? ""));
  if (!standard || standard.forms === 1) return undefined;
  if (isInverted(rule)) return "the plural rule gives 1 the second form, and 2 the first";
  if (isCustomary(rule, locale)) return undefined;
  const numbers = confusedNumbers(rule, standard);
  return numbers && `the plural rule gives ${numbers} one form, but the language tells them apart`;
}
