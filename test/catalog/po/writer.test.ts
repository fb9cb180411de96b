import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parseCatalog } from "../../../src/catalog/any-format.js";
import { readPoDocument } from "../../../src/catalog/po/document.js";
import { setTranslations } from "../../../src/catalog/po/editing.js";
import { createDocument, createEntry } from "../../../src/catalog/po/entry.js";
import { writePo } from "../../../src/catalog/po/writer.js";
import { commented, documentOf, header, SAVINGS } from "../../support/po-files.js";

function edit(bytes, id, ...translations) {
  const entry = parseCatalog(bytes).entries.find((entry) => entry.id === id);
  return Buffer.from(setTranslations(bytes, [{ ...entry, translations }]));
}

test("every kind of comment is read", () => {
  expect(documentOf(commented()).entries.slice(1)).toMatchObject([
    {
      comments: ["# A translator's comment", "#no space"],
      notes: ["A programmer's comment"],
      references: ["a.ts:1", "b.ts:2", "\u2068c d.ts\u2069"],
      flags: ["fuzzy", "c-format", "max-length:20"],
      previous: { context: "old", id: "%d size", plural: "%d sizes" },
      translations: ["%d Größe", "%d Größen"],
    },
    { id: "Open", flags: ["sticky"], comments: ["# indented"] },
    { id: "%<PRIu64> bytes", isObsolete: false },
    { id: "Close", translations: ["Schließen"], previous: { id: "Shut" }, isObsolete: true },
    { id: "Quit", flags: [], isObsolete: true },
  ]);
});

describe.each(Object.entries(SAVINGS))("a file saved with %s", (_, save) => {
  const bytes = save(commented());

  test("is written as it was read", () => {
    expect(readPoDocument(bytes).entries).toHaveLength(6);
    expect(writePo(readPoDocument(bytes))).toEqual(bytes);
  });

  test("gets its bytes back when an edit is undone", () => {
    const before = save(commented().replace('  msgstr  "Öffnen"\t', 'msgstr "Öffnen"'));
    const edited = edit(before, "Open", "Geöffnet");
    expect(parseCatalog(edited).entries[1].translations).toEqual(["Geöffnet"]);
    expect(edit(edited, "Open", "Öffnen")).toEqual(before);
  });
});

test("an edit takes the fuzzy mark and the previous source, and nothing else", () => {
  const expected = commented()
    .replace("#, fuzzy, c-format", "#, c-format")
    .replace(/^#\|.*\n/gm, "")
    .replace(/msgstr\[0\].*"ßen"/s, 'msgstr[0] "%d Breite"\nmsgstr[1] "%d Breiten"');
  const edited = edit(Buffer.from(commented()), "%d width", "%d Breite", "%d Breiten");
  expect(edited.toString()).toBe(expected);
});

test("an entry with a macro is found by the msgid that a catalog has for it", () => {
  const bytes = Buffer.from(commented());
  expect(edit(bytes, "%lu bytes", "%lu Bytes")).toEqual(bytes);
  expect(edit(bytes, "%lu bytes", "B").toString()).toContain('"%<PRIu64> bytes"\nmsgstr "B"\n');
});

test("an edit that does not fit the file is refused", () => {
  const bytes = Buffer.from(commented());
  expect(() => setTranslations(bytes, [{ id: "Quit", translations: [""] }])).toThrow("not in");
  expect(() => edit(bytes, "Open", "a", "b")).toThrow("cannot have 2 translations");
});

describe("charsets", () => {
  const file = (charset, old, rest) =>
    `${header(charset)}\nmsgid "old"\nmsgstr "${old}"\n\nmsgid "new"\nmsgstr "${rest}"\n`;
  const latin1 = (text) => Buffer.from(text, "latin1");

  test.each([
    ["ISO-8859-1", "plain", "ä", "\xe4"],
    ["ISO-8859-15", "\xe4", "€", "\xa4"],
    ["KOI8-R", "\xc4\xc1", "нет", "\xce\xc5\xd4"],
    ["EUC-JP", "\xa4\xa2", "日本", "\xc6\xfc\xcb\xdc"],
    // Shift_JIS has two codes for ≒, and the second byte of 表 is that of a backslash.
    ["CP932", "\x87\x90\x81\xe0", "表", "\x95\x5c"],
  ])("%s is kept while it can hold the text", (charset, old, text, encoded) => {
    const edited = edit(latin1(file(charset, old, "")), "new", text);
    expect(edited).toEqual(latin1(file(charset, old, encoded)));
  });

  test.each([
    ["ISO-8859-1", "\xe4", "ä", "→"],
    ["ISO-8859-1", "\\344", "ä", "→"],
    ["ISO-8859-1", "plain", "plain", "Ã©"],
    ["ASCII", "plain", "plain", "ä"],
    ["CHARSET", "plain", "plain", "ä"],
  ])("%s with %j becomes UTF-8 when it cannot", (charset, old, decoded, text) => {
    const edited = edit(latin1(file(charset, old, "")), "new", text);
    expect(edited.toString()).toBe(file("UTF-8", decoded, text));
  });
});

test("new text is wrapped, unless the file is not", () => {
  const long = "word ".repeat(20).trim();
  const file = (id) => Buffer.from(`msgid "a"\nmsgstr ""\n\nmsgid "${id}"\nmsgstr ""\n`);
  expect(edit(file(long), "a", long).toString()).toContain(`msgstr "${long}"`);
  expect(edit(file("b"), "a", long).toString()).toContain(
    `msgstr ""\n"${"word ".repeat(15)}"\n"word word word word word"\n`,
  );
});

test("any entry is read as it was written", () => {
  const unit = fc.constantFrom(...'ab %d\\"\n\r\t\x07-/.日é😀\u2028#~|', "word ", "\\n");
  const text = fc.string({ unit, maxLength: 150, size: "max" });
  const optional = fc.option(text, { nil: undefined });
  const source = fc.record({ context: optional, id: text, plural: optional });
  const entries = fc.tuple(source, source, text, fc.boolean());
  fc.assert(
    fc.property(entries, ([own, previous, translation, isObsolete]) => {
      const flags = ["fuzzy", "c-format"];
      const entry = createEntry({
        ...own,
        previous,
        translations: [translation],
        flags,
        isObsolete,
      });
      expect(readPoDocument(writePo(createDocument([entry]))).entries).toMatchObject([entry]);
    }),
  );
});
