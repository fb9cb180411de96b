// PO imports in real builds, with the plug-in and the loader from the tarball.

import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { rolldown } from "rolldown";
import { build, createLogger, createServer } from "vite";
import { describe, expect, onTestFinished, test } from "vitest";
import { entry, po } from "../support/catalogs.js";
import { HAZARDOUS_TEXTS } from "../support/hazardous-texts.js";
import { ROOT, scratchFolder } from "../support/scratch.js";
import { buildWithWebpack } from "../support/webpack.js";
import { install, pack, shell } from "./installation.js";

const { folder, write } = scratchFolder();
install(folder, pack(folder), "rollup@4");
const load = createRequire(join(folder, "package.json"));
const intlPrintf = load("intl-printf/vite").default;

const input = write(
  "main.js",
  `import catalog from "./de.po";
  console.log(JSON.stringify(catalog.entries.map(({ id, translations }) => [id, ...translations])));`,
);
const output = join(folder, "out/main.js");

async function buildLikeRollup(bundler, options) {
  const warnings = [];
  const onwarn = ({ message }) => warnings.push(message);
  const bundle = await bundler({ input, plugins: [intlPrintf(options)], onwarn });
  await bundle.write({ file: output });
  return warnings;
}

/** Each writes `output` and gives its warnings, or throws. */
const BUNDLERS = {
  async Vite(options) {
    const warnings = [];
    await build({
      root: folder,
      logLevel: "warn",
      customLogger: { ...createLogger("silent"), warn: (message) => warnings.push(message) },
      plugins: [intlPrintf(options)],
      build: { outDir: "out", rolldownOptions: { input, output: { entryFileNames: "main.js" } } },
    });
    return warnings;
  },
  Rollup: (options) => buildLikeRollup(load("rollup").rollup, options),
  Rolldown: (options) => buildLikeRollup(rolldown, options),
  async webpack(options) {
    const { warnings, errors } = await buildWithWebpack({
      context: folder,
      entry: input,
      output: { path: join(folder, "out") },
      module: { rules: [{ test: /\.po$/, loader: "intl-printf/loader", options }] },
    });
    if (errors.length > 0) throw new Error(errors.join("\n"));
    return warnings;
  },
};

const shipped = () => JSON.parse(shell(folder, process.execPath, output));
const FAULTY = po([entry("%d of %s", "%s von %d", { flags: "c-format" }), entry("Open", "Öffnen")]);

describe.each(Object.entries(BUNDLERS))("%s", (_, bundle) => {
  test("reads the file in its own charset, and ships no reader", async () => {
    write("de.po", Buffer.from(po([entry("Size", "Größe")], { charset: "ISO-8859-1" }), "latin1"));
    expect(await bundle({ strict: true })).toEqual([]);
    expect(shipped()).toEqual([["Size", "Größe"]]);
    expect(readFileSync(output).length).toBeLessThan(1000);
  });

  test("neither runs nor replaces any text", async () => {
    const pairs = HAZARDOUS_TEXTS.map((text) => [text, text]);
    write("de.po", po(pairs.map(([id, translation]) => entry(id, translation))));
    await bundle({});
    expect(shipped()).toEqual(pairs);
  });

  test("warns of a faulty entry with its line and its fix, and leaves it out", async () => {
    write("de.po", FAULTY);
    expect((await bundle({})).join("\n")).toMatch(/de\.po:9:\d+: .*\n.*"%2\$s von %1\$d"/);
    expect(shipped()).toEqual([["Open", "Öffnen"]]);
  });

  test("fails for a faulty entry under strict", async () => {
    write("de.po", FAULTY);
    await expect(bundle({ strict: true })).rejects.toThrow(/de\.po:9:/);
  });

  test("takes a plain format that t would pass over for faulty, even with no flag", async () => {
    write("de.po", po([entry("%d of %s", "%s von %d"), entry("Open", "Öffnen")]));
    await expect(bundle({ strict: true })).rejects.toThrow(/de\.po:8:/);
    await bundle({});
    expect(shipped()).toEqual([["Open", "Öffnen"]]);
  });

  test("passes on a mere warning, even under strict", async () => {
    write("de.po", po([entry("Battery full", "Akku zu 100% geladen")]));
    expect(await bundle({ strict: true })).toEqual([expect.stringContaining("de.po:8:")]);
    expect(shipped()).toEqual([["Battery full", "Akku zu 100% geladen"]]);
  });

  test("fails for a file that cannot be read", async () => {
    write("de.po", 'msgid "a"\nmsgstr "b');
    await expect(bundle({})).rejects.toThrow(/de\.po: line 2/);
  });

  test("refuses an option that it does not know", async () => {
    write("de.po", FAULTY);
    await expect(bundle({ strcit: true })).rejects.toThrow('no option "strcit"');
  });
});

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

test.each(["typescript", "typescript-5"])(
  "the types of a PO import and of the plug-in hold under %s",
  (compiler) => {
    write(
      "typed.ts",
      `/// <reference types="intl-printf/client" />
    import { createTranslator } from "intl-printf/gettext";
    import intlPrintf from "intl-printf/vite";
    import type { Plugin as RollupPlugin } from "rollup";
    import type { PluginOption } from ${JSON.stringify(join(ROOT, "node_modules/vite/dist/node/index.js"))};
    import german from "./de.po";
    createTranslator({ catalogs: [german] });
    // @ts-expect-error
    german.messages;
    intlPrintf({ strict: true }) satisfies RollupPlugin & PluginOption;`,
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
