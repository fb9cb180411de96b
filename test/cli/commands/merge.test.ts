import { spawnSync } from "node:child_process";
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { header } from "../../support/po-files.js";
import { COMMAND } from "../../support/processes.js";
import { createProject } from "../../support/project.js";
import { ROOT, scratchFolder } from "../../support/scratch.js";

const { folder } = scratchFolder();
const TEMPLATE = `${header()}\nmsgid "Open the files"\nmsgstr ""\n`;
const OLD = `${header()}\nmsgid "Open the file"\nmsgstr "Datei öffnen"\n`;
const project = (files) => createProject(folder, { "shop.pot": TEMPLATE, ...files });

test("--check writes nothing, and a catalog that is up to date is not written again", () => {
  const { run, read, has, folder } = project({ "po/de.po": OLD });
  const counts = "po/de.po: 0 translated, 1 fuzzy, 0 untranslated, 1 obsolete";
  const merge = (...options) => run("merge", "shop.pot", "po", ...options);
  expect(merge("--check")).toMatchObject({ status: 1, stdout: `${counts} (out of date)\n` });
  expect(read("po/de.po")).toBe(OLD);
  expect(merge()).toEqual({ status: 0, stdout: `${counts} (updated)\n`, stderr: "" });
  const { ino } = statSync(join(folder, "po/de.po"));
  expect(merge()).toEqual({ status: 0, stdout: `${counts} (unchanged)\n`, stderr: "" });
  expect([merge("--check").status, statSync(join(folder, "po/de.po")).ino]).toEqual([0, ino]);
  expect([merge("--check", "--add", "fr").status, has("po/fr.po")]).toEqual([1, false]);
});

test("--no-fuzzy and --prune leave only what matches", () => {
  const close = (text) => `\nmsgid "Close"\nmsgstr "${text}"\n`;
  const { run, read } = project({ "shop.pot": TEMPLATE + close(""), "de.po": OLD + close("Zu") });
  run("merge", "shop.pot", "de.po", "--no-fuzzy", "--prune");
  expect(read("de.po")).toBe(TEMPLATE + close("Zu"));
});

test.each([
  ["po/de.po", "po", "po/pt_BR.po"],
  ["po/de/app.po", "po", "po/pt_BR/app.po"],
  ["po/de/LC_MESSAGES/app.po", "po", "po/pt_BR/LC_MESSAGES/app.po"],
  ["po/de/LC_MESSAGES/app.po", "po/de/LC_MESSAGES/app.po", "po/pt_BR/LC_MESSAGES/app.po"],
  ["po/app-de_DE.po", "po", "po/app-pt_BR.po"],
  ["po/app.de.po", "po", "po/app.pt_BR.po"],
  ["elsewhere/de.po", "new", "new/pt_BR.po"],
])("beside %s, `merge %s --add pt_BR` makes %s", (neighbour, operand, added) => {
  const { run, read } = project({ [neighbour]: OLD });
  expect(run("merge", "shop.pot", operand, "--add", "pt_BR").status).toBe(0);
  expect(read(added)).toContain('"Language: pt_BR\\n"');
});

test("adding a language that is there, however it is spelled, only merges it", () => {
  const { run, read, folder } = project({ "po/pt_BR.po": OLD });
  run("merge", "shop.pot", "po", "--add", "pt-BR");
  expect(readdirSync(join(folder, "po"))).toEqual(["pt_BR.po"]);
  expect(read("po/pt_BR.po")).toContain("Datei öffnen");
});

test.each([
  ["po/de/shop.po", "po/de/admin.po", {}],
  ["po/de.po", "po/admin/de.po", {}],
  ["po/de/app.po", "po/de/admin.po", { "admin.pot": TEMPLATE }],
])("%s is merged, and %s of another template is not", (own, other, more) => {
  const { run, read } = project({ [own]: OLD, [other]: OLD, ...more });
  expect(run("merge", "shop.pot", "po").stderr).toContain(`other templates, such as ${other}`);
  expect([read(own) === OLD, read(other) === OLD]).toEqual([false, true]);
});

test("a broken file is named and stays as it was, and the others are merged", () => {
  const broken = `${OLD}<<<<<<< HEAD\n`;
  const { run, read } = project({ "po/de.po": broken, "po/fr.po": OLD });
  const { status, stderr } = run("merge", "shop.pot", "po");
  expect(stderr).toMatch(/^intl-printf: po\/de.po: line 8: .*<<<<<<< HEAD/);
  expect([status, read("po/de.po")]).toEqual([1, broken]);
  expect(read("po/fr.po")).toContain("fuzzy");
});

test("a write that fails halfway leaves the file as it was, and names it", () => {
  const large = `# ${"x".repeat(5000)}\n${OLD}`;
  const { folder, read } = project({ "po/de.po": large });
  const limited = ["-c", 'ulimit -f 1; exec "$@"', "sh", process.execPath, COMMAND];
  const options = { cwd: folder, encoding: "utf8" };
  expect(spawnSync("sh", [...limited, "merge", "shop.pot", "po"], options)).toMatchObject({
    status: 1,
    stderr: "intl-printf: po/de.po: file too large\n",
  });
  expect([read("po/de.po"), readdirSync(join(folder, "po"))]).toEqual([large, ["de.po"]]);
});

test.each([
  [["gone.pot", "po"], 1, "gone.pot: no such file"],
  [["a/empty.pot", "po/de/a.po"], 1, "the template is empty"],
  [["po/de/a.po", "shop.pot"], 1, "the template goes first"],
  [["shop.pot", "po/de/a.po", "gone"], 1, "gone: no such file"],
  [["shop.pot", "src"], 1, "start one with --add"],
  [["shop.pot", "po"], 1, "it has the catalogs of a, b"],
  [["shop.pot", "src", "--add", "german"], 2, '"german" is no known language'],
  [["shop.pot", "src", "--add", "../de"], 2, '"../de" is no known language'],
])("merge %j exits with %d: %s", (args, status, words) => {
  const files = { "po/de/a.po": OLD, "po/de/b.po": OLD, "a/empty.pot": "", "src/a.js": "" };
  const { run, read } = project(files);
  expect(run("merge", ...args)).toMatchObject({ status, stderr: expect.stringContaining(words) });
  expect(Object.keys(files).map(read)).toEqual(Object.values(files));
});

test.each([
  ["extract app.ts -o locale/shop.pot --check"],
  ["merge locale/shop.pot locale --check"],
])("the shop is up to date: %s", (line) => {
  const options = { cwd: join(ROOT, "examples/shop") };
  expect(spawnSync(process.execPath, [COMMAND, ...line.split(" ")], options).status).toBe(0);
});
