// Reads a locale record off an Intl.NumberFormat, by formatting probes. A locale that it lacks
// throws LocaleError.

import { refuseUnsupported, supportedTag } from "../host-support.js";
import { isCLocale, parseLocaleName } from "../names/parser.js";
import { C_LOCALE, type LocaleRecord, type SignedSymbols } from "./record.js";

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
    options: { numberingSystem?: string; signDisplay?: "always" },
  ): {
    formatToParts(value: number): NumberPart[];
  };
  supportedLocalesOf(locales: string): string[];
}

type Format = InstanceType<NumberFormatSource>;

/** Has enough digits to show every group size, and few enough to be exact. */
const LONG_NUMBER = 1e14;
/** CLDR's minimum grouping digits are among these. */
const MINIMUMS = [1, 2, 3, 4];
const ASCII_DIGITS = "0123456789";

function partsOf(format: Format, value: number, type: string): string[] {
  return format.formatToParts(value).flatMap((part) => (part.type === type ? [part.value] : []));
}

function probeGrouping(format: Format): number[] {
  // The leftmost group may be short, so it says nothing about the sizes.
  const [, ...groups] = partsOf(format, LONG_NUMBER, "integer");
  const sizes = groups.map((group) => [...group].length).reverse();
  while (sizes.length > 1 && sizes.at(-1) === sizes.at(-2)) sizes.pop();
  return sizes;
}

function probeMinimum(format: Format): number {
  const [size = 0] = probeGrouping(format);
  const isGrouped = (digits: number) => partsOf(format, 10 ** (digits - 1), "group").length > 0;
  return MINIMUMS.find((minimum) => isGrouped(size + minimum)) ?? 1;
}

/** All but the digit: Intl gives the direction marks around a sign as literals. */
function probeSign(format: Format, unit: 1 | -1): string {
  const parts = format.formatToParts(unit).filter(({ type }) => type !== "integer");
  return parts.map(({ value }) => value).join("");
}

function probeSymbols(format: Format): SignedSymbols {
  const symbols = {
    decimalPoint: partsOf(format, 0.5, "decimal")[0] ?? ".",
    thousandsSep: partsOf(format, LONG_NUMBER, "group")[0] ?? "",
    grouping: probeGrouping(format),
  };
  const minus = probeSign(format, -1) || "-";
  const plus = probeSign(format, 1) || "+";
  return minus === "-" && plus === "+" ? symbols : { ...symbols, signs: { minus, plus } };
}

function probeDigits(format: Format): string {
  return Array.from({ length: 10 }, (_, digit) => partsOf(format, digit, "integer")).join("");
}

/** The record of a format, but for its digits. */
function probeRecord(format: Format): LocaleRecord {
  const symbols = probeSymbols(format);
  const minimumGroupingDigits = probeMinimum(format);
  return minimumGroupingDigits > 1 ? { ...symbols, minimumGroupingDigits } : symbols;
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
  const name = `${tag}`;
  if (isCLocale(name)) return { ...C_LOCALE, grouping: [] };
  const supported = supportedTag(name, NumberFormat) ?? refuseUnsupported(name);
  const preferred = new NumberFormat(supported, { signDisplay: "always" });
  const digits = probeDigits(preferred);
  if (digits === ASCII_DIGITS) return probeRecord(preferred);
  if (parseLocaleName(name)?.numberingSystem) return { ...probeRecord(preferred), digits };
  const latin = new NumberFormat(supported, { signDisplay: "always", numberingSystem: "latn" });
  return {
    ...probeRecord(latin),
    native: { ...probeSymbols(preferred), digits },
    defaultDigits: "native",
  };
}
