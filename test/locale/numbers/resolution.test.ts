import { expect, test } from "vitest";
import { createFormatter, LocaleError } from "../../../src/index.js";

const recordOf = (locale) => createFormatter({ locale }).locale;

test.each([
  ["de_CH.UTF-8", "de-CH"],
  ["DE-ch", "de-CH"],
  ["de_AT@euro", "de-AT"],
  ["de_AT.ISO-8859-15@euro", "de-AT"],
  ["de-Latn-CH-1996", "de-CH"],
  ["de-US", "de"],
  ["sr_RS@latin", "sr-Latn"],
  ["ks_IN@devanagari", "ks-Deva"],
  ["ca_ES@valencia", "ca-ES-valencia"],
  ["zh_TW", "zh-Hant"],
  ["pa_PK", "pa-Arab"],
  ["uz_AF", "uz-Arab"],
  ["iw", "he"],
  ["in_ID", "id"],
  ["mo", "ro"],
  ["sh", "sr-Latn"],
  ["tl", "fil"],
  ["no_NO", "nb"],
  ["swh-CD", "sw-CD"],
  ["swc", "sw-CD"],
  ["prs-AF", "fa-AF"],
  ["de-756", "de-CH"],
  ["es-JP", "es-419"],
  ["pt-FR", "pt-PT"],
  ["POSIX", "C"],
  ["c.utf8", "C"],
  [new Intl.Locale("de-CH"), "de-CH"],
  [["xx", new Intl.Locale("fr"), "de"], "fr"],
])("%s resolves to %s", (name, target) => {
  expect(recordOf(name)).toEqual(recordOf(target));
});

test.each([
  ["xx"],
  [""],
  ["german"],
  ["de CH"],
  ["de/../fr"],
  ["constructor"],
  [[]],
  [["xx", "yy"]],
  [5],
  [{}],
  [{ decimalPoint: ",", thousandsSep: 1, grouping: [3] }],
  [{ decimalPoint: ",", thousandsSep: ".", grouping: [0] }],
  [{ decimalPoint: ",", thousandsSep: ".", grouping: [-1, 3] }],
  [{ decimalPoint: ",", thousandsSep: ".", grouping: [1.5] }],
  [{ decimalPoint: ",", thousandsSep: ".", grouping: "3" }],
  [{ decimalPoint: ",", thousandsSep: ".", grouping: [3], digits: "012" }],
  [{ decimalPoint: ",", thousandsSep: ".", grouping: [3], signs: { minus: "-" } }],
])("%j is refused", (locale) => {
  expect(() => recordOf(locale)).toThrow(LocaleError);
});

test("a name gives one record, which nobody can change", () => {
  const record = recordOf("fa");
  expect(recordOf("fa")).toBe(record);
  const parts = [record, record.grouping, record.signs, record.native, record.native.signs];
  expect(parts.map(Object.isFrozen)).not.toContain(false);
});
