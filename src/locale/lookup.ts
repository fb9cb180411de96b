// Locale name → record, through the generated table. An unknown name gives undefined.

import { ALIASES, NUMBERING_SYSTEMS, ROWS } from "../../locales/table.js";
import { isCLocale, parseLocaleName } from "./name.js";
import { C_LOCALE, type LocaleRecord, type NumberSymbols } from "./record.js";

/** The value of `key` in a list of `key=value` words. */
function valueOf(list: string, key: string): string | undefined {
  return list.split(` ${key}=`)[1]?.split(" ", 1)[0];
}

function decodeSymbols(packed: string): NumberSymbols {
  const [decimalPoint = "", thousandsSep = "", ...sizes] = packed;
  return { decimalPoint, thousandsSep, grouping: sizes.map(Number) };
}

/** The table has the zero of a system whose digits are consecutive, and else all ten. */
function systemDigits(system: string): string | undefined {
  const stored = valueOf(NUMBERING_SYSTEMS, system);
  if (!stored || stored.length > 9) return stored;
  const zero = Number.parseInt(stored, 36);
  return String.fromCodePoint(...Array.from({ length: 10 }, (_, digit) => zero + digit));
}

export function lookUpLocale(name: string): LocaleRecord | undefined {
  if (isCLocale(name)) return C_LOCALE;
  const given = parseLocaleName(name);
  if (!given) return undefined;
  const alias = parseLocaleName(valueOf(ALIASES, given.language) ?? "");
  const { language } = alias ?? given;
  const script = given.script ?? alias?.script;
  const region = given.region ?? alias?.region;

  // The generator has applied likely scripts and parent locales: it lists every name for which
  // this order would otherwise give the wrong row.
  for (const subtags of [`-${script}-${region}`, `-${script}`, `-${region}`, ""]) {
    const row = ROWS.find(([names]) => ` ${names} `.includes(` ${language}${subtags} `));
    if (!row) continue;
    const [, latin, minimum, nativeSystem = "latn", nativeSymbols = latin] = row;
    const inSystem = (system: string): LocaleRecord["native"] => {
      const digits = systemDigits(system);
      // CLDR's root gives only the two Arabic systems symbols of their own.
      const inherited = system.startsWith("arab") ? `٫٬${latin.slice(2)}` : latin;
      const symbols = system === nativeSystem ? nativeSymbols : inherited;
      return digits ? { ...decodeSymbols(symbols), digits } : undefined;
    };
    const { system } = given;
    const native = inSystem(!system || system === "native" ? nativeSystem : system);
    return {
      ...decodeSymbols(latin),
      ...(minimum > 1 && { minimumGroupingDigits: minimum }),
      ...(native && (system ? native : { native })),
    };
  }
  return undefined;
}
