// CLDR's number data → the tables of numbers/lookup.ts. A name is listed only if the lookup
// would otherwise get it wrong. Data that the tables cannot hold throws.

import { isDeepStrictEqual } from "node:util";
import type { Conventions, SignedSymbols } from "../src/locale/numbers/record.js";
import * as cldr from "./cldr.js";
import { moduleText, wordList } from "./source-text.js";

/** A row of the table less its names, as JSON, so that equal rows are equal values. */
type Row = string;
type Listing = Map<string, Row>;

/** CLDR's root gives symbols of their own to these systems. Its JSON files leave that out. */
const ROOT_SYMBOLS: Readonly<Record<string, SignedSymbols>> = {
  arab: {
    decimalPoint: "\u066b",
    thousandsSep: "\u066c",
    grouping: [3],
    signs: { minus: "\u061c-", plus: "\u061c+" },
  },
  arabext: {
    decimalPoint: "\u066b",
    thousandsSep: "\u066c",
    grouping: [3],
    signs: { minus: "\u200e-\u200e", plus: "\u200e+\u200e" },
  },
};

function rowOf(locale: string): Row {
  const { defaultSystem, nativeSystem, minimumGroupingDigits } = cldr.preferencesOf(locale);
  // Bhojpuri and some others have default digits of their own, though their `native` is Latin.
  const system = nativeSystem === "latn" ? defaultSystem : nativeSystem;
  if (defaultSystem !== "latn" && defaultSystem !== system) {
    throw new Error(`${locale} has two numbering systems besides Latin`);
  }
  const latin = cldr.symbolsOf(locale, "latn");
  const native = cldr.symbolsOf(locale, system);
  const isInherited = isDeepStrictEqual(native, ROOT_SYMBOLS[system] ?? latin);
  return JSON.stringify({
    ...latin,
    minimumGroupingDigits: minimumGroupingDigits > 1 ? minimumGroupingDigits : undefined,
    nativeSystem: system === "latn" ? undefined : system,
    nativeSymbols: isInherited ? undefined : native,
    defaultDigits: defaultSystem === "latn" ? undefined : "native",
  });
}

const rows = new Map(cldr.locales.map((locale) => [locale, rowOf(locale)]));

function rightRow(language: string, script?: string, region?: string): Row {
  return rows.get(cldr.servingLocale(language, script, region)) as Row;
}

/** What the lookup would find at run time. */
function listedRow(listing: Listing, language: string, script?: string, region?: string) {
  return (
    listing.get(`${language}-${script}-${region}`) ??
    listing.get(`${language}-${script}`) ??
    listing.get(`${language}-${region}`) ??
    listing.get(language)
  );
}

/** `listing` with the names that it needs to be right for one script, or for none, everywhere. */
function withExceptions(listing: Listing, language: string, script?: string): Listing {
  const extended = new Map(listing);
  for (const region of [undefined, ...cldr.regions]) {
    const row = rightRow(language, script, region);
    if (listedRow(extended, language, script, region) === row) continue;
    extended.set([language, script, region].filter(Boolean).join("-"), row);
  }
  return extended;
}

function scriptsOf(language: string): string[] {
  const pattern = new RegExp(`^${language}-([A-Z][a-z]{3})$`);
  return cldr.locales.flatMap((locale) => pattern.exec(locale)?.[1] ?? []);
}

function listLanguage(language: string): Listing {
  let listing = withExceptions(new Map(), language);
  for (const script of scriptsOf(language)) {
    // Listing a script hides the language's regions from it, which may take fewer names or more.
    const scriptListed = new Map(listing).set(`${language}-${script}`, rightRow(language, script));
    const hiding = withExceptions(scriptListed, language, script);
    const sharing = withExceptions(listing, language, script);
    listing = hiding.size < sharing.size ? hiding : sharing;
  }
  return listing;
}

const listing: Listing = new Map(cldr.languages.flatMap((language) => [...listLanguage(language)]));

export const listedNames: readonly string[] = [...listing.keys()];

export function numbersModule(): string {
  const value: Conventions[] = [...new Set(listing.values())].sort().map((row) => ({
    ...JSON.parse(row),
    locales: wordList(listedNames.filter((name) => listing.get(name) === row)),
  }));
  const comment = "Every language is listed; a script or a region only where it is an exception.";
  return moduleText(
    [{ comment, name: "CONVENTIONS", type: "readonly Conventions[]", value }],
    'import type { Conventions } from "../../src/locale/numbers/record.js";',
  );
}

export function numberingSystemsModule(): string {
  const zeros: Record<string, number> = {};
  const scattered: Record<string, string> = {};
  for (const [system, { _digits: digits }] of Object.entries(cldr.numberingSystems)) {
    if (!digits || system === "latn") continue;
    const zero = digits.codePointAt(0) as number;
    const areConsecutive = [...digits].every((digit, n) => digit.codePointAt(0) === zero + n);
    if (areConsecutive) zeros[system] = zero;
    else scattered[system] = digits;
  }
  const inCodePointOrder = Object.entries(zeros).sort(([, a], [, b]) => a - b);
  return moduleText(
    [
      {
        comment: "The code point of zero, in each system whose other digits follow it.",
        name: "ZEROS",
        type: "Readonly<Record<string, number>>",
        value: Object.fromEntries(inCodePointOrder),
      },
      {
        comment: "The digits of the other decimal systems.",
        name: "DIGITS",
        type: "Readonly<Record<string, string>>",
        value: scattered,
      },
      {
        comment: "The systems that do not inherit the symbols of a locale's Latin digits.",
        name: "ROOT_SYMBOLS",
        type: "Readonly<Record<string, SignedSymbols>>",
        value: ROOT_SYMBOLS,
      },
    ],
    'import type { SignedSymbols } from "../../src/locale/numbers/record.js";',
  );
}
