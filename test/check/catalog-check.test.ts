import { expect, test } from "vitest";
import { checkCatalog } from "../../src/check/index.js";
import { parseCatalog } from "../../src/gettext.js";
import { catalogOf, entry, mo, po } from "../support/catalogs.js";

const C = { flags: "c-format" };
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
  [entry("%'d", "%s"), {}, ["warning changed-type"]],
  [entry("%d", "%s", { flags: "possible-c-format" }), {}, ["error changed-type"]],
  [entry("%d", "%s", { flags: "no-c-format, javascript-format" }), {}, ["error changed-type"]],
  [entry("%d", "%s", { flags: "no-c-format" }), {}, []],
  [entry("%d", "%s", { flags: "php-format" }), {}, []],
  [entry("%d", "%s", { flags: "c-format, fuzzy" }), {}, []],
  [entry("%d", "", C), {}, []],
  [entry("100%", "100 %", C), {}, ["warning invalid-source"]],
])("%s", (text, header, expected) => {
  expect(summary(catalogOf([text], header))).toEqual(expected);
});

test.each([
  "%a %b %e",
  "%d/%m",
  "%B %d",
  "%x",
  "100% sure",
  "50%off",
  "%time",
  "Usage:\n  %s   size in bytes",
])("the unflagged source %j is taken for no format", (id) => {
  expect(summary(catalogOf([entry(id, "anders %y")]))).toEqual([]);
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
