// printf(3C) of illumos and Solaris.

import { columns } from "../format/columns.js";
import type { Dialect, Field } from "../format/dialect.js";
import { type Measure, utf8Bytes } from "../format/measure.js";
import { printNormalised } from "./normalised-hexadecimal.js";
import { under } from "./table.js";

function printFloat(field: Field, value: unknown, legacy: boolean): string {
  const { conversion } = field;
  const isHexadecimal = /a/i.test(conversion);
  const precision = isHexadecimal && field.precision < 0 ? 13 : field.precision;
  if (typeof value !== "number" || Number.isFinite(value)) {
    return isHexadecimal ? printNormalised(field, value, precision, true) : field.standard(value);
  }
  const long = precision >= (/[fg]/i.test(conversion) ? 8 : 7);
  const word = Number.isNaN(value) ? "NaN" : long ? "Infinity" : "Inf";
  const cased = /[A-Z]/.test(conversion) ? word.toUpperCase() : word.toLowerCase();
  const sign = field.standard(value, { width: 0 }).slice(0, -3);
  return field.pad(sign + (legacy && /[feEgG]/.test(conversion) ? word : cased));
}

function createSolaris(stringMeasure: Measure, legacy: boolean): Dialect {
  return {
    lengths: ["w"],
    conversions: {
      ...under("fFeEgGaA", "float", (field, value) => printFloat(field, value, legacy)),
      ...under("sS", "string", (field, value) =>
        field.standard(value, { measure: field.length === "w" ? columns : stringMeasure }),
      ),
    },
  };
}

/**
 * illumos in its standard-conforming mode: `%s` in bytes, `%ws` in columns, `infinity`.
 * @example createFormatter({ dialect: solaris }).sprintf("%a", 1); // "0x1.0000000000000p+0"
 */
export const solaris: Dialect = /* @__PURE__ */ createSolaris(utf8Bytes, false);

/**
 * `solaris` in its default mode: `%s` in columns, and `Inf`, `Infinity` and `NaN`.
 * @example createFormatter({ dialect: solarisLegacy }).sprintf("%f", NaN); // "NaN"
 */
export const solarisLegacy: Dialect = /* @__PURE__ */ createSolaris(columns, true);
