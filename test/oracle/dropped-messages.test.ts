// What a build leaves out although `t` would show it, over the system's catalogs and damaged copies.
// Each such message must fall under one of the manual's stricter rules.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { keyOf } from "../../src/catalog/catalog.js";
import { parsePluralForms, selectForm } from "../../src/catalog/plural-rules/rule.js";
import { withoutFaults } from "../../src/check/pruning.js";
import { parseCatalog } from "../../src/gettext.js";
import { entry, po } from "../support/catalogs.js";
import { createProject } from "../support/project.js";
import { ROOT, scratchFolder } from "../support/scratch.js";
import { argumentsFor, COUNTS, isPassedOver } from "./awkward-calls.js";
import { damage, random } from "./damage.js";
import { systemCatalogs } from "./system-catalogs.js";

const { folder } = scratchFolder();

/** By the manual's name for it: a pattern for "code: message". */
const STRICTER_RULES = {
  "An argument is left out": /^(missing|skipped)-argument/,
  "A size or sign is changed": /^changed-type: .*size or sign/,
  "A `*` is added": /^changed-type: .*a (width|precision) \(.*\) here/,
  "A field is huge": /^huge-width: .*huge field/,
  "A directive is mistyped":
    /^(full-width-sign|reversed-directive|space-in-directive|missing-dollar|missing-letter|invisible-mark|percent-before-number)/,
  "A form prints what only the singular has": /^extra-argument: .*\(singular\)$/,
  "A line break at one end differs": /^newline/,
  "A tag is unknown or unpaired": /^(unknown|unpaired)-tag|^unusable: .*< signs/,
  "A form that no whole number takes has an error": /\(spare\)$/,
  "The number of forms is wrong": /^plural-count/,
  "The plural rule is missing or broken": /^plural-rule/,
  "The message is repeated": /^duplicate-entry/,
};

const idsOf = ({ id, plural }) => (plural === undefined ? [id] : [id, plural]);

function isInSpareForm({ translation }, { translations }, catalog) {
  const rule = parsePluralForms(catalog);
  if (!rule || !translation || translations.length < 2) return false;
  return COUNTS.every((n) => translations[selectForm(rule, n)] !== translation);
}

function kindOf(one, diagnostics, catalog) {
  const singular = one.plural !== undefined && one.id.includes("%") ? " (singular)" : "";
  const errors = diagnostics
    .filter(({ severity }) => severity === "error")
    .filter((found) => found.id === undefined || keyOf(found) === keyOf(one))
    .filter(({ code }) => code !== "plural-rule" || one.plural !== undefined)
    .map((found) => {
      const spare = isInSpareForm(found, one, catalog) ? " (spare)" : "";
      return `${found.code}: ${found.message}${singular}${spare}`;
    });
  const rule = Object.entries(STRICTER_RULES).find(([, sign]) => errors.some((e) => sign.test(e)));
  return rule?.[0] ?? `undocumented: ${JSON.stringify({ errors, ...one })}`;
}

/** Adds to `counts` what a build does with a catalog. */
function count(catalog, counts) {
  const { faulty, diagnostics } = withoutFaults(catalog);
  counts.messages += catalog.entries.length;
  counts.dropped += faulty.size;
  for (const one of faulty) {
    const args = argumentsFor(idsOf(one));
    // `t` shows no translation of a source that is no format, nor one that is empty.
    if (!args || !one.translations.some(Boolean)) continue;
    if (isPassedOver({ ...catalog, entries: [one] }, idsOf(one), args, one.context)) continue;
    const kind = kindOf(one, diagnostics, catalog);
    counts.shown[kind] = (counts.shown[kind] ?? 0) + 1;
  }
}

function expectDocumented(counts) {
  console.log(JSON.stringify(counts, null, 1));
  const kinds = Object.keys(counts.shown);
  expect(kinds.filter((kind) => !(kind in STRICTER_RULES)).slice(0, 10)).toEqual([]);
}

test("the manual lists the stricter rules, and no others", () => {
  const page = readFileSync(join(ROOT, "docs/reference/checking.md"), "utf8");
  const section = page.split(/^#+ /m).find((text) => text.startsWith("The stricter rules"));
  const rows = [...section.matchAll(/^\| (.+?) \|/gm)].map(([, name]) => name).slice(2);
  expect(rows).toEqual(Object.keys(STRICTER_RULES));
});

test("of the system's catalogs, a build drops only what t passes over or the manual lists", () => {
  const counts = { messages: 0, dropped: 0, shown: {} };
  for (const path of systemCatalogs(400)) count(parseCatalog(readFileSync(path)), counts);
  expectDocumented(counts);
  expect(counts.messages).toBeGreaterThan(100_000);
});

const inOneForm = (change) => (forms) => {
  const form = random.below(forms.length);
  return forms.with(form, change(forms[form]));
};

const DAMAGE = [
  ...Array(8).fill(inOneForm(damage)),
  inOneForm((text) => `#-#-#-#-#  a.po  #-#-#-#-#\n${text}`),
  inOneForm((text) => text.replace(/<\/\w+>|$/, random.pick(["", "</i>", "<b>x</b>"]))),
  (forms) => (forms.length > 1 ? forms.with(random.below(forms.length), "") : forms),
  (forms) => (forms.length > 1 ? random.pick([forms.slice(1), [...forms, forms[0]]]) : forms),
];

/** A copy as PO. Some get a further form that no number takes, as from Crowdin, and some no rule. */
function damagedCopy(path, flags) {
  const { entries, headers } = parseCatalog(readFileSync(path));
  const hasSpareForm = random.chance(0.3);
  const written = random.chance(0.05) ? "" : (headers["plural-forms"] ?? "");
  const rule = hasSpareForm ? written.replace(/\d+/, (forms) => Number(forms) + 1) : written;
  const sample = new Set([
    ...random.sample(
      entries.filter(({ id }) => id.includes("%")),
      20,
    ),
    ...random.sample(
      entries.filter(({ id }) => id.includes("</")),
      3,
    ),
    ...random.sample(
      entries.filter(({ plural }) => plural !== undefined),
      10,
    ),
    ...random.sample(entries, 5),
  ]);
  const texts = [...sample].flatMap((one) => {
    const { id, plural, context, translations } = one;
    const forms = random.chance(0.7) ? random.pick(DAMAGE)(translations) : translations;
    const text =
      plural === undefined
        ? entry(id, forms[0], { flags, context })
        : entry([id, plural], hasSpareForm ? [...forms, ""] : forms, { flags, context });
    return random.chance(0.005) ? [text, text] : [text];
  });
  return po(texts, { language: path.split("/").at(-3), rule });
}

test("of damaged copies, a build drops only what t passes over or the manual lists", () => {
  const counts = { messages: 0, dropped: 0, shown: {} };
  for (const flags of ["c-format", "javascript-format", "python-format", "php-format", ""]) {
    for (const path of systemCatalogs(300)) count(parseCatalog(damagedCopy(path, flags)), counts);
  }
  expectDocumented(counts);
  expect(counts.dropped).toBeGreaterThan(5000);
});

test("compile --skip-errors leaves out just what is counted here", () => {
  const copies = systemCatalogs(300)
    .slice(0, 60)
    .map((path) => damagedCopy(path, "c-format"));
  const files = Object.fromEntries(copies.map((text, index) => [`in/${index}.po`, text]));
  const { run, read } = createProject(folder, files);
  expect(run("compile", "--skip-errors", "in", "-o", "out").status).toBe(0);
  for (const [index, text] of copies.entries()) {
    const { entries } = withoutFaults(parseCatalog(text)).catalog;
    const served = entries.filter(({ translations }) => translations.some(Boolean));
    const written = parseCatalog(read(`out/${index}.json`)).entries;
    expect(new Set(written.map(keyOf))).toEqual(new Set(served.map(keyOf)));
  }
});
