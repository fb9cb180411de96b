// %a as the systems spell it that give a subnormal a leading 1.

import type { Field } from "../format/dialect.js";

const SMALLEST_NORMAL = 2.2250738585072014e-308;

/** With `carries`, a leading 2 that rounding made becomes a 1 as well. */
export function printNormalised(
  field: Field,
  value: unknown,
  precision: number,
  carries: boolean,
): string {
  const print = (scaled: unknown): string =>
    field.standard(scaled, { width: 0, precision, length: "" });
  // This also checks the argument's type, before Number() could coerce it.
  const plain = print(value);
  const number = Number(value);
  if (!Number.isFinite(number)) return field.pad(plain);
  const shift = number && Math.abs(number) < SMALLEST_NORMAL ? 64 : 0;
  const [, prefix = "", lead, rest, written] = /^(.*?0x)(\d)(.*p)(.\d+)$/is.exec(
    shift ? print(number * 2 ** shift) : plain,
  ) as RegExpExecArray;
  const carry = carries && lead === "2";
  const exponent = Number(written) - shift + Number(carry);
  return field.pad(`${carry ? 1 : lead}${rest}${exponent < 0 ? "" : "+"}${exponent}`, prefix);
}
