import fc from "fast-check";

/** Doubles of every magnitude, everyday amounts, and bigints that Intl does not take for infinite. */
export const anyNumber = fc.oneof(
  fc.double({ noNaN: true, noDefaultInfinity: true }),
  fc
    .tuple(fc.maxSafeInteger(), fc.integer({ min: -25, max: 8 }))
    .map(([a, b]) => Number(`${a}e${b}`)),
  fc.tuple(fc.integer(), fc.nat(4)).map(([units, places]) => units / 10 ** places),
  fc.bigInt({ min: -(10n ** 80n), max: 10n ** 80n }),
);

/** Intl with all digits shown. It takes at most 21 significant ones, which a bigint may pass. */
export function allDigitsFormat(locale: string) {
  const doubles = new Intl.NumberFormat(locale, { maximumSignificantDigits: 21 });
  const integers = new Intl.NumberFormat(locale);
  return { format: (value) => (typeof value === "bigint" ? integers : doubles).format(value) };
}
