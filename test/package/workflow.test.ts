// From marked strings to a translated program, by the manual's commands, with only Node and npm.

import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { recipeOf } from "../support/recipes.js";
import { scratchFolder } from "../support/scratch.js";
import { ENVIRONMENT, install, pack, shell } from "./installation.js";

const { folder, write } = scratchFolder();
const project = join(folder, "project");

const PROGRAM = `import { loadTranslator } from "intl-printf/node";
const { tn } = loadTranslator({ directory: "po", locale: process.argv[2] });
console.log(tn("%'d new file", "%'d new files", 1205));
`;

/** A PATH that has nothing but what `npx` needs. */
function barePath() {
  const bin = join(folder, "bin");
  mkdirSync(bin);
  for (const name of ["node", "npx", "sh"]) {
    symlinkSync(shell(folder, "sh", "-c", `command -v ${name}`).trim(), join(bin, name));
  }
  return bin;
}

test("the manual's commands give a translated program, and keep a translation through an edit", () => {
  install(project, pack(folder));
  const options = { cwd: project, env: { ...ENVIRONMENT, PATH: barePath() }, encoding: "utf8" };
  const run = (script) => execFileSync("sh", ["-ec", script], { ...options, stdio: "pipe" });
  const recipe = recipeOf("docs/guides/getting-started.md", "3. Extract the messages");
  const commands = recipe.commands.join("\n");
  expect(() => run("command -v xgettext || command -v msgmerge")).toThrow();

  write("project/src/app.js", PROGRAM);
  run(commands);
  const path = join(project, "po/de.po");
  const translated = readFileSync(path, "utf8")
    .replace('msgstr[0] ""', `msgstr[0] "%'d neue Datei"`)
    .replace('msgstr[1] ""', `msgstr[1] "%'d neue Dateien"`);
  writeFileSync(path, translated);
  expect(run("node src/app.js de")).toBe("1.205 neue Dateien\n");

  write("project/src/app.js", PROGRAM.replaceAll("new file", "newer file"));
  expect(() => run("npx intl-printf extract src -o po/messages.pot --check")).toThrow(
    "out of date",
  );
  expect(run(commands)).toContain("po/de.po: 0 translated, 1 fuzzy");
  expect(run("node src/app.js de")).toBe("1.205 newer files\n");

  run("npx intl-printf merge po/messages.pot po --add en-XA");
  expect(run("node src/app.js en-XA")).toMatch(/^\[1,205 ñéŵéŕ ƒîļéš[ ~]+\]\n$/);
});
