// A translation's phrases → the texts of an entry. A text is sure only if it says, for each number that
// it stands for, what the other library would have said.

import { type PluralRule, selectForm } from "../../catalog/plural-rules/rule.js";
import { languageTag } from "../../locale/names/tag.js";
import { NO_ARGUMENT } from "../../syntax/directive.js";
import { categorizerOf } from "../../translate/plurals/categories.js";
import { formsForFraction } from "../../translate/plurals/fraction-forms.js";
import type { Fraction } from "../../translate/plurals/quantity.js";
import { joinPhrase, type Wording } from "../foreign/wording.js";
import { agreeOn, MILLION, numbersByForm, SAMPLES } from "../plural-forms.js";
import { type Binding, isNumeric, type Rewritten, rewrite } from "./rewriting.js";

/** A translation, with the entry that it goes to. */
export interface Job {
  readonly translation: Wording;
  readonly binding: Binding;
  readonly language: string;
}

const NOTHING = /* @__PURE__ */ joinPhrase([]);
const FRACTION: Fraction = { magnitude: 2.5, places: 1, argument: NO_ARGUMENT };

/**
 * The category by which a wording picks its phrase.
 * @example categoryOf(3, plural, "ru"); // "few"
 */
export function categoryOf(n: number | Fraction, { type }: Wording, language: string): string {
  return type === "plain" ? "other" : (categorizerOf(languageTag(language))?.(n, type) ?? "other");
}

/**
 * The text for one number. A missing phrase gives the nearest, and a doubt.
 * @example sentenceFor(3, job).text; // "%'d файла"
 */
export function sentenceFor(
  n: number | Fraction,
  { translation, binding, language }: Job,
): Rewritten {
  const category = categoryOf(n, translation, language);
  const phrase = translation.phraseFor(category, typeof n === "number" ? n : undefined);
  if (phrase) return rewrite(phrase, binding);
  const nearest = ["other", "many", "few", "one"]
    .map((name) => translation.phraseFor(name))
    .find(Boolean);
  const doubt = `it has no text for the category "${category}"`;
  return { ...rewrite(nearest ?? NOTHING, binding), doubt };
}

function dissentOf(n: number, numbers: readonly number[], { exact, type }: Wording): string {
  const own = exact.includes(n) ? n : numbers.find((one) => exact.includes(one));
  if (own !== undefined)
    return `it has a text for =${own}, and the template has no message for that`;
  const kind = type === "ordinal" ? "an ordinal" : "a plural";
  return `it is ${kind}, with a text for ${n} that the entry has no form for`;
}

/**
 * The one text for all of these numbers; with none, that for fractions.
 * @param apart those that the program sends to an entry of their own
 * @example formFor([0, 2, 3], new Set([0]), job).text; // "%'d Dateien"
 */
export function formFor(all: readonly number[], apart: ReadonlySet<number>, job: Job): Rewritten {
  if (all.length === 0 || job.translation.type === "plain") return sentenceFor(FRACTION, job);
  const rest = all.filter((n) => !apart.has(n));
  const numbers = rest.length > 0 ? rest : all;
  const sentences = new Map(numbers.map((n) => [n, sentenceFor(n, job)]));
  const { text, dissenter } = agreeOn(numbers, (n) => sentences.get(n)?.text ?? "");
  const written = [...sentences.values()];
  const dissent =
    dissenter === undefined ? undefined : dissentOf(dissenter, numbers, job.translation);
  const doubt = written.find((sentence) => sentence.doubt)?.doubt ?? dissent;
  return { text, doubt, loss: written[0]?.loss };
}

/**
 * The numbers that tell all of a wording's phrases apart.
 * @example numbersOf(translation).includes(0); // true
 */
export function numbersOf({ exact }: Wording): number[] {
  return [...new Set([...SAMPLES, ...exact])];
}

function printsFractions({ translation, binding }: Job): boolean {
  const directive = binding.holes.get(translation.counter)?.[0]?.directive;
  return directive !== undefined && isNumeric(directive) && directive.entry.takes[0] !== "integer";
}

/** CLDR has categories for fractions and for millions, for which most catalogs have no form. */
function lossOf(forms: readonly Rewritten[], job: Job, rule: PluralRule): string | undefined {
  const isLost = (n: number | Fraction, form = 0): boolean => {
    const { text, doubt } = sentenceFor(n, job);
    return doubt === undefined && text !== forms[form]?.text;
  };
  if (isLost(MILLION, selectForm(rule, MILLION))) {
    return "its text for whole millions has no form in the catalog";
  }
  const losesFractions =
    printsFractions(job) && isLost(FRACTION, formsForFraction(FRACTION, rule, job.language)[0]);
  return losesFractions ? "its text for fractions has no form in the catalog" : undefined;
}

/**
 * A text for each of the catalog's forms.
 * @example pluralForms(job, new Set(), ruleOf(document)).map(({ text }) => text);
 */
export function pluralForms(job: Job, apart: ReadonlySet<number>, rule: PluralRule): Rewritten[] {
  const forms = numbersByForm(rule, numbersOf(job.translation)).map((own) =>
    formFor(own, apart, job),
  );
  const loss = lossOf(forms, job, rule);
  return loss ? forms.map((form) => ({ ...form, loss })) : forms;
}
