// What `bundle` writes, with the runtime from the tarball, on hosts that have no plug-in.

import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { build } from "vite";
import { describe, expect, test } from "vitest";
import { templateOf } from "../support/built.js";
import { entry, po } from "../support/catalogs.js";
import { scratchFolder } from "../support/scratch.js";
import { install, pack, shell } from "./installation.js";
import { GERMAN, TEMPLATE, writeCatalogs } from "./sample-catalogs.js";

const { folder, write } = scratchFolder();
const { folder: elsewhere } = scratchFolder();
install(folder, pack(folder), "jest@30", "quickjs-emscripten@0.32");
const load = createRequire(join(folder, "package.json"));
const program = (name) => join(folder, "node_modules/.bin", name);

function bundle(project) {
  const args = ["bundle", "po/messages.pot", "-o", "translations"];
  shell(join(folder, project), program("intl-printf"), ...args);
}

test.each(["module", "commonjs"])(
  "a library of type %s keeps its own translations inside an app with others",
  async (type) => {
    const project = `app-${type}`;
    const library = `library-${type}`;
    const manifest = { name: "dialog", version: "1.0.0", type, files: ["*.js", "translations"] };
    write(`${library}/package.json`, JSON.stringify(manifest));
    write(`${library}/po/messages.pot`, templateOf([["Open"]]));
    write(`${library}/po/de.po`, po([entry("Open", "Geöffnet")]));
    write(`${library}/po/pl.po`, po([entry("Open", "Otwarte")], { language: "pl" }));
    const status = 'async (name) => (await createLocalizer().translator(name)).t("Open")';
    write(
      `${library}/index.js`,
      type === "module"
        ? `import { createLocalizer } from "./translations/index.js"; export const status = ${status};`
        : `const { createLocalizer } = require("./translations/index.js"); exports.status = ${status};`,
    );
    bundle(library);
    shell(join(folder, library), "npm", "pack");
    const root = join(folder, project);
    install(root, join(folder, library, "dialog-1.0.0.tgz"));

    writeCatalogs(write, `${project}/po`);
    const input = write(
      `${project}/main.js`,
      `import { status } from "dialog";
      import { createLocalizer } from "./po/messages.pot";
      (async () => {
        for (const name of ["de", "pl", "ru"]) {
          console.log((await createLocalizer().translator(name)).t("Open"), await status(name));
        }
      })();`,
    );
    const rolldownOptions = { input, output: { entryFileNames: "main.js" } };
    const plugins = [load("intl-printf/vite").default({ strict: true })];
    await build({
      root,
      logLevel: "error",
      plugins,
      build: { modulePreload: false, rolldownOptions },
    });
    expect(shell(root, process.execPath, "dist/main.js")).toBe(
      "Öffnen Geöffnet\nOpen Otwarte\nОткрыть Open\n",
    );
  },
);

test.each([
  ["esm", "command.mjs"],
  ["cjs", "command.cjs"],
])("a command in one %s file follows LANGUAGE, with no node_modules", (format, name) => {
  writeCatalogs(write, "command/po");
  bundle("command");
  const main = write(
    "command/main.js",
    `import { environmentLocales } from "intl-printf/node";
    import { createLocalizer } from "./translations/index.js";
    createLocalizer().translator(environmentLocales()).then(({ tn }) =>
      console.log(tn("%'s file", "%'s files", 1205)));`,
  );
  const outfile = join(elsewhere, name);
  const options = { bundle: true, platform: "node", format, outfile };
  expect(buildSync({ entryPoints: [main], ...options }).warnings).toEqual([]);
  const run = (env) => execFileSync(process.execPath, [outfile], { env, encoding: "utf8" });
  expect(run({ LANG: "en_US.UTF-8", LANGUAGE: "fr:ru:de" })).toBe("1\u00a0205 файлов\n");
  expect(run({ LANG: "de_DE.UTF-8" })).toBe("1.205 Dateien\n");
  expect(run({ LANG: "C", LANGUAGE: "de" })).toMatch(/^1,?205 files\n$/);
});

test("Jest reads the modules with no configuration", () => {
  write("jest/package.json", "{}");
  writeCatalogs(write, "jest/po");
  bundle("jest");
  write(
    "jest/files.test.js",
    `const { createLocalizer } = require("./translations");
    test("German", async () => {
      const { tn } = await createLocalizer().translator("de");
      expect(tn("%'s file", "%'s files", 1234.5)).toBe("1.234,5 Dateien");
    });`,
  );
  const results = JSON.parse(shell(join(folder, "jest"), program("jest"), "--json"));
  expect(results).toMatchObject({ success: true, numPassedTests: 1 });
});

describe("in QuickJS, which has no Intl", () => {
  const DATE = { flags: "c-format", context: "date fields" };
  const NUMERIC_DATE = "%(year)d-%(monthNumber)02d-%(day)02d";
  writeCatalogs(write, "quickjs/po");
  write("quickjs/po/messages.pot", `${TEMPLATE}\n\n${templateOf([[NUMERIC_DATE, DATE]])}`);
  write(
    "quickjs/po/de.po",
    `${GERMAN}\n${entry(NUMERIC_DATE, "%(day)d.%(monthNumber)d.%(year)d", DATE)}`,
  );
  bundle("quickjs");

  async function evaluate(wanted, texts) {
    const main = write(
      "quickjs/main.js",
      `import { createLocalizer } from "./translations/index.js";
      const reports = [];
      createLocalizer({ onError: ({ message }) => reports.push(message) })
        .translator("${wanted}")
        .then(({ t, tn, td, ordinal }) => ({ intl: typeof Intl, texts: ${texts}, reports }))
        .catch(String)
        .then((result) => { globalThis.result = result; });`,
    );
    const outfile = join(folder, "quickjs/script.js");
    buildSync({ entryPoints: [main], bundle: true, outfile });
    const context = (await load("quickjs-emscripten").getQuickJS()).newContext();
    context.unwrapResult(context.evalCode(readFileSync(outfile, "utf8")));
    context.runtime.executePendingJobs();
    return context.dump(context.getProp(context.global, "result"));
  }

  const files = (counts) => `[${counts}].map((n) => tn("%'s file", "%'s files", n))`;

  test("text, integers and plurals need no report", async () => {
    expect(await evaluate("ru-RU", `[t("Open"), ...${files([21, 22, 12345])}]`)).toEqual({
      intl: "undefined",
      texts: ["Открыть", "21 файл", "22 файла", "12\u00a0345 файлов"],
      reports: [],
    });
  });

  test("fractions and ordinals are shown, with one report that names the polyfill", async () => {
    const texts = `[...${files([1.5, 2.5])}, ordinal(3, { other: "%dth" })]`;
    expect(await evaluate("de", texts)).toMatchObject({
      texts: ["1,5 Dateien", "2,5 Dateien", "3."],
      reports: [expect.stringContaining("@formatjs/intl-pluralrules")],
    });
  });

  test("a date has its numbers, and the names that the build gave it", async () => {
    const on = (format) => `td("${format}", new Date(2027, 6, 4, 12))`;
    expect(await evaluate("de", on(NUMERIC_DATE))).toMatchObject({
      texts: "4.7.2027",
      reports: [],
    });
    expect(await evaluate("de", `[${["%(month)s", "%(weekday)s"].map(on)}]`)).toMatchObject({
      texts: ["Juli", "Sonntag"],
      reports: [],
    });
  });
});

test("a folder is refused to a second template, unless the first is gone", () => {
  writeCatalogs(write, "shared/po");
  writeCatalogs(write, "shared/admin po");
  const project = join(folder, "shared");
  const run = (template) =>
    shell(project, program("intl-printf"), "bundle", `${template}/messages.pot`, "-o", "out");
  run("admin po");
  rmSync(join(project, "po/ru.po"));
  expect(() => run("po")).toThrow(/out: it has the modules of admin po.messages\.pot.*of its own/);
  expect(readdirSync(join(project, "out"))).toContain("ru.js");
  expect(run("./admin po")).toBe("out: 2 languages\n");
  rmSync(join(project, "admin po"), { recursive: true });
  expect(() => run("admin po")).toThrow("no such file; make it as with extract");
  expect(run("po")).toBe("out: 1 language\n");
});
