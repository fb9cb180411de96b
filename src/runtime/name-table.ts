// Looks a locale name up in a table that the build made, by dropping subtags until it is there.

import { type LocaleName, parseLocaleName } from "../locale/names/parser.js";
import { fallbackKeys, spellTag } from "../locale/names/spelling.js";
import type { Match } from "../translate/choosing/choice.js";
import type { MatchTables, NameTable } from "./module-format.js";

/** In a table, it stands for each script in which the language has no text. */
export const OTHER_SCRIPT = "Zzzz";

export function firstRow<Value>(
  table: NameTable<Value>,
  keys: readonly string[],
): Value | undefined {
  for (const key of keys) {
    const row = Object.keys(table).find((names) => names.split(" ").includes(key));
    if (row) return table[row];
  }
  return undefined;
}

/** In the order in which they are tried. */
export function rowKeys(name: LocaleName): string[] {
  const keys = fallbackKeys(name);
  return [...keys.map((plain) => `${plain}-${name.variant}`), ...keys];
}

/** No browser sends a country by its number, as in de-756, so no page carries a table of those. */
function regionOf(
  { region = "" }: LocaleName,
  aliases: MatchTables["aliases"],
): string | undefined {
  const isNumber = /\d/.test(region) && globalThis.Intl?.Locale;
  return (
    aliases[region] ?? (isNumber ? new Intl.Locale(`und-${region}`).region : region || undefined)
  );
}

/** The page has only each locale's default digits, so `-u-nu-` is dropped. */
function withoutAliases(parts: LocaleName, aliases: MatchTables["aliases"]): LocaleName {
  // An alias such as no-nynorsk takes in the variant.
  const ofVariant = aliases[`${parts.language}-${parts.variant}`];
  const alias = parseLocaleName(ofVariant ?? aliases[parts.language] ?? "");
  return {
    ...parts,
    language: alias?.language ?? parts.language,
    script: parts.script ?? alias?.script,
    region: regionOf(parts, aliases) ?? alias?.region,
    variant: ofVariant ? undefined : parts.variant,
    numberingSystem: undefined,
  };
}

/** A script that the reader spelled out gives way to that of the catalog. `fullTag` is the catalog's. */
export function inCatalogScript(name: LocaleName, fullTag: string | undefined): LocaleName {
  return {
    ...name,
    script: name.script && (parseLocaleName(fullTag ?? "")?.script ?? name.script),
  };
}

export function matchInTable(
  { matches, aliases, scripts, fullTags }: MatchTables,
  wanted: string,
  available: readonly string[],
): Match | undefined {
  const name = withoutAliases(parseLocaleName(wanted) as LocaleName, aliases);
  const isOther = name.script && scripts && !scripts.includes(`${name.language}-${name.script}`);
  for (const match of firstRow(
    matches,
    rowKeys(isOther ? { ...name, script: OTHER_SCRIPT } : name),
  ) ?? []) {
    const found = match.languages.filter((own) => available.includes(own));
    // The very spelling goes first, which no table can know.
    const languages = found.includes(wanted) ? [...new Set([wanted, ...found])] : found;
    if (languages.length > 0 || match.languages.length === 0) {
      const own = inCatalogScript(name, scripts && fullTags[languages[0] ?? ""]);
      return { ...match, languages, locale: spellTag({ ...own, ...match.subtags }) };
    }
  }
  return undefined;
}
