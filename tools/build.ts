// The published build: every entry as ESM and as CommonJS, each with its types, and not minified.
// `tsc` runs first: it checks the source, and leaves the declarations that are bundled here.

import { copyFileSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { type BuildOptions, build, type OutputOptions, type Plugin } from "rolldown";
import { dts } from "rolldown-plugin-dts";

/** Paths in `src`, by their names in `dist`. package.json gives each its import path. */
const ENTRIES = {
  index: "index",
  columns: "columns",
  dialects: "dialects/index",
  gettext: "gettext",
  check: "check/index",
  node: "node",
  react: "react/index",
  vue: "vue/index",
  runtime: "runtime/index",
  vite: "bundlers/vite",
  loader: "bundlers/loader",
};

/** Svelte has no CommonJS. */
const TYPED_ENTRIES = { ...ENTRIES, svelte: "svelte/index" };

/** These need neither CommonJS nor types. The last is what Svelte's component imports. */
const ESM_ENTRIES = {
  cli: "src/cli/main.ts",
  "react-server": "src/react/server.ts",
  "rich-nodes": "src/svelte/rich-nodes.ts",
};

/** It is published as it stands, for the user's own compiler. */
const SVELTE_COMPONENT = "rich.svelte";

/** The folder of the package that a module is in. */
const PACKAGE_FOLDER = /^.*[\\/]node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/;

/**
 * Node's modules and our peers. The rest is bundled, so that an install gains no dependency, and
 * so that CommonJS gets string-width, which is ESM only.
 */
const { peerDependencies } = readManifest(".");
const external = [
  /^node:/,
  ...Object.keys(peerDependencies).map((name) => RegExp(`^${name}($|/)`)),
];

function readManifest(folder: string) {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
}

function entryFiles(entries: object, folder: string, extension: string): Record<string, string> {
  return Object.fromEntries(
    Object.entries(entries).map(([name, path]) => [name, `${folder}/${path}.${extension}`]),
  );
}

function licenceOf(folder: string): string {
  const { name, version } = readManifest(folder);
  const file = readdirSync(folder).find((found) => /^licen[cs]e/i.test(found));
  if (!file) throw new Error(`${name} cannot be bundled, as it has no licence file`);
  return `# ${name} ${version}\n\n${readFileSync(join(folder, file), "utf8").trim()}\n`;
}

/** Publishes the licence of each package that is bundled. */
const licences: Plugin = {
  name: "licences",
  generateBundle(_options, bundle) {
    const modules = Object.values(bundle).flatMap((file) =>
      file.type === "chunk" ? file.moduleIds : [],
    );
    const folders = new Set(modules.flatMap((id) => PACKAGE_FOLDER.exec(id)?.[0] ?? []));
    const source = [...folders].sort().map(licenceOf).join("\n");
    this.emitFile({ type: "asset", fileName: "THIRD-PARTY-LICENSES.md", source });
  },
};

const svelteComponent: Plugin = {
  name: "svelte-component",
  resolveId: (id) => (id === `./${SVELTE_COMPONENT}` ? { id, external: true } : null),
  generateBundle() {
    const source = readFileSync(`src/svelte/${SVELTE_COMPONENT}`);
    this.emitFile({ type: "asset", fileName: SVELTE_COMPONENT, source });
  },
};

function codeOutput(format: "esm" | "cjs", extension: string): OutputOptions {
  return {
    format,
    entryFileNames: `[name].${extension}`,
    chunkFileNames: `chunks/[name].${extension}`,
    // `require` gives the same shape from either build, a default export included.
    exports: "named",
    minifyInternalExports: false,
    // The types carry the TSDoc.
    comments: { jsdoc: false },
    // Left alone, the bundler makes a chunk for each set of entries that share a module, and each
    // file slows `import`. So the main entry's modules, with all that they import, are one chunk.
    codeSplitting: { groups: [{ name: "formatter", test: /[\\/]src[\\/]index\.ts$/ }] },
  };
}

const types: BuildOptions = {
  input: entryFiles(TYPED_ENTRIES, "build/types/src", "d.ts"),
  external,
  plugins: [dts({ dtsInput: true, tsconfig: false })],
  output: {
    entryFileNames: "[name].d.cts",
    chunkFileNames: "chunks/shared.d.cts",
    minifyInternalExports: false,
    codeSplitting: { groups: [{ name: "shared", minShareCount: 2 }] },
  },
};

const code = { platform: "node", external } satisfies BuildOptions;

rmSync("dist", { recursive: true, force: true });
await build([
  {
    ...code,
    input: { ...entryFiles(TYPED_ENTRIES, "src", "ts"), ...ESM_ENTRIES },
    plugins: [licences, svelteComponent],
    output: codeOutput("esm", "js"),
  },
  { ...code, input: entryFiles(ENTRIES, "src", "ts"), output: codeOutput("cjs", "cjs") },
  types,
]);
// Declarations have `import` and `export` in both formats. Both kinds of entry import the one shared
// file, so that a Translator is the same type to an ESM app and to a CommonJS library.
for (const name of Object.keys(TYPED_ENTRIES))
  copyFileSync(`dist/${name}.d.cts`, `dist/${name}.d.ts`);
copyFileSync("src/bundlers/client.d.ts", "dist/client.d.cts");
