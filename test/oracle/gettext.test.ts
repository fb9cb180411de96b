// Real and msgfmt-written catalogs against glibc's gettext.

import { isAscii, isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { createTranslator, parseCatalog } from "../../src/gettext.js";
import { scratchFolder } from "../support/scratch.js";
import { compileOracle, run } from "./programs.js";
import { systemCatalogs } from "./system-catalogs.js";

const { folder, write } = scratchFolder();
const COUNTS = [0, 1, 2, 3, 4, 5, 7, 11, 12, 14, 20, 21, 22, 100, 101, 103, 111, 1000, 1e6];
let oracle: ReturnType<typeof compileOracle>;

beforeAll(() => {
  oracle = compileOracle("gettext", folder);
});

function questionsOf({ entries }) {
  return entries.flatMap(({ context, id, plural }) =>
    (plural === undefined ? [undefined] : COUNTS).map((n) => ({ context, id, plural, n })),
  );
}

function ourAnswers(catalog, questions) {
  const { pgettext, npgettext } = createTranslator({ catalogs: [catalog] });
  return questions.map(({ context, id, plural, n }) =>
    n === undefined ? pgettext(context, id) : npgettext(context, id, plural, n),
  );
}

/** The file gets a folder to itself, or glibc would fall back from de_AT to de. */
function glibcAnswers(bytes, questions) {
  write("xx/LC_MESSAGES/test.mo", bytes);
  const requests = questions.flatMap(({ context, id, plural, n }) => {
    const key = context === undefined ? id : `${context}\x04${id}`;
    return n === undefined ? ["S", key] : ["P", key, plural, n];
  });
  const answers = `${oracle(`${["C", folder, "xx", "test", ...requests].join("\0")}\0`)}`.split(
    "\0",
  );
  // Where glibc serves an empty translation, we serve the source.
  return questions.map(({ id, plural, n = 1 }, index) =>
    answers[index] && answers[index] !== "\x01" ? answers[index] : n === 1 ? id : plural,
  );
}

function differences(path, questions, actual, expected) {
  return questions.flatMap((question, index) =>
    actual[index] === expected[index]
      ? []
      : { path, ...question, actual: actual[index], expected: expected[index] },
  );
}

/** The counts in the file's header, so that a message that we lose cannot go unasked. */
function declaredMessages(bytes) {
  const word = (offset) =>
    bytes[0] === 0xde ? bytes.readUInt32LE(offset) : bytes.readUInt32BE(offset);
  return [word(8), word(4) & 0xffff ? word(36) : 0];
}

test("the system's catalogs answer as in glibc, as MO and as msgunfmt's PO", () => {
  const totals = { files: 0, lookups: 0, systemDependent: 0, mislabelled: [] };
  const charsets = new Set();
  const rules = new Set();
  const wrong = [];
  for (const path of systemCatalogs(300)) {
    const bytes = readFileSync(path);
    const catalog = parseCatalog(bytes);
    const [plain, systemDependent] = declaredMessages(bytes);
    const headers = catalog.headerEntry ? 1 : 0;
    expect(catalog.entries.length + headers, path).toBe(plain + systemDependent);
    const questions = questionsOf(catalog);
    const ours = ourAnswers(catalog, questions);
    const po = run("msgunfmt", [path]);
    const fromPo = ourAnswers(parseCatalog(po), questions);
    // A PO file in UTF-8 whose header says Latin-1 is read right, where glibc garbles the MO.
    const mislabelled =
      /8859-1$/.test(catalog.headers["content-type"]) && isUtf8(po) && !isAscii(po);
    if (mislabelled) totals.mislabelled.push(path);
    const expected = mislabelled ? ours.map((text) => `${Buffer.from(text, "latin1")}`) : ours;
    wrong.push(...differences(path, questions, ours, glibcAnswers(bytes, questions)).slice(0, 2));
    wrong.push(...differences(`${path} as PO`, questions, fromPo, expected).slice(0, 2));
    totals.files++;
    totals.lookups += questions.length;
    totals.systemDependent += systemDependent;
    charsets.add(catalog.headers["content-type"]?.replace(/.*=/, "").toLowerCase());
    rules.add(catalog.headers["plural-forms"]);
  }
  console.log({ ...totals, charsets: charsets.size, rules: rules.size, wrong: wrong.length });
  expect(wrong.slice(0, 10)).toEqual([]);
});

const SYSTEM_DEPENDENT = String.raw`msgid ""
msgstr "Content-Type: text/plain; charset=UTF-8\nPlural-Forms: nplurals=2; plural=n>1;\n"

#, c-format
msgid "%<PRIu64> of %08<PRIx32> and %<PRIdFAST16>"
msgstr "%2$08<PRIx32> — %1$<PRIu64>, %3$<PRIdFAST16>"

#, c-format
msgctxt "list"
msgid "%d item"
msgid_plural "%d items"
msgstr[0] "%Id مورد"
msgstr[1] "%Id موارد"

msgid "plain"
msgstr "schlicht"
`;

test.each(["little", "big"])("msgfmt's %s-endian file with segments is read right", (order) => {
  const output = join(folder, `${order}.mo`);
  run("msgfmt", [`--endianness=${order}`, "-o", output, write("segments.po", SYSTEM_DEPENDENT)]);
  const bytes = readFileSync(output);
  expect(declaredMessages(bytes)).toEqual([2, 2]);
  for (const catalog of [parseCatalog(bytes), parseCatalog(SYSTEM_DEPENDENT)]) {
    const { t, tnp } = createTranslator({ catalogs: [catalog], locale: "fa" });
    expect(t("%lu of %08x and %ld", 1, 255, 3)).toBe("000000ff — 1, 3");
    expect(tnp("list", "%d item", "%d items", 25)).toBe("۲۵ موارد");
    const questions = questionsOf(catalog);
    expect(ourAnswers(catalog, questions)).toEqual(glibcAnswers(bytes, questions));
  }
});
