// Runs the one matcher over CLDR's names, and keeps the answers that the page could not get by
// dropping subtags. The page's own lookup tells which those are.

import { LANGUAGE_ALIASES, REGION_ALIASES } from "../../locales/generated/aliases.js";
import { CONVENTIONS } from "../../locales/generated/numbers.js";
import { PARENTS } from "../../locales/generated/parents.js";
import { languagesServing } from "../locale/matching.js";
import { canonicalName } from "../locale/names/aliases.js";
import { availableLocales } from "../locale/names/available.js";
import { identityOf, languageOf } from "../locale/names/identity.js";
import { type LocaleName, parseLocaleName } from "../locale/names/parser.js";
import { spellTag } from "../locale/names/spelling.js";
import { lookUpLocale } from "../locale/numbers/lookup.js";
import type { LocaleRecord } from "../locale/numbers/record.js";
import type { BuiltMatch, BuiltTemplate, NameTable } from "../runtime/module-format.js";
import { lookUpName } from "../runtime/name-table.js";
import type { Matcher } from "../translate/choosing/choice.js";
import { createMatcher } from "../translate/choosing/cldr-matcher.js";

type Subtag = "language" | "script" | "region" | "variant";
const SUBTAGS: readonly Subtag[] = ["language", "script", "region", "variant"];

function partsOf(names: readonly string[]): LocaleName[] {
  return names.flatMap((name) => parseLocaleName(name) ?? []);
}

function distinct(names: readonly LocaleName[], subtag: Subtag): string[] {
  return [...new Set(names.flatMap((name) => name[subtag] ?? []))].sort();
}

/** Names with equal values share a row. */
function joinRows<Value>(rows: readonly (readonly [string, Value])[]): NameTable<Value> {
  const byValue = new Map<string, { names: string[]; value: Value }>();
  for (const [name, value] of rows) {
    const key = JSON.stringify(value);
    const row = byValue.get(key) ?? { names: [], value };
    row.names.push(name);
    byValue.set(key, row);
  }
  return Object.fromEntries(
    [...byValue.values()].map(({ names, value }) => [names.join(" "), value]),
  );
}

/** The records of a name's language, in all its scripts and regions. `no` and `nb` are one language. */
export function numbersOf(name: string): NameTable<LocaleRecord> {
  const listed = CONVENTIONS.flatMap(({ locales }) => locales.split(" "));
  const spellings = new Set([canonicalName(name)?.language, languageOf(name)]);
  if (spellings.has("nb")) spellings.add("no");
  const own = listed.filter((other) => spellings.has(other.split("-")[0]));
  return joinRows(own.map((other) => [other, lookUpLocale(other) as LocaleRecord]));
}

/** The subtags that can make a difference in one language. */
function subtagsIn(
  spelling: string,
  all: readonly LocaleName[],
): Record<"scripts" | "regions" | "variants", string[]> {
  const languages = languagesServing(spelling);
  const own = all.filter((name) => languages.includes(languageOf(name.language)));
  const language = languageOf(spelling) as string;
  const usual = identityOf(language)?.script;
  const scripts = [...new Set([...distinct(own, "script"), ...(usual ? [usual] : [])])];
  const families = PARENTS.filter((family) => languages.includes(family.language));
  const related = families.flatMap(({ parent, regions }) => [parent, ...regions.split(" ")]);
  // Where a language has several scripts, any region may make another the likely one.
  const isTelling = (region: string): boolean =>
    identityOf(`${language}-${region}`)?.script !== usual;
  const telling = scripts.length > 1 ? distinct(all, "region").filter(isTelling) : [];
  const regions = new Set([...distinct(own, "region"), ...related, ...telling]);
  return { scripts, regions: [...regions], variants: distinct(own, "variant") };
}

/**
 * In the order in which a later name hides an earlier one from the lookup. A variant is written as a
 * modifier, since it may look like a script, as that of `en@quot` does.
 */
function namesOf(spelling: string, all: readonly LocaleName[]): string[] {
  const { scripts, regions, variants } = subtagsIn(spelling, all);
  const extend = (names: string[], subtags: string[], separator = "-"): string[] =>
    names.flatMap((name) => subtags.map((subtag) => name + separator + subtag));
  const withScript = extend([spelling], scripts);
  const plain = [
    spelling,
    ...extend([spelling], regions),
    ...withScript,
    ...extend(withScript, regions),
  ];
  const aliases = Object.keys(LANGUAGE_ALIASES).filter((alias) => alias.startsWith(`${spelling}-`));
  return [...plain, ...extend(plain, variants, "@"), ...aliases];
}

function differences(name: LocaleName, locale: string): Partial<LocaleName> | undefined {
  if (spellTag(name) === locale) return undefined;
  const wanted = parseLocaleName(locale);
  const changed = SUBTAGS.filter((subtag) => name[subtag] !== wanted?.[subtag]);
  return Object.fromEntries(changed.map((subtag) => [subtag, wanted?.[subtag] ?? ""]));
}

/** The matcher's answer, then its answer without those catalogs, and so on. */
function answersFor(name: string, available: readonly string[], matcher: Matcher): BuiltMatch[] {
  const match = matcher.match(name, available);
  if (!match) return [];
  const { languages, locale, isSource } = match;
  const subtags = differences(parseLocaleName(name) as LocaleName, locale);
  const answer = { languages, ...(subtags && { subtags }), ...(isSource && { isSource }) };
  const rest = available.filter((language) => !languages.includes(language));
  return languages.length === 0 ? [answer] : [answer, ...answersFor(name, rest, matcher)];
}

/** The same answers for a reader, however their subtags are written. */
function outcomeOf(name: LocaleName, answers: readonly BuiltMatch[] = []): string {
  return JSON.stringify(
    answers.map((answer) => ({ ...answer, subtags: spellTag({ ...name, ...answer.subtags }) })),
  );
}

export function matchTables(
  catalogs: readonly string[],
  sourceLanguage: string,
): Pick<BuiltTemplate, "matches" | "aliases"> {
  const own = [...catalogs, sourceLanguage];
  const served = new Set(own.map(languageOf));
  const isServed = (name: string): boolean =>
    languagesServing(name).some((language) => served.has(language));
  const all = [...own, ...availableLocales()].flatMap((name) => canonicalName(name) ?? []);
  const relevant = all.filter(({ language }) => isServed(language));

  // An alias that changes one subtag is applied by the page. Any other, such as `sh`, gets rows, and
  // so does one in which a catalog is spelled, since the very spelling goes first.
  const languageAliases = Object.entries(LANGUAGE_ALIASES).filter(([alias]) => isServed(alias));
  const isSimple = ([alias, name]: readonly [string, string]): boolean =>
    !(alias + name).includes("-") && !partsOf(catalogs).some(({ language }) => language === alias);
  const complex = partsOf(
    languageAliases.filter((pair) => !isSimple(pair)).map(([alias]) => alias),
  );
  const regions = distinct(relevant, "region");
  const regionAliases = Object.entries(REGION_ALIASES).filter(([, region]) =>
    regions.includes(region),
  );

  const matcher = createMatcher(sourceLanguage);
  const rows = distinct([...relevant, ...complex], "language").flatMap((spelling) => {
    const table: Record<string, BuiltMatch[]> = {};
    for (const name of namesOf(spelling, all)) {
      const parts = parseLocaleName(name) as LocaleName;
      const answers = answersFor(name, catalogs, matcher);
      const isKnown = outcomeOf(parts, answers) === outcomeOf(parts, lookUpName(table, parts));
      if (!isKnown) table[name.replace("@", "-")] = answers;
    }
    return Object.entries(table);
  });
  return {
    matches: joinRows(rows),
    aliases: Object.fromEntries([...languageAliases.filter(isSimple), ...regionAliases]),
  };
}
