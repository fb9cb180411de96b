import { expect, test, vi } from "vitest";
import { CatalogError, createLocalizer, parseCatalog } from "../../../src/gettext.js";
import { catalogOf, entry, RULES } from "../../support/catalogs.js";

/** It has no header, and translates "from" as the given name. */
const catalogNamed = (name, header = "") =>
  parseCatalog(`msgid ""\nmsgstr "${header}"\n\nmsgid "from"\nmsgstr "${name}"\n`);
const catalogsOf = (keys) =>
  Object.fromEntries(keys.split(" ").map((key) => [key, catalogNamed(key)]));
const servedBy = async (localizer, wanted) => (await localizer.translator(wanted)).t("from");

test.each([
  ["de fr", ["de", "fr"]],
  ["qqq de_DE.UTF-8", ["de_DE.UTF-8", "qqq"]],
  ["../po/pt-BR.po ../po/de.po", ["de", "pt-BR"]],
  ["./it/de.po ./it/fr.po", ["de", "fr"]],
  ["/locales/de/sms.json /locales/fr/sms.json", ["de", "fr"]],
  ["./locales/de/my-app.po", ["de"]],
  ["./locale/de/LC_MESSAGES/shop.po", ["de"]],
  ["./shop-de_DE.po ./shop.fr.json ja", ["de_DE", "fr", "ja"]],
])("the keys %s are the languages %j", (keys, languages) => {
  expect(createLocalizer({ catalogs: catalogsOf(keys) }).languages).toEqual(languages);
});

test("a key that tells no language is reported", () => {
  const onError = vi.fn();
  createLocalizer({ catalogs: catalogsOf("po/de.po po/german.po"), onError });
  expect(onError.mock.calls.map(([fault]) => fault.message)).toEqual([
    expect.stringMatching(/^the catalog po\/german\.po is not used: .* no known language/),
  ]);
});

test.each([
  [{ catalogs: {} }, CatalogError, /L\/LC_MESSAGES\/domain, L\/domain, L, domain-L, domain\.L/],
  [{ catalogs: catalogsOf("de/a.po de/b.po") }, CatalogError, /several domains/],
  [{ catalogs: catalogsOf("de"), rounding: "up" }, TypeError, /rounding/],
])("bad options throw at once: %#", (options, type, message) => {
  expect(() => createLocalizer(options)).toThrow(type);
  expect(() => createLocalizer(options)).toThrow(message);
});

test.each([
  ["a catalog", catalogNamed("de")],
  ["a module", { default: catalogNamed("de") }],
  ["a function", () => catalogNamed("de")],
  ["a promise of a catalog", async () => catalogNamed("de")],
  ["a promise of a module", async () => ({ default: catalogNamed("de") })],
])("%s will do", async (_, de) => {
  expect(await servedBy(createLocalizer({ catalogs: { de } }), "de-AT")).toBe("de");
});

test("only what is needed is loaded, and once, however many ask at a time", async () => {
  const [de, fr] = ["de", "fr"].map((name) => vi.fn(async () => catalogNamed(name)));
  const { translator } = createLocalizer({ catalogs: { de, fr } });
  const [first, second] = await Promise.all(["de", "DE,en,fr", "de-CH"].map(translator));
  expect([de.mock.calls.length, fr.mock.calls.length]).toEqual([1, 0]);
  expect(second).toBe(first);
});

test.each([
  [() => Promise.reject(new Error("offline")), "offline"],
  [() => JSON.parse(""), "JSON"],
  [async () => ({ default: { locale_data: {} } }), "parseJed"],
  [async () => undefined, "expected a catalog"],
])("a failed load is reported, passed over and tried again: %#", async (failing, problem) => {
  const de = vi.fn(async () => catalogNamed("de")).mockImplementationOnce(failing);
  const onError = vi.fn();
  const localizer = createLocalizer({ catalogs: { de, ...catalogsOf("de_AT") }, onError });
  const during = await Promise.all(["de", "de", "de-CH"].map((name) => servedBy(localizer, name)));
  expect(during).toEqual(["de_AT", "de_AT", "de_AT"]);
  expect(onError.mock.calls).toEqual([[expect.any(CatalogError)]]);
  expect(onError.mock.calls[0][0].message).toContain(problem);
  expect(await servedBy(localizer, "de")).toBe("de");
  expect(await servedBy(localizer, "de-CH")).toBe("de");
  expect(de).toHaveBeenCalledTimes(2);
});

test.each([
  ["de-CH", "1'234.5"],
  ["ja,de-CH,de", "1'234.5"],
  ["fr", "1,234.5"],
  ["fr,en-DE,de", "1.234,5"],
  ["no", "1\u00a0234,5"],
  [undefined, "1,234.5"],
])("numbers for %s follow the language that was chosen", async (wanted, expected) => {
  const { t } = await createLocalizer({ catalogs: catalogsOf("de nb") }).translator(wanted);
  expect(t("%'.1f", 1234.5)).toBe(expected);
});

test.each([
  ["sv", {}, "x \u22125"],
  ["he", {}, "\u2068x\u2069 \u200e-5"],
  ["ar-EG", {}, "\u2068x\u2069 \u061c-٥"],
  ["fa", {}, "x -5"],
  ["ar-EG", { numbers: "posix", isolate: false }, "x -5"],
  ["sv", { locale: "C", isolate: true }, "\u2068x\u2069 -5"],
])("the defaults suit a user interface: %s with %j", async (wanted, options, expected) => {
  const localizer = createLocalizer({ catalogs: catalogsOf("ar he sv"), ...options });
  expect((await localizer.translator(wanted)).t("%s %d", "x", -5)).toBe(expected);
});

test.each([
  ["ar.po", "", "ar", "rtl"],
  ["ar.po", "Language: \\n", "ar", "rtl"],
  ["ar.po", "Language: en\\n", "ar", "rtl"],
  ["ar.po", "Language: ar_EG\\n", "ar-EG", "rtl"],
  ["sr@latin.po", "Language: sr\\n", "sr-Latn", "ltr"],
])("%s with the header %j is in %s", async (path, header, language, direction) => {
  const localizer = createLocalizer({ catalogs: { [path]: catalogNamed(path, header) } });
  expect(await localizer.translator("ar,sr")).toMatchObject({ language, direction });
});

test("fractions follow the language of the file name", async () => {
  const french = parseCatalog(`msgid ""\nmsgstr "Plural-Forms: nplurals=2; plural=n>1;\\n"\n
${entry(["%g hour", "%g hours"], ["%g heure", "%g heures"])}`);
  const { tn } = await createLocalizer({ catalogs: { "fr.po": french } }).translator("fr");
  expect(tn("%g hour", "%g hours", 1.5)).toBe("1,5 heure");
});

test("with no catalog for the reader, all is in the source language", async () => {
  const localizer = createLocalizer({ catalogs: catalogsOf("en"), sourceLanguage: "he" });
  const translator = await localizer.translator("fr");
  expect(translator).toMatchObject({ language: "he", direction: "rtl", localeName: "he" });
});

// CLDR: in pt, "one" is i = 0..1; in pt-PT it is i = 1 and v = 0.
test.each([
  ["pt", "pt-PT", "1,5 horas"],
  ["pt", "pt-BR", "1,5 hora"],
  ["pt", "pt", "1,5 hora"],
  ["pt", "ja,pt-PT", "1,5 horas"],
  ["pt_PT", "pt", "1,5 horas"],
])("from a catalog in %s, a reader of %s gets %s", async (language, wanted, expected) => {
  const hours = ["%'s hour", "%'s hours"];
  const catalog = catalogOf([entry(hours, ["%'s hora", "%'s horas"])], {
    language,
    rule: RULES.de,
  });
  const { tn } = await createLocalizer({ catalogs: { [language]: catalog } }).translator(wanted);
  expect(tn(...hours, 1.5)).toBe(expected);
});

test.each([
  ["en-GB", "en", ["en", "en-GB"], ["en", "from"]],
  ["pt-PT", "pt", ["pt", "pt-PT"], ["pt", "from"]],
  ["en-US", "en", ["en-US"], ["en"]],
  ["en", "en en_GB", ["en", "en-GB"], ["en", "en_GB"]],
])(
  "over a source in %s, %s has the tags %j, each of which leads to itself",
  async (sourceLanguage, keys, tags, served) => {
    const localizer = createLocalizer({ catalogs: catalogsOf(keys), sourceLanguage });
    const translators = await Promise.all(tags.map((tag) => localizer.translator(tag)));
    expect([localizer.tags, translators.map(({ language }) => language)]).toEqual([tags, tags]);
    expect(translators.map(({ t }) => t("from"))).toEqual(served);
  },
);
