// Random folders: the loader, bundle, the plug-in, merge and check agree on the languages, or the
// file that one of them passes over is named.

import { realpathSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { templateOf } from "../../../support/built.js";
import { catalogAt, folderWith } from "../../../support/catalog-folders.js";
import { entry, po } from "../../../support/catalogs.js";
import { createRandom } from "../../../support/random.js";
import { scratchFolder } from "../../../support/scratch.js";

const scratch = scratchFolder();
const SEED = Number(process.env.SEED ?? 1);
const FOLDERS = 300;

const LANGUAGES = ["de", "de_AT", "fr", "pt-BR", "zh_Hant", "sr@latin", "hr", "he", "acm"];
const LAYOUTS = [
  (language) => language,
  (language, domain) => `${language}/${domain}`,
  (language, domain) => `${language}/LC_MESSAGES/${domain}`,
  (language, domain) => `${domain}-${language}`,
  (language, domain) => `${domain}.${language}`,
];
const STRAYS = ["de-old.po", "fr_LOCAL_7.po", "notes.po", "de copy.po", "old/it.po"];

/** `own` has each file that was meant for messages.pot, with the language that it was meant to be. */
function randomFolder({ pick, chance, sample, below }) {
  const files = {};
  const own = new Map();
  const usual = pick(LAYOUTS);
  for (const language of [...sample(LANGUAGES, 1 + below(5)), ...(chance(0.2) ? ["de"] : [])]) {
    const stem = (chance(0.7) ? usual : pick(LAYOUTS))(language, "messages");
    const extensions = pick([["po"], ["po"], ["po"], ["po"], ["po", "mo"], ["mo"], ["json"]]);
    const header = chance(0.2) ? pick(["en", "ru", ""]) : language;
    for (const path of extensions.map((extension) => `${stem}.${extension}`)) {
      files[path] = path.endsWith(".po") && chance(0.1) ? "" : catalogAt(path, header);
      own.set(path, language);
    }
  }
  const linked = [...own].find(([path]) => path.endsWith(".po"));
  if (linked && chance(0.3)) {
    const [path, language] = linked;
    const isFolder = path.startsWith(`${language}/`);
    const alias = path.replace(language, "bs");
    files[isFolder ? "bs" : alias] = { target: isFolder ? language : path };
    own.set(alias, "bs");
  }
  for (const stray of STRAYS.filter(() => chance(0.12))) {
    files[stray] = catalogAt(stray, "de");
    own.set(stray, undefined);
  }
  const hasRival = chance(0.35);
  if (hasRival) {
    files["admin.pot"] = templateOf([["Ban"], ["Users"]]);
    for (const language of sample(["de", "fr", "ja"], below(3))) {
      files[`${pick(LAYOUTS.slice(1))(language, "admin")}.po`] = po(
        [entry("Ban", "x"), entry("Users", "y")],
        { language },
      );
    }
  }
  return { files, own, hasRival };
}

/** The files whose text readers get, by the languages of a localizer. */
async function servedBy(localizer) {
  const served = new Map();
  for (const language of localizer?.languages ?? []) {
    const from = (await localizer.translator(language)).t("from");
    if (from !== "from") served.set(language, from);
  }
  return served;
}

function attempt(work) {
  try {
    return work();
  } catch (error) {
    return { failure: error.message };
  }
}

const stemOf = (path) => path.replace(/\.\w+$/, "");

async function examine(seed, counts) {
  const { files, own, hasRival } = randomFolder(createRandom(seed));
  const folder = folderWith(scratch.folder, files);
  const story = `seed ${seed}: ${Object.keys(files).join(", ")}`;
  const loaded = attempt(() => folder.load("messages"));
  const onServer = await servedBy(loaded.localizer);
  const bundled = await folder.bundle(" --skip-errors");
  const plugged = attempt(() => folder.plugIn());
  const checked = await folder.run("check --complete po");
  const merged = await folder.run("merge po/messages.pot po --check");
  if (bundled.status !== 0) {
    // Only a doubt between two templates, or between two subfolders, may stop the build.
    for (const report of [bundled.stderr, plugged.failure, merged.stderr])
      expect(report, story).toMatch(/cannot tell if this belongs|has the catalogs of/);
    return;
  }
  counts.built++;
  const onPage = await servedBy(bundled.localizer);
  // To check, compiled catalogs with no PO file at all are for a server alone.
  const hasPage = [...own].some(([path, language]) => language && path.endsWith(".po"));
  expect(plugged.languages, story).toEqual(bundled.localizer.languages);

  const realOf = (path) => realpathSync(join(folder.folder, "po", path));
  const mergedFiles = [...merged.stdout.matchAll(/^po\/(.*\.po): \d+ translated/gm)].map(
    ([, path]) => realOf(path),
  );
  for (const [path, language] of own) {
    const about = `${path} of ${story}`;
    const isNamedIn = (report) => report.includes(`po/${path}`);
    // A compiled file is the same catalog as the PO file of its language, and a link as its target.
    const isUsedBy = (served) =>
      [...served].some(
        ([name, from]) =>
          (name === language || !language) &&
          realOf(from).replace(/\.\w+$/, "") === stemOf(realOf(path)),
      );
    const isBuilt = path.endsWith(".po")
      ? isUsedBy(onPage)
      : bundled.localizer.languages.includes(language);
    const isHeardOf = (report) =>
      isNamedIn(report) ||
      report.includes(`po/${stemOf(path)}.po`) ||
      (!path.endsWith(".po") &&
        [...own].some(([other, its]) => its === language && report.includes(`po/${other}`)));
    if (!isBuilt) {
      counts.named++;
      for (const report of [
        bundled.stderr,
        plugged.warnings.join(),
        ...(hasPage ? [checked.stdout] : []),
      ])
        expect(isHeardOf(report), `${about}\n${report}`).toBe(true);
    }
    if (path.endsWith(".po")) {
      const isMerged = mergedFiles.includes(realOf(path));
      expect(isMerged || isNamedIn(merged.stderr), about).toBe(true);
      if (isBuilt) expect(isMerged, about).toBe(true);
    }
    // A loader does not look into other subfolders, nor into a folder of no language.
    if (loaded.localizer && !path.startsWith("old/") && !isUsedBy(onServer)) {
      expect(loaded.reports.join(), about).toContain(`po/${stemOf(path)}.`);
    }
  }

  const lost = [...onServer.keys()].filter((language) => !onPage.has(language));
  if (lost.length > 0) {
    counts.lost++;
    expect(attempt(() => folder.plugIn({ strict: true })).failure, story).toBeDefined();
    if (hasPage) expect(checked.status, story).toBe(1);
  }
  for (const tag of bundled.localizer.tags)
    expect((await bundled.localizer.translator(tag)).language, story).toBe(tag);
  if (hasRival) counts.rivalled++;
}

test("all agree on a random folder's languages, or name the file", async () => {
  const counts = { built: 0, named: 0, lost: 0, rivalled: 0 };
  for (let index = 0; index < FOLDERS; index++) await examine(SEED * FOLDERS + index, counts);
  // Refusing every folder would agree too.
  expect(counts.built).toBeGreaterThan(FOLDERS * 0.9);
  expect(Math.min(...Object.values(counts))).toBeGreaterThan(FOLDERS / 10);
});
