// A double as IEEE 754 stores it.

export const FRACTION_BITS = 52;
const EXPONENT_BIAS = 1023;
const LEADING_BIT = 2 ** FRACTION_BITS;

/** The magnitude is significand × 2^(exponent - 52). A subnormal lacks the leading bit. */
export interface Binary {
  readonly significand: number;
  readonly exponent: number;
}

const storage = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** For a finite value. Zero has the exponent 0. */
export function decompose(value: number): Binary {
  if (value === 0) return { significand: 0, exponent: 0 };
  storage.setFloat64(0, Math.abs(value));
  // The high word holds the sign, the exponent, and the first 20 bits of the fraction.
  const high = storage.getUint32(0);
  const biased = high >>> 20;
  const fraction = (high & 0xfffff) * 2 ** 32 + storage.getUint32(4);
  if (biased === 0) return { significand: fraction, exponent: 1 - EXPONENT_BIAS };
  return { significand: LEADING_BIT + fraction, exponent: biased - EXPONENT_BIAS };
}

/** True of -0 too, which C prints with its sign. */
export function hasMinusSign(value: number): boolean {
  return value < 0 || Object.is(value, -0);
}
