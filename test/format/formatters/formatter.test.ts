import { expect, test } from "vitest";
import { counter, createFormatter, formatToParts, utf8Bytes } from "../../../src/index.js";

test.each([
  ["de-DE", "%'012d", 1234567, "0001.234.567"],
  ["en-IN", "%'012d", 1234567, "00012,34,567"],
  ["de-DE", "%'.9d", 1234567, "001.234.567"],
  ["de-DE", "%'015.2f", -1234567.891, "-001.234.567,89"],
  ["de-DE", "%'d", 10n ** 21n, "1.000.000.000.000.000.000.000"],
  ["de-DE", "%'x", 0x123456, "123456"],
  ["de-DE", "%'g", 123456, "123.456"],
  ["de-DE", "%'.1e", 123456, "1,2e+05"],
  ["de-DE", "%a", 1.5, "0x1,8p+0"],
  ["C.UTF-8", '{"v":%.2f}', 4.97, '{"v":4.97}'],
  ["C", "%'d", 1234567, "1234567"],
  ["en-IN", "%'d", 2000000, "20,00,000"],
  ["en-US", "%'d", -256, "-256"],
  ["en-US", "%'d", -123456, "-123,456"],
  ["fr", "%'12d", 1234567, "   1\u202f234\u202f567"],
  ["de-CH", "%'.2f", 1234.5, "1'234.50"],
  ["ar-EG", "offset=%d", 53, "offset=53"],
  ["nb", "%d", -1, "-1"],
  ["es", "%'d", 1234, "1.234"],
  ["fa", "%I'.1f", 1234.5, "۱٬۲۳۴٫۵"],
  ["fa", "%'.1f", 1234.5, "1,234.5"],
  ["fa", "%I03d", 7, "۰۰۷"],
  ["fa", "%Ix", 16, "10"],
  ["fa", "%Ia", 1.5, "0x1.8p+0"],
  ["de", "%Id", 12, "12"],
  ["zh", "%Id", 2026, "二〇二六"],
  ["ff-Adlm", "%I3d", 1, "  𞥑"],
  ["fa-u-nu-arabext", "%'.1f", 1234.5, "۱٬۲۳۴٫۵"],
  ["fa-u-nu-latn", "%Id", 12, "12"],
  ["hi-u-nu-native", "%02d", 5, "०५"],
  ["de-u-ca-gregory-nu-arab", "%'.1f", 1234.5, "١٬٢٣٤٫٥"],
  ["de-u-nu-thai", "%'.1f", 1234.5, "๑.๒๓๔,๕"],
  ["de-u-nu-thai", "%x", 16, "10"],
])("%s prints %s of %s", (locale, format, value, expected) => {
  expect(createFormatter({ locale }).sprintf(format, value)).toBe(expected);
});

test.each([
  [1234, "1234"],
  [12345, "12.345"],
  [1234n, "1234"],
])("grouping auto honours Spanish minimum digits for %s", (value, expected) => {
  expect(createFormatter({ locale: "es", grouping: "auto" }).sprintf("%'d", value)).toBe(expected);
});

test.each([
  [[3, -1], "1234567_890"],
  [[4], "12_3456_7890"],
  [[1, 2, 3], "1_234_567_89_0"],
  [[-1], "1234567890"],
  [[], "1234567890"],
])("a record groups by %j", (grouping, expected) => {
  const { sprintf } = createFormatter({
    locale: { decimalPoint: ".", thousandsSep: "_", grouping },
  });
  expect(sprintf("%'d", 1234567890)).toBe(expected);
  expect(sprintf("%'.0f", "1234567890")).toBe(expected);
});

test("spreading a locale overrides one field and keeps the rest", () => {
  const locale = { ...createFormatter({ locale: "fa" }).locale, thousandsSep: " " };
  expect(createFormatter({ locale }).sprintf("%1$'d %1$Id", 1234)).toBe("1 234 ۱۲۳۴");
});

test("a formatter is immutable, even through the record that it was given", () => {
  const locale = { decimalPoint: ",", thousandsSep: ".", grouping: [3] };
  const formatter = createFormatter({ locale });
  locale.grouping[0] = 1;
  expect(formatter.sprintf("%'d", 1234)).toBe("1.234");
  expect([formatter, formatter.locale, formatter.locale.grouping].every(Object.isFrozen)).toBe(
    true,
  );
});

test.each([
  ["halfEven", "2 4 -2 2 -2"],
  ["halfExpand", "3 4 -3 2 -2"],
  ["ceil", "3 4 -2 3 -2"],
  ["floor", "2 3 -3 2 -3"],
  ["trunc", "2 3 -2 2 -2"],
])("%s rounds doubles and decimal strings alike", (rounding, expected) => {
  const { vsprintf } = createFormatter({ rounding });
  const values = [2.5, 3.5, -2.5, 2.1, -2.1];
  expect(vsprintf("%.0f %.0f %.0f %.0f %.0f", values)).toBe(expected);
  expect(vsprintf("%.0f %.0f %.0f %.0f %.0f", values.map(String))).toBe(expected);
});

test.each([
  ["C", "%5s", "é😀", "é😀"],
  ["C", "%.5s", "é😀", "é"],
  ["C", "%4c", "é", "  é"],
  ["fr", "%'8d", 1234, " 1\u202f234"],
  ["fa", "%I05d", 7, " ۰۷"],
])("utf8Bytes in %s measures %s of %s", (locale, format, value, expected) => {
  expect(createFormatter({ locale, measure: utf8Bytes }).sprintf(format, value)).toBe(expected);
});

test("isolate wraps strings only, inside their padding and at no width", () => {
  const end = counter();
  const text = createFormatter({ isolate: true }).sprintf("%4s %d%n", "ab", 1, end);
  expect(text).toBe("  \u2068ab\u2069 1");
  expect(end.value).toBe(6);
});

test("parts name their argument and keep its raw value", () => {
  const link = { toString: () => "here" };
  expect(formatToParts("%2$s: 5%% of %1$.1f", 2, link)).toEqual([
    { type: "argument", value: "here", argument: 2, raw: link },
    { type: "literal", value: ": 5% of " },
    { type: "argument", value: "2.0", argument: 1, raw: 2 },
  ]);
  expect(formatToParts("%(n)3d!", { n: 1 })).toEqual([
    { type: "argument", value: "  1", argument: "n", raw: 1 },
    { type: "literal", value: "!" },
  ]);
});

test.each([
  ["de", /options/],
  [{ rounding: "nearest" }, /rounding must be halfEven or/],
  [{ grouping: true }, /grouping/],
  [{ measure: "bytes" }, /measure/],
  [{ dialect: "solaris" }, /dialect must have conversions/],
  [{ dialect: { m: { takes: [], print: () => "" } } }, /dialect must have conversions/],
])("the options %o are refused", (options, message) => {
  expect(() => createFormatter(options)).toThrow(message);
});

test("a record whose digits are null, as from JSON, has ASCII digits", () => {
  const locale = { decimalPoint: ",", thousandsSep: ".", grouping: [3], digits: null };
  expect(createFormatter({ locale }).sprintf("%'d", 1234)).toBe("1.234");
});

test("only a dialect's own conversions count", () => {
  const conversions = Object.create({ d: { takes: ["integer"], print: () => "inherited" } });
  expect(createFormatter({ dialect: { conversions } }).sprintf("%d", 1)).toBe("1");
});
