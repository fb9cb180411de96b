// The guides that need no browser, followed with the tarball.

import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import {
  blocksIn,
  blocksOf,
  brokenLinksOf,
  MANUAL,
  presumesLocalizer,
  sectionOf,
  sessionOf,
  textOf,
  withAssertions,
} from "../support/docs.js";
import { scratchFolder } from "../support/scratch.js";
import { fillIn, follow, start, startedProject } from "./guide-project.js";
import { installForRecipes } from "./recipe-project.js";

const { folder } = scratchFolder();
const { projectWith } = installForRecipes(folder, ["vite", "webpack", "typescript"]);
const guide = (name) => `docs/guides/${name}.md`;

test("every link of the manual resolves in the installed package", () => {
  const installed = join(dirname(projectWith({}).folder), "node_modules/intl-printf");
  expect(MANUAL.flatMap((page) => brokenLinksOf(page, installed))).toEqual([]);
});

test.each(MANUAL.filter(presumesLocalizer))("%s gives its stated results", (page) => {
  const prelude = `import { createLocalizer } from "../translations/index.js";
    const localizer = createLocalizer({ onError(fault) { throw fault; } });\n`;
  const examples = blocksOf(page, "js").map((code, index) => [
    `src/${index}.js`,
    prelude + withAssertions(code),
  ]);
  const project = projectWith(Object.fromEntries(examples));
  const catalogs = blocksIn(textOf(page)).filter(({ language }) => language === "po");
  const additions = catalogs.map(({ path }) => path.replace(/po\/(.+)\.po/, "--add $1"));
  expect(project.run("intl-printf extract src -o po/messages.pot 2>&1")).not.toContain("warning");
  project.run(`intl-printf merge po/messages.pot po ${additions.join(" ")}`);
  for (const { path, code } of catalogs) fillIn(project, path, code);
  expect(project.run("intl-printf check po")).toContain("0 errors, 0 warnings");
  project.run("intl-printf bundle po/messages.pot -o translations");
  project.run(...examples.map(([path]) => `node ${path}`));
});

test("updating the catalogs ends with no obsolete entry and no reference", () => {
  const project = startedProject(projectWith);
  follow(project, textOf(guide("updating-catalogs")));
  expect(project.read("po/de.po")).toContain("Willkommen, %s!");
  expect(project.read("po/de.po")).not.toMatch(/^#[~:]/m);
});

test("the checks of CI print what the guide shows, and strict fails the build", () => {
  const project = startedProject(projectWith);
  follow(project, textOf(guide("checking-in-ci")));
  project.run("vite build");
  follow(project, sectionOf(guide("checking-in-ci"), "When a translation is wrong"));
  expect(project.attempt("vite build").status).toBe(1);
});

test("the steps of upgrading leave a project up to date", () => {
  const project = startedProject(projectWith);
  follow(project, textOf(guide("upgrading")));
  project.run("intl-printf bundle po/messages.pot -o src/translations --check");
});

test("the pseudo-locale writes what the guide shows", () => {
  const section = sectionOf(guide("finding-unmarked-text"), "Look at the app in a pseudo-locale");
  const project = projectWith({ "src/main.js": 't("Save %s", name);' });
  project.run("intl-printf extract src -o po/messages.pot");
  follow(project, section);
  const [, shown] = /`en-XA` \| `(.+?)`/.exec(section);
  expect(project.read("po/en-XA.po")).toContain(`msgstr "${shown}"`);
});

test("each bundler's set-up builds the German text, and TypeScript checks the calls", () => {
  const project = startedProject(projectWith);
  follow(project, textOf(guide("bundlers")));
  project.write(
    "run-webpack.js",
    `import webpack from "webpack";
    import config from "./webpack.config.js";
    webpack({ ...config, mode: "production", entry: "./src/main.js" }, (error, stats) => {
      if (error || stats.hasErrors()) throw error ?? new Error(stats.toString());
    });`,
  );
  for (const build of ["vite build", "node run-webpack.js"])
    expect(project.run("rm -rf dist", build, "grep -rh Willkommen dist")).toContain("Punkte");
  project.run("tsc --strict --noEmit --skipLibCheck --module preserve --target es2022 src/*.ts");
});

describe("a server", () => {
  const page = guide("server");
  const ON_FREE_PORT =
    'listen(0, "127.0.0.1", function () { console.log("http://127.0.0.1:" + this.address().port + "/"); })';

  function translatedProject() {
    const project = projectWith({});
    follow(project, sectionOf(page, "Answer a request").split("```console")[0]);
    return project;
  }

  test("answers in the reader's language", async () => {
    const project = translatedProject();
    const source = project.read("src/server.js");
    project.write("src/server.js", source.replace('listen(3000, "localhost")', ON_FREE_PORT));
    const [{ command, output }] = sessionOf(blocksOf(page, "console")[0]);
    const [, name, value] = /-H "(.+?): (.+)"/.exec(command);
    const address = await start(project.folder, "src/server.js");
    const response = await fetch(address, { headers: { [name]: value } });
    expect(`${await response.text()}\n`).toBe(output);
  });

  test("keeps the translators of two requests apart", () => {
    const project = translatedProject();
    follow(project, sectionOf(page, "Reach the translator from any function"));
    project.write(
      "probe.js",
      `import { setImmediate } from "node:timers/promises";
      import { translator, withTranslator } from "./src/translator.js";
      for (const language of ["de", "en"]) {
        withTranslator({ headers: { "accept-language": language } }, {}, async () => {
          await setImmediate();
          console.log(translator().language);
        });
      }
      console.log(translator().language);`,
    );
    expect(project.run("node probe.js")).toBe("en\nde\nen\n");
  });
});
