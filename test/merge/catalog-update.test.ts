import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parseCatalog } from "../../src/catalog/any-format.js";
import { createEntry } from "../../src/catalog/po/entry.js";
import { writePo } from "../../src/catalog/po/writer.js";
import { checkCatalog } from "../../src/check/catalog-check.js";
import { updateCatalog } from "../../src/merge/catalog-update.js";
import { pseudoLocaleOf, pseudoTranslate } from "../../src/merge/pseudo-locale.js";
import { createTranslator } from "../../src/translate/translator.js";
import { entry, po } from "../support/catalogs.js";
import { commented } from "../support/po-files.js";

const format = (id, plural?) => createEntry({ id, plural, flags: ["c-format"] });

function update(language, messages, bytes = new Uint8Array()) {
  const update = updateCatalog(bytes, messages, { language, fuzzy: true, prune: false });
  return { ...update, bytes: writePo(update.document) };
}

test.each([
  ["ru", "ru", 3],
  ["fr", "fr", 2],
  ["ar", "ar", 6],
  ["ja", "ja", 1],
  ["pt-BR", "pt_BR", 2],
  ["zh-Hant", "zh-Hant", 1],
])("a new catalog of %s has the language %s and %d forms", (name, language, forms) => {
  const { headers, entries } = parseCatalog(update(name, [format("%d a", "%d b")]).bytes);
  expect(headers.language).toBe(language);
  expect(headers["plural-forms"]).toContain(`nplurals=${forms};`);
  expect(entries[0].translations).toEqual(Array(forms).fill(""));
});

test("entries are counted by their state", () => {
  const messages = [format("Open"), format("Quit"), format("Close"), format("New")];
  expect(update("de", messages, Buffer.from(commented())).counts).toEqual({
    translated: 2,
    fuzzy: 1,
    untranslated: 1,
    obsolete: 2,
  });
});

test.each([
  ["Save", "[Šáṽé ~]"],
  ["%(a)s: %(b)'.2f%%s", "[%(a)s: %(b)'.2f%%š ~~~~~ ~]"],
  ["<b>a</b><br/>", "[<b>á</b><br/> ~~~~~]"],
  ['<a href="%s">&amp;{n}', '[<a href="%s">&amp;{n} ~~~~~ ~~]'],
  ["\n%Y-%m at\n", "\n[%Y-%m áţ ~~~]\n"],
])("en-XA spares directives and markup in %j", (source, expected) => {
  expect(pseudoTranslate(source, pseudoLocaleOf("en_XA"))).toBe(expected);
});

test("ar-XB turns each word around", () => {
  expect(pseudoTranslate("Hi <b>%s</b>", pseudoLocaleOf("ar-XB"))).toBe(
    "\u200f\u202eHi\u202c\u200f <b>%s</b>",
  );
});

describe.each(["en-XA", "ar-XB"])("%s", (language) => {
  test("follows its source, and leaves nothing behind", () => {
    const before = update(language, [format("Open the file"), format("%d a", "%d b")]).bytes;
    const messages = [format("Open the files"), format("%d a", "%d c")];
    const { bytes } = update(undefined, messages, before);
    expect(bytes).toEqual(update(language, messages).bytes);
    expect(update(language, messages, bytes).bytes).toBe(bytes);
  });

  test("has the singular for 1 alone", () => {
    const { bytes } = update(language, [format("1 -", "%d +")]);
    const { tn } = createTranslator({ catalogs: [parseCatalog(bytes)] });
    const signs = [0, 1, 2, 5, 11, 100].map((n) => /[-+]/.exec(tn("1 -", "%d +", n))[0]);
    expect(signs.join("")).toBe("+-++++");
  });

  test("passes the check", () => {
    const unit = fc.constantFrom("word", " ", "%s", "%'5d", "%%", "<b>x</b>", "<br/>", "\n", ".");
    fc.assert(
      fc.property(fc.string({ unit, minLength: 1 }), (id) => {
        const { bytes } = update(language, [format(id), format(`%d${id}x`, `%d${id}s`)]);
        expect(checkCatalog(parseCatalog(bytes))).toEqual([]);
      }),
    );
  });
});

// msgmerge --previous 0.21 gives the same flags.
test.each([
  ['msgid "a %s"\nmsgstr "b %d"\n', ["fuzzy", "c-format"]],
  ['msgid "a %s"\nmsgstr "b %s"\n', ["c-format"]],
  ['#, c-format\nmsgid "a %s"\nmsgstr "b %d"\n', ["c-format"]],
])("under a template that flags it as a format, %j gets the flags %j", (text, flags) => {
  const { bytes } = update("de", [format("a %s")], Buffer.from(text));
  expect(parseCatalog(bytes).entries[0].flags).toEqual(flags);
});

test("a form that no whole number takes may stay empty, as for check", () => {
  const rule = "nplurals=3; plural=n==1 ? 0 : n%1==0 ? 1 : 2;";
  const file = po([entry(["%d a", "%d b"], ["%d x", "%d y", ""], { flags: "c-format" })], { rule });
  const { counts } = update("de", [format("%d a", "%d b")], Buffer.from(file));
  expect(counts).toMatchObject({ translated: 1, untranslated: 0 });
});
