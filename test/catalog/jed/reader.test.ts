import { expect, test } from "vitest";
import { parseJed } from "../../../src/catalog/jed/reader.js";
import { CatalogError, createTranslator } from "../../../src/gettext.js";
import { RULES } from "../../support/catalogs.js";

const jed = (language, messages) => ({ "": { plural_forms: RULES[language] }, ...messages });

// biome-ignore format: one case a line
test.each([
  ["Jed 1.x", "de", { Save: ["Sichern"], "%d cat": ["%d Katze", "%d Katzen"] }, ["Sichern", "1 Katze", "2 Katzen"]],
  ["null and the source first", "de", { Save: [null, "Sichern"], "%d cat": ["%d cats", "%d Katze", "%d Katzen"] }, ["Sichern", "1 Katze", "2 Katzen"]],
  ["the source first among plain entries", "de", { Save: ["Sichern"], "%d cat": ["%d cats", "%d Katze", "%d Katzen"] }, ["Sichern", "1 Katze", "2 Katzen"]],
  ["null first in a plural", "de", { "%d cat": [null, "%d Katze", "%d Katzen"] }, ["Save", "1 Katze", "2 Katzen"]],
  ["one form, nested", "ja", { Save: ["保存"], "%d cat": ["%d cats", ["%d 匹"]] }, ["保存", "1 匹", "2 匹"]],
  ["one form after the source", "ja", { "%d cat": ["%d cats", "%d 匹"] }, ["Save", "1 匹", "2 匹"]],
  ["a form too many", "ja", { "%d cat": ["%d 匹", "%d 匹達"] }, ["Save", "1 匹", "2 匹"]],
  ["a form too many, the first empty", "de", { "%d cat": ["", "%d Katzen", "x"] }, ["Save", "1 cat", "2 Katzen"]],
])("%s is read", (_, language, messages, expected) => {
  const { t, tn } = createTranslator({ catalogs: [parseJed(jed(language, messages))], onError: () => {} });
  expect([t("Save"), tn("%d cat", "%d cats", 1), tn("%d cat", "%d cats", 2)]).toEqual(expected);
});

test("most plurals of a file speak for an irregular one, and their sources are kept", () => {
  const { entries } = parseJed(
    jed("de", {
      "%d cat": ["%d cats", "%d Katze", "%d Katzen"],
      "One entry": ["%d entries", "Ein Eintrag", "%d Einträge"],
      "%d man": ["%d men", "%d Mann", "%d Männer"],
    }),
  );
  expect(entries[2]).toMatchObject({ plural: "%d men", translations: ["%d Mann", "%d Männer"] });
});

test.each([
  { "%d cat": ["%d kot", "%d koty", "%d kotów"] },
  { "%d cat": ["%d cats", "%d Katze", "%d Katzen"], "%d dog": ["%d Hund", "%d Hunde"] },
  { Save: [null, "Sichern"], "%d cat": ["%d Katze", "%d Katzen"] },
])("a shape that cannot be told is refused with the fix, case %#", (messages) => {
  expect(() => parseJed(jed("de", messages))).toThrow(CatalogError);
  expect(() => parseJed(jed("de", messages))).toThrow(/"%d cat".*just its 2 forms/);
});

test.each([
  { a: ["as", "x", "y", "z"], "%s b": ["%s bs", "%s x"] },
  { "%s b": ["%s bs", "%s x", "%s y"], a: ["as", "x", "y", "z"] },
  { Save: [null, "Uložit"], a: ["as", "x", "y", "z"], "%s b": ["%s bs", "%s x"] },
  { a: ["as", "x", "y", "z"], "%s b": ["%s bs", "%s x"], "%s ox": ["%s oxen", "%s x"] },
])("a whole plural settles the shape for the half-translated ones, case %#", (messages) => {
  const catalogs = [parseJed(jed("pl", messages))];
  const { tn } = createTranslator({ catalogs, onError: () => {} });
  expect([1, 2, 5].map((n) => tn("a", "as", n))).toEqual(["x", "y", "z"]);
  expect([1, 5].map((n) => tn("%s b", "%s bs", n))).toEqual(["1 x", "5 bs"]);
});
