import { expect, test } from "vitest";
import { createFormatter, LocaleError, localeFromIntl } from "../../../src/index.js";

test.each([
  ["de_DE.UTF-8", { decimalPoint: ",", thousandsSep: ".", grouping: [3] }],
  ["en-IN", { decimalPoint: ".", thousandsSep: ",", grouping: [3, 2] }],
  ["es", { decimalPoint: ",", thousandsSep: ".", grouping: [3], minimumGroupingDigits: 2 }],
  ["C", { decimalPoint: ".", thousandsSep: "", grouping: [] }],
])("%s is read off the host", (tag, record) => {
  expect(localeFromIntl(tag)).toEqual(record);
});

test.each([
  ["fa", "1,234.5 ۱٬۲۳۴٫۵"],
  ["fa-u-nu-arabext", "۱٬۲۳۴٫۵ ۱٬۲۳۴٫۵"],
])("%s has Latin digits unless they are switched", (tag, expected) => {
  const { sprintf } = createFormatter({ locale: localeFromIntl(tag) });
  expect(sprintf("%1$'.1f %1$I'.1f", 1234.5)).toBe(expected);
});

test.each(["xx", "not a tag"])("%s is refused", (tag) => {
  expect(() => localeFromIntl(tag)).toThrow(LocaleError);
});
