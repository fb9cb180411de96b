// Spells integers from tables of digits, which beats the engine's own number-to-string and serves
// every script alike. The values are integers from 0 to 2^53; `count` is the fewest digits wanted.

/** One script's digits in ones, twos and threes, by value and with leading zeros. */
export interface Numerals {
  readonly singles: readonly string[];
  readonly pairs: readonly string[];
  readonly triples: readonly string[];
}

/** Spelling takes a call for each few digits, so `count` is kept to this. */
export const MOST_SPELLED = 24;

function appendEach(heads: readonly string[], digits: readonly string[]): string[] {
  const joined: string[] = [];
  for (const head of heads) for (const digit of digits) joined.push(head + digit);
  return joined;
}

function pairsOf(digits: string): string[] {
  return appendEach([...digits], [...digits]);
}

/** `digits` are those from zero to nine. */
export function tabulate(digits: string): Numerals {
  const singles = [...digits];
  const pairs = pairsOf(digits);
  return { singles, pairs, triples: appendEach(pairs, singles) };
}

export const ASCII_NUMERALS: Numerals = /* @__PURE__ */ tabulate("0123456789");

const HEXADECIMAL_DIGITS = "0123456789abcdef";
const HEXADECIMAL_PAIRS = /* @__PURE__ */ pairsOf(HEXADECIMAL_DIGITS);

export function spell(numerals: Numerals, value: number, count: number): string {
  if (value >= 1000 || count > 3) {
    const thousands = Math.floor(value / 1000);
    return spell(numerals, thousands, count - 3) + numerals.triples[value - thousands * 1000];
  }
  if (value >= 100 || count === 3) return numerals.triples[value] as string;
  if (value >= 10 || count === 2) return numerals.pairs[value] as string;
  return numerals.singles[value] as string;
}

/** With `separator` between each three digits. */
export function spellInThrees(numerals: Numerals, value: number, separator: string): string {
  if (value < 1000) return spell(numerals, value, 1);
  const thousands = Math.floor(value / 1000);
  const head = spellInThrees(numerals, thousands, separator);
  return head + separator + numerals.triples[value - thousands * 1000];
}

export function spellHexadecimal(value: number, count: number): string {
  if (value >= 256 || count > 2) {
    const high = Math.floor(value / 256);
    return spellHexadecimal(high, count - 2) + HEXADECIMAL_PAIRS[value - high * 256];
  }
  if (value >= 16 || count === 2) return HEXADECIMAL_PAIRS[value] as string;
  return HEXADECIMAL_DIGITS.charAt(value);
}
