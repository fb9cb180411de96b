// Reduces CLDR to table.ts and names.ts. With --check it only fails if they are stale.

import { existsSync, readFileSync, writeFileSync } from "node:fs";
import * as cldr from "./cldr.js";

type Subtags = readonly [language: string, script?: string | undefined, region?: string];

const rowOfLocale = new Map(
  cldr.locales.map((locale) => {
    const { latin, minimum, nativeSystem, native } = cldr.conventionsOf(locale);
    const inherited = nativeSystem.startsWith("arab") ? "٫٬3" : latin;
    const fields = [
      latin,
      nativeSystem === "latn" ? "" : nativeSystem,
      native === inherited ? "" : native,
      minimum > 1 ? minimum : "",
    ];
    return [locale, fields.join(" ").replace(/ +$/, "")];
  }),
);
const languages = cldr.locales.filter((locale) => !locale.includes("-"));
const regions = new Set([
  ...cldr.regions,
  ...Object.keys(cldr.regionAliases).filter((region) => region.length === 2),
]);

/** Name → row, for each name that the run-time order of lookup would otherwise get wrong. */
const listed = new Map<string, string>();

function list([language, fullScript, region]: Subtags, always = false): void {
  const wanted = rowOfLocale.get(cldr.servingLocale(language, fullScript, region)) as string;
  const script = fullScript?.slice(0, 3);
  const found = [`-${script}-${region}`, `-${script}`, `-${region}`, ""]
    .map((subtags) => listed.get(language + subtags))
    .find(Boolean);
  if (always || found !== wanted)
    listed.set([language, script, region].filter(Boolean).join("-"), wanted);
}

/** Lists a language, or one script of it, with its regions. Returns how many names that took. */
function listRegions(language: string, script: string | undefined, always: boolean): string[] {
  const before = listed.size;
  list([language, script], always);
  for (const region of regions) list([language, script, region]);
  return [...listed.keys()].slice(before);
}

for (const language of languages) {
  listRegions(language, undefined, true);
  for (const locale of cldr.locales) {
    const script = new RegExp(`^${language}-([A-Z][a-z]{3})$`).exec(locale)?.[1];
    if (!script) continue;
    // Listing a script hides the language's regions from it, which may take fewer names or more.
    const [shortest = false] = [false, true]
      .map((always) => {
        const added = listRegions(language, script, always);
        for (const name of added) listed.delete(name);
        return { always, count: added.length };
      })
      .sort((a, b) => a.count - b.count)
      .map(({ always }) => always);
    listRegions(language, script, shortest);
  }
}

// An alias of a language that has one row everywhere is just one more name for that row.
const varied = new Set([...listed.keys()].flatMap((name) => /^(\w+)-/.exec(name)?.[1] ?? []));
const aliases: string[] = [];
for (const [alias, { _replacement, _reason }] of Object.entries(cldr.languageAliases)) {
  const [language = "", region] = _replacement.split("-");
  if (alias.includes("-") || !languages.includes(language) || languages.includes(alias)) continue;
  // ISO 639-2 codes such as deu and ger are not BCP 47, which has de for them.
  if (_reason === "overlong" || _reason === "bibliographic") continue;
  if (varied.has(language) && !region) aliases.push(`${alias}: "${language}"`);
  else
    listed.set(alias, rowOfLocale.get(cldr.servingLocale(language, undefined, region)) as string);
}

/** Each name as the ending in which it differs from the one before, with a capital to start it. */
function pack(names: string[]): string {
  const sorted = names.sort((a, b) => a.length - b.length || (a < b ? -1 : 1));
  return sorted
    .map((name, index) => {
      const previous = sorted[index - 1] ?? "";
      let from =
        previous.length === name.length ? [...name].findIndex((c, at) => c !== previous[at]) : 0;
      while (!/[a-z]/.test(name.charAt(from))) from--;
      return name.charAt(from).toUpperCase() + name.slice(from + 1);
    })
    .join("");
}

const namesByRow = new Map<string, string[]>();
for (const [name, row] of listed) {
  namesByRow.set(row, [...(namesByRow.get(row) ?? []), name.toLowerCase()]);
}
const rows = [...namesByRow]
  .sort(([a], [b]) => (a < b ? -1 : 1))
  .map(([row, names]) =>
    `${pack(names)} ${row}`.replace(
      /[^ -~]/g,
      (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, "0")}`,
    ),
  );

const SCATTERED = "hanidec";
// The systems that no locale uses would take the table over its size budget.
const inUse = new Set([...cldr.locales.flatMap(cldr.systemsOf), "fullwide"]);
const systems = Object.entries(cldr.numberingSystems)
  .flatMap(([system, { _digits: digits }]) => {
    if (!digits || !inUse.has(system) || system === "latn" || system === SCATTERED) return [];
    const zero = digits.codePointAt(0) as number;
    if ([...digits].some((digit, value) => digit.codePointAt(0) !== zero + value)) {
      throw new Error(`the digits of ${system} are not consecutive`);
    }
    return { system, zero };
  })
  .sort((a, b) => a.zero - b.zero)
  .map(({ system, zero }, index, all) => `${system}${zero - (all[index - 1]?.zero ?? 0)}`);

const notice = `// Generated by \`npm run locales\` from Unicode CLDR ${cldr.version}. Do not edit.
// Copyright © Unicode, Inc. Used under the Unicode License v3: see locales/LICENSE.
`;

const files: Readonly<Record<string, string>> = {
  LICENSE: cldr.licence,
  "names.ts": `${notice}
export const NAMES: string = "${[...cldr.locales].sort().join(" ")}";
`,
  "table.ts": `${notice}
/**
 * Rows, parted by semicolons, of up to five fields:
 * 1. names, each given as the ending that replaces that of the name before it ("AfGq" is af, gq;
 *    "AfK" is af, ak), with scripts cut to three letters;
 * 2. the symbols for Latin digits: radix, separator, then the group sizes from the right;
 * 3. the native numbering system;
 * 4. its symbols, unless it inherits them;
 * 5. the minimum grouping digits, unless 1.
 */
export const ROWS: string =
  "${rows.join(';" +\n  "')}";

export const ALIASES: Readonly<Record<string, string>> = { ${aliases.join(", ")} };

/** Each system with the code point of its zero, as the distance from the zero before it. */
export const NUMBERING_SYSTEMS: string = "${systems.join("")}";

/** The digits of ${SCATTERED}, the one system in which they are not consecutive. */
export const SCATTERED_DIGITS: string = "${cldr.numberingSystems[SCATTERED]?._digits}";
`,
};

for (const [name, content] of Object.entries(files)) {
  const path = new URL(name, import.meta.url);
  if (!process.argv.includes("--check")) writeFileSync(path, content);
  else if (!existsSync(path) || readFileSync(path, "utf8") !== content) {
    console.error(`locales/${name} is stale: run "npm run locales"`);
    process.exitCode = 1;
  }
}
