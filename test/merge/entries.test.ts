import fc from "fast-check";
import { expect, test } from "vitest";
import { readPoDocument } from "../../src/catalog/po/document.js";
import { createEntry, withTranslations } from "../../src/catalog/po/entry.js";
import { writePo } from "../../src/catalog/po/writer.js";
import { mergeDocument, messagesOf } from "../../src/merge/entries.js";
import { commented, documentOf, header, SAVINGS } from "../support/po-files.js";
import { runs } from "../support/runs.js";

const DEFAULTS = { fuzzy: true, prune: false };
const HEADER = header("UTF-8", "nplurals=3; plural=n == 1 ? 0 : n == 2 ? 1 : 2;");

/** Both the catalog and the result are without their header. */
function merge(catalog, template, options = {}) {
  const document = documentOf(`${HEADER}\n${catalog}`);
  const merged = mergeDocument(document, messagesOf(documentOf(template)), {
    ...DEFAULTS,
    ...options,
  });
  return Buffer.from(writePo(merged)).toString().slice(`${HEADER}\n`.length);
}

const entry = (id, translation = "") => `msgid "${id}"\nmsgstr "${translation}"\n`;
const obsolete = (text) => text.replace(/^(?=msg)/gm, "#~ ");
const plural = (one, many, ...forms) =>
  `msgid "${one}"\nmsgid_plural "${many}"\n${forms.map((text, n) => `msgstr[${n}] "${text}"\n`).join("")}`;

test("messages take the template's order, and a new plural the language's forms", () => {
  const template = `${entry("b")}${plural("c", "cs", "", "")}${entry("a")}`;
  expect(merge(`${entry("a", "A")}\n${entry("b", "B")}`, template)).toBe(
    [entry("b", "B"), plural("c", "cs", "", "", ""), entry("a", "A")].join("\n"),
  );
});

test("the template's comments and flags replace only their own kind", () => {
  const strings = 'msgid  "a"\nmsgstr ""\n"A"\n';
  const catalog = `#  mine\n#. old\n#: old.ts\n#, max-length:9, php-format, fuzzy\n${strings}`;
  expect(merge(catalog, `#. new\n#: new.ts\n#, c-format\n${entry("a")}`)).toBe(
    `#  mine\n#. new\n#: new.ts\n#, max-length:9, fuzzy, c-format\n${strings}`,
  );
});

test("comments that another tool has wrapped anew are left so", () => {
  const catalog = `#. one\n#. two\n#: a.ts\n#: b.ts\n${entry("a", "A")}`;
  expect(merge(catalog, `#. one two\n#: a.ts b.ts\n${entry("a")}`)).toBe(catalog);
});

test("what left the template stays until it is pruned, and comes back", () => {
  const catalog = `# mine\n#: a.ts\n${entry("a", "A")}`;
  const retired = merge(`${catalog}\n${entry("untranslated")}`, entry("b"));
  expect(retired).toBe(`${entry("b")}\n# mine\n${obsolete(entry("a", "A"))}`);
  expect(merge(retired, `#: a.ts\n${entry("a")}`)).toBe(catalog);
  expect(merge(retired, entry("b"), { prune: true })).toBe(entry("b"));
});

test.each([
  ["is revived", [entry("a"), obsolete(entry("a", "A"))], [entry("a", "A")]],
  [
    "is revived with its mark and its comment",
    [`# new\n${entry("a")}`, `# old\n#, fuzzy\n${obsolete(entry("a", "A"))}`],
    [`# new\n# old\n#, fuzzy\n${entry("a", "A")}`],
  ],
  ["goes if it only repeats", [entry("a", "A"), obsolete(entry("a", "A"))], [entry("a", "A")]],
  [
    "gets a context if it differs",
    [entry("a", "A"), obsolete(entry("a", "B")), obsolete(entry("a", "C"))],
    [
      entry("a", "A"),
      obsolete(`msgctxt "superseded"\n${entry("a", "B")}`),
      obsolete(`msgctxt "superseded 2"\n${entry("a", "C")}`),
    ],
  ],
])("the obsolete twin of a live entry %s", (_, before, after) => {
  expect(merge(before.join("\n"), entry("a"))).toBe(after.join("\n"));
});

test("a changed message takes the translation of the most similar one that vanished", () => {
  const [kept, near, far] = ["Save the files", "Save the file", "Save this folder"];
  const catalog = [entry(kept, "kept"), entry(far, "far"), `# mine\n${entry(near, "near")}`];
  const template = entry(kept) + entry("Save the files!") + entry("Something else");
  const result = (changed) => [
    entry(kept, "kept"),
    changed,
    entry("Something else"),
    obsolete(catalog[1]),
    obsolete(catalog[2]),
  ];
  expect(merge(catalog.join("\n"), template)).toBe(
    result(`# mine\n#, fuzzy\n#| msgid "${near}"\n${entry("Save the files!", "near")}`).join("\n"),
  );
  expect(merge(catalog.join("\n"), template, { fuzzy: false })).toBe(
    result(entry("Save the files!")).join("\n"),
  );
});

test("a fuzzy translation keeps the source that it was made for", () => {
  const once = merge(entry("Open the door", "Auf"), entry("Open the doors"), { prune: true });
  expect(merge(once, entry("Open all the doors"), { prune: true })).toBe(
    `#, fuzzy\n#| msgid "Open the door"\n${entry("Open all the doors", "Auf")}`,
  );
});

test("of many equal sources, the one in the same context gives its translation", () => {
  const catalog = [..."abcdefghijklmnop", "file"].map(
    (name) => `msgctxt "${name}"\n${entry("Open", name)}`,
  );
  expect(merge(catalog.join("\n"), `msgctxt "file"\n${entry("Open…")}`)).toContain(
    entry("Open…", "file"),
  );
});

test("of two equally similar sources, the one in the same place gives its translation", () => {
  const between = ["a", "b", "c"].map((id) => entry(id)).join("");
  const catalog = entry("Cannot read it", "read") + between + entry("Cannot load it", "load");
  expect(merge(catalog, between + entry("Cannot find it"))).toContain(
    entry("Cannot find it", "load"),
  );
});

test("a changed plural source makes the entry fuzzy", () => {
  expect(merge(plural("a", "as", "1", "2", "3"), plural("a", "all", "", ""))).toBe(
    `#, fuzzy\n#| msgid "a"\n#| msgid_plural "as"\n${plural("a", "all", "1", "2", "3")}`,
  );
});

test("the forms of a message that loses its plural come back with it", () => {
  const catalog = plural("a", "as", "1", "2", "3");
  const singular = merge(catalog, entry("a"));
  expect(singular).toContain(entry("a", "1"));
  expect(merge(singular, plural("a", "as", "", ""), { prune: true })).toBe(catalog);
});

test.each([
  [`${entry("a", "1")}\n${entry("a", "2")}`, 'line 9: "a" is also defined on line 6'],
  [`${entry("a", "1")}\ndomain "other"\n${entry("b", "2")}`, "line 10: a domain starts here"],
])("a catalog whose entries cannot be told apart is refused", (catalog, message) => {
  expect(() => merge(catalog, entry("a"))).toThrow(message);
});

test.each(Object.entries(SAVINGS))("a file saved with %s is its own template", (_, save) => {
  const bytes = save(commented());
  const document = readPoDocument(bytes);
  expect(writePo(mergeDocument(document, messagesOf(document), DEFAULTS))).toBe(bytes);
});

const IDS = ["Open the file", "Open the files", "Open a file", "Größe", "Open", "Close it"];
const message = fc.record({
  context: fc.constantFrom(undefined, undefined, "menu"),
  id: fc.constantFrom(...IDS, "%d width", "Close", "日本"),
  plural: fc.constantFrom(undefined, undefined, "files", "all files"),
  references: fc.subarray(["a.ts", "b.ts"]),
  flags: fc.subarray(["c-format"]),
});
const revision = fc.record({
  messages: fc.uniqueArray(message, { selector: ({ context, id }) => `${context} ${id}` }),
  fuzzy: fc.boolean(),
  translated: fc.uniqueArray(fc.integer({ min: 1, max: 8 })),
});

/** The translator gives some entries translations and a comment that no other entry has. */
function translate(document, places, round) {
  const entries = document.entries.map((entry, place) => {
    if (entry.isObsolete || !places.includes(place)) return entry;
    const forms = entry.translations.map((_, form) => `ü ${round}.${place}.${form}`);
    return { ...withTranslations(entry, forms), comments: [...entry.comments, `# ${forms[0]}`] };
  });
  return writePo({ ...document, entries });
}

const workIn = ({ entries, trailer }) =>
  [...entries.slice(1).flatMap((entry) => [...entry.translations, ...entry.comments]), trailer]
    .map((text) => text.trim())
    .filter(Boolean);

test("over any history, no work is lost, and a second merge changes nothing", () => {
  const savings = fc.constantFrom(...Object.values(SAVINGS));
  fc.assert(
    fc.property(savings, fc.array(revision, { minLength: 1 }), (save, history) => {
      let bytes = save(commented());
      for (const [round, { messages, fuzzy, translated }] of history.entries()) {
        const apply = (document) =>
          writePo(mergeDocument(document, messages.map(createEntry), { fuzzy, prune: false }));
        const before = readPoDocument(bytes);
        const merged = apply(before);
        const after = readPoDocument(merged);
        expect(workIn(after)).toEqual(expect.arrayContaining(workIn(before)));
        expect(messagesOf(after)).toMatchObject(messages.map(({ flags: _, ...rest }) => rest));
        expect(apply(after)).toBe(merged);
        // GNU's tools refuse a msgid that is there twice, even if one is obsolete.
        const keys = after.entries.map(({ context, id }) => `${context} ${id}`);
        expect(new Set(keys).size).toBe(keys.length);
        bytes = translate(after, translated, round);
      }
    }),
    { numRuns: runs(300) },
  );
});
