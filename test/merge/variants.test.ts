import { expect, test } from "vitest";
import { createDocument, createEntry } from "../../src/catalog/po/entry.js";
import { writePo } from "../../src/catalog/po/writer.js";
import { updateCatalog } from "../../src/merge/catalog-update.js";
import { runIn } from "../support/commands.js";
import { createProject } from "../support/project.js";
import { scratchFolder } from "../support/scratch.js";

const scratch = scratchFolder();
const toEntry = ([context, id, text = ""]) => createEntry({ context, id, translations: [text] });

/** The translation that each message gets from the old entries. */
function guesses(old, messages, language = "en") {
  const bytes = writePo(createDocument(old.map(toEntry)));
  const update = updateCatalog(bytes, messages.map(toEntry), { fuzzy: true, language });
  const live = update.document.entries.filter(({ isObsolete }) => !isObsolete);
  return live.map(({ translations }) => translations[0]);
}

test("a variant takes its own old translation, though a sibling's source is more alike", () => {
  const old = [
    ["ordinal: one", "%dst place", "one"],
    ["ordinal: other", "%dth place overall", "other"],
  ];
  expect(guesses(old, [["ordinal: one", "%dst place overall"]])).toEqual(["one"]);
});

test("an entry that may stay empty gets no guess but its own", () => {
  const old = [
    ["select: female", "%s signed in", "female"],
    ["select: other", "%s signed in", "other"],
    [undefined, "%s has signed in!", "plain"],
  ];
  const messages = ["female", "male", "other"].map((key) => [`select: ${key}`, "%s has signed in"]);
  expect(guesses(old, messages)).toEqual(["female", "", "plain"]);
});

test("of an ordinal, only the language's categories get a guess", () => {
  const messages = ["one", "many", "other"].map((key) => [`ordinal: ${key}`, "%dth place"]);
  expect(guesses([[undefined, "%dth place", "x"]], messages, "it")).toEqual(["x", "x"]);
});

test("a variant whose key was renamed, and a message that lost its variants, find theirs", () => {
  const old = [
    ["select: woman", "She left", "she"],
    ["select: female", "%s signed in", "female"],
    ["select: other", "%s signed in", "other"],
  ];
  const messages = [
    ["select: female", "She left"],
    [undefined, "%s signed in"],
  ];
  expect(guesses(old, messages)).toEqual(["she", "other"]);
});

// The categories and numbers are those of CLDR's chart of plural rules.
test("merge counts and names only what each language needs, and a pseudo-locale has all", async () => {
  const { folder, read } = createProject(scratch.folder, {
    "a.js": `ordinal(n, { one: "%dst", other: "%dth" });
      select(k, { female: null, male: "He left", other: "They left" });`,
  });
  await runIn(folder, "extract a.js -o po/a.pot");
  const { stdout } = await runIn(
    folder,
    "merge po/a.pot po --add de --add it --add cy --add en-XA",
  );
  expect(stdout.match(/\d+(?= untranslated)/g)).toEqual(["3", "4", "8", "0"]);
  expect(stdout).toContain("ordinals to translate: many (8, 11, 80), other (1, 2, 3, 4)\n");
  expect(read("po/en-XA.po")).toContain('msgctxt "ordinal: two"\nmsgid "%dth"\nmsgstr "[%dţĥ');
});

const RANK = '// TRANSLATORS: a rank\nordinal(n, { one: "%dst", other: "%dth" })';
const contextsIn = (text) => text.match(/(?<=^msgctxt "ordinal: )\w+/gm);

test("a language gets only its own ordinals, with its numbers, and no reminder once they are done", async () => {
  const { folder, read, write } = createProject(scratch.folder, { "a.js": RANK });
  await runIn(folder, "extract a.js -o po/a.pot");
  await runIn(folder, "merge po/a.pot po --add de --add it");
  expect(contextsIn(read("po/de.po"))).toEqual(["other"]);
  expect(contextsIn(read("po/it.po"))).toEqual(["many", "other"]);
  expect(read("po/it.po")).toContain(
    "\n\n#. TRANSLATORS: a rank\n#. An ordinal. In your language it is for numbers such as 8, 11, 80.\n#: a.js\n",
  );
  write("po/de.po", read("po/de.po").replace(/""\n$/, '"%d."\n'));
  expect((await runIn(folder, "merge po/a.pot po/de.po")).stdout).toBe(
    "po/de.po: 1 translated, 0 fuzzy, 0 untranslated, 0 obsolete (unchanged)\n",
  );
});

test("a catalog that stands in for the template asks for the ordinals that it lacks itself", async () => {
  const { folder, read } = createProject(scratch.folder, { "a.js": RANK });
  await runIn(folder, "extract a.js -o a.pot");
  await runIn(folder, "merge a.pot po --add en --add it");
  const italian = read("po/it.po");
  expect((await runIn(folder, "merge po/en.po po/it.po")).status).toBe(0);
  expect(read("po/it.po")).toBe(italian);
});
