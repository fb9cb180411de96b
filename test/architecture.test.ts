import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "./support/scratch.js";

// As in docs/architecture.md. A folder may import from those before it.
const LAYERS = [
  "syntax",
  "number",
  "locale",
  "date",
  "format",
  "dialects",
  "catalog",
  "translate",
  "check",
  "extract",
  "merge",
  "react",
  "files",
  "stdio",
  "bundlers",
  "cli",
];
const NEED_NODE = ["stdio", "files", "bundlers", "cli"];

const SOURCE = join(ROOT, "src");
const layerOf = (path) => relative(SOURCE, path).split(sep)[0];
const FOLDERS = readdirSync(SOURCE).filter((name) => !name.endsWith(".ts"));

/** The layers, `node:` modules and packages that a folder imports. The generated tables are data. */
function importsOf(layer) {
  const folder = join(SOURCE, layer);
  const files = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".ts"));
  const imported = files.flatMap((file) => {
    const path = join(folder, file);
    const matches = readFileSync(path, "utf8").matchAll(/(?:^[^*/\n]*from |import\()"([^"]+)"/gm);
    return [...matches].map(([, name]) =>
      name.startsWith(".") ? layerOf(join(dirname(path), name)) : name,
    );
  });
  return [...new Set(imported)].filter((name) => name !== layer && name !== "..");
}

test("every folder is a layer", () => {
  expect(LAYERS).toEqual(expect.arrayContaining(FOLDERS));
});

test.each(FOLDERS)("src/%s imports only from the layers before it", (layer) => {
  const later = LAYERS.slice(LAYERS.indexOf(layer));
  const isForbidden = (name) =>
    later.includes(name) ||
    name.endsWith(".js") ||
    (name.startsWith("node:") && !NEED_NODE.includes(layer));
  expect(importsOf(layer).filter(isForbidden)).toEqual([]);
});

test("catalogs know no formatter", () => {
  expect(importsOf("catalog")).toContain("syntax");
  expect(importsOf("catalog").filter((name) => ["format", "dialects"].includes(name))).toEqual([]);
});
