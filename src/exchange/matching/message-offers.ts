// One message of another library → offers: for its entry, for each of its ordinals, and for the plain
// entry that has the text of an `=0`.

import { isPlural } from "../../catalog/po/entry.js";
import { ordinalSamples } from "../../check/expectations/needed-entries.js";
import { printable } from "../../syntax/quotation.js";
import {
  type ForeignMessage,
  HOLE,
  joinPhrase,
  type Phrase,
  type Wording,
} from "../foreign/wording.js";
import type { Offer } from "../offers.js";
import { ruleOf } from "../plural-forms.js";
import type { MergedCatalog } from "../review.js";
import { type Destination, findEntries, type Match } from "./entries.js";
import { categoryOf, formFor, type Job, numbersOf, pluralForms, sentenceFor } from "./forms.js";
import { outlineOf } from "./patterns.js";
import { bind, isNumeric, type Rewritten } from "./rewriting.js";

/** The template and the catalog that a file is imported into. */
export interface Setting extends Destination {
  readonly catalog: MergedCatalog;
}

function toOffer(
  foreign: ForeignMessage,
  match: Match,
  { catalog }: Setting,
  formsFor: (job: Job) => Rewritten[],
): Offer {
  const { origin, source, translation } = foreign;
  const { message, closeness, binding } = match;
  if (!translation) return { origin, message, closeness, translations: [] };
  const forms = formsFor({ translation, binding, language: catalog.language });
  const isRecounted =
    source.counter && translation.counter && source.counter !== translation.counter;
  const doubts = [
    foreign.doubt,
    match.doubt,
    isRecounted
      ? printable(`it counts {${translation.counter}}, and its source {${source.counter}}`)
      : "",
    ...forms.map(({ doubt }) => doubt),
  ];
  const translations = forms.map(({ text }) => text);
  const loss = forms.find((form) => form.loss)?.loss;
  return { origin, message, closeness, translations, doubt: doubts.find(Boolean), loss };
}

/** The entry of `=0` need not print the count, so where the translation does, it is written out. */
function withCountAs(n: number, { text, holes }: Phrase, counter: string): Phrase {
  const literals = text.split(HOLE);
  const pieces = holes.flatMap((hole, index) => [
    hole.name === counter ? `${n}` : hole,
    literals[index + 1] ?? "",
  ]);
  return joinPhrase([literals[0] ?? "", ...pieces]);
}

/** The offers for the plain entry that has the source's text for just this number. */
function exactOffers(n: number, foreign: ForeignMessage, setting: Setting): Offer[] {
  const phrase = foreign.source.phraseFor("other", n);
  const matches = phrase ? findEntries(foreign, { phrase, wants: "plain" }, setting) : [];
  const formsFor = (job: Job): Rewritten[] => {
    const { translation, binding } = job;
    if (binding.holes.has(translation.counter)) return [sentenceFor(n, job)];
    const phraseFor = (category: string, own?: number): Phrase | undefined => {
      const found = translation.phraseFor(category, own);
      return found && withCountAs(n, found, foreign.source.counter);
    };
    return [sentenceFor(n, { ...job, translation: { ...translation, phraseFor } })];
  };
  return matches
    .filter(({ message }) => !isPlural(message))
    .map((match) => toOffer(foreign, match, setting, formsFor));
}

/** Binds the names that only the singular has. "1 file" is the singular "%d file" too. */
function withSingular(match: Match, source: Wording, isOneApart: boolean): Match {
  const { singular, binding, closeness } = match;
  const phrases = [source.phraseFor("one", 1), source.phraseFor("one")].filter(
    (one) => one !== undefined,
  );
  const skeletonOf = ({ text }: Phrase): string => outlineOf(text).skeleton;
  const same = phrases.find((phrase) => skeletonOf(phrase) === singular?.skeleton);
  const asOne = singular?.skeleton.replaceAll(HOLE, "1");
  const agrees =
    isOneApart || phrases.some((phrase) => skeletonOf(phrase).replaceAll(HOLE, "1") === asOne);
  return {
    ...match,
    binding: same && singular ? bind(same, singular, binding) : binding,
    closeness: [...closeness.slice(0, -1), Number(agrees), ...closeness.slice(-1)],
    doubt: match.doubt ?? (agrees ? undefined : "the entry has another singular"),
  };
}

/** Where the program has given a plural to a message that had none. */
function newPluralDoubt(
  { binding, pattern }: Match,
  translation: Wording | undefined,
  forms: number,
): string | undefined {
  const isWhole = forms === 1 && binding.pattern === pattern;
  if (translation?.type === "plain")
    return isWhole ? undefined : "the entry has a plural, and it has none";
  const numbers = binding.pattern.directives.filter(isNumeric).length;
  return numbers > 1 ? "nothing tells which of its numbers the entry counts" : undefined;
}

function mainOffers(
  foreign: ForeignMessage,
  apart: ReadonlySet<number>,
  setting: Setting,
): Offer[] {
  const { source, translation } = foreign;
  const wants = source.type === "plain" ? "plain" : "plural";
  // In a Slavic source, `other` is for fractions, and a program's plural is `many`.
  const phrase = source.phraseFor("other") ?? source.phraseFor("many");
  return (phrase ? findEntries(foreign, { phrase, wants }, setting) : []).map((found) => {
    if (!isPlural(found.message)) {
      return toOffer(foreign, found, setting, (job) => [
        formFor(numbersOf(job.translation), apart, job),
      ]);
    }
    const { forms } = ruleOf(setting.catalog.document);
    const match =
      wants === "plural"
        ? withSingular(found, source, apart.has(1))
        : { ...found, doubt: found.doubt ?? newPluralDoubt(found, translation, forms) };
    return toOffer(foreign, match, setting, (job) =>
      pluralForms(job, apart, ruleOf(setting.catalog.document)),
    );
  });
}

function ordinalOffers(
  foreign: ForeignMessage,
  apart: ReadonlySet<number>,
  setting: Setting,
): Offer[] {
  const { source } = foreign;
  const { language } = setting.catalog;
  return [...ordinalSamples(language).keys()].flatMap((ordinal) => {
    const phrase = source.phraseFor(ordinal) ?? source.phraseFor("other");
    const matches = phrase ? findEntries(foreign, { phrase, wants: { ordinal } }, setting) : [];
    const formsFor = (job: Job): Rewritten[] => {
      const numbers = numbersOf(job.translation).filter(
        (n) => categoryOf(n, source, language) === ordinal,
      );
      return [formFor(numbers, apart, job)];
    };
    return matches.map((match) => toOffer(foreign, match, setting, formsFor));
  });
}

/**
 * None if the template has no entry for the message, though it may have one for its `=0`.
 * @example offersOf(message, { index: indexPatterns(messages), isNeeded, catalog }).main;
 */
export function offersOf(
  foreign: ForeignMessage,
  setting: Setting,
): { main: Offer[]; exact: Offer[] } {
  const byNumber = foreign.source.exact.map((n) => ({
    n,
    offers: exactOffers(n, foreign, setting),
  }));
  const apart = new Set(byNumber.filter(({ offers }) => offers.length > 0).map(({ n }) => n));
  const main = (foreign.source.type === "ordinal" ? ordinalOffers : mainOffers)(
    foreign,
    apart,
    setting,
  );
  return { main, exact: byNumber.flatMap(({ offers }) => offers) };
}
