// The sample translations are model-written. Which form is right follows from CLDR's plural rules.

import { expect, test, vi } from "vitest";
import { createTranslator, parseCatalog } from "../../../src/gettext.js";
import { catalogOf, entry, RULES } from "../../support/catalogs.js";

const HOURS = ["%g hour", "%g hours"];
const CZECH = "nplurals=3; plural=n==1 ? 0 : n>=2 && n<=4 ? 1 : 2;";
const CZECH_WITH_FRACTIONS =
  "nplurals=4; plural=n==1 && n%1==0 ? 0 : n>=2 && n<=4 && n%1==0 ? 1 : n%1!=0 ? 2 : 3;";
const FRENCH = "nplurals=2; plural=n>1;";
const ARABIC =
  "nplurals=6; plural=n==0 ? 0 : n==1 ? 1 : n==2 ? 2 : n%100>=3 && n%100<=10 ? 3 : n%100>=11 ? 4 : 5;";

function translatorOf(ids, forms, header, options = {}) {
  const onError = vi.fn();
  const catalogs = [catalogOf([entry(ids, forms)], header)];
  return { onError, ...createTranslator({ catalogs, onError, ...options }) };
}

test.each([
  ["%g", 1.5, "1.5 hours"],
  ["%g", 1, "1 hour"],
  ["%g", -1, "-1 hour"],
  ["%g", 1.0000001, "1 hour"],
  ["%g", 1e-5, "1e-05 hours"],
  ["%d", 1.5, "1 hour"],
  ["%.1f", 1, "1.0 hours"],
  ["%.1f", 1n, "1.0 hours"],
  ["%.0f", 0.9, "1 hour"],
  ["%.0f", 1.5, "2 hours"],
  ["%#.0f", 1, "1. hour"],
  ["%.1e", 1, "1.0e+00 hours"],
  ["%a", 1.5, "0x1.8p+0 hours"],
  ["%s", 1.5, "1.5 hours"],
  ["%s", "1.0", "1.0 hours"],
  ["%-4g", 1.5, "1.5  hours"],
])("the source prints %s of %s as %s", (directive, n, expected) => {
  expect(createTranslator().tn(`${directive} hour`, `${directive} hours`, n)).toBe(expected);
});

test("a singular that names its number never stands for a fraction", () => {
  expect(createTranslator().tn("One hour", "%g hours", 1.5)).toBe("1.5 hours");
});

test("the translator's rounding decides the digits", () => {
  const { tn } = createTranslator({ rounding: "floor" });
  expect(tn("%.0f hour", "%.0f hours", 1.9)).toBe("1 hour");
});

test("a fraction that the source does not print counts by its own digits", () => {
  const { tn, ngettext } = createTranslator();
  expect([tn("hour", "hours", 1.5), ngettext(...HOURS, 1.5)]).toEqual(["hours", "%g hours"]);
  expect([tn("hour", "hours", 1), ngettext(...HOURS, 1)]).toEqual(["hour", "%g hour"]);
});

test.each([
  [{ language: "de" }, ["%s Stunde", "%s Stunden"], "%s Stunden"],
  [{ language: "ru" }, ["%s час", "%s часа", "%s часов"], "%s часа"],
  [{ language: "fr", rule: FRENCH }, ["%s heure", "%s heures"], "%s heure"],
  [{ language: "fr", rule: FRENCH }, ["une heure", "%s heures"], "%s heures"],
])("so it does in %j, for a number that Intl has written", (header, forms, expected) => {
  const ids = ["%s hour", "%s hours"];
  const { tn, ngettext, onError } = translatorOf(ids, forms, header);
  expect(tn(...ids, 1.5, "1,5")).toBe(expected.replace("%s", "1,5"));
  expect(ngettext(...ids, 1.5)).toBe(expected);
  expect(onError).not.toHaveBeenCalled();
});

test.each([
  [1, "1 час"],
  [21n, "21 час"],
  [1e6, "1\u00a0000\u00a0000 часов"],
  [1e23, `100${"\u00a0000".repeat(7)} часов`],
  [1.5, "1,5 часа"],
  [1e-7, "0,0000001 часа"],
])("%%'s picks the form for %s as a float does", (n, expected) => {
  const ids = ["%'s hour", "%'s hours"];
  const { tn } = translatorOf(ids, ["%'s час", "%'s часа", "%'s часов"], { language: "ru" });
  expect(tn(...ids, n)).toBe(expected);
});

test("a form for fractions that is left empty gives way to that of 2", () => {
  const header = { language: "cs", rule: CZECH_WITH_FRACTIONS };
  const { tn, onError } = translatorOf(HOURS, ["%g hodina", "%g hodiny", "", "%g hodin"], header);
  expect(tn(...HOURS, 1.5)).toBe("1,5 hodiny");
  expect(onError).not.toHaveBeenCalled();
});

test.each([
  ["%s: %g hour", [1.5, "Ada", 1.5], "Ada: 1.5 hours"],
  ["%s: %d hour", [1.5, "Ada", 1.5], "Ada: 1 hour"],
  ["%.*f hour", [0.9, 0, 0.9], "1 hour"],
  ["%(n)g hour", [1.5, { n: 1.5 }], "1.5 hours"],
  ["%s hour", [1.5, "1.50"], "1.50 hours"],
  ["%.2f € for %d hour", [1, 1, 1], "1.00 € for 1 hour"],
  ["%g € an hour", [1.5, 1], "1 € an hours"],
])("among explicit arguments, %s finds only a fraction", (id, args, expected) => {
  expect(createTranslator().tn(id, `${id}s`, ...args)).toBe(expected);
});

// biome-ignore format: one case a line
test.each([
  ["de", RULES.de, ["%g Stunde", "%g Stunden"], 1.5, "1,5 Stunden"],
  ["ru", RULES.ru, ["%g час", "%g часа", "%g часов"], 1.5, "1,5 часа"],
  ["ru", RULES.ru, ["%g час", "%g часа", "%g часов"], 5.5, "5,5 часа"],
  ["ru", RULES.ru, ["%g час", "%g часа", "%g часов"], 21, "21 час"],
  ["fr", FRENCH, ["%g heure", "%g heures"], 1.5, "1,5 heure"],
  ["fr", FRENCH, ["%g heure", "%g heures"], 2.5, "2,5 heures"],
  ["fr", RULES.de, ["%g heure", "%g heures"], 1.5, "1,5 heure"],
  ["fr", FRENCH, ["une heure", "%g heures"], 1.5, "1,5 heures"],
  ["pt_BR", FRENCH, ["%g hora", "%g horas"], 1.5, "1,5 hora"],
  ["pt_PT", RULES.de, ["%g hora", "%g horas"], 1.5, "1,5 horas"],
  ["cs", CZECH, ["%g den", "%g dny", "%g dní"], 1.5, "1,5 dny"],
  ["cs", CZECH_WITH_FRACTIONS, ["%g den", "%g dny", "%g dne", "%g dní"], 1.5, "1,5 dne"],
  ["ar", ARABIC, ["a", "b", "c", "%g d", "%g e", "%g f"], 0.5, "0.5 f"],
  ["ja", RULES.ja, ["%g時間"], 1.5, "1.5時間"],
  ["tlh", RULES.de, ["%g a", "%g b"], 1.5, "1.5 b"],
])("%s under %s picks from %j for %s", (language, rule, forms, n, expected) => {
  const { tn, onError } = translatorOf(HOURS, forms, { language, rule });
  expect(tn(...HOURS, n)).toBe(expected);
  expect(onError).not.toHaveBeenCalled();
});

test("a catalog with no language counts fractions by the locale", () => {
  const header = { language: "", rule: FRENCH };
  const { tn } = translatorOf(HOURS, ["%g heure", "%g heures"], header, { locale: "fr" });
  expect(tn(...HOURS, 1.5)).toBe("1,5 heure");
});

test("where every form for a fraction leaves it out, the source is shown, with one report", () => {
  const { tn, onError } = translatorOf(HOURS, ["une heure", "des heures"], {
    language: "fr",
    rule: FRENCH,
  });
  expect([1.5, 0.5, 1].map((n) => tn(...HOURS, n))).toEqual([
    "1,5 hours",
    "0,5 hours",
    "une heure",
  ]);
  expect(onError).toHaveBeenCalledOnce();
});

test.each([
  ["fr", ["%g heure", "%g heures"], [0, 1.5, 2], ["0 heure", "1,5 heure", "2 heures"]],
  ["fr", ["une heure", "%g heures"], [0, 1, 1.5], ["0 heures", "une heure", "1,5 heures"]],
  [
    "ru",
    ["%d час", "часов: %d"],
    [21, 11, 10n ** 20n + 1n],
    ["21 час", "часов: 11", "100000000000000000001 час"],
  ],
  ["ja", ["一つ", "%d個"], [1, 2], ["一つ", "2個"]],
  ["en-GB", HOURS, [0, 1], ["0 hours", "1 hour"]],
])("source text in %s takes its own singular: %j", (sourceLanguage, ids, numbers, expected) => {
  const { tn } = createTranslator({ sourceLanguage });
  expect(numbers.map((n) => tn(...ids, n))).toEqual(expected);
});

test.each([
  [["jeden den", "%d dny"], /form 2 is missing/],
  [["jeden den", "%d dny", ""], /form 2 is empty/],
])("a form that %j lacks gives the source and one report", (forms, message) => {
  const ids = ["one day", "%d days"];
  const { tn, onError } = translatorOf(ids, forms, { language: "cs", rule: CZECH });
  expect([7, 8, 2].map((n) => tn(...ids, n))).toEqual(["7 days", "8 days", "2 dny"]);
  expect(onError.mock.calls).toEqual([[expect.objectContaining({ id: "one day", line: 7 })]]);
  expect(onError.mock.calls[0][0].message).toMatch(message);
});

test("ngettext answers with the first form for one that is missing, as glibc does", () => {
  const { ngettext } = translatorOf(["a", "b"], ["A", "B"], { language: "cs", rule: CZECH });
  expect(ngettext("a", "b", 7)).toBe("A");
});

test.each([
  ["de", "nplurals=INTEGER; plural=EXPRESSION;", "B", /cannot be read/],
  ["de", "nplurals=2; plural=1/(n-7);", "A", /divides by zero for 7/],
  ["de", "nplurals=2; plural=n;", "A", /picks form 7 of 2/],
  ["fr", "", "B", /is missing/],
])("in %s, the unusable rule %j is reported once", (language, rule, expected, message) => {
  const { tn, ngettext, onError } = translatorOf(["a", "b"], ["A", "B"], { language, rule });
  expect([tn("a", "b", 7), tn("a", "b", 7), ngettext("a", "b", 7)]).toEqual(
    Array(3).fill(expected),
  );
  expect(onError).toHaveBeenCalledOnce();
  expect(onError.mock.calls[0][0].message).toMatch(message);
});

test("a language that counts as English does may do without a rule", () => {
  const { tn, onError } = translatorOf(["a", "b"], ["A", "B"], { language: "de", rule: "" });
  expect(tn("a", "b", 7)).toBe("B");
  expect(onError).not.toHaveBeenCalled();
});

test("the singular stands in for a plural source that is undefined, as Jed entries have it", () => {
  const catalog = parseCatalog({
    "": { plural_forms: RULES.de },
    "%d cat": ["%d Katze", "%d Katzen"],
  });
  const [{ id, plural }] = catalog.entries;
  expect(createTranslator({ catalogs: [catalog] }).tn(id, plural, 2)).toBe("2 Katzen");
});
