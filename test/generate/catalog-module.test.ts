import { parse } from "@babel/parser";
import { transformSync } from "esbuild";
import fc from "fast-check";
import { expect, test } from "vitest";
import { writeCatalogModule } from "../../src/generate/catalog-module.js";
import { createTranslator, parseCatalog } from "../../src/gettext.js";
import { catalogOf, entry, po } from "../support/catalogs.js";
import { HAZARDOUS_TEXTS } from "../support/hazardous-texts.js";

const text = fc
  .array(
    fc.oneof(fc.constantFrom(...HAZARDOUS_TEXTS), fc.string({ unit: "binary", minLength: 1 })),
    {
      minLength: 1,
      maxLength: 4,
    },
  )
  // Neither can be in a PO string: one ends it, and one parts a context from its msgid.
  .map((pieces) => pieces.join("").replaceAll("\0", "0").replaceAll("\x04", "4"));

const messages = fc.uniqueArray(
  fc.record({ context: fc.option(text, { nil: undefined }), id: text, translation: text }),
  { selector: ({ context, id }) => JSON.stringify([context, id]), maxLength: 5 },
);

function moduleOf(list) {
  const entries = list.map(({ context, id, translation }) => entry(id, translation, { context }));
  return writeCatalogModule(catalogOf(entries));
}

const evaluate = (code) => new Function(code.replace(/^export default/m, "return"))();

/** The program, less its places and the content of its strings. */
function shapeOf(code) {
  return JSON.stringify(parse(code, { sourceType: "module" }), (key, node) => {
    if (["start", "end", "loc", "extra"].includes(key)) return undefined;
    return node?.type === "StringLiteral" ? "string" : node;
  });
}

test("no text changes the module's syntax, and all text arrives as it was", () => {
  const empty = shapeOf(moduleOf([]));
  fc.assert(
    fc.property(messages, (list) => {
      const code = moduleOf(list);
      expect(shapeOf(code)).toBe(empty);
      const { gettext, pgettext } = createTranslator({ catalogs: [evaluate(code)] });
      for (const { context, id, translation } of list) {
        expect(context === undefined ? gettext(id) : pgettext(context, id)).toBe(translation);
      }
    }),
  );
});

test.each([
  "</script",
  "<!--",
  "\u2028",
  "import.meta",
  "process.env",
  "typeof window",
  "__VITE",
  "//#",
  "!~{",
])("%j is not in the module, even once a bundler has printed it again", (hazard) => {
  const all = HAZARDOUS_TEXTS.join(" ");
  expect(all).toContain(hazard);
  const code = moduleOf([{ context: all, id: all, translation: all }]);
  expect(code + transformSync(code, { charset: "utf8" }).code).not.toContain(hazard);
});

test("a header is text too", () => {
  const language = '");throw 1;//</script>';
  const code = writeCatalogModule(parseCatalog({ "": { lang: language }, a: ["b"] }));
  expect(evaluate(code).headers.language).toBe(language);
});

test("the plural rule and the language are kept", () => {
  const files = entry(["%'d file", "%'d files"], ["%'d файл", "%'d файла", "%'d файлов"]);
  const catalog = evaluate(writeCatalogModule(catalogOf([files], { language: "ru" })));
  const { tn } = createTranslator({ catalogs: [catalog] });
  expect([21, 3, 12345].map((n) => tn("%'d file", "%'d files", n))).toEqual([
    "21 файл",
    "3 файла",
    "12\u00a0345 файлов",
  ]);
});

test("what no reader sees is not shipped", () => {
  const file = po([
    `# private note\n${entry("Open", "Öffnen")}`,
    entry("Close", "private guess", { flags: "fuzzy" }),
    entry("private and untranslated", ""),
  ]).replace('"Language', '"Last-Translator: private@example.org\\n"\n"Language');
  const code = writeCatalogModule(parseCatalog(file));
  expect(code).toContain("Öffnen");
  expect(code).not.toContain("private");
});
