import { expect, test } from "vitest";
import { checkCatalog } from "../../../src/check/index.js";
import { withoutFaults } from "../../../src/check/pruning.js";
import { createTranslator } from "../../../src/gettext.js";
import { catalogOf, entry } from "../../support/catalogs.js";

const CROWDIN_RU = {
  language: "ru",
  rule: "nplurals=4; plural=((n%10==1 && n%100!=11) ? 0 : ((n%10 >= 2 && n%10 <=4 && (n%100 < 12 || n%100 > 14)) ? 1 : ((n%10 == 0 || (n%10 >= 5 && n%10 <=9)) || (n%100 >= 11 && n%100 <= 14)) ? 2 : 3));",
};
const TRANSIFEX_CS = {
  language: "cs",
  rule: "nplurals=4; plural=(n == 1 && n % 1 == 0) ? 0 : (n >= 2 && n <= 4 && n % 1 == 0) ? 1: (n % 1 != 0 ) ? 2 : 3;",
};
const MILLIONS = { language: "fr", rule: "nplurals=3; plural=n<2 ? 0 : n%1000000==0 ? 1 : 2;" };
const SINGLED_OUT = { language: "de", rule: "nplurals=3; plural=n==1 ? 0 : n==2024 ? 2 : 1;" };
const BOOKS = ["%d book", "%d books"];
const HOURS = ["%g hour", "%g hours"];
const C = { flags: "c-format" };

test("a form that no whole number takes may be empty, and the message stays in a build", () => {
  const catalog = catalogOf([entry(BOOKS, ["%d книга", "%d книги", "%d книг", ""], C)], CROWDIN_RU);
  const built = withoutFaults(catalog);
  expect(built.diagnostics).toEqual([]);
  expect(createTranslator({ catalogs: [built.catalog] }).tn(...BOOKS, 5)).toBe("5 книг");
});

// biome-ignore format: one case a line
test.each([
  [TRANSIFEX_CS, BOOKS, ["%d kniha", "%d knihy", "", "%d knih"], []],
  [CROWDIN_RU, ["%d book\n", "%d books\n"], ["%d\n", "%d\n", "%d\n", ""], []],
  [CROWDIN_RU, BOOKS, ["%d", "%d", "", "%d"], ["error empty-form"]],
  [CROWDIN_RU, BOOKS, ["%d", "%d", "%d", "%s"], ["error changed-type"]],
  [MILLIONS, BOOKS, ["%d livre", "", "%d livres"], ["error empty-form"]],
  [SINGLED_OUT, BOOKS, ["%d Buch", "%d Bücher", ""], ["error empty-form"]],
  [TRANSIFEX_CS, HOURS, ["%g", "%g", "%g", "%g"], []],
  [TRANSIFEX_CS, HOURS, ["%g", "%g", "", "%g"], ["warning missing-fraction"]],
])("an empty form gets its verdict, case %#", (header, ids, forms, expected) => {
  const diagnostics = checkCatalog(catalogOf([entry(ids, forms, C)], header));
  expect(diagnostics.map(({ severity, code }) => `${severity} ${code}`)).toEqual(expected);
});

test.each([
  ["%g hodiny", "form 2 is for fractions and is empty, so 0.5 gets form 1."],
  ["pár hodin", "form 1 leaves out %g, so for 0.5 the source is shown."],
])("with no form for fractions and %j for 2, the warning says what 0.5 gets", (two, expected) => {
  const catalog = catalogOf([entry(HOURS, ["%g", two, "", "%g"], C)], TRANSIFEX_CS);
  expect(checkCatalog(catalog)[0].message).toContain(expected);
});
