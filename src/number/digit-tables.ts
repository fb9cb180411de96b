// Spells integers below SMALL from tables, which beats the engine's own number-to-string.

/** Every numeral of up to three digits, padded with zeros to `size`. */
function numerals(size: number, count: number, base = 10): readonly string[] {
  return Array.from({ length: count }, (_, value) => value.toString(base).padStart(size, "0"));
}

const PLAIN = /* @__PURE__ */ numerals(1, 1000);
const PAIRS = /* @__PURE__ */ numerals(2, 100);
const TRIPLES = /* @__PURE__ */ numerals(3, 1000);
const HEX_PLAIN = /* @__PURE__ */ numerals(1, 256, 16);
const HEX_PAIRS = /* @__PURE__ */ numerals(2, 256, 16);

export function decimalDigits(value: number): string {
  if (value < 1000) return PLAIN[value] as string;
  const high = Math.floor(value / 1000);
  return decimalDigits(high) + TRIPLES[value - high * 1000];
}

/** Exactly `count` digits, at least one, of a value below 10^count. */
export function paddedDigits(value: number, count: number): string {
  if (count < 4) return (count > 2 ? TRIPLES : count > 1 ? PAIRS : PLAIN)[value] as string;
  const high = Math.floor(value / 1000);
  return paddedDigits(high, count - 3) + TRIPLES[value - high * 1000];
}

export function hexDigits(value: number): string {
  if (value < 256) return HEX_PLAIN[value] as string;
  return hexDigits(Math.floor(value / 256)) + HEX_PAIRS[value & 255];
}
