// Every reader gets their language: the loader, the build, merge and check see one set of catalogs.

import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { createLocalizer, parseCatalog } from "../../../src/gettext.js";
import { catalogAt, folderWith, TEMPLATE } from "../../support/catalog-folders.js";
import { scratchFolder } from "../../support/scratch.js";

const scratch = scratchFolder();

/** Each is `path:header`, or a flat file whose header is its name. */
function folderOf(list, more = {}) {
  const files = list.split(" ").map((item) => {
    const [path, language = path.replace(/\.\w+$/, "")] = item.split(":");
    return [path, catalogAt(path, language)];
  });
  return folderWith(scratch.folder, { ...Object.fromEntries(files), ...more });
}

async function bothOf(folder) {
  return [folder.load().localizer, (await folder.bundle()).localizer];
}

test.each([
  ["zh_Hans.po zh_Hant.po", "zh-TW", "zh_Hant.po", "zh-TW"],
  ["zh_Hans.po zh_Hant.po", "zh-US", "zh_Hant.po", "zh-US"],
  ["zh_Hans.po zh_Hant.po", "zh-CHT", "zh_Hant.po", "zh-Hant"],
  ["zh_Hans.po zh_Hant.po", "zh_TW_#Hans", "zh_Hans.po", "zh-Hans-TW"],
  ["zh_Hans.po zh_Hant.po", "zh_CN_#Hans", "zh_Hans.po", "zh-Hans-CN"],
  ["sr.po sr@latin.po", "sr_RS_#Latn", "sr@latin.po", "sr-Latn-RS"],
  ["no.po nb.po", "no-NO", "no.po", "no-NO"],
  ["fa.po", "prs-DE", "fa.po", "fa-DE"],
  ["ky.po", "ky-TR", "ky.po", "ky-Cyrl-TR"],
  ["de.po fr.po", "fr;q=0,5,de;q=0,8", "de.po", "de"],
  ["en_GB.po", "en-AU", "en_GB.po", "en-AU"],
  ["en_GB.po", "en-US", "from", "en-US"],
  ["de.po", "en-US@posix", "from", "en-US"],
])("with %s, a reader of %s gets %s, loaded or built", async (files, wanted, from, localeName) => {
  for (const localizer of await bothOf(folderOf(files))) {
    const translator = await localizer.translator(wanted);
    expect([translator.t("from"), translator.localeName]).toEqual([from, localeName]);
  }
});

test.each([
  ["pt-rBR.po:pt", "pt-BR"],
  ["pt_PT_ao90.po:pt_PT pt_PT.po", "pt-PT-x-ao90"],
  ["sr@ijekavianlatin.po:sr sr.po", "sr-x-ijekavia-nlatin"],
  ["de_DE_formal.po:de de.po", "de-DE-formal"],
  ["pt_PT.po:pt", "pt-PT"],
  ["pt.po:pt_PT", "pt-PT"],
  ["pt.po:pt_BR pt_BR.po", "pt"],
  ["acm.po", "acm"],
  ["acm/messages.po:acm", "acm"],
  ["de-draft.po de.po", "de-draft"],
])("the first of %s has the tag %s, which leads to it", async (files, tag) => {
  const [first] = files.split(/[: ]/);
  const folder = folderOf(files);
  const catalogs = Object.fromEntries(
    files
      .split(" ")
      .map((item) => `po/${item.split(":")[0]}`)
      .map((path) => [path, parseCatalog(folder.read(path))]),
  );
  for (const localizer of [...(await bothOf(folder)), createLocalizer({ catalogs })]) {
    const { t, language } = await localizer.translator(tag);
    expect([t("from"), language]).toEqual([first, tag]);
    expect(localizer.tags).toContain(tag);
  }
});

test.each(["messages-es.po", "es/messages.po", "es/LC_MESSAGES/messages.po", "es/app.po"])(
  "a stray %s adds its language, and takes none away",
  async (stray) => {
    const folder = folderOf(`de.po fr.po it.po ${stray}:es`);
    const languages = ["de", "es", "fr", "it"];
    expect((await folder.bundle()).localizer.languages).toEqual(languages);
    expect(folder.plugIn({ strict: true })).toEqual({ languages, warnings: [] });
    expect((await folder.run("merge po/messages.pot po")).stdout.match(/\.po:/g)).toHaveLength(4);
    expect((await folder.run("check --complete po")).stdout).toContain("4 files checked: 0 errors");
  },
);

test("a link gives a second language, and its file is merged once", async () => {
  const folder = folderOf("hr/m.po:hr", { bs: { target: "hr" } });
  for (const localizer of await bothOf(folder)) expect(localizer.tags).toEqual(["bs", "en", "hr"]);
  expect((await folder.run("check po")).stdout).toContain("2 files checked: 0 errors, 0 warnings");
  expect(await folder.run("merge po/messages.pot po")).toMatchObject({
    stdout: expect.stringMatching(/^po\/hr\/m.po: .*\n$/),
    stderr: "",
  });
});

test.each(["", " --skip-errors", " --check"])(
  "bundle%s keeps the module of a PO file that was emptied",
  async (flags) => {
    const folder = folderOf("de.po fr.po");
    await folder.bundle();
    const before = folder.read("out/index.js");
    folder.write("po/de.po", "");
    expect(await folder.bundle(flags)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/de.po: .* would lose out\/de.js/),
    });
    expect([folder.has("out/de.js"), folder.read("out/index.js")]).toEqual([true, before]);
  },
);

test.each(["fr.mo", "fr.json", "fr/messages.mo:fr"])(
  "%s with no PO file is named, and fails the gates",
  async (file) => {
    const folder = folderOf(`de.po de.mo ${file}`);
    const named = new RegExp(`${file.split(":")[0]}: .*no PO file`);
    expect(await folder.bundle()).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(named),
    });
    expect(() => folder.plugIn({ strict: true })).toThrow(named);
    expect(await folder.run("check po")).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(named),
    });
    expect(await folder.run("check --complete po")).toMatchObject({
      status: 1,
      stdout: expect.stringContaining("checked: 1 error,"),
    });
  },
);

test("a renamed catalog is in the language of its name, for every gate", async () => {
  const untranslated = catalogAt("pl.po", "en", []).replace('"pl.po"', '""');
  const folder = folderOf("de.po it.po:de", { "pl.po": untranslated });
  const { status, stdout } = await folder.run("check --complete po");
  expect([status, stdout.match(/^po\/\w+\.po(?=.*header's Language is)/gm)]).toEqual([
    1,
    ["po/it.po", "po/pl.po"],
  ]);
  expect(stdout).toMatch(/pl.po:.* this is not translated/);
  expect((await folder.run("merge po/messages.pot po")).stderr).toMatch(
    /it.po: .*"de", but readers get this file as it/,
  );
  expect(folder.plugIn().warnings.join()).toMatch(/it.po: the header's Language is "de"/);
});

test.each([
  "de_LOCAL_4711.po",
  "de_BACKUP_12.po",
  "de-old.po",
  "de-new.po",
  "de copy.po",
  "de - Copy (2).po",
  "de (1).po",
  "de_2.po",
  "de-v2.po",
  "de_20261220.po",
  "de.orig.po",
  "messages-de-bak.po",
  "de-old/messages.po",
])("%s is named, and is no language", async (copy) => {
  const content = catalogAt(copy, "de", []);
  const folder = folderOf("de.po", { [copy]: content });
  const { localizer, reports } = folder.load();
  const built = await folder.bundle();
  const merged = await folder.run("merge po/messages.pot po");
  const checked = await folder.run("check --complete po");
  expect([localizer.languages, built.localizer.languages, checked.status]).toEqual([
    ["de"],
    ["de"],
    0,
  ]);
  for (const report of [reports.join(), built.stderr, merged.stderr, checked.stdout]) {
    expect(report).toMatch(new RegExp(`${copy.replace(/\W/g, "\\$&")}.* a copy`));
  }
  expect(folder.read(`po/${copy}`)).toBe(content);
});

test("a mark after a domain makes a copy only beside its original, and with no template of its name", async () => {
  const files = "de/messages.po:de de/messages_REMOTE_1.po:de";
  expect(folderOf(files).load().reports).toEqual([expect.stringMatching(/REMOTE_1.po .* a copy/)]);
  expect(folderOf("de/shop-new.po:de").load().localizer.languages).toEqual(["de"]);
  const folder = folderOf("de/messages.po:de de/messages-new.po:de", {
    "messages-new.pot": TEMPLATE,
  });
  expect((await folder.run("merge po/messages-new.pot po")).stdout).toMatch(
    /^po\/de\/messages-new.po/,
  );
});

test.each([
  ['{ "type": "commonjs", "publishConfig": { "type": "module" } }', "require("],
  ['\ufeff{ "publishConfig": { "type": "commonjs" }, "type": "module" }', "import("],
])("under the manifest %s, bundle writes %s", async (manifest, syntax) => {
  const folder = folderOf("de.po");
  folder.write("package.json", manifest);
  await folder.run("bundle po/messages.pot -o out");
  expect(folder.read("out/index.js")).toContain(syntax);
  expect(readdirSync(join(folder.folder, "out"))).toContain("de.js");
});

test("a domain that ends in a number is no copy, nor is one that is asked for", async () => {
  const paths = ["iso_3166", "iso_3166-1", "iso_3166-old"].map(
    (domain) => `de/LC_MESSAGES/${domain}.mo`,
  );
  const folder = folderOf(paths.map((path) => `${path}:`).join(" "));
  const from = (domain) => folder.load(domain).localizer.translator("de").t("from");
  expect(["iso_3166-1", "iso_3166-old"].map(from)).toEqual(paths.slice(1));
  expect((await folder.run("check po")).stdout.match(/\S+(?=: warning: .* a copy)/g)).toEqual([
    `po/${paths[2]}`,
  ]);
});

test("a catalog that was saved as de.po.txt is named", async () => {
  const folder = folderOf("fr.po de.po.txt:de");
  const reports = [
    folder.load().reports.join(),
    (await folder.bundle()).stderr,
    (await folder.run("merge po/messages.pot po")).stderr,
    (await folder.run("check po")).stdout,
  ];
  for (const report of reports)
    expect(report).toMatch(/de\.po\.txt.* ends in \.txt; move it elsewhere.* name it as in de\.po/);
});
