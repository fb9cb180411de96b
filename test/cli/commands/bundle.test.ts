import { chmodSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { evaluate, templateOf } from "../../support/built.js";
import { entry, po } from "../../support/catalogs.js";
import { createProject } from "../../support/project.js";
import { scratchFolder } from "../../support/scratch.js";

const { folder: parent } = scratchFolder();
const BUNDLE = ["bundle", "po/messages.pot", "-o", "out"];

function projectWith(files = {}) {
  const project = createProject(parent, {
    "package.json": '{ "type": "module" }',
    "po/messages.pot": templateOf([["Hi %s", { flags: "c-format" }], ["Save"]]),
    "po/de.po": po([entry("Hi %s", "Hallo %s")]),
    "po/sr@latin.po": po([entry("Hi %s", "Zdravo %s")], {
      language: "sr@latin",
      rule: "nplurals=3; plural=n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2;",
    }),
    ...files,
  });
  return { ...project, listing: () => readdirSync(join(project.folder, "out")).sort() };
}

test("it writes a module for each language, removes one that is gone, and --check tells", () => {
  const { run, read, write, folder, listing } = projectWith({ "out/own.js": "// mine" });
  expect(run(...BUNDLE)).toEqual({ status: 0, stdout: "out: 2 languages\n", stderr: "" });
  expect(listing()).toEqual(["de.js", "index.d.ts", "index.js", "own.js", "sr@latin.js"]);
  expect(read("out/index.js")).toContain('import("./de.js")');
  write("out/de.js", read("out/de.js").replaceAll("\n", "\r\n"));
  expect(run(...BUNDLE, "--check").status).toBe(0);

  rmSync(join(folder, "po/sr@latin.po"));
  expect(run(...BUNDLE, "--check")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/index.js is out of date.*\n.*latin.js is out/),
  });
  run(...BUNDLE);
  expect(listing()).toEqual(["de.js", "index.d.ts", "index.js", "own.js"]);
});

test("where Node would read CommonJS, it writes that and says so", () => {
  const { run, read } = projectWith({ "package.json": "{}" });
  expect(run(...BUNDLE).stdout).toContain('as CommonJS, since package.json lacks "type": "module"');
  expect(read("out/index.js")).toContain('require("./de.js")');
});

test("an error keeps it from writing, unless it is told to skip", () => {
  const { run, read, has } = projectWith({
    "po/de.po": po([entry("Hi %s", "Hallo %d"), entry("Save", "Sichern")]),
  });
  expect(run(...BUNDLE)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/de.po:8:.*--skip-errors/s),
  });
  expect(has("out")).toBe(false);
  expect(run(...BUNDLE, "--skip-errors").status).toBe(0);
  expect(read("out/de.js").match(/Hallo|Sichern/g)).toEqual(["Sichern"]);
});

test("a file that gives no catalog is named", () => {
  const { run, listing } = projectWith({ "po/fr.po": "", "po/german.po": po([]) });
  const { status, stderr } = run(...BUNDLE);
  expect([status, listing().length]).toEqual([0, 4]);
  expect(stderr).toMatch(/fr.po: .* it is empty.*\n.*german.po: .* tells no known language/);
});

test.each([
  [{ "po/de.po": 'msgid "a"\nmsgstr "b' }, [...BUNDLE, "--skip-errors"], 1, /de.po: line 2/],
  [{ "po/messages.pot": "" }, BUNDLE, 1, /no messages.*run extract/],
  [
    { "out/index.js": "export const mine = 1;" },
    BUNDLE,
    1,
    /index.js: this is no generated module.*give -o/,
  ],
  [{}, ["bundle", "po/de.po", "-o", "out"], 2, /de.po is no template; type as in/],
  [{}, ["bundle", "po/messages.pot", "-o", "po/de.po"], 2, /de.po is no folder/],
  [{}, [...BUNDLE, "--source-language", "German!"], 2, /must be a locale name/],
])("wrong use %# writes nothing, and names the cause", (files, args, status, message) => {
  const { run, has } = projectWith(files);
  expect(run(...args)).toMatchObject({ status, stderr: expect.stringMatching(message) });
  expect(has("out/de.js")).toBe(false);
});

test("a read-only module stays", () => {
  const { run, write, read, folder } = projectWith();
  run(...BUNDLE);
  chmodSync(join(folder, "out/de.js"), 0o444);
  write("po/de.po", po([entry("Hi %s", "Servus %s")]));
  expect(run(...BUNDLE)).toMatchObject({ status: 1, stderr: expect.stringContaining("read-only") });
  expect(read("out/de.js")).toContain("Hallo");
});

test("its modules tell a runtime that is too old for them", () => {
  const { run, read } = projectWith({ "package.json": "{}" });
  run(...BUNDLE);
  expect(() => evaluate(read("out/index.js"), () => ({ localizerOf() {} }))).toThrow(
    "the modules of messages.pot are of version 2: update intl-printf",
  );
});
