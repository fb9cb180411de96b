// What CLDR knows of names → the tables of aliases, directions and parent regions.

import * as cldr from "./cldr.js";
import { listedNames } from "./number-tables.js";
import { moduleText, wordList } from "./source-text.js";

const STRING_TABLE = "Readonly<Record<string, string>>";

function languageOf(name: string): string {
  return name.split("-")[0] as string;
}

function regionOf(name: string): string | undefined {
  return /-([A-Z]{2}|\d{3})$/.exec(name)?.[1];
}

function languageAliases(): Record<string, string> {
  const aliases: Record<string, string> = {};
  for (const [alias, { _replacement, _reason }] of Object.entries(cldr.languageAliases)) {
    const language = languageOf(_replacement);
    // A language, perhaps with a variant. `Intl` refuses the other shapes, such as i-lux.
    const isWellFormed = /^[a-z]{2,3}(-[a-z]{5,8})?$/.test(alias);
    // ISO 639-2 codes such as deu and ger are not BCP 47, which has de for them.
    const isLongCode = ["overlong", "bibliographic"].includes(_reason) && language === _replacement;
    const hasData = cldr.languages.includes(language) && language !== "und";
    if (isWellFormed && !isLongCode && hasData && !cldr.languages.includes(alias)) {
      aliases[alias] = _replacement;
    }
  }
  return aliases;
}

const rtlScripts = Object.entries(cldr.scripts)
  .filter(([, { rtl }]) => rtl === "YES")
  .map(([script]) => script);

function isRightToLeft(name: string): boolean {
  return rtlScripts.includes(cldr.likelyScript(languageOf(name), regionOf(name)) ?? "");
}

/** Aliases such as pnb for lah, which have no locale to be replaced by when a name is read. */
function rtlAliases(): string[] {
  const replaced = languageAliases();
  return Object.entries(cldr.languageAliases)
    .filter(([alias]) => /^[a-z]{2,3}$/.test(alias) && !(alias in replaced))
    .filter(([, { _replacement }]) => isRightToLeft(_replacement))
    .map(([alias]) => alias);
}

/** The languages that are written from the right, and the regions that are exceptions. */
function listDirections(): { rtl: string[]; ltr: string[] } {
  const names = cldr.likelyNames.filter((name) => languageOf(name) !== "und");
  const languages = names.filter((name) => name === languageOf(name));
  const exceptions = names
    .filter((name) => name === `${languageOf(name)}-${regionOf(name)}`)
    .filter((name) => isRightToLeft(name) !== isRightToLeft(languageOf(name)));
  const rtl = [...languages, ...exceptions].filter(isRightToLeft);
  return {
    rtl: [...new Set([...rtl, ...rtlAliases()])],
    ltr: exceptions.filter((name) => !isRightToLeft(name)),
  };
}

const directions = listDirections();

function regionAliases(): Record<string, string> {
  const listed = new Set([...listedNames, ...directions.rtl, ...directions.ltr].map(regionOf));
  // For matching: people write en-UK, and JavaScriptCore's Intl.Locale leaves that as it is.
  listed.add("GB");
  const aliases: Record<string, string> = {};
  for (const [alias, { _replacement }] of Object.entries(cldr.regionAliases)) {
    // A country that broke up has several successors, of which the first is the default.
    const [region = ""] = _replacement.split(" ");
    const isWellFormed = /^([A-Z]{2}|\d{3})$/.test(alias);
    if (isWellFormed && listed.has(region)) aliases[alias] = region;
  }
  return aliases;
}

export function aliasesModule(): string {
  return moduleText([
    {
      comment: "Other names of the languages that have a locale.",
      name: "LANGUAGE_ALIASES",
      type: STRING_TABLE,
      value: languageAliases(),
    },
    {
      comment:
        "Other names of GB, and of the regions that make a difference to numbers or direction.",
      name: "REGION_ALIASES",
      type: STRING_TABLE,
      value: regionAliases(),
    },
  ]);
}

export function directionsModule(): string {
  return moduleText([
    {
      comment: "The scripts that run from right to left.",
      name: "RTL_SCRIPTS",
      type: "string",
      value: wordList(rtlScripts),
    },
    {
      comment: "The names whose likely script is one of those.",
      name: "RTL_NAMES",
      type: "string",
      value: wordList(directions.rtl),
    },
    {
      comment: "The regions in which one of those languages is likely to run from left to right.",
      name: "LTR_NAMES",
      type: "string",
      value: wordList(directions.ltr),
    },
  ]);
}

export function parentsModule(): string {
  const children = new Map<string, string[]>();
  for (const [child, parent] of Object.entries(cldr.parents)) {
    const region = regionOf(child);
    if (!region || !regionOf(parent) || languageOf(child) !== languageOf(parent)) continue;
    children.set(parent, [...(children.get(parent) ?? []), region]);
  }
  const value = [...children].map(([parent, regions]) => ({
    language: languageOf(parent),
    parent: regionOf(parent),
    regions: wordList(regions),
  }));
  const comment = "The regions that inherit from another region before their bare language.";
  const type = "readonly { language: string; parent: string; regions: string }[]";
  return moduleText([{ comment, name: "PARENTS", type, value }]);
}

export function namesModule(): string {
  const value = wordList(cldr.locales);
  return moduleText([{ comment: "All of CLDR's locales.", name: "NAMES", type: "string", value }]);
}

export function regionsModule(): string {
  const value = wordList([...new Set(cldr.regions)].sort());
  const comment = "All of CLDR's regions: its territories, and the groups that they form.";
  return moduleText([{ comment, name: "REGIONS", type: "string", value }]);
}
