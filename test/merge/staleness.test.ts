// The files in released/ were written by the release 399ef0c. The translations are model-written.

import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { runIn } from "../support/commands.js";
import { createProject } from "../support/project.js";
import { scratchFolder } from "../support/scratch.js";

const scratch = scratchFolder();
const released = (name) => readFileSync(new URL(`released/${name}.txt`, import.meta.url), "utf8");

function project(editGerman = (text) => text) {
  const made = createProject(scratch.folder, {
    "app.js": released("app.js"),
    "po/m.pot": released("m.pot"),
    "po/de.po": editGerman(released("de.po")),
  });
  return { ...made, run: (line) => runIn(made.folder, line) };
}

const CHECKS = [
  "extract app.js -o po/m.pot --check",
  "merge po/m.pot po --check",
  "merge po/m.pot po --check --prune",
];
const withOrdinals = (text) =>
  text.replace(/(ordinal: (one|other)"\nmsgid .*\nmsgstr )""/g, '$1"%d."');

test.each([
  ["as it was", (text) => text],
  ["with its comments wrapped anew", (text) => text.replaceAll(" your ", "\n#. your ")],
  ["with an ordinal that German does without", withOrdinals],
])("a release's catalog %s is up to date, by the old template and the new", async (_, edit) => {
  const { run, read } = project(edit);
  for (const line of CHECKS) expect((await run(line)).status, line).toBe(0);
  await run("extract app.js -o po/m.pot");
  expect(read("po/m.pot")).toContain("#. %'s is a number, such as 3 or 1,234.5, as your language");
  expect(read("po/m.pot")).toContain('#. With English names, it reads "July 3".\n');
  for (const line of CHECKS) expect((await run(line)).status, line).toBe(0);
});

test.each([
  ["a rank", "a place"],
  ["%dth", "%dth!"],
  ["%(day)d", "%(day)02d"],
])("a change from %s to %s is still noticed", async (before, after) => {
  const { run, write } = project();
  write("app.js", released("app.js").replace(before, after));
  expect((await run(CHECKS[0])).status).toBe(1);
  await run("extract app.js -o po/m.pot");
  expect((await run(CHECKS[1])).status).toBe(1);
});

test("spare ordinals stay until --prune, which counts the work that it deletes", async () => {
  const { run, read } = project((text) => `${withOrdinals(text)}\nmsgid "Old"\nmsgstr "Alt"\n`);
  await run("merge po/m.pot po");
  expect(read("po/de.po").match(/msgctxt "ordinal/g)).toHaveLength(6);
  expect((await run(CHECKS[2])).stdout).toContain("0 obsolete, 2 to delete (out of date)");
  expect((await run("merge po/m.pot po --prune")).stdout).toContain("2 deleted (updated)");
  expect(read("po/de.po").match(/msgctxt "ordinal/g)).toHaveLength(1);
});
