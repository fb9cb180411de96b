import { createRequire } from "node:module";
import { expect, test } from "vitest";
import { pluralFormsFor } from "../../../src/catalog/plural-rules/cldr-rules.js";
import { parsePluralForms } from "../../../src/catalog/plural-rules/rule.js";
import { catalogOf } from "../../support/catalogs.js";

const CLDR = createRequire(import.meta.url)("cldr-core/supplemental/plurals.json").supplemental[
  "plurals-type-cardinal"
];

const ruleFor = (language) => parsePluralForms(catalogOf([], { rule: pluralFormsFor(language) }));

/** The samples after @integer, less those in compact notation such as 1c3. */
function integerSamples(rule) {
  const list = /@integer([^@]*)/.exec(rule)?.[1] ?? "";
  return list.split(",").flatMap((sample) => {
    const [low, high = low] = sample.split("~").map(Number);
    return low >= 0 && list ? Array.from({ length: high - low + 1 }, (_, at) => low + at) : [];
  });
}

test("every language's rule gives each category of CLDR's integer samples a form of its own", () => {
  const languages = Object.keys(CLDR).filter((language) => language !== "und");
  expect(languages.length).toBeGreaterThan(200);
  for (const language of languages) {
    const reached = Object.values(CLDR[language])
      .map(integerSamples)
      .filter((samples) => samples.some((n) => n < 1_000_000));
    const { forms, evaluate } = ruleFor(language);
    expect(forms, language).toBe(reached.length);
    expect(
      reached.map((samples) => [...new Set(samples.map(evaluate))]),
      language,
    ).toEqual(reached.map((_, form) => [form]));
  }
});

test.each([
  ["ru_RU.UTF-8", 3],
  ["fr", 2],
  ["AR-eg", 6],
  ["zh_Hant_TW", 1],
  ["sr@latin", 3],
  ["iw", 3],
])("%s has %d forms", (name, forms) => {
  expect(ruleFor(name).forms).toBe(forms);
});

test("zero is singular in Brazil, and plural in Portugal", () => {
  expect(["pt_BR", "pt_PT"].map((name) => ruleFor(name).evaluate(0))).toEqual([0, 1]);
});

test.each(["", "C", "xx", "German", "constructor"])("%j has no rule", (name) => {
  expect(pluralFormsFor(name)).toBeUndefined();
});
