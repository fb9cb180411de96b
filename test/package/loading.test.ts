// The tarball under the tools that load it: Node, Jest, bundlers and TypeScript's resolvers.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { build } from "vite";
import { expect, test } from "vitest";
import { ROOT, scratchFolder } from "../support/scratch.js";
import { buildWithWebpack } from "../support/webpack.js";
import { IMPORT_PATHS, install, pack, shell } from "./installation.js";

const JEST = "jest@30.5.2";
const BUN = "bun@1.4.5";

const { folder, write } = scratchFolder();
const tarball = pack(folder);
install(folder, tarball, "react");

test("publint passes", () => {
  expect(shell(ROOT, "npx", "publint", "--strict", tarball)).toContain("All good");
});

test("every resolver of TypeScript finds the right types", () => {
  const attw = (...options) => shell(ROOT, "npx", "attw", tarball, ...options);
  expect(attw("--exclude-entrypoints", "svelte")).toContain("No problems found");
  expect(attw("--entrypoints", "svelte", "--profile", "esm-only")).toMatch(/bundler.*🟢/);
});

test("a CommonJS project with Jest's defaults loads every entry", () => {
  const project = join(folder, "jest");
  install(project, tarball, "react", "vue", JEST);
  write("jest/package.json", "{}");
  write(
    "jest/sum.test.js",
    `test.each(${JSON.stringify(IMPORT_PATHS)})("%s", (path) => {
      expect(Object.keys(require(path)).length).toBeGreaterThan(0);
    });
    test("the entries work together", () => {
      const { createFormatter, FormatError } = require("intl-printf");
      const { sprintf } = createFormatter({ measure: require("intl-printf/columns").columns });
      expect(sprintf("%6s|", "日本")).toBe("  日本|");
      const { t } = require("intl-printf/gettext").createTranslator({});
      expect(() => t("%d")).toThrow(FormatError);
    });`,
  );
  const results = JSON.parse(shell(project, "node_modules/.bin/jest", "--json"));
  expect(results).toMatchObject({ success: true, numPassedTests: IMPORT_PATHS.length + 1 });
});

write("required.cjs", 'module.exports = require("intl-printf");');
const mixed = write(
  "mixed.js",
  `import { FormatError, sprintf } from "intl-printf";
  import required from "./required.cjs";
  required.setlocale("LC_ALL", "de");
  console.log(sprintf("%'d %s", 1234567, String(required.FormatError === FormatError)));`,
);

/** Each gives a script that Node can run. */
const TOOLS = {
  Node: () => mixed,
  esbuild() {
    const outfile = join(folder, "esbuild.js");
    buildSync({ entryPoints: [mixed], bundle: true, outfile });
    return outfile;
  },
  async Vite() {
    const lib = { entry: mixed, formats: ["es"], fileName: "main" };
    await build({ root: folder, logLevel: "error", build: { lib, outDir: "vite" } });
    return join(folder, "vite/main.js");
  },
  async webpack() {
    await buildWithWebpack({ entry: mixed, output: { path: join(folder, "webpack") } });
    return join(folder, "webpack/main.js");
  },
};

test.each(Object.keys(TOOLS))("under %s, require and import share one copy", async (tool) => {
  expect(shell(folder, process.execPath, await TOOLS[tool]())).toBe("1.234.567 true\n");
});

test("under Bun, require and import share one copy", () => {
  const bun = ["exec", "--yes", "--allow-scripts=bun", `--package=${BUN}`, "--", "bun"];
  expect(shell(folder, "npm", ...bun, mixed)).toBe("1.234.567 true\n");
});

test("the main entry is two files, with nothing of catalogs", () => {
  const { metafile } = buildSync({
    absWorkingDir: folder,
    entryPoints: ["node_modules/intl-printf/dist/index.js"],
    bundle: true,
    write: false,
    metafile: true,
  });
  const files = Object.keys(metafile.inputs).map((path) =>
    readFileSync(join(folder, path), "utf8"),
  );
  expect(files).toHaveLength(2);
  expect(files.filter((code) => code.includes("CatalogError"))).toEqual([]);
});

test("a Server Component has rich, and is told why it has no hook", () => {
  const script = write(
    "server-component.js",
    `import { createElement } from "react";
    import { createTranslator } from "intl-printf/gettext";
    import { rich, useTranslator } from "intl-printf/react";
    console.log(rich(createTranslator(), { b: createElement("b") }).t("<b>%d</b>", 1)[0].props);
    try { useTranslator(); } catch (error) { console.log(error.message); }`,
  );
  expect(shell(folder, process.execPath, "--conditions=react-server", script)).toMatch(
    /^{ children: '1' }\na Server Component has no context/,
  );
});

test("only extract loads the JavaScript parser, which comes with its licence", () => {
  const dist = join(folder, "node_modules/intl-printf/dist");
  const { metafile } = buildSync({
    absWorkingDir: dist,
    entryPoints: ["*.js"],
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    packages: "external",
    loader: { ".svelte": "text" },
    outdir: "unwritten",
    write: false,
    metafile: true,
  });
  const staticallyLoaded = (file) => [
    file,
    ...metafile.inputs[file].imports
      .filter(({ kind, external }) => kind === "import-statement" && !external)
      .flatMap(({ path }) => staticallyLoaded(path)),
  ];
  const hasParser = (file) => readFileSync(join(dist, file), "utf8").includes("BABEL_PARSER");
  const files = Object.keys(metafile.inputs);
  const entries = files.filter((file) => !file.startsWith("chunks/"));
  expect(files.filter(hasParser)).toHaveLength(1);
  expect([...new Set(entries.flatMap(staticallyLoaded))].filter(hasParser)).toEqual([]);
  expect(readFileSync(join(dist, "THIRD-PARTY-LICENSES.md"), "utf8")).toMatch(
    /# @babel\/parser .*\n\nCopyright/,
  );
});
