// Locale name → record, through the generated table. An unknown name gives undefined.

import { ALIASES, NUMBERING_SYSTEMS, ROWS, SCATTERED_DIGITS } from "../../locales/table.js";
import { isCLocale, parseLocaleName } from "./name.js";
import { C_LOCALE, type LocaleRecord, type NumberSymbols } from "./record.js";

/** The names of all rows, unpacked at the first lookup. */
let rows: Map<string, string[]> | undefined;

function unpackRows(): Map<string, string[]> {
  const unpacked = new Map<string, string[]>();
  for (const row of ROWS.split(";")) {
    const [names, ...fields] = row.split(" ") as [string];
    let name = "";
    for (const ending of names.split(/(?=[A-Z])/)) {
      name = name.slice(0, -ending.length) + ending.toLowerCase();
      unpacked.set(name, fields);
    }
  }
  return unpacked;
}

function unpackSymbols([decimalPoint, thousandsSep, ...sizes]: string): NumberSymbols {
  return { decimalPoint, thousandsSep, grouping: sizes.map(Number) } as NumberSymbols;
}

function digitsOf(system: string): string | undefined {
  let zero = 0;
  for (const [, name, step] of NUMBERING_SYSTEMS.matchAll(/(\D+)(\d+)/g)) {
    zero += +(step as string);
    if (name === system) {
      return String.fromCodePoint(...Array.from({ length: 10 }, (_, digit) => zero + digit));
    }
  }
  return system === "hanidec" ? SCATTERED_DIGITS : undefined;
}

export function lookUpLocale(name: string): LocaleRecord | undefined {
  if (isCLocale(name)) return C_LOCALE;
  const [, given, givenScript, region, system, modifier] = parseLocaleName(name);
  const language = ALIASES[given as string] ?? given;
  // Three letters tell the scripts apart, and make `@latin` the same as `-Latn`.
  const script = (givenScript ?? modifier)?.slice(0, 3);
  rows ??= unpackRows();
  // The generator has applied likely scripts and parent locales: it lists every name for which
  // this order would otherwise give the wrong row.
  const row =
    rows.get(`${language}-${script}-${region}`) ??
    rows.get(`${language}-${script}`) ??
    rows.get(`${language}-${region}`) ??
    rows.get(`${language}`);
  if (!row) return row;
  const [latin, own, ownSymbols, minimum] = row as [string, string, string?, string?];
  const wanted = !system || system === "native" ? own : system;
  const digits = digitsOf(wanted);
  // CLDR's root gives only the two Arabic systems symbols of their own.
  const symbols = (wanted === own && ownSymbols) || (/^arab/.test(wanted) ? "٫٬3" : latin);
  const native = digits && { ...unpackSymbols(symbols), digits };
  return {
    ...unpackSymbols(latin),
    ...(minimum && { minimumGroupingDigits: +minimum }),
    ...(native && (system ? native : { native })),
  };
}
