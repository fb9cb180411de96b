// The expected signs, marks and digits are those of CLDR's numbers.json for each locale.

import { expect, test } from "vitest";
import { darwin } from "../../src/dialects/index.js";
import { counter, createFormatter, utf8Bytes } from "../../src/index.js";

test.each([
  ["sv", "%'.1f", -1234.5, "\u22121\u00a0234,5"],
  ["he", "%'.1f", -1234.5, "\u200e-1,234.5"],
  ["ar-EG", "%'.1f", -1234.5, "\u061c-١٬٢٣٤٫٥"],
  ["ar-EG", "%d", 53, "٥٣"],
  ["ar-EG", "%+d", 5n, "\u061c+٥"],
  ["ar-EG", "%05d", -7, "\u061c-٠٠٠٧"],
  ["ar-EG-u-nu-latn", "%d", -5, "\u200e-5"],
  ["fa", "%g", "-0.5", "\u200e\u2212۰٫۵"],
  ["hi", "%d", 12, "12"],
  ["hi", "%Id", 12, "१२"],
  ["sv", "%05d", -7, "\u22120007"],
  ["he", "%4d", -5, "  \u200e-5"],
  ["es", "%'d", 1234, "1234"],
  ["es", "%'d", 12345, "12.345"],
  ["ar-EG", "%#x", 255, "0xff"],
  ["ar-EG", "%04o", 8, "0010"],
  ["sv", "%a", -1.5, "-0x1,8p+0"],
  ["C", "%'.1f", -1234.5, "-1234.5"],
])("under cldr, %s prints %s of %s", (locale, format, value, expected) => {
  expect(createFormatter({ locale, numbers: "cldr" }).sprintf(format, value)).toBe(expected);
});

test("under cldr, a grouping that is given still holds", () => {
  const { sprintf } = createFormatter({ locale: "es", numbers: "cldr", grouping: "always" });
  expect(sprintf("%'d", 1234)).toBe("1.234");
});

test.each([
  ["he", "%d", -5, "\u200e-5"],
  ["he", "%d", 5, "5"],
  ["he", "%+.1f", 5, "\u200e+5.0"],
  ["he", "%05d", -5, "\u200e-0005"],
  ["he", "%6f", Number.NEGATIVE_INFINITY, "  \u200e-inf"],
  ["he", "%a", -1, "\u200e-0x1p+0"],
  ["fa", "%d", -5, "\u200e-5"],
  ["ar-EG", "%d", -5, "\u200e-5"],
  ["ar-EG", "%Id", -5, "\u061c-٥"],
  ["sv", "%d", -5, "-5"],
])(
  "under isolate, %s keeps an ASCII sign in its marks for %s of %s",
  (locale, format, value, expected) => {
    expect(createFormatter({ locale, isolate: true }).sprintf(format, value)).toBe(expected);
  },
);

test("a dialect's signs get their marks too", () => {
  const { sprintf } = createFormatter({ locale: "he", isolate: true, dialect: darwin });
  expect(sprintf("%8a", -1)).toBe(" \u200e-0x1p+0");
});

test("marks have no width, in any measure and for %n, but a wide minus has", () => {
  const end = counter();
  const options = { numbers: "cldr", measure: utf8Bytes };
  expect(createFormatter({ ...options, locale: "he" }).sprintf("%3d%n", -5, end)).toBe(" \u200e-5");
  expect(end.value).toBe(3);
  expect(createFormatter({ ...options, locale: "sv" }).sprintf("%5d", -5)).toBe(" \u22125");
});

test("an unknown style of numbers is refused", () => {
  expect(() => createFormatter({ numbers: "intl" })).toThrow("numbers must be posix or cldr");
});
