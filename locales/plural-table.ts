// CLDR's plural rules → the table of a Plural-Forms header for each language. A rule in a syntax
// that it does not know throws.

import * as cldr from "./cldr.js";
import { moduleText } from "./source-text.js";

/** A category that only millions reach, as French "many", would be a form that nobody fills in. */
const INTEGERS = 1_000_000;

interface Range {
  readonly low: number;
  readonly high: number;
}

/** As in `i % 100 != 12..14`. */
interface Relation {
  /** `n` and `i` are the integer itself. The others tell of a fraction or exponent, and are 0. */
  readonly operand: string;
  readonly modulus: number | undefined;
  readonly isNegated: boolean;
  readonly ranges: readonly Range[];
}

/** It holds if all the relations of any one alternative do. */
type Condition = readonly (readonly Relation[])[];

function parseRange(text: string): Range {
  const [low, high = low] = text.split("..");
  return { low: Number(low), high: Number(high) };
}

function parseRelation(text: string): Relation {
  const match = /^([nivwftec])(?: % (\d+))? (!?=) ([\d.,]+)$/.exec(text);
  if (!match) throw new Error(`the relation "${text}" is not understood`);
  const [, operand = "", modulus, operator, ranges = ""] = match;
  return {
    operand,
    modulus: modulus === undefined ? undefined : Number(modulus),
    isNegated: operator === "!=",
    ranges: ranges.split(",").map(parseRange),
  };
}

function readsInteger({ operand }: Relation): boolean {
  return operand === "n" || operand === "i";
}

function holds(relation: Relation, n: number): boolean {
  const { modulus, isNegated, ranges } = relation;
  const operand = readsInteger(relation) ? n : 0;
  const value = modulus === undefined ? operand : operand % modulus;
  return ranges.some(({ low, high }) => value >= low && value <= high) !== isNegated;
}

/** What is left of a rule for integers. "other" has no rule, and so always holds. */
function integerCondition(rule: string): Condition {
  if (!rule) return [[]];
  return rule
    .split(" or ")
    .map((alternative) => alternative.split(" and ").map(parseRelation))
    .filter((relations) => relations.every((one) => readsInteger(one) || holds(one, 0)))
    .map((relations) => relations.filter(readsInteger));
}

function reachedConditions(conditions: readonly Condition[]): Condition[] {
  const reached = new Set<Condition | undefined>();
  for (let n = 0; n < INTEGERS && reached.size < conditions.length; n++) {
    const applies = (relations: readonly Relation[]) => relations.every((one) => holds(one, n));
    reached.add(conditions.find((condition) => condition.some(applies)));
  }
  return conditions.filter((condition) => reached.has(condition));
}

function spellInside(value: string, { low, high }: Range): string {
  if (low === high) return `${value} == ${low}`;
  return low === 0 ? `${value} <= ${high}` : `${value} >= ${low} && ${value} <= ${high}`;
}

function spellOutside(value: string, { low, high }: Range): string {
  return low === high ? `${value} != ${low}` : `(${value} < ${low} || ${value} > ${high})`;
}

function spellRelation({ modulus, isNegated, ranges }: Relation, standsAlone: boolean): string {
  const value = modulus === undefined ? "n" : `n % ${modulus}`;
  if (isNegated) return ranges.map((range) => spellOutside(value, range)).join(" && ");
  const anyRange = ranges.map((range) => spellInside(value, range)).join(" || ");
  return ranges.length === 1 || standsAlone ? anyRange : `(${anyRange})`;
}

function spellCondition(condition: Condition): string {
  return condition
    .map((all) => all.map((relation) => spellRelation(relation, all.length === 1)).join(" && "))
    .join(" || ");
}

/** The spellings that translators know from the gettext manual. */
const CUSTOMARY: Readonly<Record<string, string>> = {
  "n == 1 ? 0 : 1": "n != 1",
  "n <= 1 ? 0 : 1": "n > 1",
  "n == 0 || n == 1 ? 0 : 1": "n > 1",
};

function pluralForms(rules: readonly string[]): string {
  const conditions = reachedConditions(rules.map(integerCondition));
  const last = conditions.length - 1;
  const chain = conditions
    .map((condition, form) => (form === last ? form : `${spellCondition(condition)} ? ${form}`))
    .join(" : ");
  const expression = last === 0 ? chain : `(${CUSTOMARY[chain] ?? chain})`;
  return `nplurals=${conditions.length}; plural=${expression};`;
}

/** A rule less the samples that follow it, as in `i = 1 and v = 0 @integer 1`. */
function withoutSamples(rule: string): string {
  return rule.replace(/ *@.*/, "");
}

function languagesByHeader(): Map<string, string[]> {
  // Most languages share their rules with others, so each set is worked out once.
  const headersByRules = new Map<string, string>();
  const languages = new Map<string, string[]>();
  for (const [language, categories] of Object.entries(cldr.pluralRules)) {
    if (language === "und") continue;
    const rules = Object.values(categories).map(withoutSamples);
    const key = rules.join(";");
    const header = headersByRules.get(key) ?? pluralForms(rules);
    headersByRules.set(key, header);
    languages.set(header, [...(languages.get(header) ?? []), language]);
  }
  return languages;
}

export function pluralFormsModule(): string {
  const value = [...languagesByHeader()].map(([header, languages]) => ({
    languages: languages.join(" "),
    header,
  }));
  const comment =
    "The forms are the categories that integers below a million reach, in CLDR's order.";
  const type = "readonly { readonly languages: string; readonly header: string }[]";
  return moduleText([{ comment, name: "PLURAL_FORMS", type, value }]);
}
