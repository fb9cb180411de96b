// printf(3) of macOS, with its vectors.

import type { Dialect, Field } from "../format/dialect.js";
import { printNormalised } from "./normalised-hexadecimal.js";
import { isOneOf, under } from "./table.js";

interface Vector {
  readonly count: number;
  /** The length modifier for one element. */
  readonly length: string;
}

const BYTES: Vector = { count: 16, length: "w8" };
const SHORTS: Vector = { count: 8, length: "w16" };
const LONGS: Vector = { count: 4, length: "w32" };
const LONG_LONGS: Vector = { count: 2, length: "w64" };

/** By their modifiers. */
const VECTORS: Readonly<Record<string, Vector>> = {
  v: BYTES,
  vh: SHORTS,
  hv: SHORTS,
  vl: LONGS,
  lv: LONGS,
  vll: LONG_LONGS,
  llv: LONG_LONGS,
};

const FLOATS = "fFeEgGaA";
/** The flags that stand between elements. */
const SEPARATORS = ",;:_";

function printScalar(field: Field, value: unknown, length: string): string {
  if (!isOneOf("aA", field)) return field.standard(value, { length });
  return printNormalised(field, value, { precision: field.precision, normalisesCarry: false });
}

function separatorOf({ flags, conversion }: Field): string {
  const given = [...flags].find((flag) => SEPARATORS.includes(flag));
  return given ?? (conversion === "c" ? "" : " ");
}

function print(field: Field, value: unknown): string {
  const vector = VECTORS[field.length];
  if (!vector) return printScalar(field, value, field.length);
  // No float is narrower than 32 bits.
  const count = isOneOf(FLOATS, field) ? Math.min(vector.count, LONGS.count) : vector.count;
  const isList = Array.isArray(value) || ArrayBuffer.isView(value);
  const elements = value as ArrayLike<unknown>;
  if (!isList || elements.length !== count) field.reject(`an array of exactly ${count} elements`);
  const printed = Array.from(elements, (element) => printScalar(field, element, vector.length));
  return printed.join(separatorOf(field));
}

function createDarwin(): Dialect {
  return {
    flags: SEPARATORS,
    lengths: Object.keys(VECTORS),
    conversions: {
      ...under("diuoxXbBDOU", "integer", print),
      ...under(FLOATS, "float", print),
      ...under("cC", "character", print),
    },
  };
}

/**
 * Apple's printf: vectors, and subnormals with a leading 1 under `%a`.
 * @example createFormatter({ dialect: darwin }).sprintf("%,vld", [1, -2, 3, 4]); // "1,-2,3,4"
 */
export const darwin: Dialect = /* @__PURE__ */ createDarwin();
