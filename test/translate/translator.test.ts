import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { kernel } from "../../src/dialects/index.js";
import { CatalogError, createTranslator, parseCatalog } from "../../src/gettext.js";
import { FormatError, vsprintf } from "../../src/index.js";
import { catalogOf, entry } from "../support/catalogs.js";
import { runs } from "../support/runs.js";

function translatorOf(entries, header = {}, options = {}) {
  const onError = vi.fn();
  return {
    onError,
    ...createTranslator({ catalogs: [catalogOf(entries, header)], onError, ...options }),
  };
}

test.each([
  ["Pay %d for %s", "%2$s: %1$'d", [1234, "Tee"], "Tee: 1.234"],
  ["Hi %s", "Hallo", ["Ada"], "Hallo"],
  ["%(a)s %(b)d", "%(b)x", [{ a: 1, b: 255 }], "ff"],
  ["%*d", "%2$*1$d!", [3, 1], "  1!"],
])("%s → %s is served", (id, translation, args, expected) => {
  const { t, onError } = translatorOf([entry(id, translation)]);
  expect(t(id, ...args)).toBe(expected);
  expect(onError).not.toHaveBeenCalled();
});

test.each([
  ["Pay %d for %s", "%s: %d", [5, "tea"]],
  ["Hi %s", "%s %s", ["Ada", "surplus"]],
  ["%(name)s", "%(Name)s", [{ name: "a", Name: "secret" }]],
  ["%(name)s", "%s", [{ name: "a" }]],
  ["%d%%", "%%d%", [5]],
  ["%d", "%f", [5]],
  ["%d", "%n", [5]],
  ["%d", "%999999d", [5]],
  ["%d", "%1$*1$d", [200_000]],
  ["%d", "%u", [-1e30]],
  ["%s", "%1$100000s".repeat(700), ["a"]],
])(
  "%s with a bad translation, case %#, gives the source and one report",
  (id, translation, args) => {
    const { t, parts, onError } = translatorOf([entry(id, translation)]);
    const expected = vsprintf(id, args);
    expect([t(id, ...args), t(id, ...args)]).toEqual([expected, expected]);
    expect(
      parts
        .t(id, ...args)
        .map(({ value }) => value)
        .join(""),
    ).toBe(expected);
    expect(onError).toHaveBeenCalledOnce();
    expect(onError.mock.calls[0][0]).toBeInstanceOf(CatalogError);
    expect(onError.mock.calls[0][0]).toMatchObject({ id, translation, line: 7 });
  },
);

test("translators that share a catalog and a handler report once, by default to console.warn", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  const catalogs = [catalogOf([entry("%d", "\x1b%s")])];
  for (let request = 0; request < 3; request++) createTranslator({ catalogs }).t("%d", 1);
  expect(warn.mock.calls).toEqual([
    [expect.stringMatching(/^intl-printf: [ -~]+ is string, but integer in the source$/)],
  ]);
  warn.mockRestore();
});

test("the programmer's mistakes throw, and are not blamed on the translation", () => {
  const { t, tn, onError } = translatorOf([
    entry("%d", "%d!"),
    entry("Hi %s", "Hallo"),
    entry("100%", "alles"),
  ]);
  for (const call of [() => t("%d", "x"), () => t("%d"), () => t("Hi %s"), () => t("100%")]) {
    expect(call).toThrow(FormatError);
  }
  for (const n of [Number.NaN, undefined, null, "", true, []])
    expect(() => tn("a", "b", n)).toThrow(/n must be/);
  expect(onError).not.toHaveBeenCalled();
  expect(t("%d", 1)).toBe("1!");
});

test("strict binds the source, while a translation may still leave arguments out", () => {
  const { t } = translatorOf(
    [entry("%s %s", "%2$s"), entry("%2$s", "%2$s!")],
    {},
    { strict: true },
  );
  expect(t("%s %s", "a", "b")).toBe("b");
  expect(() => t("%2$s", "a", "b")).toThrow(/skipped/);
});

test("lookup falls back message by message, with the rule of the catalog that answers", () => {
  const files = ["%d file", "%d files"];
  const first = catalogOf(
    [entry("a", "A1"), entry("b", ""), entry("%d", "%s"), entry(files, ["", ""])],
    { language: "pt_BR" },
  );
  const second = catalogOf([
    entry("a", "A2"),
    entry("b", "B2"),
    entry("%d", "%d!"),
    entry(files, ["eins", "viele"]),
  ]);
  const { t, tn, gettext, ngettext } = createTranslator({
    catalogs: [first, second],
    onError: () => {},
  });
  expect([t("a"), t("b"), t("c"), t("%d", 1), tn(...files, 0)]).toEqual([
    "A1",
    "B2",
    "c",
    "1!",
    "viele",
  ]);
  expect([gettext("b"), ngettext(...files, 0)]).toEqual(["B2", "viele"]);
});

test("the header decides the plural, and source text uses n == 1", () => {
  const files = ["%d file", "%d files"];
  expect(
    translatorOf([entry(files, ["%d arquivo", "%d arquivos"])], { language: "pt_BR" }).tn(
      ...files,
      0,
    ),
  ).toBe("0 arquivo");
  const polish = translatorOf([], { language: "pl" });
  expect([1, 10, 0].map((n) => polish.tn(...files, n))).toEqual(["1 file", "10 files", "0 files"]);
});

test("a plural form may use what either source form uses", () => {
  const ids = ["One file", "%d files in %s"];
  const { tn, tnp } = translatorOf([
    entry(ids, ["Eine Datei in %2$s", "%d Dateien in %s"], { context: "" }),
  ]);
  expect(tnp("", ...ids, 1, 1, "tmp")).toBe("Eine Datei in tmp");
  expect(tn(...ids, 2, 2, "tmp")).toBe("2 files in tmp");
});

test("keys are taken as they are", () => {
  const { gettext, pgettext, npgettext } = translatorOf([
    entry("__proto__", "Urbild"),
    entry("Open", "Offen"),
    entry("Open", "leer", { context: "" }),
    entry("Old", "Alt", { flags: "c-format, fuzzy" }),
  ]);
  expect(["__proto__", "constructor", "", "100% done", "Old"].map(gettext)).toEqual([
    "Urbild",
    "constructor",
    "",
    "100% done",
    "Old",
  ]);
  expect([gettext("Open"), pgettext("", "Open"), pgettext("menu", "Open")]).toEqual([
    "Offen",
    "leer",
    "Open",
  ]);
  expect(npgettext("menu", "a", "b", 2)).toBe("b");
  const jed = parseCatalog('{"": {}, "__proto__": ["Urbild"]}');
  expect(createTranslator({ catalogs: [jed] }).t("__proto__")).toBe("Urbild");
});

test.each([
  [{ language: "de" }, {}, "1,5"],
  [{ language: "de" }, { locale: "en" }, "1.5"],
  [{ language: "tlh" }, {}, "1.5"],
  [{ language: "" }, {}, "1.5"],
])("numbers under %j and %j", (header, options, expected) => {
  expect(translatorOf([], header, options).t("%.1f", 1.5)).toBe(expected);
});

test("one catalog serves translators of different dialects", () => {
  const catalogs = [catalogOf([entry("%b", "[%b]")])];
  expect(createTranslator({ catalogs }).t("%b", 1)).toBe("[1]");
  expect(createTranslator({ catalogs, dialect: kernel }).t("%b", 1, "\x08\x01ON")).toBe("[1<ON>]");
});

test("no translation makes t throw when its source would not", () => {
  const translation = fc.string({
    unit: fc.constantFrom(..."%%%%123$*.()a-'Ihdusfcpn", "%1$", "%2$", "*1$", "99999"),
  });
  fc.assert(
    fc.property(translation, fc.double(), fc.string(), (text, number, string) => {
      const { t, parts } = translatorOf([entry("%d %s %f", text)]);
      return (
        typeof t("%d %s %f", number, string, number) === "string" &&
        Array.isArray(parts.t("%d %s %f", number, string, 1))
      );
    }),
    { numRuns: runs(5000) },
  );
});
