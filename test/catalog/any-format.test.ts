import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { checkCatalog } from "../../src/check/index.js";
import { CatalogError, createTranslator, parseCatalog } from "../../src/gettext.js";
import { entry, mo, po, RULES } from "../support/catalogs.js";
import { runs } from "../support/runs.js";
import { thrown } from "../support/thrown.js";

const ENTRIES = [
  entry("Size", "Größe"),
  entry(["%d day", "%d days"], ["%d Tag", "%d Tage"], { flags: "c-format" }),
  entry("Open", "Öffnen", { context: "menu" }),
];
const PO = po(ENTRIES);
const MESSAGES = {
  "": { lang: "de", plural_forms: RULES.de },
  Size: ["Größe"],
  "%d day": ["%d Tag", "%d Tage"],
  "menu\x04Open": ["Öffnen"],
};
const JED = JSON.stringify({ domain: "shop", locale_data: { shop: MESSAGES } }, null, 2);
const MO = mo([
  ["", `Language: de\nPlural-Forms: ${RULES.de}\n`],
  ["%d day\0%d days", "%d Tag\0%d Tage"],
  ["Size", "Größe"],
  ["menu\x04Open", "Öffnen"],
]);

const utf16 = (text) => Buffer.from(text, "utf16le");
const latin1 = (text) => Buffer.from(text, "latin1");

function answers(input) {
  const { t, tn, tp } = createTranslator({ catalogs: [parseCatalog(input)] });
  return [t("Size"), tn("%d day", "%d days", 2), tp("menu", "Open"), t("%.1f", 1)];
}
const ANSWERS = ["Größe", "2 Tage", "Öffnen", "1,0"];

describe.each(Object.entries({ PO, JED }))("%s reads the same", (_, text) => {
  test.each(
    Object.entries({
      "as text": text,
      "as text with a BOM": `\ufeff${text}`,
      "as UTF-8": Buffer.from(text),
      "as an ArrayBuffer": new TextEncoder().encode(text).buffer,
      "with a BOM": Buffer.from(`\ufeff${text}`),
      "as UTF-16LE": utf16(`\ufeff${text}`),
      "as UTF-16BE": utf16(`\ufeff${text}`).swap16(),
      "as UTF-16LE without a BOM": utf16(text),
      "as UTF-16BE without a BOM": utf16(text).swap16(),
      "with CRLF": Buffer.from(text.replaceAll("\n", "\r\n")),
      "with CR": Buffer.from(text.replaceAll("\n", "\r")),
      "with blank lines and indents": `\n \n${text.replaceAll("\n", " \t\n\n  ")}`,
      "without a last line end": text.trimEnd(),
      "with headers in capitals": text.replace(
        /Language|Plural-Forms|charset|lang|plural_forms/g,
        (name) => name.toUpperCase(),
      ),
    }),
  )("%s", (_, input) => {
    expect(answers(input)).toEqual(ANSWERS);
  });
});

test.each(
  Object.entries({
    MO,
    "MO within a larger buffer": Buffer.concat([Buffer.of(1), MO]).subarray(1),
    "a Jed object": JSON.parse(JED),
    "bare Jed messages": MESSAGES,
    "PO in Latin-1": latin1(po(ENTRIES, { charset: "ISO-8859-1" })),
    "PO in Latin-1 with CR": latin1(po(ENTRIES, { charset: "latin1" }).replaceAll("\n", "\r")),
    "PO saved as UTF-8 under its old header": Buffer.from(po(ENTRIES, { charset: "ISO-8859-15" })),
    "PO from a template": Buffer.from(po(ENTRIES, { charset: "CHARSET" })),
    "PO with no blank lines": PO.replaceAll("\n\n", "\n"),
    "PO with escaped bytes": PO.replace("öß", '\\303" "\\266\\xc3\\x9f" "'),
    "PO with escaped Latin-1": po(ENTRIES, { charset: "ISO-8859-1" }).replace("ö", "\\366"),
    "PO with a domain": `domain "shop"\n\n${PO}`,
    "PO with LF and then CR": `${po([])}# joined\r${ENTRIES.join("\n").replaceAll("\n", "\r")}`,
    "PO with a fuzzy header": `#, fuzzy\n${PO}`,
    "PO with an obsolete fuzzy entry": PO.replace(
      'msgid "Size"',
      '#, fuzzy\n#~ msgid "Old"\n#~ msgstr "Alt"\n\n#| msgid "Sise"\n$&',
    ),
  }),
)("%s is read", (_, input) => {
  expect(answers(input)).toEqual(ANSWERS);
});

test.each([
  ["ISO-8859-1", [0x80, 0xe9], "\x80é"],
  ["CP1252", [0x80, 0xe9], "€é"],
  ["ISO-8859-9", [0x80, 0xfd], "\x80ı"],
  ["KOI8-R", [0xc4, 0xc1], "да"],
  ["CP932", [0x95, 0x5c], "表"],
  ["BIG5", [0xb3, 0x5c], "許"],
])("%s is decoded before it is unescaped", (charset, bytes, expected) => {
  const [before, after] = po([entry("a", "@")], { charset }).split("@");
  const { entries } = parseCatalog(
    Buffer.concat([latin1(before), Buffer.from(bytes), latin1(after)]),
  );
  expect(entries[0].translations).toEqual([expected]);
});

test.each([
  ["big5-hkscs", "\x9d\xef", "嘅"],
  ["cp949", "\x8c\x63", "똠"],
])("an extension of %s is read right, or refused by name", (charset, bytes, expected) => {
  let outcome: string;
  try {
    outcome = parseCatalog(latin1(po([entry("a", bytes)], { charset }))).entries[0].translations[0];
  } catch (error) {
    outcome = error.message;
  }
  expect(outcome).toMatch(RegExp(`^${expected}$|^line 8: .*${charset}.*UTF-8`));
});

test("all of C's escapes are resolved, in a file with no header", () => {
  const { entries } = parseCatalog(
    String.raw`msgid "a" msgstr "\a\b\f\n\r\t\v\\\"\'\?\0\101\x41\u00e9\U0001F600\\n"`,
  );
  expect(entries[0].translations).toEqual(["\x07\b\f\n\r\t\v\\\"'?\0AAé😀\\n"]);
});

test("entries keep their flags and lines", () => {
  const { entries } = parseCatalog(
    po([entry("a", "b", { flags: "fuzzy,c-format, range: 1..5" }), entry("c", "d")]),
  );
  expect(entries).toMatchObject([
    { id: "a", flags: ["fuzzy", "c-format", "range: 1..5"], line: 8 },
    { id: "c", flags: [], line: 11 },
  ]);
});

test.each(["\n", "\r\n"])("a raw CR in a string is text where lines end in %j", (end) => {
  const { entries } = parseCatalog(["#. a\rb", 'msgid "a\rb"', 'msgstr "c\r"'].join(end));
  expect(entries).toMatchObject([{ id: "a\rb", translations: ["c\r"], line: 2 }]);
});

test.each(["#, fuzzy", "#! fuzzy", "#= fuzzy", "#, range: 1..2,fuzzy"])(
  "%s is fuzzy",
  (comment) => {
    const { t } = createTranslator({ catalogs: [parseCatalog(`${comment}\n${entry("a", "b")}`)] });
    expect(t("a")).toBe("a");
  },
);

test("macros expand in directives only", () => {
  const { entries } = parseCatalog('msgid "%5<PRIu64> %<PRIx32> %%<PRIu64> <PRIu64>" msgstr ""');
  expect(entries[0].id).toBe("%5lu %x %%<PRIu64> <PRIu64>");
});

test.each([
  ['msgid "a"\nmsgstr "b', 2, /closing quote/],
  ['msgid "a"\nmsgstr "say "b""', 2, /expected msgid, but found "b/],
  ['msgid "a"\n\nmsgid "b"\nmsgstr "c"', 3, /expected msgstr/],
  ['msgid "a"\nmsgstr "b"\n#msgid ""\n"c"', 3, /comment/],
  ['msgctxt "a"\n#, fuzzy\nmsgid "b"\nmsgstr "c"', 2, /comment/],
  ['msgid "a"', 1, /end of the file/],
  ['msgid "a"\nmsgstr “b”', 2, /text in quotes/],
  ['msgid "a"\nmsgstr[0] "b"', 2, /expected msgstr,/],
  ['msgid "a"\nmsgid_plural "b"\nmsgstr[1] "c"', 3, /expected msgstr\[0\]/],
  ['msgid "a"\nmsgstr "C:\\dir"', 2, /no escape/],
  ['msgid "a"\nmsgstr "\\x100"', 2, /no escape/],
  ['msgid "a"\nmsgstr "\\303"', 2, /not valid utf-8/],
  ['msgid "a"\nmsgstr "b"\n<<<<<<< HEAD', 3, /<<<<<<< HEAD/],
  [latin1(PO), 8, /not valid utf-8/],
  [latin1(po(ENTRIES, { charset: "EBCDIC" })), 4, /"ebcdic" is unknown/],
  [latin1(JED), 10, /not valid utf-8/],
  ['{\n"": {},\n"a": ["b"],\n}', 3, /invalid JSON/],
  ['{\n"": {},\n"a": [b]\n}', 3, /invalid JSON/],
  ['{"name": "package"}', undefined, /Jed 1\.x/],
  [{ "": {}, a: [1, "b"] }, undefined, /"a" must be an array of strings/],
  [null, undefined, /expected PO, MO/],
  [MO.subarray(0, 90), undefined, /cut short/],
  [Buffer.from(MO).fill(2, 6, 7), undefined, /revision 2/],
])("a broken catalog names its cause and line, case %#", (input, line, cause) => {
  const error = thrown(() => parseCatalog(input));
  expect(error).toBeInstanceOf(CatalogError);
  expect(error.message).toMatch(cause);
  expect(error.line).toBe(line);
});

test("a catalog over 64 MiB is refused, as stored and as decoded", () => {
  expect(() => parseCatalog(new Uint8Array(2 ** 26 + 1))).toThrow(/64 MiB/);
  const overlapping = mo([["a", "x".repeat(2 ** 20)], ...Array(70).fill(["b", ""])]);
  const first = 28 + 8 * 71;
  for (let index = 1; index < 71; index++)
    overlapping.copy(overlapping, first + 8 * index, first, first + 8);
  expect(() => parseCatalog(overlapping)).toThrow(/64 MiB/);
});

/** One system-dependent message, "%<PRIu64>" → "<%<PRIu64>>", and no other. */
const SEGMENTED = Buffer.concat([
  Buffer.from(
    Uint32Array.of(
      0x950412de,
      1,
      0,
      48,
      48,
      0,
      0,
      1,
      48,
      1,
      56,
      60,
      7,
      104,
      64,
      84,
      111,
      1,
      0,
      1,
      -1,
      113,
      2,
      0,
      2,
      -1,
    ).buffer,
  ),
  Buffer.from("PRIu64\0%\0<%>\0"),
]);

test("an MO file's system-dependent messages are assembled", () => {
  expect(parseCatalog(SEGMENTED).entries).toMatchObject([{ id: "%lu", translations: ["<%lu>"] }]);
});

test.each(Object.entries({ PO: Buffer.from(PO), JED: Buffer.from(JED), MO, SEGMENTED }))(
  "a damaged %s file gives a usable catalog or CatalogError",
  (_, sound) => {
    const at = fc.nat(sound.length - 1);
    const wild = fc.constantFrom(0, 1, 48, sound.length - 1, 2 ** 31, 2 ** 32 - 1);
    const damage = fc.oneof(
      at.map((end) => (bytes) => bytes.subarray(0, end)),
      fc.tuple(at, fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from('"\\\n#[]{}%n(')))).map(
        ([index, byte]) =>
          (bytes) =>
            bytes.fill(byte, Math.min(index, bytes.length), Math.min(index + 1, bytes.length)),
      ),
      fc.tuple(fc.nat(26), wild).map(([index, word]) => (bytes) => {
        if (4 * index + 4 <= bytes.length) bytes.writeUInt32LE(word, 4 * index);
        return bytes;
      }),
      fc.tuple(at, fc.constantFrom(..."([{!")).map(
        ([index, opener]) =>
          (bytes) =>
            Buffer.concat([
              bytes.subarray(0, index),
              Buffer.from(opener.repeat(20_000)),
              bytes.subarray(index),
            ]),
      ),
    );
    fc.assert(
      fc.property(fc.array(damage, { minLength: 1, maxLength: 3 }), (steps) => {
        const bytes = steps.reduce((current, step) => step(current), Buffer.from(sound));
        let catalog: ReturnType<typeof parseCatalog>;
        try {
          catalog = parseCatalog(bytes);
        } catch (error) {
          return error instanceof CatalogError;
        }
        const { tn } = createTranslator({ catalogs: [catalog], onError: () => {} });
        return tn("%d day", "%d days", 2).length > 0 && Array.isArray(checkCatalog(catalog));
      }),
      { numRuns: runs(3000) },
    );
  },
);
