// The formats that are measured, each with its arguments and with what one would write instead.

import {
  anyAmount,
  anyInteger,
  anyMagnitude,
  anyName,
  below,
  pick,
  type Row,
  rows,
} from "./samples.js";

export type Run = (row: Row) => string;

export interface Workload {
  readonly name: string;
  readonly format: string;
  readonly locale?: string;
  readonly numbers?: "cldr";
  /** Each call gets a format that the process has not seen. */
  readonly firstUse?: true;
  readonly rows: readonly Row[];
  /** A template literal written for this one format, over JavaScript's own methods. */
  readonly literal?: Run;
  /** Options under which `Intl.NumberFormat` prints the same. */
  readonly intl?: Intl.NumberFormatOptions;
}

export const GREETING = "Hello %s, you have %d new messages";

const DAYS = ["Montag", "Dienstag", "Mittwoch", "Donnerstag", "Freitag", "Samstag", "Sonntag"];
const MONTHS = ["Januar", "Februar", "März", "April", "Mai", "Juni", "Juli", "August"];
const TWO_PLACES = { minimumFractionDigits: 2, maximumFractionDigits: 2 };
const ALL_DIGITS = { maximumSignificantDigits: 21 };

export const greetings: readonly Row[] = rows(() => [anyName(), anyInteger()]);
const dates = rows(() => [pick(DAYS), pick(MONTHS), 1 + below(31), below(24), below(60)]);
const amounts = rows(() => [anyAmount()]);
const integers = rows(() => [anyInteger()]);

const dateLiteral: Run = (r) =>
  `${r[0]}, ${r[2]}. ${r[1]}, ${r[3]}:${String(r[4]).padStart(2, "0")}`;

/** C wants two digits in an exponent. */
function exponential(value: number): string {
  const text = value.toExponential(6);
  return text.length > "1.000000e+0".length ? text : `${text.slice(0, -1)}0${text.slice(-1)}`;
}

/** Such as 12.345, which a double only comes near. A true tie is left out: `toFixed` gets it wrong. */
function nearTie(): number {
  const value = (10 * below(1e6) + 5) / 1000;
  return Number.isInteger(8 * value) ? nearTie() : value;
}

/** `toPrecision` keeps trailing zeros and gets a true tie wrong, so these have neither. */
function seventeenDigits(): number {
  const value = anyMagnitude(-4, 15);
  const isTie = /^\d\.\d{16}50*e/.test(value.toExponential(60));
  return isTie || value.toPrecision(17).endsWith("0") ? seventeenDigits() : value;
}

function named(format: string, rest: Omit<Workload, "name" | "format">): Workload {
  return { name: format, format, ...rest };
}

/** These make up the geometric means. */
export const HEADLINE: readonly Workload[] = [
  named(GREETING, {
    rows: greetings,
    literal: (r) => `Hello ${r[0]}, you have ${r[1]} new messages`,
  }),
  named("%1$s, %3$d. %2$s, %4$d:%5$02d", { rows: dates, literal: dateLiteral }),
  named("%.2f", {
    rows: amounts,
    literal: (r) => r[0].toFixed(2),
    intl: { ...TWO_PLACES, useGrouping: false },
  }),
  named("%-12s %08d %10.3f", {
    rows: rows(() => [anyName(), anyInteger(), anyAmount()]),
    literal: (r) =>
      `${r[0].padEnd(12)} ${String(r[1]).padStart(8, "0")} ${r[2].toFixed(3).padStart(10)}`,
  }),
  named("%08x", { rows: integers, literal: (r) => r[0].toString(16).padStart(8, "0") }),
  named("%.6e", { rows: rows(() => [anyMagnitude(-15, 15)]), literal: (r) => exponential(r[0]) }),
  { name: "German %'d", format: "%'d", locale: "de", rows: integers, intl: {} },
  { name: "German %'.2f", format: "%'.2f", locale: "de", rows: amounts, intl: TWO_PLACES },
];

const NEIGHBOURS: readonly Workload[] = [
  named("%g", {
    rows: rows(() => [anyMagnitude(-3, 5)]),
    literal: (r) => `${Number(r[0].toPrecision(6))}`,
    intl: { maximumSignificantDigits: 6, useGrouping: false },
  }),
  {
    name: "negative %d and %.2f",
    format: "%d and %.2f",
    rows: rows(() => [-anyInteger(), -anyAmount()]),
    literal: (r) => `${r[0]} and ${r[1].toFixed(2)}`,
  },
  named("%1$s, %3$d. %2$s, %4$d:%5$.2d", { rows: dates, literal: dateLiteral }),
  { name: "Indian %'d", format: "%'d", locale: "en-IN", rows: integers, intl: {} },
  {
    name: "German %'s",
    format: "%'s",
    locale: "de",
    rows: rows(() => [Number(anyAmount().toFixed(2))]),
    intl: ALL_DIGITS,
  },
  {
    name: "German %'s of any double",
    format: "%'s",
    locale: "de",
    rows: rows(() => [anyMagnitude(-30, 30)]),
    intl: ALL_DIGITS,
  },
  { name: "Persian %I'd", format: "%I'd", locale: "fa", rows: integers, intl: {} },
  {
    name: "German %'.2f of a decimal string",
    format: "%'.2f",
    locale: "de",
    rows: rows(() => [anyAmount().toFixed(2)]),
    intl: TWO_PLACES,
  },
  {
    name: "Egyptian %'.2f of negatives, under cldr",
    format: "%'.2f",
    locale: "ar-EG",
    numbers: "cldr",
    rows: rows(() => [-anyAmount()]),
    intl: TWO_PLACES,
  },
  {
    name: "%.2f of values such as 12.345",
    format: "%.2f",
    rows: rows(() => [nearTie()]),
    literal: (r) => r[0].toFixed(2),
  },
  named("%.17g", { rows: rows(() => [seventeenDigits()]), literal: (r) => r[0].toPrecision(17) }),
  {
    name: "%e near 1e-200",
    format: "%e",
    rows: rows(() => [anyMagnitude(-202, -198)]),
    literal: (r) => r[0].toExponential(6),
  },
  { name: "first use of Hello %s…", format: GREETING, firstUse: true, rows: greetings },
  {
    name: "first use of %1$s, %3$d…",
    format: "%1$s, %3$d. %2$s, %4$d:%5$02d",
    firstUse: true,
    rows: dates,
  },
];

export const WORKLOADS: readonly Workload[] = [...HEADLINE, ...NEIGHBOURS];
