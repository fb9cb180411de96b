// printf(3) of macOS, with its vectors.

import type { Dialect, Field } from "../format/dialect.js";
import { printNormalised } from "./normalised-hexadecimal.js";
import { under } from "./table.js";

/** By a vector modifier less its `v`: how many elements there are, and the modifier for one. */
const SHAPES: Readonly<Record<string, readonly [count: number, length: string]>> = {
  "": [16, "w8"],
  h: [8, "w16"],
  l: [4, "w32"],
  ll: [2, "w64"],
};

function printScalar(field: Field, value: unknown, length: string): string {
  return /a/i.test(field.conversion)
    ? printNormalised(field, value, field.precision, false)
    : field.standard(value, { length });
}

function print(field: Field, value: unknown): string {
  const { conversion, flags } = field;
  if (!field.length.includes("v")) return printScalar(field, value, field.length);
  const [lanes, length] = SHAPES[field.length.replace("v", "")] as [number, string];
  // No float is narrower than 32 bits.
  const count = /[aefg]/i.test(conversion) ? Math.min(lanes, 4) : lanes;
  const isList = Array.isArray(value) || ArrayBuffer.isView(value);
  const elements = value as ArrayLike<unknown>;
  if (!isList || elements.length !== count) field.reject(`an array of exactly ${count} elements`);
  const separator = /[,;:_]/.exec(flags)?.[0] ?? (conversion === "c" ? "" : " ");
  return Array.from(elements, (element) => printScalar(field, element, length)).join(separator);
}

function createDarwin(): Dialect {
  return {
    flags: ",;:_",
    lengths: ["v", "vh", "hv", "vl", "lv", "vll", "llv"],
    conversions: {
      ...under("diuoxXbBDOU", "integer", print),
      ...under("fFeEgGaA", "float", print),
      ...under("cC", "character", print),
    },
  };
}

/**
 * Apple's printf: vectors, and subnormals with a leading 1 under `%a`.
 * @example createFormatter({ dialect: darwin }).sprintf("%,vld", [1, -2, 3, 4]); // "1,-2,3,4"
 */
export const darwin: Dialect = /* @__PURE__ */ createDarwin();
