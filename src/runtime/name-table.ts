// Looks a locale name up in a table that the build made, by dropping subtags until it is there.

import { type LocaleName, parseLocaleName } from "../locale/names/parser.js";
import { fallbackKeys, spellTag } from "../locale/names/spelling.js";
import type { Match } from "../translate/choosing/choice.js";
import type { BuiltTemplate, NameTable } from "./module-format.js";

export function lookUpName<Value>(table: NameTable<Value>, name: LocaleName): Value | undefined {
  const keys = fallbackKeys(name);
  for (const key of [...keys.map((plain) => `${plain}-${name.variant}`), ...keys]) {
    const row = Object.keys(table).find((names) => names.split(" ").includes(key));
    if (row) return table[row];
  }
  return undefined;
}

/** The page has only each locale's default digits, so `-u-nu-` is dropped. */
export function matchInTable(
  { matches, aliases }: Pick<BuiltTemplate, "matches" | "aliases">,
  wanted: string,
  available: readonly string[],
): Match | undefined {
  const parts = parseLocaleName(wanted) as LocaleName;
  const language = aliases[parts.language] ?? parts.language;
  const region = aliases[parts.region ?? ""] ?? parts.region;
  const name = { ...parts, language, region, numberingSystem: undefined };
  for (const match of lookUpName(matches, name) ?? []) {
    const languages = match.languages.filter((own) => available.includes(own));
    if (languages.length > 0 || match.languages.length === 0) {
      return { ...match, languages, locale: spellTag({ ...name, ...match.subtags }) };
    }
  }
  return undefined;
}
