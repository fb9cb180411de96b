// Checks a catalog's plural rule by trying it, and tells which numbers take each form.

import { type Catalog, hasPlural, isServed } from "../../catalog/catalog.js";
import { MOST_FORMS } from "../../catalog/limits.js";
import { pluralFormsFor } from "../../catalog/plural-rules/cldr-rules.js";
import { tokensOf } from "../../catalog/plural-rules/expression.js";
import {
  type PluralRule,
  parsePluralForms,
  selectForm,
  tryEvaluate,
  writtenRule,
} from "../../catalog/plural-rules/rule.js";
import { error, type Finding, warning, withNote } from "../diagnostic.js";
import { misfitOf } from "./rule-against-cldr.js";

export interface RuleReport {
  /** Undefined if the header does not say. */
  readonly forms: number | undefined;
  /** Undefined if it is no good. */
  readonly rule: PluralRule | undefined;
  /** The forms that no whole number takes, such as the one that Crowdin keeps for fractions. */
  readonly spareForms: ReadonlySet<number>;
  readonly fault: Finding | undefined;
}

/** As msgfmt does, we try the numbers up to this; and in a range, this many from its start. */
const LAST_TRIED = 1000;
/** A form that this many of those numbers pick must show every argument. */
const OFTEN = 5;
/** Some rules have a case for round numbers. */
const ROUND_NUMBERS = [10_000, 100_000, 1_000_000];

const HEADER_NAME = "Plural-Forms";

function numbersFrom(first: number, last: number): number[] {
  const count = Math.min(last - first, LAST_TRIED) + 1;
  return Array.from({ length: count }, (_, index) => first + index);
}

/** A rule may single out a large number, so each that it names is tried too, with the next. */
function numbersToTry(catalog: Catalog): number[] {
  const tokens = tokensOf(writtenRule(catalog).expression ?? "");
  const named = tokens.map(Number).filter((n) => n >= LAST_TRIED && Number.isSafeInteger(n + 1));
  const large = [...new Set(named)].slice(0, LAST_TRIED).flatMap((n) => [n, n + 1]);
  return [...numbersFrom(0, LAST_TRIED), ...ROUND_NUMBERS, ...large];
}

function spareFormsOf(rule: PluralRule, numbers: readonly number[]): Set<number> {
  const spare = new Set(numbersFrom(0, rule.forms - 1));
  for (const n of numbers) spare.delete(selectForm(rule, n));
  return spare;
}

function problemWith(rule: PluralRule, numbers: readonly number[]): string | undefined {
  if (rule.forms > MOST_FORMS) return `the plural rule has over ${MOST_FORMS} forms`;
  for (const n of numbers) {
    const form = tryEvaluate(rule, n);
    if (form === undefined) return `the plural rule divides by zero for n = ${n}`;
    if (form >= rule.forms) {
      const allowed = `nplurals=${rule.forms} allows only 0 to ${rule.forms - 1}`;
      return `the plural rule picks form ${form} for n = ${n}, but ${allowed}`;
    }
  }
  return undefined;
}

/** As for msgfmt, half a rule or none does no harm while nothing needs it. */
function problemWithoutRule(catalog: Catalog, isNeeded: boolean): string | undefined {
  const { forms, expression } = writtenRule(catalog);
  const isWhole = expression !== undefined && /nplurals/i.test(headerOf(catalog));
  if (!isWhole && !isNeeded) return undefined;
  const state = forms === undefined && expression === undefined ? "is missing" : "cannot be read";
  return `the ${HEADER_NAME} line of the header ${state}`;
}

function headerOf({ headerEntry }: Catalog): string {
  return headerEntry?.translations[0] ?? "";
}

/** Marks the line of the header, and suggests the rule of the language. */
function withFix(fault: Finding, catalog: Catalog, locale: string): Finding {
  const start = Math.max(headerOf(catalog).search(/plural-forms/i), 0);
  const placed = { ...fault, start, end: start + HEADER_NAME.length };
  const known = pluralFormsFor(locale);
  if (known) return { ...placed, suggestion: `${HEADER_NAME}: ${known}` };
  const advice = "Name the language in the header, or copy the line from another file in it.";
  return withNote(placed, advice);
}

export function examineRule(catalog: Catalog, locale = ""): RuleReport {
  const written = writtenRule(catalog).forms;
  const forms = written === undefined ? undefined : Number(written);
  const rule = parsePluralForms(catalog);
  const isNeeded = catalog.entries.some((entry) => hasPlural(entry) && isServed(entry));
  const numbers = numbersToTry(catalog);
  const problem = rule ? problemWith(rule, numbers) : problemWithoutRule(catalog, isNeeded);
  if (problem) {
    const fault = withFix(error("plural-rule", `${problem}.`), catalog, locale);
    return { forms, rule: undefined, spareForms: new Set(), fault };
  }
  const misfit = rule && isNeeded ? misfitOf(rule, locale) : undefined;
  const fault = misfit ? withFix(warning("plural-rule", `${misfit}.`), catalog, locale) : undefined;
  return { forms, rule, spareForms: rule ? spareFormsOf(rule, numbers) : new Set(), fault };
}

/** The first few numbers that pick a form, if it stands for so many that it may omit nothing. */
export type FrequentNumbers = (form: number, flags: readonly string[]) => number[] | undefined;

/** By form: the first of the numbers that pick it, up to `OFTEN` of them. */
function firstPicks(rule: PluralRule, numbers: readonly number[]): Map<number, number[]> {
  const picks = new Map<number, number[]>();
  for (const n of numbers) {
    const form = selectForm(rule, n);
    const known = picks.get(form) ?? [];
    if (known.length < OFTEN) picks.set(form, [...known, n]);
  }
  return picks;
}

/** Fifteen digits are exact in a double. */
const RANGE_FLAG = /^range: *(\d{1,15})\.\.(\d{1,15})$/;

/** The numbers that a flag such as `range: 1..6` confines n to. */
function flaggedRange(flags: readonly string[]): number[] | undefined {
  for (const flag of flags) {
    const match = RANGE_FLAG.exec(flag);
    if (!match) continue;
    const first = Number(match[1]);
    const last = Number(match[2]);
    if (first <= last) return numbersFrom(first, last);
  }
  return undefined;
}

export function createFrequentNumbers(rule: PluralRule | undefined): FrequentNumbers {
  if (!rule) return () => undefined;
  const picks = firstPicks(rule, numbersFrom(0, LAST_TRIED));
  return (form, flags) => {
    const numbers = picks.get(form);
    if (numbers?.length !== OFTEN) return undefined;
    const range = flaggedRange(flags);
    if (!range) return numbers;
    const inRange = firstPicks(rule, range).get(form) ?? [];
    // Within a range, as for msgfmt, two numbers are many.
    return inRange.length > 1 ? inRange : undefined;
  };
}
