import fc from "fast-check";
import { expect, test } from "vitest";
import { createFormatter } from "../../../src/index.js";
import { allDigitsFormat, anyNumber } from "../../support/plain-numbers.js";

test.each([
  ["en", "%'s", 1e6, "1,000,000"],
  ["de", "%'s", 1234567.5, "1.234.567,5"],
  ["de", "%'s", 0.1 + 0.2, "0,30000000000000004"],
  ["de", "%'s", 1e21, "1.000.000.000.000.000.000.000"],
  ["de", "%'s", -1.5e-7, "-0,00000015"],
  ["de", "%'s", 0, "0"],
  ["de", "%'s", -0, "-0"],
  ["en-IN", "%'s", 12345678901234567890n, "1,23,45,67,89,01,23,45,67,890"],
  ["C", "%'s", 1e21, "1000000000000000000000"],
  ["fa", "%I's", 1234.5, "۱٬۲۳۴٫۵"],
  ["de", "%'9s|", -1234.5, " -1.234,5|"],
  ["de", "%-'9s|", 1234.5, "1.234,5  |"],
  ["de", "%+'09s", 1234.5, "+01.234,5"],
  ["de", "%'.5s", -1234.5, "-1.23"],
  ["de", "%'.0s", -1234.5, ""],
  ["de", "%'s", "1234.5", "1234.5"],
  ["de", "%'s", Number.NaN, "NaN"],
  ["de", "%'s", Number.NEGATIVE_INFINITY, "-Infinity"],
  ["de", "%'s", null, "null"],
  ["de", "%s", 1234.5, "1234.5"],
])("%s prints %s of %s as %j", (locale, format, value, expected) => {
  expect(createFormatter({ locale }).sprintf(format, value)).toBe(expected);
});

test("in right-to-left text a number has the marks of its sign, as under %'f, and no isolate", () => {
  const { sprintf } = createFormatter({ locale: "he", isolate: true });
  expect(sprintf("%'s", -1234.5)).toBe("\u200e-1,234.5");
  expect(sprintf("%'.2s", -1234.5)).toBe("\u200e-1");
  expect(sprintf("%'s", "Ada")).toBe("\u2068Ada\u2069");
});

test.each(["de", "es", "hi", "sv", "he", "ar-EG", "fa"])(
  "%s equals Intl with all digits",
  (locale) => {
    const { sprintf } = createFormatter({ locale, numbers: "cldr" });
    const { format } = allDigitsFormat(locale);
    fc.assert(
      fc.property(anyNumber, (value) => {
        expect(sprintf("%'s", value)).toBe(format(value));
        // A precision takes the general path.
        expect(sprintf("%'.9999s", value)).toBe(format(value));
      }),
      { numRuns: 300 },
    );
  },
);
