// Reads the pinned CLDR packages, and resolves a locale name the long way, as UTS #35 does.

import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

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
export const regions: readonly string[] = [
  ...Object.keys(supplemental("territoryInfo").territoryInfo),
  ...Object.keys(supplemental("territoryContainment").territoryContainment),
].filter((region) => /^(\w\w|\d{3})$/.test(region));

const likely: Readonly<Record<string, string>> = supplemental("likelySubtags").likelySubtags;
const parents: Readonly<Record<string, string>> =
  supplemental("parentLocales").parentLocales.parentLocale;
const shipped = new Set(locales);

const numbersOf = (locale: string) =>
  require(`cldr-numbers-full/main/${locale}/numbers.json`).main[locale].numbers;

/** The numbering systems that a locale has symbols for. */
export function systemsOf(locale: string): string[] {
  return Object.keys(numbersOf(locale)).flatMap(
    (key) => /^symbols-numberSystem-(\w+)$/.exec(key)?.[1] ?? [],
  );
}

export interface Conventions {
  /** Radix, separator and group sizes with Latin digits. */
  readonly latin: string;
  readonly minimum: number;
  readonly nativeSystem: string;
  readonly native: string;
}

export function conventionsOf(locale: string): Conventions {
  const numbers = numbersOf(locale);
  const pack = (system: string): string => {
    const { decimal, group } = numbers[`symbols-numberSystem-${system}`];
    const pattern: string = numbers[`decimalFormats-numberSystem-${system}`].standard;
    const [, ...groups] = (pattern.split(".")[0] as string).split(",");
    if ([...(decimal + group)].length !== 2) throw new Error(`${locale}: a symbol is too long`);
    return decimal + group + [...new Set(groups.reverse().map(({ length }) => length))].join("");
  };
  const nativeSystem: string = numbers.otherNumberingSystems.native;
  const minimum = Number(numbers.minimumGroupingDigits);
  return { latin: pack("latn"), minimum, nativeSystem, native: pack(nativeSystem) };
}

function likelyScript(language: string, region?: string): string | undefined {
  return (likely[`${language}-${region}`] ?? likely[language])?.split("-")[1];
}

/** The shipped locale that serves a name. A script that the language has no data for is ignored. */
export function servingLocale(language: string, script?: string, givenRegion?: string): string {
  if (language === "und") return language;
  const region = regionAliases[givenRegion ?? ""]?._replacement.split(" ")[0] ?? givenRegion;
  const written = script ?? likelyScript(language, region);
  const names = [`${language}-${written}-${region}`];
  const usual = written === likelyScript(language);
  if (usual || !shipped.has(`${language}-${written}`)) names.push(`${language}-${region}`);
  names.push(`${language}-${written}`);
  for (const name of names) {
    if (shipped.has(name)) return name;
    const parent = parents[name];
    if (parent && parent !== "und" && shipped.has(parent)) return parent;
  }
  return language;
}
