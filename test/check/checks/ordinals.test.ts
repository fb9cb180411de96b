import { expect, test } from "vitest";
import { examineCatalog } from "../../../src/check/catalog-check.js";
import { catalogOf, entry } from "../../support/catalogs.js";

const variant = (context, id, translation, flags = "c-format") =>
  entry(id, translation, { context, flags });
const examine = (language, entries) => examineCatalog(catalogOf(entries, { language, rule: "" }));

// The numbers are CLDR's samples.
test.each([
  ["en", "one", "1, 21, 31, 41"],
  ["cy", "few", "3, 4"],
  ["it", "many", "8, 11, 80"],
  ["de", "other", "1, 2, 3, 4"],
])("in %s, the variant %s needs its number, and is told for which", (language, key, numbers) => {
  const { diagnostics } = examine(language, [variant(`ordinal: ${key}`, "%dth", "x")]);
  expect(diagnostics).toMatchObject([{ severity: "error", code: "missing-argument" }]);
  expect(diagnostics[0].message).toContain(`used for numbers such as ${numbers}`);
});

test.each([
  ["fr", "one"],
  ["cy", "two"],
])("in %s, the variant %s is for one number, and may spell it out", (language, key) => {
  expect(examine(language, [variant(`ordinal: ${key}`, "%dth", "x")]).diagnostics).toEqual([]);
});

test.each([
  ["en", "%de", ["missing-argument"]],
  ["cy", "%de", []],
  ["en", "e", []],
])("in %s, a source with no number beside the other %j gives %j", (language, other, codes) => {
  const entries = [
    variant("ordinal: one", "premier", "x"),
    variant("ordinal: other", other, other),
  ];
  expect(examine(language, entries).diagnostics.map(({ code }) => code)).toEqual(codes);
});

test("variants that a language does without are not counted", () => {
  const { tally } = examine("it", [
    variant("ordinal: zero", "%dth", "", "c-format"),
    variant("ordinal: one", "%dst", "%dº"),
    variant("ordinal: two", "%dnd", "%dº", "fuzzy"),
    variant("ordinal: many", "%dth", ""),
    variant("ordinal: other", "%dth", "%dº"),
    variant("select: female", "Welcome", "Benvenuta"),
    variant("select: male", "Welcome", ""),
    variant("select: robot", "Beep", ""),
    variant("select: other", "Welcome", "Benvenuto"),
  ]);
  expect(tally).toEqual({ translated: 3, fuzzy: 0, untranslated: 2, unchecked: 0 });
});
