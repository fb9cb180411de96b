// What a page needs of a language besides its messages: its numbers, and the names in its dates. They
// are those that a server on this host would use, in all of the language's regions.

import { CONVENTIONS } from "../../locales/generated/numbers.js";
import { REGIONS } from "../../locales/generated/regions.js";
import { type RecordedNames, recordNames } from "../date/date-locale.js";
import { withRegionsScript } from "../locale/catalog-locale.js";
import { C_TAG } from "../locale/host-support.js";
import { memoize } from "../locale/memo.js";
import { canonicalName } from "../locale/names/aliases.js";
import { availableLocales } from "../locale/names/available.js";
import { identityOf, languageOf } from "../locale/names/identity.js";
import { catalogTag, directionOf, languageTag } from "../locale/names/tag.js";
import { lookUpLocale } from "../locale/numbers/lookup.js";
import type { LocaleRecord } from "../locale/numbers/record.js";
import { lookUpDateNames } from "../runtime/built-dates.js";
import type { BuiltDateNames, BuiltLanguage, NameTable } from "../runtime/module-format.js";
import { joinRows } from "./table-rows.js";

/** Those of the names that are in the language. `no` and `nb` are one language. */
function inLanguageOf(name: string, names: readonly string[]): string[] {
  const codes = [
    canonicalName(name)?.language,
    languageOf(name),
    languageOf(name) === "nb" && "no",
  ];
  return names.filter((other) => codes.includes(other.split("-")[0]));
}

function numbersOf(name: string): NameTable<LocaleRecord> {
  const listed = CONVENTIONS.flatMap(({ locales }) => locales.split(" "));
  return joinRows(
    inLanguageOf(name, listed).map((other) => [other, lookUpLocale(other) as LocaleRecord]),
  );
}

export const describeLanguage: (name: string) => BuiltLanguage = memoize((name) => ({
  language: catalogTag(name) as string,
  direction: directionOf(name),
  numbers: numbersOf(name),
}));

function differences(names: RecordedNames, usual: RecordedNames): Partial<RecordedNames> {
  const differs = ([field, value]: [string, unknown]): boolean =>
    JSON.stringify(value) !== JSON.stringify(usual[field as keyof RecordedNames]);
  return Object.fromEntries(Object.entries(names).filter(differs));
}

/** The shorter first: CLDR's own, and those in which a region makes another script the likely one. */
function datedLocales(name: string): string[] {
  const code = canonicalName(name)?.language as string;
  const regional = REGIONS.split(" ").map((region) => `${code}-${region}`);
  const inOtherScripts = regional.filter((locale) => withRegionsScript(locale) !== locale);
  const own = inLanguageOf(name, availableLocales());
  const withoutScripts = own.map((locale) => locale.replace(/-[A-Z][a-z]{3}\b/, ""));
  const all = new Set([code, ...own, ...withoutScripts, ...inOtherScripts]);
  return [...all].sort((a, b) => a.split("-").length - b.split("-").length);
}

/** `locales` has the shorter first, since those hide from the lookup what a longer one would find. */
function tabulateDateNames(name: string, locales: readonly string[]): BuiltDateNames {
  const usual = recordNames(withRegionsScript(languageTag(name) as string));
  const regional: Record<string, Partial<RecordedNames>> = {};
  // Under a language that CLDR lacks, the source text has the dates of C.
  for (const locale of lookUpLocale(name) ? locales : [C_TAG]) {
    const names = recordNames(withRegionsScript(locale));
    const found = lookUpDateNames({ usual, regional }, locale);
    if (Object.keys(differences(names, found)).length > 0)
      regional[locale] = differences(names, usual);
  }
  return { usual, regional: joinRows(Object.entries(regional)) };
}

/** A catalog's dates are in its own script, whatever the reader's. */
export const dateNamesOfCatalog: (name: string) => BuiltDateNames = memoize((name) => {
  const script = identityOf(name)?.script;
  // `Intl` falls to the bare language where it lacks a script, in whichever script that is.
  const isReached = (locale: string): boolean =>
    !locale.includes("-") || identityOf(locale)?.script === script;
  return tabulateDateNames(name, datedLocales(name).filter(isReached));
});

export const dateNamesOfSource: (name: string) => BuiltDateNames = memoize((name) =>
  tabulateDateNames(name, datedLocales(name)),
);
