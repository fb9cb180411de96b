// Templates and PO files in real builds, with the plug-in and the loader from the tarball.

import { readdirSync, readFileSync, renameSync, rmSync, symlinkSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { promisify } from "node:util";
import { rolldown, watch as watchWithRolldown } from "rolldown";
import { build, createLogger, createServer } from "vite";
import { beforeEach, describe, expect, onTestFinished, test } from "vitest";
import webpack from "webpack";
import { templateOf } from "../support/built.js";
import { entry, po } from "../support/catalogs.js";
import { HAZARDOUS_TEXTS } from "../support/hazardous-texts.js";
import { ROOT, scratchFolder } from "../support/scratch.js";
import { install, pack, shell } from "./installation.js";
import { BROKEN, FAULTY_GERMAN, GERMAN, POLISH, writeCatalogs } from "./sample-catalogs.js";

const { folder, write } = scratchFolder();
install(folder, pack(folder), "rollup@4", "@rollup/plugin-node-resolve@16", "@rspack/core@2");
const load = createRequire(join(folder, "package.json"));
const intlPrintf = load("intl-printf/vite").default;
const { rspack } = load("@rspack/core");
const { nodeResolve } = load("@rollup/plugin-node-resolve");

const input = join(folder, "main.js");
const outDir = join(folder, "out");
const output = join(outDir, "main.js");
const remove = (path) => rmSync(join(folder, path), { recursive: true, force: true });
const run = (...args) => JSON.parse(shell(folder, process.execPath, output, ...args));

beforeEach(() => remove("out"));

async function buildLikeRollup(bundler, ...plugins) {
  const warnings = [];
  const onwarn = ({ message }) => warnings.push(message);
  const bundle = await bundler({ input, plugins, onwarn });
  await bundle.write({ dir: outDir });
  return warnings;
}

const webpackConfiguration = (options = {}) => ({
  mode: "production",
  context: folder,
  entry: input,
  target: "node20",
  experiments: { outputModule: true },
  output: { path: outDir, filename: "main.js", module: true },
  module: { rules: [{ test: /\.pot?$/, loader: "intl-printf/loader", options }] },
});

/** Closing the compiler is what stores its cache. */
async function buildLikeWebpack(bundler, configuration) {
  const compiler = bundler(configuration);
  const stats = await promisify(compiler.run).call(compiler);
  const { warnings, errors } = stats.toJson({ all: false, warnings: true, errors: true });
  await promisify(compiler.close).call(compiler);
  if (errors.length > 0) throw new Error(errors.map(({ message }) => message).join("\n"));
  return warnings.map(({ message }) => message);
}

/** Each builds `input` as `output` and gives its warnings, or throws. */
const BUNDLERS = {
  async Vite(options) {
    const warnings = [];
    const rolldownOptions = { input, output: { entryFileNames: "main.js" } };
    await build({
      root: folder,
      logLevel: "warn",
      customLogger: { ...createLogger("silent"), warn: (message) => warnings.push(message) },
      plugins: [intlPrintf(options)],
      build: { outDir, assetsDir: "", modulePreload: false, rolldownOptions },
    });
    return warnings;
  },
  Rollup: async (options) =>
    buildLikeRollup(load("rollup").rollup, intlPrintf(options), nodeResolve()),
  Rolldown: async (options) => buildLikeRollup(rolldown, intlPrintf(options)),
  webpack: (options) => buildLikeWebpack(webpack, webpackConfiguration(options)),
  Rspack: (options) => buildLikeWebpack(rspack, webpackConfiguration(options)),
};

const FAULTY = po([entry("%d of %s", "%s von %d", { flags: "c-format" }), entry("Open", "Öffnen")]);

describe.each(Object.entries(BUNDLERS))("a PO file under %s", (_, bundle) => {
  beforeEach(() => {
    write(
      "main.js",
      `import catalog from "./de.po";
      console.log(JSON.stringify(catalog.entries.map(({ id, translations }) => [id, ...translations])));`,
    );
  });

  test("reads the file in its own charset, and ships no reader", async () => {
    write("de.po", Buffer.from(po([entry("Size", "Größe")], { charset: "ISO-8859-1" }), "latin1"));
    expect(await bundle({ strict: true })).toEqual([]);
    expect(run()).toEqual([["Size", "Größe"]]);
    expect(readFileSync(output).length).toBeLessThan(1000);
  });

  test("neither runs nor replaces any text", async () => {
    const pairs = HAZARDOUS_TEXTS.map((text) => [text, text]);
    write("de.po", po(pairs.map(([id, translation]) => entry(id, translation))));
    await bundle({});
    expect(run()).toEqual(pairs);
  });

  test("warns of a faulty entry with its line and its fix, and leaves it out", async () => {
    write("de.po", FAULTY);
    expect((await bundle({})).join("\n")).toMatch(/de\.po:9:\d+: .*\n.*"%2\$s von %1\$d"/);
    expect(run()).toEqual([["Open", "Öffnen"]]);
  });

  test("fails for a faulty entry under strict", async () => {
    write("de.po", FAULTY);
    await expect(bundle({ strict: true })).rejects.toThrow(/de\.po:9:/);
  });

  test("takes a plain format that t would pass over for faulty, even with no flag", async () => {
    write("de.po", po([entry("%d of %s", "%s von %d"), entry("Open", "Öffnen")]));
    await expect(bundle({ strict: true })).rejects.toThrow(/de\.po:8:/);
    await bundle({});
    expect(run()).toEqual([["Open", "Öffnen"]]);
  });

  test("passes on a mere warning, even under strict", async () => {
    write("de.po", po([entry("Battery full", "Akku zu 100% geladen")]));
    expect(await bundle({ strict: true })).toEqual([expect.stringContaining("de.po:8:")]);
    expect(run()).toEqual([["Battery full", "Akku zu 100% geladen"]]);
  });

  test("fails for a file that cannot be read", async () => {
    write("de.po", BROKEN);
    await expect(bundle({})).rejects.toThrow(/de\.po: line 2/);
  });

  test("refuses an option that it does not know", async () => {
    write("de.po", FAULTY);
    await expect(bundle({ strcit: true })).rejects.toThrow('no option "strcit"');
  });
});

/** Its folder has a space in its name. The program prints `result` for each name that it is given. */
function writeApp(result = `[t("Open"), tn("%'s file", "%'s files", 1234.5)]`) {
  remove("my po");
  writeCatalogs(write, "my po");
  write(
    "main.js",
    `import { createLocalizer } from "./my po/messages.pot";
    const localizer = createLocalizer({ onError(fault) { throw fault; } });
    Promise.all(process.argv.slice(2).map((name) => localizer.translator(name))).then((all) =>
      console.log(JSON.stringify(all.map(({ t, tn, gettext, language }) => ${result}))));`,
  );
}

const filesWith = (text) =>
  readdirSync(outDir).filter((name) => readFileSync(join(outDir, name), "utf8").includes(text));

describe.each(Object.entries(BUNDLERS))("a template under %s", (name, bundle) => {
  test("gives a chunk for each language, and no table of all locales", async () => {
    writeApp();
    expect(await bundle({ strict: true })).toEqual([]);
    expect(run("de-CH", "ru", "fr")).toEqual([
      ["Öffnen", "1'234.5 Dateien"],
      ["Открыть", "1\u00a0234,5 файла"],
      ["Open", "1,234.5 files"],
    ]);
    const chunks = ["Dateien", "Открыть"].flatMap(filesWith);
    expect(new Set(["main.js", ...chunks]).size).toBe(3);
    expect(chunks).toHaveLength(2);
    // Central Kurdish stands for the locales that the app does not have.
    const table = join(folder, "node_modules/intl-printf/dist/chunks/formatter.js");
    expect(readFileSync(table, "utf8")).toContain("ckb");
    expect(filesWith("ckb")).toEqual([]);
  });

  test("neither runs nor replaces any text", async () => {
    writeApp(`Array.from({ length: ${HAZARDOUS_TEXTS.length} }, (_, n) => gettext("text " + n))`);
    const pairs = HAZARDOUS_TEXTS.flatMap((text, n) => [
      [`text ${n}`, `(${text})`],
      [text, text],
    ]);
    write("my po/messages.pot", templateOf(pairs.map(([id]) => [id])));
    write("my po/de.po", po(pairs.map(([id, translation]) => entry(id, translation))));
    await bundle({});
    expect(run("de")).toEqual([HAZARDOUS_TEXTS.map((text) => `(${text})`)]);
  });

  test("warns once of a faulty entry and leaves it out, or under strict fails", async () => {
    writeApp();
    write("my po/de.po", FAULTY_GERMAN);
    expect(await bundle({})).toEqual([expect.stringMatching(/de\.po:14:/)]);
    expect(run("de")).toEqual([["Öffnen", "1.234,5 files"]]);
    await expect(bundle({ strict: true })).rejects.toThrow(/de\.po:14:/);
  });

  test("fails for a PO file that cannot be read", async () => {
    writeApp();
    write("my po/de.po", BROKEN);
    await expect(bundle({})).rejects.toThrow(/de\.po: line 2/);
  });

  test("takes the PO files beside a link to the template, or says that it has none", async () => {
    writeApp(`t("Open")`);
    write("gen/.keep", "");
    renameSync(join(folder, "my po/messages.pot"), join(folder, "gen/messages.pot"));
    symlinkSync("../gen/messages.pot", join(folder, "my po/messages.pot"));
    // Rspack does not tell a loader where an import was, so there it takes a warning.
    const outcome =
      name === "Rspack"
        ? [[expect.stringContaining("has no PO file")], ["Open"]]
        : [[], ["Öffnen"]];
    expect([await bundle({ strict: true }), run("de")]).toEqual(outcome);
  });

  test("takes sourceLanguage for the language of the source", async () => {
    writeApp(`[language, tn("%'s fichier", "%'s fichiers", 1.5)]`);
    await bundle({ sourceLanguage: "fr" });
    expect(run("fr-CA")).toEqual([["fr", "1,5 fichier"]]);
  });
});

test("Rollup needs no other plug-in where the runtime is external, as in a library", async () => {
  writeApp(`t("Open")`);
  const options = { input, plugins: [intlPrintf()], external: ["intl-printf/runtime"] };
  await (await load("rollup").rollup(options)).write({ dir: outDir });
  expect(run("de")).toEqual(["Öffnen"]);
});

test("where two domains share a folder, the import and bundle take only their own files", async () => {
  writeApp(`t("Open")`);
  write("my po/admin.pot", templateOf([["Open"], ["Ban"]]));
  write("my po/de/admin.po", po([entry("Open", "Offen"), entry("Ban", "Sperren")]));
  write("my po/pl/admin.po", POLISH);
  expect(await BUNDLERS.Vite({ strict: true })).toEqual([]);
  expect(run("de", "pl", "ru")).toEqual(["Öffnen", "Open", "Открыть"]);

  remove("out");
  shell(folder, "node_modules/.bin/intl-printf", "bundle", "my po/admin.pot", "-o", "out");
  expect(readdirSync(outDir)).toEqual(["de.js", "index.d.ts", "index.js", "pl.js"]);
  expect([filesWith("Offen"), filesWith("Öffnen")]).toEqual([["de.js"], []]);
});

test.each(Object.entries({ webpack, Rspack: rspack }))(
  "under %s, new URL() gives the file itself",
  async (_, bundler) => {
    write("de.po", FAULTY);
    write("main.js", 'console.log(JSON.stringify(new URL("./de.po", import.meta.url)));');
    expect(await buildLikeWebpack(bundler, webpackConfiguration())).toEqual([]);
    expect(readFileSync(new URL(run()), "utf8")).toBe(FAULTY);
  },
);

/** Each changes the PO files, and gives what German, Polish and Russian readers should then see. */
const CHANGES = [
  [() => undefined, ["Öffnen", "Open", "Открыть"]],
  [
    () => write("my po/de.po", GERMAN.replace("Öffnen", "Aufmachen")),
    ["Aufmachen", "Open", "Открыть"],
  ],
  [() => write("my po/pl.po", POLISH), ["Aufmachen", "Otwórz", "Открыть"]],
  [() => remove("my po/ru.po"), ["Aufmachen", "Otwórz", "Open"]],
];

test("webpack's persistent cache sees PO files that are edited, added and removed", async () => {
  writeApp(`t("Open")`);
  const cache = { type: "filesystem", cacheDirectory: join(folder, "cache") };
  for (const [change, expected] of CHANGES) {
    change();
    await buildLikeWebpack(webpack, { ...webpackConfiguration(), cache });
    expect(run("de", "pl", "ru")).toEqual(expected);
  }
  expect(readdirSync(cache.cacheDirectory)).not.toEqual([]);
});

test("webpack's persistent cache takes a module that has a warning, and repeats the warning", async () => {
  writeApp();
  write("my po/de.po", FAULTY_GERMAN);
  const logged = [];
  const note = (text) => logged.push(text);
  const configuration = {
    ...webpackConfiguration(),
    cache: { type: "filesystem", cacheDirectory: join(folder, "warned cache") },
    infrastructureLogging: { level: "warn", console: { ...console, warn: note, error: note } },
  };
  const builds = [
    await buildLikeWebpack(webpack, configuration),
    await buildLikeWebpack(webpack, configuration),
  ];
  expect([logged, ...builds]).toEqual([
    [],
    ...builds.map(() => [expect.stringContaining("de.po:14:")]),
  ]);
});

test.each([{ exclude: "**/lingui/**" }, { exclude: [/lingui/] }, { include: "**/my po/**" }])(
  "under %o, another plug-in keeps its PO files",
  async (options) => {
    writeApp();
    write("lingui/de.po", BROKEN);
    write(
      "main.js",
      `import theirs from "./lingui/de.po";
    import { createLocalizer } from "./my po/messages.pot";
    createLocalizer().translator("de").then(({ t }) => console.log(JSON.stringify([theirs, t("Open")])));`,
    );
    const other = {
      name: "other",
      transform: (_, id) =>
        id.endsWith(".po") ? { code: 'export default "theirs";', moduleType: "js" } : null,
    };
    await buildLikeRollup(rolldown, other, intlPrintf(options));
    expect(run()).toEqual(["theirs", "Öffnen"]);
  },
);

test("vite build --watch builds once for each change, though the template is in the project's root", async () => {
  writeCatalogs(write, "root");
  write(
    "root/index.html",
    '<script type="module">import { createLocalizer } from "./messages.pot"; console.log(createLocalizer);</script>',
  );
  const watcher = await build({
    root: join(folder, "root"),
    logLevel: "silent",
    plugins: [intlPrintf()],
    build: { watch: {} },
  });
  onTestFinished(() => watcher.close());
  let builds = 0;
  watcher.on("event", ({ code }) => code === "END" && builds++);
  for (const expected of [1, 2]) {
    await expect.poll(() => builds, { timeout: 30_000 }).toBeGreaterThanOrEqual(expected);
    await pause(1500);
    expect(builds).toBe(expected);
    write("root/de.po", GERMAN.replace("Öffnen", `Öffnen ${expected}`));
  }
});

function watchLikeWebpack(bundler, onBuilt) {
  const watcher = bundler({ ...webpackConfiguration(), cache: true }).watch({}, onBuilt);
  return promisify(watcher.close).bind(watcher);
}

function watchLikeRollup(watch, onBuilt, ...plugins) {
  const watcher = watch({ input, plugins: [intlPrintf(), ...plugins], output: { dir: outDir } });
  watcher.on("event", ({ code }) => code === "END" && onBuilt());
  return () => watcher.close();
}

/** Each starts to watch, and gives the function that stops it. */
const WATCHERS = {
  webpack: (onBuilt) => watchLikeWebpack(webpack, onBuilt),
  Rspack: (onBuilt) => watchLikeWebpack(rspack, onBuilt),
  Rollup: (onBuilt) => watchLikeRollup(load("rollup").watch, onBuilt, nodeResolve()),
  Rolldown: (onBuilt) => watchLikeRollup(watchWithRolldown, onBuilt),
};

test.each(Object.entries(WATCHERS))(
  "%s's watch mode sees PO files that are edited, added and removed",
  async (_, watch) => {
    writeApp(`t("Open")`);
    let shown: string[];
    const stop = watch(() => {
      shown = run("de", "pl", "ru");
    });
    onTestFinished(() => stop());
    for (const [change, expected] of CHANGES) {
      change();
      await expect.poll(() => shown, { timeout: 30_000 }).toEqual(expected);
      // Rollup sets its watchers anew after a build, misses a change meanwhile, and has no event
      // for when they are ready.
      await pause(500);
    }
  },
);

async function serve(root) {
  const server = await createServer({
    root,
    logLevel: "silent",
    plugins: [intlPrintf()],
    server: { middlewareMode: true, ws: false, fs: { allow: [root] } },
  });
  onTestFinished(() => server.close());
  return server;
}

test("Vite's own ?raw and ?url still work, and so does its server-side loading", async () => {
  write("site/de.po", FAULTY);
  const { ssrLoadModule } = await serve(join(folder, "site"));
  expect((await ssrLoadModule("/de.po?raw")).default).toBe(FAULTY);
  expect((await ssrLoadModule("/de.po?url")).default).toBe("/de.po");
  expect((await ssrLoadModule("/de.po")).default.entries).toMatchObject([{ id: "Open" }]);
});

test("the dev server gives no catalog from outside the folders that it may serve", async () => {
  const inside = write("site/de.po", FAULTY);
  const outside = write("private/de.po", FAULTY);
  const { transformRequest } = await serve(join(folder, "site"));
  expect((await transformRequest(`/@fs${inside}`)).code).toContain("Öffnen");
  await expect(transformRequest(`/@fs${outside}`)).rejects.toThrow("Failed to load");
});

test("a template's query gives no file but the template's own", async () => {
  writeCatalogs(write, "site/po");
  writeCatalogs(write, "private");
  write("site/po/.drafts/de.po", GERMAN);
  const { transformRequest } = await serve(join(folder, "site"));
  const ask = (file) =>
    transformRequest(`/po/messages.pot?${new URLSearchParams({ file, language: "de" })}`);
  expect((await ask("de.po")).code).toContain("Öffnen");
  for (const file of ["../../private/de.po", join(folder, "private/de.po"), ".drafts/de.po"]) {
    await expect(ask(file)).rejects.toThrow("messages.pot has no such catalog");
  }
  for (const query of ["", "?file=de.po&language=de"]) {
    const outside = `/@fs${join(folder, "private/messages.pot")}${query}`;
    await expect(transformRequest(outside)).rejects.toThrow("Failed to load");
  }
});

test.each(["typescript", "typescript-5"])(
  "the types of the imports, of bundle's index and of the plug-in hold under %s",
  (compiler) => {
    writeCatalogs(write, "po");
    shell(folder, "node_modules/.bin/intl-printf", "bundle", "po/messages.pot", "-o", "out");
    const uses = (create) => `{
      const localizer: Localizer = ${create}({ timeZone: "UTC", onError: ({ id }) => id });
      const translator: Translator = await ${create}().translator(localizer.tags);
      const { tn } = await ${create}().translator("de");
      tn("%d file", "%d files", 2) satisfies string;
      // @ts-expect-error
      (await ${create}().translator("de")).t("%d files", "two");
      await ${create}().load("admin", "mail");
      // @ts-expect-error
      ${create}({ catalogs: {} });
    }`;
    write(
      "typed.ts",
      `/// <reference types="intl-printf/client" />
    import { createTranslator, type Localizer, type Translator } from "intl-printf/gettext";
    import intlPrintf from "intl-printf/vite";
    import type { Plugin as RollupPlugin } from "rollup";
    import type { PluginOption } from ${JSON.stringify(join(ROOT, "node_modules/vite/dist/node/index.js"))};
    import german from "./de.po";
    import { createLocalizer as imported } from "./po/messages.pot";
    import { createLocalizer as bundled } from "./out/index.js";
    ${uses("imported")}
    ${uses("bundled")}
    createTranslator({ catalogs: [german] });
    // @ts-expect-error
    german.messages;
    intlPrintf({ strict: true, exclude: [/a/, "b"] }) satisfies RollupPlugin & PluginOption;`,
    );
    const compilerOptions = {
      strict: true,
      module: "preserve",
      target: "es2022",
      noEmit: true,
      skipLibCheck: true,
      types: [],
    };
    write("tsconfig.json", JSON.stringify({ compilerOptions, files: ["typed.ts"] }));
    expect(shell(folder, process.execPath, join(ROOT, "node_modules", compiler, "bin/tsc"))).toBe(
      "",
    );
  },
);
