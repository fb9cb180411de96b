// printf(3C) of illumos and Solaris.

import type { Dialect, Field } from "../format/dialect.js";
import { columns } from "../format/width/columns.js";
import { type Measure, utf8Bytes } from "../format/width/measure.js";
import { HEXADECIMAL_PLACES } from "../number/hexadecimal.js";
import { printNormalised } from "./normalised-hexadecimal.js";
import { isOneOf, under } from "./table.js";

interface Mode {
  /** What `%s` counts. */
  readonly stringMeasure: Measure;
  /** The conversions that write `Inf`, `Infinity` and `NaN` in just those letter cases. */
  readonly mixedCase: string;
}

/** The precision from which an infinity is spelled in full. */
function fullWordPrecision(field: Field): number {
  return isOneOf("fFgG", field) ? 8 : 7;
}

function printNonFinite(field: Field, value: number, precision: number, mode: Mode): string {
  const infinity = precision >= fullWordPrecision(field) ? "Infinity" : "Inf";
  const word = Number.isNaN(value) ? "NaN" : infinity;
  const inOneCase = isOneOf("FEGA", field) ? word.toUpperCase() : word.toLowerCase();
  const sign = field.standard(value, { width: 0 }).replace(/inf|nan/i, "");
  return field.pad(sign + (isOneOf(mode.mixedCase, field) ? word : inOneCase));
}

function printFloat(field: Field, value: unknown, mode: Mode): string {
  const isHexadecimal = isOneOf("aA", field);
  const precision = isHexadecimal && field.precision < 0 ? HEXADECIMAL_PLACES : field.precision;
  if (typeof value === "number" && !Number.isFinite(value)) {
    return printNonFinite(field, value, precision, mode);
  }
  if (!isHexadecimal) return field.standard(value);
  return printNormalised(field, value, { precision, normalisesCarry: true });
}

function printString(field: Field, value: unknown, mode: Mode): string {
  return field.standard(value, { measure: field.length === "w" ? columns : mode.stringMeasure });
}

function createSolaris(mode: Mode): Dialect {
  return {
    lengths: ["w"],
    conversions: {
      ...under("fFeEgGaA", "float", (field, value) => printFloat(field, value, mode)),
      ...under("sS", "string", (field, value) => printString(field, value, mode)),
    },
  };
}

/**
 * illumos in its standard-conforming mode: `%s` in bytes, `%ws` in columns, `infinity`.
 * @example createFormatter({ dialect: solaris }).sprintf("%a", 1); // "0x1.0000000000000p+0"
 */
export const solaris: Dialect = /* @__PURE__ */ createSolaris({
  stringMeasure: utf8Bytes,
  mixedCase: "",
});

/**
 * `solaris` in its default mode: `%s` in columns, and `Inf`, `Infinity` and `NaN`.
 * @example createFormatter({ dialect: solarisLegacy }).sprintf("%f", NaN); // "NaN"
 */
export const solarisLegacy: Dialect = /* @__PURE__ */ createSolaris({
  stringMeasure: columns,
  mixedCase: "feEgG",
});
