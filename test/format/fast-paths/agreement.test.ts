// A bigint, or a decimal string with an exponent, always takes the general path, so each stands in
// for its double.

import fc from "fast-check";
import { expect, test } from "vitest";
import { createFormatter, utf8Bytes } from "../../../src/index.js";
import { expandDouble } from "../../../src/number/decimal.js";
import { compareNativeDigits } from "../../support/native-digits.js";
import { runs } from "../../support/runs.js";

const formatters = fc.constantFrom(
  ...["C", "de", "fr", "en-IN", "es", "fa-u-nu-arabext"].flatMap((locale) =>
    ["halfEven", "halfEven", "halfExpand", "floor"].flatMap((rounding) =>
      ["always", "auto"].map((grouping) => createFormatter({ locale, rounding, grouping })),
    ),
  ),
  ...["sv", "he", "ar-EG", "bn", "ff-Adlm"].flatMap((locale) => [
    createFormatter({ locale, numbers: "cldr", rounding: "ceil" }),
    createFormatter({ locale, numbers: "cldr", measure: utf8Bytes }),
    createFormatter({ locale, isolate: true, rounding: "trunc" }),
    createFormatter({ locale }),
  ]),
);

function formats(conversions) {
  const amount = fc.oneof(fc.nat(8), fc.nat(25));
  return fc
    .tuple(
      fc.string({ unit: fc.constantFrom(..."-+ #00''I"), maxLength: 2 }),
      fc.oneof(fc.constant(""), amount),
      fc.oneof(
        fc.constant(""),
        amount.map((places) => `.${places}`),
      ),
      fc.constantFrom(...conversions),
    )
    .map((parts) => `%${parts.join("")}`);
}

/** Each value, its negative, and the doubles next to them. */
function around(values) {
  return fc
    .tuple(values, fc.integer({ min: -2, max: 2 }), fc.constantFrom(1, -1))
    .map(([value, steps, sign]) => {
      const bits = new BigInt64Array(Float64Array.of(value).buffer);
      if (value) bits[0] += BigInt(steps);
      return sign * new Float64Array(bits.buffer)[0];
    });
}

const boundaries = fc.oneof(
  fc.integer({ min: -25, max: 25 }).map((exponent) => Number(`1e${exponent}`)),
  fc.nat(64).map((exponent) => 2 ** exponent),
  fc.constantFrom(0, 0.5, 4e9),
);

test("integers from the tables equal those from bigints", () => {
  const values = around(fc.oneof(boundaries, fc.maxSafeNat(), fc.nat(), fc.nat(5000)));
  const conversions = [..."ddiuxX", "ld", "lu", "zx", "hd", "w32x"];
  fc.assert(
    fc.property(formatters, formats(conversions), values, ({ sprintf }, format, value) => {
      fc.pre(value >= -(2 ** 63));
      expect(sprintf(format, value)).toBe(sprintf(format, BigInt(Math.trunc(value))));
    }),
    { numRuns: runs(30_000) },
  );
});

function expectExact({ sprintf }, format, value) {
  const { digits, point } = expandDouble(value);
  const exact = `${value < 0 || Object.is(value, -0) ? "-" : ""}0.${digits}e${point}`;
  expect(Number(exact)).toBe(value);
  expect(sprintf(format, value)).toBe(sprintf(format, exact));
}

test("a bare %d or %s equals the same with a flag that changes nothing", () => {
  fc.assert(
    fc.property(formatters, around(boundaries), fc.string(), ({ sprintf }, value, text) => {
      expect(sprintf("%d %s", value, text)).toBe(sprintf("%#d %#s", value, text));
      const small = value % 2 ** 63;
      for (const conversion of "iuDU") {
        expect(sprintf(`%${conversion}|`, small)).toBe(sprintf(`%#${conversion}|`, small));
      }
    }),
  );
});

test("floats scaled in doubles equal those from exact digits", () => {
  const values = around(fc.oneof(boundaries, fc.double({ min: 1e-30, max: 1e40, noNaN: true })));
  fc.assert(fc.property(formatters, formats("ffFeEgG"), values, expectExact), {
    numRuns: runs(20_000),
  });
});

test("so do floats at and beside a tie in the last place printed", () => {
  const head = fc.oneof(
    fc.tuple(fc.maxSafeNat(), fc.nat(15)).map(([value, cut]) => `${value + 1}`.slice(0, cut + 1)),
    fc.nat(15).map((count) => "9".repeat(count + 1)),
  );
  const ties = fc
    .tuple(head, fc.integer({ min: -23, max: 23 }))
    .chain(([digits, places]) =>
      fc.tuple(
        fc.constantFrom(`%.${Math.abs(places)}f`, `%.${digits.length - 1}e`, `%.${digits.length}g`),
        around(fc.constant(Number(`${digits}.5e${-places}`))),
      ),
    );
  fc.assert(
    fc.property(formatters, ties, (formatter, tie) => expectExact(formatter, ...tie)),
    { numRuns: runs(30_000) },
  );
});

test("a short decimal string equals the same with an exponent", () => {
  const digits = fc.string({ unit: fc.constantFrom(..."00012345555999"), maxLength: 10 });
  const texts = fc
    .tuple(fc.constantFrom("", "-"), digits, fc.constantFrom(".", ".", ""), digits)
    .map((parts) => parts.join(""))
    .filter((text) => /\d/.test(text));
  fc.assert(
    fc.property(formatters, formats("fF"), texts, ({ sprintf }, format, text) => {
      expect(sprintf(format, text)).toBe(sprintf(format, `${text}e0`));
    }),
    { numRuns: runs(20_000) },
  );
});

test("digits from toFixed and toExponential equal exact ones, on ties too", () => {
  const { seed } = fc.readConfigureGlobal();
  expect(compareNativeDigits(seed, 20_000)).toEqual({ count: 20_000, wrong: [] });
});
