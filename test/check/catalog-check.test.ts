import { expect, test } from "vitest";
import { examineCatalog } from "../../src/check/catalog-check.js";
import { checkCatalog } from "../../src/check/index.js";
import { withoutFaults } from "../../src/check/pruning.js";
import { parseCatalog } from "../../src/gettext.js";
import { catalogOf, entry, mo, po, RULES } from "../support/catalogs.js";

const C = { flags: "c-format" };
const PHP = { flags: "php-format" };
const PYTHON = { flags: "python-format" };
const DATE = { context: "date fields" };
const HEBREW = { language: "he", rule: "nplurals=3; plural=n==1 ? 0 : n==2 ? 1 : 2;" };
const HOURS = ["%g hour", "%g hours"];
const FILES = ["One file", "%d files"];
const IN = ["One file in %2$s", "%d files in %s"];
const summary = (catalog) =>
  checkCatalog(catalog).map(({ severity, code }) => `${severity} ${code}`);

// biome-ignore format: one case a line
test.each([
  [entry(FILES, ["Eine Datei", "%d Dateien"], C), {}, []],
  [entry(FILES, ["файл", "%d файла", "%d файлов"], C), { language: "ru" }, ["error missing-argument"]],
  [entry(FILES, ["ファイル"], C), { language: "ja" }, ["error missing-argument"]],
  [entry(IN, ["Eine in %2$s", "%d in %s"], C), {}, ["error skipped-argument"]],
  [entry(IN, ["Eine in %2$s", "%d in %s"], { flags: "javascript-format" }), {}, []],
  [entry(FILES, ["%d"], C), {}, ["error plural-count"]],
  [entry(FILES, ["%d", ""], C), {}, ["error empty-form"]],
  [entry(FILES, ["", "%d"], C), {}, ["warning empty-form"]],
  [entry(FILES, ["", ""], C), { rule: "" }, []],
  [entry(FILES, ["%d", "%d"], C), { rule: "nplurals=INTEGER; plural=EXPRESSION;" }, ["error plural-rule"]],
  [entry("a", "b"), { rule: "nplurals=2; plural=n;" }, ["error plural-rule"]],
  [entry("a", "b"), { rule: "nplurals=2; plural=1/(n-7);" }, ["error plural-rule"]],
  [entry(["a\n", "b"], ["c\n", "d\n"]), {}, ["error newline"]],
  [entry("a\n", "b", { flags: "no-c-format" }), {}, ["error newline"]],
  [`${entry("a", "b")}\n${entry("a", "")}`, {}, ["error duplicate-entry"]],
  [`${entry("a", "b")}\n${entry("a", "b", { context: "" })}`, {}, []],
  [`${entry("%lu", "%lu")}\n${entry("%<PRIu64>", "%<PRIu64>")}`, {}, []],
  [entry("%(a)r", "%(b)r", { flags: "python-format" }), {}, ["error extra-argument", "error missing-argument"]],
  [entry("%'d", "%s"), {}, ["error changed-type"]],
  [entry("%d", "%s", { flags: "possible-c-format" }), {}, ["error changed-type"]],
  [entry("%d", "%s", { flags: "no-c-format, javascript-format" }), {}, ["error changed-type"]],
  [entry("%d", "%s", { flags: "no-c-format" }), {}, []],
  [entry("%d", "%s", { flags: "python-brace-format" }), {}, []],
  [entry("%d", "%s", { flags: "perl-format" }), {}, ["error changed-type"]],
  [entry("%d of %s", "%s von %d", PHP), {}, ["error changed-type", "error changed-type"]],
  [entry("%d of %s", "%s von %d", { flags: "js-format" }), {}, ["error changed-type", "error changed-type"]],
  [entry("%d", "%'d", PHP), {}, ["warning foreign-syntax"]],
  [entry("%s %d", "%2$d %1$s", PYTHON), {}, ["warning foreign-syntax"]],
  [entry("%d", "%Id", PYTHON), {}, ["warning foreign-syntax"]],
  [entry("%d%%", "%d% %", PYTHON), {}, ["warning foreign-syntax"]],
  [entry("%s", "%r", PYTHON), {}, ["error unusable"]],
  [entry(FILES, ["Eine Datei", "%d Dateien"], PYTHON), {}, ["warning skipped-argument"]],
  [entry(["One file", "%(n)d files"], ["Eine Datei", "%(n)d Dateien"], PYTHON), {}, []],
  [entry(["Delete %(name)s", "Delete %(n)d"], ["%(name)s löschen", "%(n)d löschen"], C), {}, []],
  [entry(FILES, ["файл", "%d", "%d"], { flags: "c-format, range: 1..6" }), { language: "ru" }, []],
  [entry(FILES, ["файл", "%d", "%d"], { flags: "c-format, range: 1..21" }), { language: "ru" }, ["error missing-argument"]],
  [entry(FILES, ["%d", "%d"], C), { rule: "nplurals=2; plural=n==1;" }, ["warning plural-rule"]],
  [entry(FILES, ["%d"], C), { rule: RULES.ja }, ["warning plural-rule"]],
  [entry(FILES, ["%d"], C), { language: "tr", rule: RULES.ja }, []],
  [entry(FILES, ["%d", "%d"], C), { language: "fr", rule: RULES.de }, []],
  [entry(FILES, ["%d", "%d", "%d"], C), { language: "pl", rule: RULES.ru }, ["warning plural-rule"]],
  [entry(FILES, ["%d", "%d", "%d"], C), { language: "ru", rule: "nplurals=3; plural=n!=1;" }, ["warning plural-rule"]],
  [entry(FILES, ["%d", "%d"], C), { language: "ru", rule: RULES.de }, ["warning plural-rule"]],
  [entry(["One%", "%d files"], ["Eine", "%d"], C), {}, ["error invalid-source"]],
  [entry(["a", "b"], ["c", ""], C), {}, ["error empty-form"]],
  [entry(FILES, ["", "%s"], C), {}, ["warning empty-form", "error changed-type"]],
  [entry("%B: %d", "%d: %B"), {}, ["warning changed-type"]],
  [entry("%(n)d", "%(n) mal", { ...C, ...DATE }), {}, ["error missing-letter"]],
  [entry("%s", "%s %m", C), {}, ["error system-error"]],
  [entry("%d %s", "%1$d %2$*1$s", C), {}, ["error changed-type"]],
  [entry("%s", "%s".repeat(2000), C), {}, ["error unusable"]],
  [entry(HOURS, ["שעה", "שעתיים", "%g שעות"], C), HEBREW, ["warning missing-fraction"]],
  [entry(HOURS, ["%g שעה", "שעתיים", "%g שעות"], C), HEBREW, []],
  [entry("%(hour12)d %(dayPeriod)s", "%(hour).2d Uhr", { ...C, ...DATE }), {}, []],
  [entry("%(hour12)d", "%(stunde)d", { ...C, ...DATE }), {}, ["error extra-argument"]],
  [entry("%(hour12)d", "%(month)d", DATE), {}, ["error changed-type"]],
  [entry("<a>x</a> <b>y</b><br/>", "<b>y</b><br /><a>x</a>", C), {}, []],
  [entry("<a>x</a>", "x", C), {}, ["warning missing-tag"]],
  [entry("<link>x</link>", "<lien>x</lien>", C), {}, ["error unknown-tag"]],
  [entry("<a>x</a>", "<a>x<a>", C), {}, ["error unpaired-tag"]],
  [entry("<a><b>x</b></a>", "<a><b>x</a></b>"), {}, ["warning unpaired-tag"]],
  [entry("x", "<b>x</b>", C), {}, ["warning unknown-tag"]],
  [entry("<b>cp</b> <file>", "<b>cp</b> <Datei>", C), {}, []],
  [entry("<b>cp</b> <file>", "<b>cp</b> <i>Datei</i>", C), {}, ["error unknown-tag"]],
  [entry(["One", "<b>%d</b>"], ["Eine", "<b>%d</b>"], C), {}, []],
  [entry("%d", "%s", { flags: "c-format, fuzzy" }), {}, []],
  [entry("%d", "", C), {}, []],
  [entry("100%", "100 %", C), {}, ["warning invalid-source"]],
])("an entry gets its verdict, case %#", (text, header, expected) => {
  expect(summary(catalogOf([text], header))).toEqual(expected);
});

test.each([
  "%a %b %e",
  "%x",
  "%B %d",
  "100% sure",
  "50%off",
  "%time",
  "Usage:\n  %s   size in bytes",
])("the unflagged source %j is held only to what t would pass over", (id) => {
  expect(summary(catalogOf([entry(id, "anders")]))).toEqual([]);
  const [diagnostic, ...others] = checkCatalog(catalogOf([entry(id, "anders %y")]));
  expect([diagnostic.severity, diagnostic.suggestion, others]).toEqual(["warning", undefined, []]);
  expect(diagnostic.message).toContain("no-c-format");
});

test.each(["%a %b %e", "%d/%m", "100% sure", "%time"])(
  "in a compiled catalog, which has lost its flags, %j counts as not checked",
  (id) => {
    const { diagnostics, tally } = examineCatalog(parseCatalog(mo([[id, "anders %y"]])));
    expect([diagnostics, tally.unchecked]).toEqual([[], 1]);
  },
);

// biome-ignore format: one case a line
test.each([
  [entry("Battery full", "Akku zu 100% geladen"), {}, "warning", /%%/, "Akku zu 100%% geladen"],
  [entry("Half", "%50 dolu"), {}, "warning", /%%/, "%%50 dolu"],
  [entry("10% discount", "10%-a rabato", C), {}, "error", /source has the placeholder "% d"/, undefined],
  [entry("%s has %d", "%d hat %s", PYTHON), {}, "error", /ask the programmers to name them/, undefined],
  [entry("%(n)s x", "%(n) s vámi", C), { language: "cs", rule: "" }, "warning", /space/, undefined],
  [entry("%(day)d", "%(Hour)d", { ...C, ...DATE }), {}, "error", /fields weekday/, "%(hour)d"],
  [entry(["One file in %s", "%d files in %s"], ["", ""], C), {}, "warning", /write %2\$s/, undefined],
  [entry(FILES, ["%d"], C), { language: "ja", rule: "" }, "error", /missing/, "Plural-Forms: nplurals=1; plural=0;"],
  [entry("a", "b"), { language: "ar", rule: "nplurals=2; plural=n;" }, "error", /picks form 2/, expect.stringContaining("nplurals=6")],
  [entry(FILES, ["%d"], C), { language: "", rule: "" }, "error", /Name the language/, undefined],
])("the advice fits the fault, case %#", (text, header, severity, advice, suggestion) => {
  const diagnostics = checkCatalog(catalogOf([text], header));
  expect([diagnostics[0].severity, diagnostics[0].suggestion]).toEqual([severity, suggestion]);
  expect(diagnostics.map(({ message }) => message).join("\n")).toMatch(advice);
});

test("messages are counted by their state", () => {
  const catalog = catalogOf([
    entry("a", "b"),
    entry("c", "d", { flags: "no-c-format" }),
    entry("100%", "e"),
    entry("f", "g", { flags: "fuzzy" }),
    entry("h", ""),
  ]);
  const { tally } = examineCatalog(catalog);
  expect(tally).toEqual({ translated: 3, fuzzy: 1, untranslated: 1, unchecked: 2 });
});

test("a compiled plural, which lacks its plural source, is held to what the singular tells", () => {
  const jed = (rule, messages) =>
    parseCatalog({ "": { domain: "a", plural_forms: rule }, ...messages });
  expect(summary(jed(RULES.de, { "One file": ["Eine", "%d Dateien"] }))).toEqual([]);
  expect(summary(jed(RULES.ja, { "One file": ["%d 個"] }))).toEqual([]);
  expect(summary(jed(RULES.ja, { Full: ["100% 完了"] }))).toEqual(["warning invalid-directive"]);
  expect(summary(jed(RULES.de, { "%d file": ["%d", "%s"] }))).toEqual(["warning changed-type"]);
});

test("pruning drops entries with errors, a repeat, and the plurals of a bad rule", () => {
  const entries = [
    entry("good", "first"),
    entry("good", "second"),
    entry("%d", "%s", C),
    entry("warned", "100% sicher"),
    entry(FILES, ["%d", "%d"], C),
  ];
  const kept = (header) =>
    withoutFaults(catalogOf(entries, header)).catalog.entries.map(
      ({ translations }) => translations[0],
    );
  expect(kept({})).toEqual(["first", "100% sicher", "%d"]);
  expect(kept({ rule: "" })).toEqual(["first", "100% sicher"]);
});

test("a missing argument in a plural form says which numbers take the form", () => {
  const [{ message }] = checkCatalog(
    catalogOf([entry(FILES, ["файл", "%d", "%d"], C)], { language: "ru" }),
  );
  expect(message).toContain("1, 21, 31");
});

test("positions follow escapes, macros and continued strings", () => {
  const text = po([
    String.raw`#, c-format
msgid "%<PRIu64> %d"
msgstr ""
"first\tline "
  "\303\244\"%<PRIu64> %-5s"`,
  ]);
  const [{ line, column, length, id }] = checkCatalog(parseCatalog(text));
  expect([line, text.split("\n")[line - 1].substr(column - 1, length), id]).toEqual([
    11,
    "%-5s",
    "%lu %d",
  ]);
});

test("MO and Jed catalogs are checked as unflagged, and name the message", () => {
  for (const input of [mo([["%d", "%s"]]), { "": {}, "%d": ["%s"] }]) {
    expect(checkCatalog(parseCatalog(input))).toMatchObject([
      { severity: "warning", id: "%d", translation: "%s" },
    ]);
  }
});

test("an empty file gets a warning", () => {
  expect(summary(parseCatalog(""))).toEqual(["warning empty-catalog"]);
});

test("where the sources conflict, no fix is offered that would print the number for a name", () => {
  const ids = ["One file in %s", "%d files in %s"];
  const diagnostics = checkCatalog(catalogOf([entry(ids, ["Eine Datei in %s", "%d in %s"], C)]));
  expect(diagnostics.map(({ code }) => code)).toContain("conflicting-sources");
  expect(diagnostics.filter(({ suggestion }) => suggestion)).toEqual([]);
});
