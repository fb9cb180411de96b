// What we write, in the hands of GNU's tools.

import { join } from "node:path";
import { expect, test } from "vitest";
import { createTrial, germanGit, scoreOf, USUAL_EDITS } from "../../bench/merge-trial.js";
import { readPoDocument } from "../../src/catalog/po/document.js";
import { createDocument, createEntry } from "../../src/catalog/po/entry.js";
import { createHeader } from "../../src/catalog/po/header.js";
import { writePo } from "../../src/catalog/po/writer.js";
import { updateCatalog } from "../../src/merge/catalog-update.js";
import { messagesOf } from "../../src/merge/entries.js";
import { createProject } from "../support/project.js";
import { scratchFolder } from "../support/scratch.js";
import { run, SEED } from "./programs.js";
import { systemCatalogs } from "./system-catalogs.js";

const { folder, write } = scratchFolder();
const OPTIONS = { fuzzy: true, prune: false };
const CATALOGS = systemCatalogs(60);

function* systemFiles() {
  for (const path of CATALOGS) {
    const bytes = run("msgunfmt", [path]);
    if (bytes.length > 0) yield { path, bytes, document: readPoDocument(bytes) };
  }
}

const paragraphs = (bytes) => Buffer.from(bytes).toString().split("\n\n");
const compile = (bytes, ...options) =>
  run("msgfmt", [...options, "-o", "-", "-"], { input: bytes });

test("the system's catalogs are written as they were read, also when they must be encoded again", () => {
  const charsets = new Set();
  let count = 0;
  for (const { path, bytes, document } of systemFiles()) {
    const longer = writePo({ ...document, trailer: `${document.trailer}# more\n` });
    expect(bytes.equals(writePo(document)), path).toBe(true);
    expect(Buffer.concat([bytes, Buffer.from("# more\n")]).equals(longer), path).toBe(true);
    charsets.add(document.file.charset);
    count++;
  }
  console.log(`${count} catalogs in ${charsets.size} charsets`);
  expect(count).toBeGreaterThan(40);
});

test("msgcat rewraps under 1% of the entries that we wrap, obsolete and fuzzy ones included", () => {
  let wrapped = 0;
  let rewrapped = 0;
  for (const { document } of systemFiles()) {
    const entries = messagesOf(document).map(({ original: _, ...entry }, index, all) => ({
      ...entry,
      flags: ["fuzzy", "c-format"],
      previous: index % 4 === 0 ? entry : undefined,
      isObsolete: index > 0.8 * all.length,
    }));
    const ours = writePo(createDocument([createHeader({}), ...entries]));
    const theirs = new Set(paragraphs(run("msgcat", ["-"], { input: ours })));
    for (const entry of paragraphs(ours).slice(1)) {
      if (/[^"](?<!\\n)"\n(#\S+ )?"/.test(entry)) wrapped++;
      if (!theirs.has(entry)) rewrapped++;
    }
  }
  console.log(`msgcat rewrapped ${rewrapped} entries; we had wrapped ${wrapped}`);
  expect(rewrapped / wrapped).toBeLessThan(0.01);
});

test("a catalog compiles as before once all of it has been retired and brought back", () => {
  for (const { path, bytes, document } of systemFiles()) {
    const retired = writePo(updateCatalog(bytes, [createEntry({ id: "new" })], OPTIONS).document);
    const restored = writePo(updateCatalog(retired, messagesOf(document), OPTIONS).document);
    expect(compile(retired).length, path).toBeLessThanOrEqual(compile(bytes).length);
    expect(compile(restored).equals(compile(bytes)), path).toBe(true);
  }
});

test("msgfmt -c takes our files without a word, and msgmerge finds nothing to change", () => {
  const project = createProject(folder, {
    "a.ts": `// TRANSLATORS: a comment
      t("%(name)s has %(count)'d", a); t("%2$s: %1$'.2f%%", a, b); t("Line\\n"); gettext("5%");
      tn("One file", "%d files", n); tn("One file in %2$s", "%1$d files in %2$s", n, n, a);
      tn("%'g hour", "%'g hours", n); td("%(hour12)d %(dayPeriod)s", a); tp("door", "<b>Open</b>");`,
  });
  const languages = ["ru", "ja", "en-XA", "ar-XB"];
  const update = () => {
    project.run("extract", "a.ts", "-o", "m.pot");
    project.run("merge", "m.pot", ".", ...languages.map((name) => `--add=${name}`));
  };
  update();
  project.write(
    "ru.po",
    project.read("ru.po").replace(/(files"\n.*)""\n(.*)""\n(.*)""/, '$1"%d"\n$2"%d"\n$3"%d"'),
  );
  project.write(
    "a.ts",
    project.read("a.ts").replace('tn("One file", "%d files", n)', 't("One file")'),
  );
  update();
  expect(project.read("ru.po")).toContain('#~ msgctxt "formerly plural"');
  for (const name of languages.map((language) => `${language}.po`)) {
    const said = run("sh", ["-c", `msgfmt -c -o /dev/null ${name} 2>&1`], { cwd: project.folder });
    expect(said.toString(), name).toBe("");
    const merged = run("msgmerge", ["-q", "--previous", name, "m.pot"], { cwd: project.folder });
    expect(merged.toString()).toBe(project.read(name));
  }
});

test("on Git's German catalog we carry over more than msgmerge, with half its mistakes at most", () => {
  const trial = createTrial(germanGit(), USUAL_EDITS, SEED);
  const messages = messagesOf(readPoDocument(trial.template));
  const merged = writePo(updateCatalog(trial.catalog, messages, OPTIONS).document);
  const files = [write("de.po", trial.catalog), write("git.pot", trial.template)];
  const ours = scoreOf(merged, trial);
  const theirs = scoreOf(run("msgmerge", ["-q", "--previous", ...files]), trial);
  console.log({ ours, theirs });
  expect(ours.right).toBeGreaterThan(theirs.right);
  expect(ours.wrong).toBeLessThanOrEqual(theirs.wrong / 2);
  run("msgfmt", ["-c", "-o", join(folder, "de.mo"), write("merged.po", merged)]);
});
