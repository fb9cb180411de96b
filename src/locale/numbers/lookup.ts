// Locale name → frozen record, through the generated table. An unknown name gives undefined.

import { DIGITS, ROOT_SYMBOLS, ZEROS } from "../../../locales/generated/numbering-systems.js";
import { CONVENTIONS } from "../../../locales/generated/numbers.js";
import { memoize } from "../memo.js";
import { canonicalName } from "../names/aliases.js";
import { isCLocale, type LocaleName } from "../names/parser.js";
import { fallbackKeys } from "../names/spelling.js";
import { freezeRecord } from "./frozen-record.js";
import type { Conventions } from "./record.js";
import { C_LOCALE, type LocaleRecord, type SignedSymbols } from "./record.js";

/** Built at the first lookup, so that importing costs nothing. */
let conventionsByName: Map<string, Conventions> | undefined;

function indexConventions(): Map<string, Conventions> {
  return new Map(CONVENTIONS.flatMap((row) => row.locales.split(" ").map((name) => [name, row])));
}

/** The generator has applied likely scripts and parent locales. */
function conventionsOf(name: LocaleName): Conventions | undefined {
  conventionsByName ??= indexConventions();
  return fallbackKeys(name)
    .map((key) => conventionsByName?.get(key))
    .find(Boolean);
}

/** Undefined for Latin digits, and for a system that is unknown or not decimal. */
function digitsOf(system: string): string | undefined {
  if (Object.hasOwn(DIGITS, system)) return DIGITS[system];
  if (!Object.hasOwn(ZEROS, system)) return undefined;
  const zero = ZEROS[system] as number;
  return String.fromCodePoint(...Array.from({ length: 10 }, (_, digit) => zero + digit));
}

function latinSymbols({ decimalPoint, thousandsSep, grouping, signs }: Conventions): SignedSymbols {
  const symbols = { decimalPoint, thousandsSep, grouping };
  return signs ? { ...symbols, signs } : symbols;
}

/** The digits of a system, with the symbols that the locale puts beside them. */
function numeralsOf(conventions: Conventions, system = "latn"): LocaleRecord["native"] {
  const digits = digitsOf(system);
  if (!digits) return undefined;
  const own = system === conventions.nativeSystem ? conventions.nativeSymbols : undefined;
  return { ...(own ?? ROOT_SYMBOLS[system] ?? latinSymbols(conventions)), digits };
}

/** `system` is that of `-u-nu-`. As by `Intl`, one that we lack is ignored. */
function recordOf(conventions: Conventions, system: string | undefined): LocaleRecord {
  const { nativeSystem, defaultDigits } = conventions;
  const latin = latinSymbols(conventions);
  if (system === "latn") return latin;
  const chosen = numeralsOf(conventions, system === "native" ? nativeSystem : system);
  if (chosen) return chosen;
  const native = numeralsOf(conventions, nativeSystem);
  if (!native) return latin;
  return defaultDigits ? { ...latin, native, defaultDigits } : { ...latin, native };
}

function findRecord(name: string): LocaleRecord | undefined {
  if (isCLocale(name)) return freezeRecord(C_LOCALE);
  const parts = canonicalName(name);
  const conventions = parts && conventionsOf(parts);
  if (!conventions) return undefined;
  const record = recordOf(conventions, parts.numberingSystem);
  const { minimumGroupingDigits } = conventions;
  return freezeRecord(minimumGroupingDigits ? { ...record, minimumGroupingDigits } : record);
}

export const lookUpLocale: (name: string) => LocaleRecord | undefined =
  /* @__PURE__ */ memoize(findRecord);
