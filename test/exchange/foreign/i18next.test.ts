// The translations are model-written. What a reader gets is compared with i18next's own text.

import i18next from "i18next";
import { expect, test } from "vitest";
import { extractedProject } from "../../support/exchange.js";
import { scratchFolder } from "../../support/scratch.js";

const scratch = scratchFolder();

async function importAll(code, language, source, translation) {
  const files = { "en.json": source, [`${language}.json`]: translation };
  const project = await extractedProject(scratch.folder, code, files);
  const result = await project.run(`import po/m.pot ${language}.json --source en.json`);
  expect(result.stderr).toBe("");
  return { ...project, ...result };
}

const FILES = { k_one: "{{count}} file", k_other: "{{count}} files" };
const CALL = `tn("%'d file", "%'d files", n)`;
const PLACES = `ordinal(n, { one: "%dst", two: "%dnd", few: "%drd", other: "%dth" })`;

// biome-ignore format: a table
test.each([
  [CALL, "ru", FILES, { k_one: "{{count}} файл", k_few: "{{count}} файла", k_many: "{{count}} файлов", k_other: "{{count}} файла" }, {}],
  [CALL, "ar", FILES, { k_zero: "لا", k_one: "ملف", k_two: "ملفان", k_few: "{{count}} ملفات", k_many: "{{count}} ملفًا", k_other: "{{count}} ملف" }, {}],
  [CALL, "de", FILES, { k: "{{ count }} Datei", k_other: "{{count, number}} Dateien" }, {}],
  [CALL, "ko", { k: "{{count}} file", k_plural: "{{count}} files" }, { k: "{{count}}개" }, {}],
  [`n ? ${CALL} : t("None")`, "fr", { ...FILES, k_zero: "None" }, { k_zero: "Aucun", k_one: "Un", k_other: "{{count}} f." }, {}],
  [PLACES, "fr", { k_ordinal_one: "{{count}}st", k_ordinal_two: "{{count}}nd", k_ordinal_few: "{{count}}rd", k_ordinal_other: "{{count}}th" }, { k_ordinal_one: "{{count}}er", k_ordinal_other: "{{count}}e" }, { ordinal: true }],
  [PLACES, "sv", { k_one: "{{count}}st", k_two: "{{count}}nd", k_few: "{{count}}rd", k_other: "{{count}}th" }, { k_one: "{{count}}:a", k_other: "{{count}}:e" }, { ordinal: true }],
  [`select(g, { female: null, other: "%s left" }, name)`, "ru", { k: "{{name}} left" }, { k: "{{- name}} ушёл", k_female: "{{name}} ушла" }, {}],
  [`select(g, { female: "Her", male: "His", other: "Their" })`, "de", { k: "Their", k_male: "His", k_female: "Her" }, { k: "Deren", k_male: "Sein", k_female: "Ihr" }, {}],
  [`tnp(g === "female" ? "female" : "male", "%'d cat", "%'d cats", n)`, "de", { k_one: "{{count}} cat", k_other: "{{count}} cats", k_male_one: "{{count}} cat", k_male_other: "{{count}} cats" }, { k_one: "{{count}} Kater", k_other: "{{count}} Kater", k_male_one: "{{count}} Kater", k_male_other: "{{count}} Kater", k_female_one: "{{count}} Katze", k_female_other: "{{count}} Katzen" }, {}],
  [`t("Shop"), t("Hi %s, it's Shop", name)`, "de", { app: { name: "Shop" }, k: "Hi {{name}}, it's $t(app.name)" }, { app: { name: "Laden" }, k: "$t(app.name) grüßt '{{name}}' {x}" }, {}],
])("%s in %s reads as i18next prints it", async (code, lng, source, translation, options) => {
  const { stdout, translator } = await importAll(code, lng, source, translation);
  expect(stdout).toMatch(/^po\/\w+\.po: \d taken \(created\)\n$/);
  const ours = new Function("{ t, tn, tnp, select, ordinal }", "{ n, g, name }", `return ${code}`);
  const tr = translator(`po/${lng}.po`);
  const theirs = i18next.createInstance();
  await theirs.init({ lng, resources: { [lng]: { translation } } });
  for (const g of ["female", "male", "unknown"]) {
    for (let n = 0; n <= 125; n++) {
      expect(ours(tr, { n, g, name: "Ada" })).toBe(theirs.t("k", { ...options, count: n, context: g, name: "Ada" }));
    }
  }
});

// biome-ignore format: a table
test.each([
  [CALL, "ru", FILES, { k_one: "{{count}} ф", k_other: "{{count}} фа" }, /^fuzzy .* category "few"/, { "%'d file": "?%'d ф|%'d фа|%'d фа" }],
  [CALL, "ru", { k: "{{count}} file", k_plural: "{{count}} files" }, { k: "{{count}} ф", k_plural: "{{count}} фа" }, /^fuzzy .* category "few"/, { "%'d file": "?%'d ф|%'d ф|%'d ф" }],
  [CALL, "de", FILES, { k_zero: "Keine", k_one: "Eine", k_other: "{{count}} D." }, /^fuzzy .* =0/, { "%'d file": "?Eine|%'d D." }],
  ['t("Reason"); t("Other"); t("A"); t("B")', "de", { why: "Reason", why_other: "Other", step_1: "A", step_2: "B" }, { why: "Grund", why_other: "Sonst", step_1: "a", step_2: "b" }, /^po/, { Reason: "Grund", Other: "Sonst", A: "a", B: "b" }],
  ['t("Open")', "de", { a: "Open", b: "Open", c: "Open" }, { a: "Offen", b: "Öffnen", c: "Öffnen" }, /^fuzzy .*"b" has "Öffnen", and "a" has "Offen"/, { Open: "?Öffnen" }],
  ['t("Open"); tp("a", "Open")', "de", { a: "Open", b: "Open" }, { a: "Offen", b: "Öffnen" }, /^po/, { Open: "Öffnen", "a|Open": "Offen" }],
  ['tp("x", "Open"); tp("y", "Open")', "de", { a: "Open" }, { a: "Offen" }, /^fuzzy .* several contexts/, { "x|Open": "?Offen", "y|Open": "?Offen" }],
  ['t("%d left"); t("%s left")', "de", { a: "{{count}} left", b: "{{name}} left" }, { a: "Noch {{count}}", b: "{{name}} ging" }, /^po/, { "%d left": "Noch %d", "%s left": "%s ging" }],
  ['t("Open")', "de", { a: "Open" }, { a: "Offen", old: "Alt" }, /^left out .*"old": no such key/, { Open: "Offen" }],
  ['t("Open"); t("A")', "de", { a: "Open", b: "A" }, { a: "Offen", b: "$t(b)$t(b)" }, /^left out .*\$t\(\)/, { Open: "Offen" }],
])("%s in %s, from %j and %j", async (code, language, source, translation, line, entries) => {
  const { stdout, translations } = await importAll(code, language, source, translation);
  expect(stdout).toMatch(line);
  expect(translations(`po/${language}.po`)).toEqual(entries);
});

test("keys that are sentences need no source", async () => {
  const de = {
    "Hi {{name}}.": "Hallo {{name}}.",
    "{{count}} file_one": "Eine",
    "{{count}} file_other": "{{count}} D.",
  };
  const { run, translations } = await extractedProject(scratch.folder, `t("Hi %s."); ${CALL}`, {
    "de.json": de,
  });
  await run("import po/m.pot de.json");
  expect(translations("po/de.po")).toEqual({ "Hi %s.": "Hallo %s.", "%'d file": "Eine|%'d D." });
});

test("each namespace goes by its own source, though the keys are the same", async () => {
  const { run, translations } = await extractedProject(scratch.folder, 't("Cart"); t("Menu")', {
    "en/cart.json": { title: "Cart" },
    "en/nav.json": { title: "Menu" },
    "de/cart.json": { title: "Korb" },
    "de/nav.json": { title: "Menü" },
    "de/new.json": {},
  });
  await run(
    "import po/m.pot de/cart.json de/nav.json de/new.json en/nav.json --source en/cart.json --source en/nav.json",
  );
  expect(translations("po/de.po")).toEqual({ Cart: "Korb", Menu: "Menü" });
});
