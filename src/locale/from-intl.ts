// Reads a locale record off an Intl.NumberFormat, by formatting probes.

import { supportedTag } from "./intl.js";
import { isCLocale } from "./name.js";
import { C_LOCALE, type LocaleRecord } from "./record.js";

interface NumberPart {
  readonly type: string;
  readonly value: string;
}

/**
 * The part of `Intl.NumberFormat` that `localeFromIntl` uses; the FormatJS ponyfill has it too.
 * @example const source: NumberFormatSource = Intl.NumberFormat;
 */
export interface NumberFormatSource {
  new (
    locale: string,
    options: { numberingSystem?: string },
  ): {
    formatToParts(value: number): NumberPart[];
  };
  supportedLocalesOf(locales: string): string[];
}

function probe(format: InstanceType<NumberFormatSource>): LocaleRecord {
  const partsOf = (value: number, type: string): string[] =>
    format.formatToParts(value).flatMap((part) => (part.type === type ? [part.value] : []));
  // The leftmost group may be short, so it says nothing about the sizes.
  const grouping = partsOf(1e14, "integer")
    .slice(1)
    .map((group) => [...group].length)
    .reverse();
  while (grouping.length > 1 && grouping.at(-1) === grouping.at(-2)) grouping.pop();
  const [first] = grouping;
  const minimum = first && [1, 2, 3, 4].find((n) => partsOf(10 ** (first + n - 1), "group")[0]);
  const digits = Array.from({ length: 10 }, (_, digit) => partsOf(digit, "integer")).join("");
  return {
    decimalPoint: partsOf(0.5, "decimal")[0] ?? ".",
    thousandsSep: partsOf(1e14, "group")[0] ?? "",
    grouping,
    ...(minimum && minimum > 1 ? { minimumGroupingDigits: minimum } : {}),
    ...(digits === "0123456789" ? {} : { digits }),
  };
}

/**
 * Builds a locale record from the host's `Intl.NumberFormat`, or from a ponyfill of it. Intl does
 * not tell a locale's native digits, so the `I` flag gets its default ones.
 * @example createFormatter({ locale: localeFromIntl("de") }).sprintf("%'d", 1234); // "1.234"
 */
export function localeFromIntl(
  tag: string | Intl.Locale,
  NumberFormat: NumberFormatSource = Intl.NumberFormat,
): LocaleRecord {
  if (isCLocale(`${tag}`)) return { ...C_LOCALE, grouping: [] };
  const supported = supportedTag(tag, NumberFormat);
  const preferred = probe(new NumberFormat(supported, {}));
  const { decimalPoint, thousandsSep, grouping, digits } = preferred;
  if (!digits || /-nu-/i.test(`${tag}`)) return preferred;
  return {
    ...probe(new NumberFormat(supported, { numberingSystem: "latn" })),
    native: { decimalPoint, thousandsSep, grouping, digits },
  };
}
