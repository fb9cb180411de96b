import { readFileSync } from "node:fs";
import { createI18n } from "@wordpress/i18n";
import Jed from "jed";
import { expect, test } from "vitest";
import { PLURAL_FORMS } from "../../locales/generated/plural-forms.js";
import { writeJed } from "../../src/catalog/jed/writer.js";
import { parsePluralForms } from "../../src/catalog/plural-rules/rule.js";
import { checkCatalog } from "../../src/check/index.js";
import { createTranslator, parseCatalog } from "../../src/gettext.js";
import { catalogOf, entry } from "../support/catalogs.js";
import { expectSameAnswers } from "../support/jed.js";
import { systemCatalogs } from "./system-catalogs.js";

test("the system's catalogs answer the same once they are compiled", () => {
  const catalogs = systemCatalogs(300)
    .map((path) => parseCatalog(readFileSync(path)))
    .filter((catalog) => checkCatalog(catalog).every(({ severity }) => severity === "warning"));
  expect(catalogs.length).toBeGreaterThan(90);
  for (const catalog of catalogs) expectSameAnswers(catalog, writeJed(catalog));
});

const COUNTS = [...Array(1201).keys(), 10_000, 100_000, 1_000_000, 1_000_001];

/** Rules that are right in C, and that a careless parser misreads. */
const TRICKY = [
  "nplurals=3; plural=n==1?0:n==2?1:2;",
  "nplurals=3; plural=n==1 ? 0 : (n<5 ? 1 : 2);",
  "nplurals=4; plural=n<10 ? (n==1 ? 0 : n==0 || n==2 ? 1 : 2) : 3;",
];

/** Reading every catalog whole would take minutes, and a header is plain to see in an MO file. */
function systemRules() {
  const headerOf = (path) => /^Plural-Forms: *(.*)/im.exec(readFileSync(path, "latin1"))?.[1];
  return systemCatalogs(Number.POSITIVE_INFINITY).flatMap((path) => headerOf(path) ?? []);
}

test("every rule of the system and of CLDR, once compiled, picks our forms in other libraries", () => {
  const rules = new Set([...systemRules(), ...PLURAL_FORMS.map(({ header }) => header), ...TRICKY]);
  let compared = 0;
  for (const rule of rules) {
    const forms = parsePluralForms(catalogOf([], { rule }))?.forms;
    if (!forms) continue;
    const catalog = catalogOf([entry(["a", "b"], [...Array(forms).keys()].map(String))], { rule });
    // `compile` refuses a rule that picks a form which it does not have.
    if (checkCatalog(catalog).some(({ severity }) => severity === "error")) continue;
    const data = JSON.parse(writeJed(catalog));
    const picks = (ngettext) => COUNTS.map((n) => ngettext("a", "b", n)).join("");
    const expected = picks(createTranslator({ catalogs: [catalog] }).ngettext);
    const jed = new Jed(data);
    expect(picks(createTranslator({ catalogs: [parseCatalog(data)] }).ngettext), rule).toBe(
      expected,
    );
    expect(picks(jed.ngettext.bind(jed)), rule).toBe(expected);
    expect(picks(createI18n(data.locale_data.messages)._n), rule).toBe(expected);
    compared++;
  }
  console.log({ rules: rules.size, compared });
  expect(compared).toBeGreaterThan(PLURAL_FORMS.length + 20);
});
