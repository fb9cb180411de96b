// The command runs in this process, since a new one for each case would be slow.

import { readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { expect, test, vi } from "vitest";
import { parseInvocation } from "../../../src/cli/command.js";
import { checkCommand } from "../../../src/cli/commands/check.js";
import { entry, mo, po } from "../../support/catalogs.js";
import { createProject } from "../../support/project.js";
import { ROOT, scratchFolder } from "../../support/scratch.js";

const written = vi.hoisted(() => []);
vi.mock("../../../src/cli/output/terminal.js", async (original) => ({
  ...(await original()),
  write: (_, text) => written.push(text),
}));

const scratch = scratchFolder();

function check(files, ...args) {
  const { folder } = createProject(scratch.folder, files);
  const placed = args.map((one) => (one.startsWith("--") ? one : join(folder, one)));
  written.length = 0;
  const status = checkCommand.run(parseInvocation(checkCommand, ["--format=json", ...placed]));
  const diagnostics = JSON.parse(written[0]);
  const found = diagnostics.map(({ file, severity, code, id }) =>
    [relative(folder, file), severity, code, id].filter(Boolean).join(" "),
  );
  return { status, diagnostics, found, summary: written[1].replaceAll(`${folder}/`, "") };
}

const catalog = (language, messages) =>
  po(
    Object.entries(messages).map(([id, text]) => entry(id, text)),
    { language, rule: "nplurals=2; plural=n != 1;" },
  );
const POT = catalog("", { Open: "", Save: "" });
const whole = (language) => catalog(language, { Open: "x", Save: "y" });
const half = (language) => catalog(language, { Open: "x", Save: "" });
const lagging = (language) => catalog(language, { Open: "x" });
const jed = (lang, messages) => JSON.stringify({ "": { lang }, ...messages });

test.each([
  [["po"], 0, "warning"],
  [["po/de.po"], 1, "error"],
  [["--complete", "po"], 1, "error"],
])("under %j, a file of 0 bytes gives the status %d", (args, status, severity) => {
  const found = [`po/de.po ${severity} empty-catalog`];
  expect(check({ "po/de.po": "" }, ...args)).toMatchObject({ status, found });
});

test("untranslated, fuzzy and half-translated messages are errors only under --complete", () => {
  const files = {
    "de.po": po([
      entry("a", ""),
      entry(["b", "bs"], ["x", ""]),
      entry("c", "x", { flags: "fuzzy" }),
      entry(["d", "ds"], ["", "x"], { flags: "c-format" }),
      entry("e", "x"),
    ]),
  };
  expect(check(files, "de.po").status).toBe(0);
  expect(check(files, "--complete", "de.po")).toMatchObject({
    status: 1,
    found: ["untranslated a", "empty-form b", "fuzzy c", "empty-form d"].map(
      (one) => `de.po error ${one}`,
    ),
    summary: expect.stringContaining("de.po: note: no template was found"),
  });
});

const SAVE = "error untranslated Save";

// biome-ignore format: one case a line
test.each([
  ["a whole catalog", { "po/a.pot": POT, "po/de.po": whole("de") }, ["po"], []],
  ["one that lags", { "po/a.pot": POT, "po/de.po": lagging("de") }, ["po"], [`po/de.po ${SAVE}`]],
  ["one that is named alone", { "po/a.pot": POT, "po/de.po": lagging("de") }, ["po/de.po"], [`po/de.po ${SAVE}`]],
  ["one in GNU's layout", { "a.pot": POT, "de/LC_MESSAGES/a.po": lagging("de") }, ["de"], [`de/LC_MESSAGES/a.po ${SAVE}`]],
  ["a template elsewhere", { "x/a.pot": POT, "po/de.po": lagging("de") }, ["x/a.pot", "po"], [`po/de.po ${SAVE}`]],
  ["a message that is retired", { "po/a.pot": POT, "po/de.po": catalog("de", { Open: "x", Save: "y", Old: "" }) }, ["po"], []],
  ["a plural that is new", { "a.pot": po([entry(["Open", "Opens"], ["", ""])]), "de.po": whole("de") }, ["."], ["de.po error untranslated Open"]],
  ["two domains", { "a.pot": POT, "b.pot": catalog("", { B: "" }), "de/a.po": whole("de"), "de/b.po": catalog("de", {}) }, ["."], ["de/b.po error untranslated B"]],
  ["an empty template", { "a.pot": catalog("", {}), "de.po": half("de") }, ["."], ["de.po error unknown-completeness"]],
  ["JSON and its template", { "a.pot": POT, "de.json": jed("de", { Open: ["x"] }) }, ["."], [`de.json ${SAVE}`]],
  ["JSON and two templates", { "a.pot": POT, "b.pot": catalog("", { B: "" }), "de.json": jed("de", { Open: ["x"] }) }, ["."], [`de.json ${SAVE}`]],
  ["JSON alone", { "de.json": jed("de", { Open: ["x"] }) }, ["."], ["de.json error unknown-completeness"]],
  ["MO beside its PO", { "de.mo": mo([["Open", "x"]]), "de.po": po([entry("Open", "x"), entry("Save", "")], { rule: "" }) }, ["de.mo"], [`de.mo ${SAVE}`]],
  ["a region alone", { "de_CH.po": half("de_CH") }, ["."], [`de_CH.po ${SAVE}`]],
  ["a region whose language is not checked", { "de.po": half("de"), "de_CH.po": half("de_CH") }, ["de_CH.po"], [`de_CH.po ${SAVE}`]],
  ["a region and its language", { "de.po": half("de"), "de_CH.po": half("de_CH") }, ["."], [`de.po ${SAVE}`]],
  ["a region and another domain", { "de/a.po": whole("de"), "de_CH/b.po": half("de_CH") }, ["."], [`de_CH/b.po ${SAVE}`]],
  ["a domain that holds the language's name", { "de/order.po": whole("de"), "de_CH/order.po": half("de_CH") }, ["."], []],
  ["two regions", { "pt_BR.po": whole("pt_BR"), "pt_PT.po": half("pt_PT") }, ["."], [`pt_PT.po ${SAVE}`]],
  ["two scripts", { "zh.po": whole("zh"), "zh_TW.po": half("zh_TW") }, ["."], [`zh_TW.po ${SAVE}`]],
  ["English from German", { "en.po": half("en\\nX-Source-Language: de") }, ["."], [`en.po ${SAVE}`]],
  ["ordinals in no language", { "a.po": po([entry("%dth", "%d.", { context: "ordinal: other" })], { language: "", rule: "" }) }, ["."], ["a.po error unknown-completeness"]],
])("--complete judges %s", (_, files, operands, found) => {
  const status = found.length > 0 ? 1 : 0;
  expect(check(files, "--complete", ...operands)).toMatchObject({ found, status });
});

test("a catalog that only overrides passes, and the summary says so", () => {
  const files = {
    "a.pot": POT,
    "de.po": whole("de"),
    "de_CH.po": half("de_CH"),
    "en_GB.po": lagging("en_GB"),
  };
  const { status, summary } = check(files, "--complete", ".");
  expect(status).toBe(0);
  expect(summary).toContain(
    "de_CH.po: note: it only overrides de.po, and leaves 1 message to that",
  );
  expect(summary).toContain("en_GB.po: note: it only overrides the source (English, unless");
});

test("what a catalog lacks altogether counts as untranslated", () => {
  const { summary } = check({ "a.pot": POT, "de.po": lagging("de") }, "--complete", ".");
  expect(summary).toMatch(/^2 messages: 1 translated, 0 fuzzy, 1 untranslated;/);
});

test.each([
  [["a.pot"], /needs catalogs/],
  [["b.pot", "de.po"], /cannot go by the template .*b\.pot/],
])("--complete refuses %j", (operands, message) => {
  const files = { "a.pot": POT, "de.po": whole("de") };
  expect(() => check(files, "--complete", ...operands)).toThrow(message);
});

test("a variant of select is needed unless it has the text of other", () => {
  const variants = { female: "Hi", robot: "Beep", other: "Hi" };
  const entries = Object.entries(variants).map(([key, id]) =>
    entry(id, key === "other" ? "Hallo" : "", { context: `select: ${key}` }),
  );
  expect(check({ "de.po": po(entries) }, "--complete", "de.po").found).toEqual([
    "de.po error untranslated Beep",
  ]);
});

const CATEGORIES = ["zero", "one", "two", "few", "many", "other"];
const ordinals = (language) =>
  po(
    CATEGORIES.map((key) => entry("%dth", "", { context: `ordinal: ${key}` })),
    // No language is then the source's, and so free to leave messages out.
    { language: `${language}\\nX-Source-Language: zxx`, rule: "" },
  );

test("check names the ordinals that a language needs, with their numbers", () => {
  const files = { "it.po": ordinals("it") };
  expect(check(files, ".").summary).toBe(
    "it.po: note: the ordinals to translate, with sample numbers, are many (8, 11, 80), other (1, 2, 3, 4)\n" +
      "2 messages: 0 translated, 0 fuzzy, 2 untranslated; 0 not checked\n1 file checked: 0 errors, 0 warnings\n",
  );
  expect(check(files, "--complete", ".").diagnostics[0].message).toContain("such as 8, 11, 80");
});

test("--complete asks for just the categories that CLDR gives each language", () => {
  const path = join(ROOT, "node_modules/cldr-core/supplemental/ordinals.json");
  const { version, "plurals-type-ordinal": rules } = JSON.parse(
    readFileSync(path, "utf8"),
  ).supplemental;
  const categoriesOf = (language) =>
    CATEGORIES.filter((key) => `pluralRule-count-${key}` in rules[language]);
  const known = Object.keys(rules).filter(
    (name) => name !== "und" && Intl.PluralRules.supportedLocalesOf(name).length > 0,
  );
  // A host with an older CLDR may lack a language's rules. Its own list of categories then tells.
  const isOlder = Number(process.versions.cldr) < Number(version._cldrVersion);
  const isOutdated = (language) => {
    const { pluralCategories } = new Intl.PluralRules(language, {
      type: "ordinal",
    }).resolvedOptions();
    return isOlder && pluralCategories.length !== categoriesOf(language).length;
  };
  const languages = known.filter((language) => !isOutdated(language));
  const files = Object.fromEntries(
    languages.map((language, index) => [`${index}.po`, ordinals(language)]),
  );
  const { diagnostics } = check(files, "--complete", ".");
  const askedOf = (index) =>
    diagnostics
      .filter(({ file }) => file.endsWith(`/${index}.po`))
      .map(({ context }) => context.replace("ordinal: ", ""));
  expect(languages.map((language, index) => [language, askedOf(index)])).toEqual(
    languages.map((language) => [language, categoriesOf(language)]),
  );
  expect(languages.length).toBeGreaterThan(95);
});

test("a template that no catalog belongs to is named", () => {
  const files = {
    "po/messages.pot": POT,
    "po/de.po": whole("de"),
    "po/admin.pot": catalog("", { Users: "" }),
  };
  const { status, summary } = check(files, "--complete", "po");
  expect([status, summary]).toEqual([
    0,
    expect.stringContaining("po/admin.pot: note: it has no PO file"),
  ]);
});

test("a template with compiled catalogs alone passes, and is named", () => {
  const compiled = mo([
    ["Open", "x"],
    ["Save", "y"],
  ]);
  const { status, summary } = check({ "po/m.pot": POT, "po/fr.mo": compiled }, "--complete", "po");
  expect([status, summary]).toEqual([
    0,
    expect.stringContaining("po/m.pot: note: it has no PO file, so no page gets it translated"),
  ]);
});

test("an operand that leads through a file is named, and the others are checked", () => {
  const files = { "a.pot": POT, "de.po": half("de") };
  expect(check(files, "--complete", "de.po/x", "de.po").found).toEqual([
    "de.po/x error unreadable",
    `de.po ${SAVE}`,
  ]);
});
