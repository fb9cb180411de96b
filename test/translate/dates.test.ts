import { expect, test, vi } from "vitest";
import { createTranslator } from "../../src/gettext.js";
import { FormatError } from "../../src/index.js";
import { catalogOf, entry } from "../support/catalogs.js";

const DATE = new Date("2022-07-03T20:02:00Z");
const ID = "%(weekday)s, %(month)s %(day)d, %(hour12)d:%(minute).2d %(dayPeriod)s";

function translatorOf(translation, options = {}) {
  const onError = vi.fn();
  const catalogs = [catalogOf([entry(ID, translation, { context: "date fields" })])];
  return { onError, ...createTranslator({ catalogs, onError, timeZone: "UTC", ...options }) };
}

test("a translation may use fields that its source lacks, and leave out any", () => {
  const { td, onError } = translatorOf("%(day).2d.%(monthNumber).2d.%(year)d, %(hour)d Uhr");
  expect(td(ID, DATE)).toBe("03.07.2022, 20 Uhr");
  expect(onError).not.toHaveBeenCalled();
});

test.each([
  [{}, "Sonntag 20"],
  [{ timeZone: "Asia/Tokyo" }, "Montag 5"],
  [{ locale: "fr" }, "Sonntag 20"],
  [{ locale: "tlh" }, "Sonntag 20"],
  [{ locale: { decimalPoint: ",", thousandsSep: "", grouping: [] } }, "Sonntag 20"],
  [{ locale: "ar-EG", numbers: "cldr" }, "Sonntag ٢٠"],
])("names follow the catalog, and digits and hours %j", (options, expected) => {
  expect(translatorOf("%(weekday)s %(hour)d", options).td(ID, DATE.getTime())).toBe(expected);
});

test.each([
  [{ locale: "fr" }, "dimanche 20"],
  [{ locale: "tlh" }, "Sunday 20"],
  [{ locale: "ar-EG", numbers: "cldr" }, "الأحد ٢٠"],
])("in the source text, names follow %j", (options, expected) => {
  expect(translatorOf("", options).td("%(weekday)s %(hour)d", DATE)).toBe(expected);
});

test("each catalog answers with names of its own, in the reader's region", () => {
  const dated = (id, language) =>
    catalogOf([entry(id, "%(month)s", { context: "date fields" })], { language });
  const catalogs = [dated("1 %(month)s", "fr"), dated("2 %(month)s", "de")];
  const { td } = createTranslator({ catalogs, locale: "fr-AT", timeZone: "UTC" });
  expect([td("1 %(month)s", 0), td("2 %(month)s", 0)]).toEqual(["janvier", "Jänner"]);
});

test.each(["%(Tag)d", "%(month)d", "%s"])("the translation %s is passed over", (translation) => {
  const { td, onError } = translatorOf(translation, { locale: "en" });
  expect(td(ID, DATE)).toBe("Sunday, July 3, 8:02 PM");
  expect(onError.mock.calls).toEqual([[expect.objectContaining({ context: "date fields" })]]);
});

test("the programmer's mistakes throw", () => {
  const { td } = createTranslator();
  expect(() => td("%(tag)d", DATE)).toThrow(FormatError);
  expect(() => td(ID, new Date(Number.NaN))).toThrow(RangeError);
  expect(() => createTranslator({ timeZone: "Europe/Nowhere" })).toThrow(RangeError);
});

test("English names, for a language that the host lacks, are reported once", () => {
  const onError = vi.fn();
  const catalogs = [
    catalogOf([entry(ID, "%(month)s", { context: "date fields" })], { language: "tlh" }),
  ];
  const { td } = createTranslator({ catalogs, onError, timeZone: "UTC" });
  expect([td("%(day)d", DATE), onError.mock.calls]).toEqual(["3", []]);
  expect([td(ID, DATE), td(ID, 0)]).toEqual(["July", "January"]);
  expect(onError.mock.calls.flat()).toMatchObject([
    { message: "Intl has no names for dates in tlh, so they are English", id: ID },
  ]);
});

test("a region that makes another script the likely one has the names in that script", () => {
  const { td } = createTranslator({ locale: "zh-US", timeZone: "UTC" });
  expect(td("%(shortWeekday)s", DATE)).toBe("週日");
});
