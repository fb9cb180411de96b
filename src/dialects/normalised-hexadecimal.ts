// %a as the systems spell it that give a subnormal a leading 1.

import type { Field } from "../format/dialect.js";

export interface HexadecimalStyle {
  readonly precision: number;
  /** Whether a leading 2 that rounding made becomes a 1 as well. */
  readonly normalisesCarry: boolean;
}

const SMALLEST_NORMAL = 2.2250738585072014e-308;
/** Times two to this power, every subnormal is normal, and has the same digits. */
const SUBNORMAL_SHIFT = 64;

/** As in `-0x`, `1`, `.8p` and `+3`. */
const PIECES = /^(?<prefix>.*?0x)(?<lead>\d)(?<middle>.*p)(?<power>[+-]\d+)$/is;

export function printNormalised(field: Field, value: unknown, style: HexadecimalStyle): string {
  const print = (scaled: unknown): string =>
    field.standard(scaled, { width: 0, precision: style.precision, length: "" });
  // This also checks the argument's type, before Number() could coerce it.
  const standard = print(value);
  const number = Number(value);
  if (!Number.isFinite(number)) return field.pad(standard);

  const isSubnormal = number !== 0 && Math.abs(number) < SMALLEST_NORMAL;
  const text = isSubnormal ? print(number * 2 ** SUBNORMAL_SHIFT) : standard;
  const { prefix = "", lead, middle, power } = PIECES.exec(text)?.groups ?? {};
  const halves = style.normalisesCarry && lead === "2";
  const exponent = Number(power) - (isSubnormal ? SUBNORMAL_SHIFT : 0) + (halves ? 1 : 0);
  const sign = exponent < 0 ? "-" : "+";
  return field.pad(`${halves ? "1" : lead}${middle}${sign}${Math.abs(exponent)}`, prefix);
}
