// For each language and rule of the system's catalogs: the form that each of CLDR's decimal samples
// gets. The categories come from CLDR's sample lists alone, and the integers' forms from ngettext,
// which is held to glibc's.

import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { expect, test } from "vitest";
import { createTranslator, parseCatalog } from "../../src/gettext.js";
import { systemCatalogs } from "./system-catalogs.js";

const PLURALS = createRequire(import.meta.url)("cldr-core/supplemental/plurals.json").supplemental[
  "plurals-type-cardinal"
];

/** "0.0~0.2, 10.0, …" as a list. Samples in compact notation are left out. */
function samplesOf(rule, kind) {
  const written = new RegExp(`@${kind} ([^@]*)`).exec(rule)?.[1].match(/[\d.~c]+/g) ?? [];
  return written.flatMap((sample) => {
    if (sample.includes("c")) return [];
    const [first, last = first] = sample.split("~");
    const places = first.split(".")[1]?.length ?? 0;
    const length = Math.round((last - first) * 10 ** places) + 1;
    return Array.from({ length }, (_, step) =>
      (Number(first) + step / 10 ** places).toFixed(places),
    );
  });
}

function languagesAndRules() {
  const pairs = new Map();
  for (const path of systemCatalogs(Number.POSITIVE_INFINITY)) {
    const rule = parseCatalog(readFileSync(path)).headers["plural-forms"];
    const language = path.split("/").at(-3);
    if (/nplurals *= *\d/.test(rule)) pairs.set(`${language} ${rule}`, { language, rule });
  }
  return [...pairs.values()];
}

function cldrRulesOf(language) {
  if (language === "pt_PT") return PLURALS["pt-PT"];
  const base = /^[a-z]+/.exec(language)[0];
  return PLURALS[base] ?? PLURALS[Intl.getCanonicalLocales(base)[0]];
}

test("every fraction gets the form of its category's integers, a spare form, or the form of 2", () => {
  const totals = { pairs: 0, notInCldr: 0, samples: 0, ambiguous: 0, spare: 0, formOfTwo: 0 };
  const wrong = [];
  for (const { language, rule } of languagesAndRules()) {
    const categories = cldrRulesOf(language);
    totals[categories ? "pairs" : "notInCldr"]++;
    const forms = Array.from({ length: Number(/\d+/.exec(rule)) }, (_, form) => form);
    const messages = { "%s": forms.map((form) => `${form} %s`) };
    const catalogs = [parseCatalog({ "": { lang: language, plural_forms: rule }, ...messages })];
    const { tn, ngettext } = createTranslator({ catalogs, onError: () => {} });
    const formOf = (n) => Number.parseInt(ngettext("%s", "%s", Number(n)), 10);
    const taken = new Set([...Array(1001).keys(), 1e6].map(formOf));
    const spare = forms.find((form) => !taken.has(form));

    for (const category of Object.values(categories ?? {})) {
      // A catalog's rule may split a category; then the form of any of its integers will do.
      const allowed = new Set(samplesOf(category, "integer").map(formOf));
      for (const sample of samplesOf(category, "decimal")) {
        totals.samples++;
        if (allowed.size > 1) totals.ambiguous++;
        if (allowed.size === 0) totals[spare === undefined ? "formOfTwo" : "spare"]++;
        const form = Number.parseInt(tn("%s", "%s", sample), 10);
        const isRight = allowed.size > 0 ? allowed.has(form) : form === (spare ?? formOf(2));
        if (!isRight) wrong.push({ language, rule, sample, form });
      }
    }
  }
  console.log({ ...totals, wrong: wrong.length });
  expect(wrong.slice(0, 10)).toEqual([]);
  expect(totals.pairs).toBeGreaterThan(100);
  expect(totals.formOfTwo).toBeGreaterThan(0);
});
