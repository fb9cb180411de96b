// Reads the pinned CLDR packages, and resolves a locale name the long way, as UTS #35 does.

import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import type { SignedSymbols } from "../src/locale/numbers/record.js";

const require = createRequire(import.meta.url);
const supplemental = (name: string) => require(`cldr-core/supplemental/${name}.json`).supplemental;

type Aliases = Readonly<Record<string, { _replacement: string; _reason: string }>>;

export const version: string = require("cldr-core/package.json").version;
export const licence: string = readFileSync(require.resolve("cldr-core/LICENSE"), "utf8");
export const locales: readonly string[] = require("cldr-core/availableLocales.json")
  .availableLocales.full;
export const languageAliases: Aliases = supplemental("aliases").metadata.alias.languageAlias;
export const regionAliases: Aliases = supplemental("aliases").metadata.alias.territoryAlias;
export const numberingSystems: Readonly<Record<string, { _digits?: string }>> =
  supplemental("numberingSystems").numberingSystems;
/** By language, then by category. */
export const pluralRules: Readonly<Record<string, Readonly<Record<string, string>>>> =
  supplemental("plurals")["plurals-type-cardinal"];
export const regions: readonly string[] = [
  ...Object.keys(supplemental("territoryInfo").territoryInfo),
  ...Object.keys(supplemental("territoryContainment").territoryContainment),
].filter((region) => /^(\w\w|\d{3})$/.test(region));

export const languages: readonly string[] = locales.filter((locale) => !locale.includes("-"));
export const scripts: Readonly<Record<string, { rtl: string }>> =
  require("cldr-core/scriptMetadata.json").scriptMetadata;

const likely: Readonly<Record<string, string>> = supplemental("likelySubtags").likelySubtags;
/** Every name that has a likely script of its own, whether or not CLDR has a locale for it. */
export const likelyNames: readonly string[] = Object.keys(likely);
export const parents: Readonly<Record<string, string>> =
  supplemental("parentLocales").parentLocales.parentLocale;
const shipped = new Set(locales);

const numbersOf = (locale: string) =>
  require(`cldr-numbers-full/main/${locale}/numbers.json`).main[locale].numbers;

/** The group sizes of a pattern, from the right: `#,##,##0.###` has 3 and 2. */
function groupingOf(pattern: string): number[] {
  const [integerPart = ""] = pattern.split(".");
  const [, ...groups] = integerPart.split(",");
  return [...new Set(groups.reverse().map((group) => group.length))];
}

export function symbolsOf(locale: string, system: string): SignedSymbols {
  const numbers = numbersOf(locale);
  const { decimal, group, minusSign, plusSign } = numbers[`symbols-numberSystem-${system}`];
  const pattern: string = numbers[`decimalFormats-numberSystem-${system}`].standard;
  if (pattern.includes(";")) throw new Error(`${locale} has a pattern for negative numbers`);
  const symbols = { decimalPoint: decimal, thousandsSep: group, grouping: groupingOf(pattern) };
  if (minusSign === "-" && plusSign === "+") return symbols;
  return { ...symbols, signs: { minus: minusSign, plus: plusSign } };
}

export function preferencesOf(locale: string) {
  const numbers = numbersOf(locale);
  return {
    defaultSystem: numbers.defaultNumberingSystem as string,
    nativeSystem: numbers.otherNumberingSystems.native as string,
    minimumGroupingDigits: Number(numbers.minimumGroupingDigits),
  };
}

export function likelyScript(language: string, region?: string): string | undefined {
  return (likely[`${language}-${region}`] ?? likely[language])?.split("-")[1];
}

/** The shipped locale that serves a name. A script that the language has no data for is ignored. */
export function servingLocale(language: string, script?: string, givenRegion?: string): string {
  if (language === "und") return language;
  const region = regionAliases[givenRegion ?? ""]?._replacement.split(" ")[0] ?? givenRegion;
  const written = script ?? likelyScript(language, region);
  const names = [`${language}-${written}-${region}`];
  const isUsual = written === likelyScript(language);
  if (isUsual || !shipped.has(`${language}-${written}`)) names.push(`${language}-${region}`);
  names.push(`${language}-${written}`);
  for (const name of names) {
    if (shipped.has(name)) return name;
    const parent = parents[name];
    if (parent && parent !== "und" && shipped.has(parent)) return parent;
  }
  return language;
}
