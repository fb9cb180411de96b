// Spells integers from tables, which beats the engine's own number-to-string.
// The values are integers below SMALL, and `count` is the fewest digits wanted, below 24.

/** In 32 bits, engines divide by multiplying and pass a value on without allocating. */
export const SMALL = 2 ** 32;

/** Each value below `unit`, in each of four paddings. */
function tabulate(unit: number, base: number): readonly string[] {
  return Array.from({ length: 4 * unit }, (_, index) =>
    (index >> 2).toString(base).padStart(index & 3, "0"),
  );
}

const DECIMAL = /* @__PURE__ */ tabulate(1000, 10);
const HEXADECIMAL = /* @__PURE__ */ tabulate(256, 16);

/** `separator` goes between each three digits. */
export function spell(value: number, count: number, separator?: string): string {
  if (value < 1000 && count < 4) return DECIMAL[4 * value + Math.max(count, 0)] as string;
  const high = (value / 1000) | 0;
  const head = spell(high, count - 3, separator);
  return (
    (separator === undefined ? head : head + separator) + DECIMAL[4 * (value - high * 1000) + 3]
  );
}

export function spellHexadecimal(value: number, count: number): string {
  if (value < 256 && count < 3) return HEXADECIMAL[4 * value + Math.max(count, 0)] as string;
  return spellHexadecimal(value >>> 8, count - 2) + HEXADECIMAL[4 * (value & 255) + 2];
}
