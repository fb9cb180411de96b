// The translations are model-written. What a reader gets is compared with FormatJS's own formatter.

import { IntlMessageFormat } from "intl-messageformat";
import { expect, test } from "vitest";
import { extractedProject } from "../../support/exchange.js";
import { header } from "../../support/po-files.js";
import { scratchFolder } from "../../support/scratch.js";

const scratch = scratchFolder();

async function importOne(code, language, source, translation) {
  const files = { "en.json": { key: source }, [`${language}.json`]: { key: translation } };
  // The second message stands for the rest of an app, and shows that the syntax is ICU.
  for (const texts of Object.values(files))
    texts.rest = texts === files["en.json"] ? "{a}, {b}" : "{a}; {b}";
  const project = await extractedProject(scratch.folder, `${code}; t("%s, %s")`, files);
  const result = await project.run(`import po/m.pot ${language}.json --source en.json`);
  expect(result.stderr).toBe("");
  const { "%s, %s": _, ...taken } = project.translations(`po/${language}.po`);
  return { ...result, taken, tr: project.translator(`po/${language}.po`) };
}

const FILES = "{n, plural, one {# file} other {# files}}";
const CZECH = "{n, plural, one {# soubor} few {# soubory} many {# souboru} other {# souborů}}";
const CALL = `tn("%'d file", "%'d files", n)`;

// biome-ignore format: a table
test.each([
  [CALL, "ru", FILES, "{n, plural, one {# файл} few {# файла} many {# файлов} other {# файла}}"],
  [CALL, "ar", FILES, "{n, plural, =0 {لا ملفات} one {ملف} two {ملفان} few {# ملفات} many {# ملفًا} other {# ملف}}"],
  [CALL, "ja", FILES, "{n, number} 個"],
  [CALL, "de", "{n, plural, one {1 file} other {# files}}", "{n, plural, =1 {eine Datei} other {# Dateien}}"],
  [`tn("%s has %'d file", "%s has %'d files", n, name, n)`, "pl", "{name} has {n} {n, plural, one {file} other {files}}", "{n} {n, plural, one {plik} few {pliki} other {plików}} ma {name}, 100%"],
  [`n === 0 ? t("No files") : ${CALL}`, "fr", "{n, plural, =0 {No files} one {# file} other {# files}}", "{n, plural, =0 {Aucun fichier} =1 {Un fichier} other {# fichiers}}"],
  [`n === 0 ? t("No files") : ${CALL}`, "de", "{n, plural, =0 {No files} one {# file} other {# files}}", "{n, plural, one {# Datei} other {# Dateien}}"],
  [`n === 1 ? t("A file") : ${CALL}`, "ru", "{n, plural, =1 {A file} other {# files}}", "{n, plural, =1 {Файл} one {# файл} few {# файла} other {# файлов}}"],
  [CALL, "cs", "{n} files", "{n, plural, one {# soubor} few {# soubory} other {# souborů}}"],
  [`ordinal(n, { one: "%dst", two: "%dnd", few: "%drd", other: "%dth" })`, "it", "{n, selectordinal, one {#st} two {#nd} few {#rd} other {#th}}", "{n, selectordinal, many {l''#º} other {il #º}}"],
  [`ordinal(n, { one: "%dst", other: "%dth" })`, "fr", "{n, selectordinal, one {#st} other {#th}}", "{n, selectordinal, one {premier} other {#e}}"],
  [`select(g, { female: null, male: null, other: "%s left" }, name)`, "ru", "{name} left", "{name} {g, select, female {ушла} male {ушёл} other {ушёл}}"],
  [`select(g, { female: "She left", male: "He left", other: "They left" })`, "fi", "{g, select, female {She} male {He} other {They}} left", "Hän lähti"],
  [`tnp(g === "female" ? "female" : "other", "%s added %'d photo", "%s added %'d photos", n, name, n)`, "uk", "{name} added {n, plural, one {# photo} other {# photos}}", "{name} {g, select, female {додала} other {додав}} {n, plural, one {# світлину} few {# світлини} other {# світлин}}"],
  [`t("%(name)s {x} %(n)d", { name, n })`, "de", "{name} '{x}' {n}", "{n} ''{name}'' '{x}'"],
  [`t("%s, yes, %s", name, name)`, "de", "{name}, yes, {name}", "{name}, ja, {name}"],
])("%s in %s reads as FormatJS prints it", async (code, language, source, translation) => {
  const { stdout, tr } = await importOne(code, language, source, translation);
  expect(stdout).toBe(`po/${language}.po: 2 taken (created)\n`);
  const ours = new Function("{ t, tn, tnp, select, ordinal }", "{ n, g, name }", `return ${code}`);
  const theirs = new IntlMessageFormat(translation, `${language}-u-nu-latn`);
  for (const g of ["female", "male", "unknown"]) {
    for (let n = 0; n <= 125; n++) {
      const values = { n, g, name: "Ada" };
      expect(ours(tr, values)).toBe(theirs.format(values));
    }
  }
});

// biome-ignore format: a table
test.each([
  [CALL, "de", "{n, plural, =0 {None} one {# file} other {# files}}", "{n, plural, =0 {Keine} one {# Datei} other {# Dateien}}", /^fuzzy .* =0/, "?%'d Datei|%'d Dateien"],
  [CALL, "ru", FILES, "{n, plural, =1 {Файл} one {# файл} other {# файлов}}", /^fuzzy .* =1/, "?%'d файл|%'d файлов|%'d файлов"],
  [CALL, "ru", FILES, "{n, plural, one {один файл} other {# файлов}}", /^fuzzy .* used for 1, 21/, "?один файл|%'d файлов|%'d файлов"],
  [CALL, "fr", FILES, "{n, plural, one {# fichier} many {# de fichiers} other {# fichiers}}", /^partly taken .* millions/, "%'d fichier|%'d fichiers"],
  [CALL, "de", "{n} files", "{n} Dateien", /^fuzzy .* the entry has a plural/, "?%'d Dateien|%'d Dateien"],
  [`tn("%'s file", "%'s files", n)`, "cs", FILES, CZECH, /^partly taken .* fractions/, "%'s soubor|%'s soubory|%'s souborů"],
  [CALL, "cs", FILES, CZECH, /^po/, "%'d soubor|%'d soubory|%'d souborů"],
  [CALL, "ja", "{n} file", "{n} 個", /^fuzzy .* the entry has a plural/, "?%'d 個"],
  [CALL, "de", "{n, plural, one {# document} other {# files}}", "{n} D.", /^fuzzy .* another singular/, "?%'d D.|%'d D."],
  [CALL, "de", FILES, "{m, plural, other {{n} D.}}", /^fuzzy .* counts \{m\}/, "?%'d D.|%'d D."],
  [`t("%d files")`, "de", "{n} files", "{n, plural, one {# Datei} other {# Dateien}}", /^fuzzy .* is a plural/, "?%d Dateien"],
  [`t("%s in %s")`, "de", `${FILES} in {m, plural, other {# folders}}`, "x", /^left out .* two counts/, undefined],
  [CALL, "de", "{n, plural, offset:1 other {# files}}", "x", /^left out .* offset/, undefined],
  [`t("Pay %s")`, "de", "Pay {sum, number, ::currency/EUR}", "{sum, number, ::currency/EUR} zahlen", /^partly taken .* a currency/, "%s zahlen"],
  [`t("Pay %'.2f")`, "de", "Pay {sum, number, ::currency/EUR}", "{sum, number, ::currency/EUR} zahlen", /^fuzzy .* a currency/, "?%'.2f zahlen"],
  [`t("On %s")`, "de", "On {day, date, short}", "Am {day, date, long}", /^fuzzy .* another way/, "?Am %s"],
  [`t("Hi %s")`, "de", "Hi {name}", "Hallo {Name}", /^fuzzy .* placeholder \{Name\}/, "?Hallo {Name}"],
  [`t("Hi %s")`, "de", "Hi {name}", "Hallo {name", /^left out .* translation is no valid ICU/, undefined],
  [`t("Hi %s")`, "de", "Hi {name}", "Hallo\0{name}", /^left out .* no catalog can hold/, undefined],
  [`t("Hi %s")`, "de", "Hello {name}", "Hallo {name}", /^left out .* no such source .*"Hello \{name\}"/, undefined],
  [`t("Don’t  go…")`, "de", "don't go...", "Bleib", /^fuzzy .* spells its source/, "?Bleib"],
  [`t("<none>")`, "de", "<unknown>", "<unbekannt>", /^left out .* no such source/, undefined],
  [`t("The %s")`, "fr", "The {thing}", "L'{thing}", /^fuzzy .* is missing/, "?L{thing}"],
  [`t("%s left")`, "ru", "{name} left", "{name} {g, select, female {ушла} other {ушёл}}", /^partly taken .* no variant "female"/, "%s ушёл"],
  [`N_("Sale")`, "de", "Sale", "50 % Rabatt", /^fuzzy .* percent sign/, "?50 % Rabatt"],
  [`t("A <b>%s</b><br/><link>b</link>")`, "de", "A <0>{x}</0><br><1>b</1>", "<1>b</1><br /><0>{x}</0>", /^po/, "<link>b</link><br/><b>%s</b>"],
  [`t("A <icon/>")`, "de", "A <0/>", "B <1/>", /^fuzzy .* tag <1\/>/, "?B <1/>"],
])("%s in %s, from %s and %s", async (code, language, source, translation, line, entry) => {
  const { stdout, taken } = await importOne(code, language, source, translation);
  expect(stdout).toMatch(line);
  expect(Object.values(taken)).toEqual(entry ? [entry] : []);
});

const LINGUI = `msgid ""
msgstr "X-Generator: @lingui/cli\\nLanguage: fr\\nPlural-Forms: \\n"

msgid "Open <0>the {thing}</0>"
msgstr "Ouvrir l'<0>l'{thing}</0>"

msgctxt "verb"
msgid "Open"
msgstr "Ouvrir"

msgid "Open"
msgstr "Ouvert"

#. js-lingui-explicit-id
msgid "Open"
msgstr ""

msgid "Order"
msgstr "Commande"

msgctxt "verb"
msgid "Order"
msgstr ""

#~ msgid "Gone"
#~ msgstr "Parti"
`;

test("Lingui's apostrophes are text, and its contexts and ids keep their messages apart", async () => {
  const code =
    't("Open <a>the %s</a>"); tp("verb", "Open"); t("Open"); tp("verb", "Order"); t("Gone")';
  const { run, translations } = await extractedProject(scratch.folder, code, {
    "fr/messages.po": LINGUI,
  });
  expect((await run("import po/m.pot fr/messages.po")).stdout).toContain("3 taken, 1 left out");
  expect(translations("po/fr.po")).toEqual({
    "Open <a>the %s</a>": "Ouvrir l'<a>l'%s</a>",
    "verb|Open": "Ouvrir",
    Open: "Ouvert",
  });
});

test.each([
  [
    { a1: { defaultMessage: "Hi {name}", description: "x" } },
    { a1: "Hallo {name}" },
    "--source en.json",
  ],
  [{ a1: { message: "Hi {name}" } }, { a1: { message: "Hallo {name}" } }, "--source en.json"],
  [
    {},
    { a1: { message: "Hi {name}", translation: "Hallo {name}", origin: [["a.js", 1]] } },
    "--overwrite",
  ],
])("the JSON that FormatJS's and Lingui's tools write is read: %j", async (en, de, option) => {
  const files = { "en.json": en, "de.json": de };
  const { run, translations } = await extractedProject(scratch.folder, 't("Hi %s")', files);
  await run(`import po/m.pot de.json ${option}`);
  expect(translations("po/de.po")).toEqual({ "Hi %s": "Hallo %s" });
});

test("a catalog's form for fractions gets the text of their category", async () => {
  const rule = "nplurals=4; plural=n==1 ? 0 : n>=2 && n<=4 ? 1 : 3;";
  const { run, translations } = await extractedProject(
    scratch.folder,
    `tn("%'s file", "%'s files", n)`,
    {
      "po/cs.po": header("UTF-8", rule),
      "en.json": { key: FILES },
      "cs.json": { key: CZECH },
    },
  );
  expect((await run("import po/m.pot cs.json --source en.json")).stdout).toMatch(/^po.* 1 taken/);
  expect(Object.values(translations("po/cs.po"))).toEqual([
    "%'s soubor|%'s soubory|%'s souboru|%'s souborů",
  ]);
});
