import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, isAbsolute, join, relative, sep } from "node:path";
import { expect, test } from "vitest";
import { ROOT, scratchFolder } from "./support/scratch.js";

// As in docs/maintaining/architecture.md. A folder may import from those before it.
const LAYERS = [
  "syntax",
  "number",
  "locale",
  "date",
  "format",
  "dialects",
  "catalog",
  "translate",
  "runtime",
  "check",
  "extract",
  "merge",
  "exchange",
  "generate",
  "react",
  "vue",
  "svelte",
  "files",
  "stdio",
  "bundlers",
  "cli",
];
const NEED_NODE = ["stdio", "files", "bundlers", "cli"];

const SOURCE = join(ROOT, "src");
const layerOf = (path) => relative(SOURCE, path).split(sep)[0];
const FOLDERS = readdirSync(SOURCE).filter((name) => !name.endsWith(".ts"));

const filesIn = (folder, ending) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(ending))
    .map((name) => join(folder, name));

const IMPORT = /(?:^(?:import|export|\}).* from |^import |^[^*/\n]*\bimport\()"([^"]+)"/gm;

/** What a file imports or re-exports, types included: paths, `node:` modules and packages. */
function importsOfFile(path) {
  const names = [...readFileSync(path, "utf8").matchAll(IMPORT)].map(([, name]) => name);
  return names.map((name) =>
    name.startsWith(".") ? join(dirname(path), name.replace(/\.js$/, ".ts")) : name,
  );
}

/** The layers, `node:` modules and packages that a folder imports. The generated tables are data. */
function importsOf(layer) {
  const imported = filesIn(join(SOURCE, layer), ".ts")
    .flatMap(importsOfFile)
    .map((name) => (isAbsolute(name) ? layerOf(name) : name));
  return [...new Set(imported)].filter((name) => name !== layer && name !== "..");
}

/** A cycle for each import that closes one, as the files along it. */
function cyclesIn(graph) {
  const cycles = [];
  const finished = new Set();
  const visit = (file, trail) => {
    if (trail.includes(file)) cycles.push([...trail.slice(trail.indexOf(file)), file]);
    else if (!finished.has(file)) {
      for (const next of graph.get(file) ?? []) visit(next, [...trail, file]);
      finished.add(file);
    }
  };
  for (const file of graph.keys()) visit(file, []);
  return cycles;
}

function importGraph(folder) {
  const named = (path) => relative(folder, path);
  return new Map(
    filesIn(folder, ".ts").map((file) => [
      named(file),
      importsOfFile(file).filter(isAbsolute).map(named),
    ]),
  );
}

test("the folders are the layers", () => {
  expect(FOLDERS.toSorted()).toEqual(LAYERS.toSorted());
});

test.each(FOLDERS)("src/%s imports only from the layers before it", (layer) => {
  const later = LAYERS.slice(LAYERS.indexOf(layer));
  const isForbidden = (name) =>
    later.includes(name) ||
    name.endsWith(".ts") ||
    (name.startsWith("node:") && !NEED_NODE.includes(layer));
  expect(importsOf(layer).filter(isForbidden)).toEqual([]);
});

test("catalogs know no formatter", () => {
  expect(importsOf("catalog")).toContain("syntax");
  expect(importsOf("catalog").filter((name) => ["format", "dialects"].includes(name))).toEqual([]);
});

test("no file imports itself, by any way round", () => {
  expect(cyclesIn(importGraph(SOURCE))).toEqual([]);
});

const { folder, write } = scratchFolder();

test("a cycle is found, though it goes through types and re-exports", () => {
  write("a.ts", 'import type {\n  B,\n} from "./inner/b.js";');
  write("inner/b.ts", 'export * from "../c.js";');
  write("c.ts", 'export type C = import("./a.js").A;');
  expect(cyclesIn(importGraph(folder))).toEqual([["a.ts", "inner/b.ts", "c.ts", "a.ts"]]);
});

/** Folders of `test` that are a suite, or that test something outside `src`. */
const UNMIRRORED = ["engines", "frameworks", "oracle", "package", "stress", "locales"];

test.each(["test", "test/stress"])("the folders of %s mirror those of src", (root) => {
  const tests = filesIn(join(ROOT, root), ".test.ts");
  const folders = tests.map((path) => relative(join(ROOT, root), dirname(path)));
  const isStray = (name) =>
    !UNMIRRORED.includes(name.split(sep)[0]) && !existsSync(join(SOURCE, name));
  expect(folders.filter(isStray)).toEqual([]);
});
