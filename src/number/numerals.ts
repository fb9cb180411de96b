// Spells integers from tables, three digits at a time. Joining strings is most of the cost of a
// number, so the tables also hold its leading zeros, its radix and its separators.

/** How one script writes integers. */
export interface Numerals {
  /** From zero to nine. */
  readonly digits: readonly string[];
  /** `leading[count][value]` starts a number: a value below 1000, in at least `count` digits. */
  readonly leading: readonly (readonly string[])[];
  /** By value: each further three digits. */
  readonly further: readonly string[];
}

/** The code of an ASCII digit, less this, is its value. */
export const CODE_OF_ZERO = 48;

/** The fast paths ask for no more digits than this. */
export const MOST_SPELLED = 24;

function joinEach(heads: readonly string[], tails: readonly string[]): string[] {
  const joined: string[] = [];
  for (const head of heads) for (const tail of tails) joined.push(head + tail);
  return joined;
}

function tabulateLeading(digits: readonly string[], prefix: string): string[][] {
  const singles = joinEach([prefix], digits);
  const pairs = joinEach(singles, digits);
  const triples = joinEach(pairs, digits);
  // From 100 on a value has three digits in any case, and from 10 on two.
  const atLeastTwo = pairs.concat(triples.slice(100));
  const shortest = singles.concat(atLeastTwo.slice(10));
  return [shortest, shortest, atLeastTwo, triples];
}

/** `written` has the digits from zero to nine. */
export function tabulate(written: string): Numerals {
  const digits = [...written];
  const leading = tabulateLeading(digits, "");
  return { digits, leading, further: leading[3] as string[] };
}

/** The same, but every number starts with `radix`. */
export function afterRadix({ digits, further }: Numerals, radix: string): Numerals {
  return { digits, leading: tabulateLeading(digits, radix), further };
}

/** The same, but with `separator` between each three digits. */
export function inThrees({ digits, leading, further }: Numerals, separator: string): Numerals {
  return { digits, leading, further: joinEach([separator], further) };
}

export const ASCII_NUMERALS: Numerals = /* @__PURE__ */ tabulate("0123456789");

/** Below this, values are 32-bit integers, which engines divide far faster than doubles. */
const BILLION = 1e9;

/** An integer from 0 to 10^15, in at least `count` digits. */
export function spell(numerals: Numerals, value: number, count: number): string {
  const { leading, further } = numerals;
  if (count > 9 || value >= BILLION) {
    const head = Math.floor(value / 1000);
    return spell(numerals, head, Math.max(count - 3, 0)) + further[value - head * 1000];
  }
  // `| 0` cuts to a 32-bit integer. What follows spells one, two or three groups of three digits.
  const small = value | 0;
  if (count <= 3 && small < 1000) return (leading[count] as string[])[small] as string;
  const thousands = (small / 1000) | 0;
  const last = further[small - thousands * 1000] as string;
  if (count <= 6 && thousands < 1000) {
    return (leading[Math.max(count - 3, 0)] as string[])[thousands] + last;
  }
  const millions = (thousands / 1000) | 0;
  const middle = further[thousands - millions * 1000] as string;
  return (leading[Math.max(count - 6, 0)] as string[])[millions] + middle + last;
}

const HEXADECIMAL_DIGITS = /* @__PURE__ */ Array.from("0123456789abcdef");
const HEXADECIMAL_PAIRS = /* @__PURE__ */ joinEach(HEXADECIMAL_DIGITS, HEXADECIMAL_DIGITS);

/** An integer below 2^32, in at least `count` digits. */
export function spellHexadecimal(value: number, count: number): string {
  if (count > 2 || value > 0xff) {
    return spellHexadecimal(value >>> 8, count - 2) + HEXADECIMAL_PAIRS[value & 0xff];
  }
  return (count === 2 || value > 0xf ? HEXADECIMAL_PAIRS : HEXADECIMAL_DIGITS)[value] as string;
}
