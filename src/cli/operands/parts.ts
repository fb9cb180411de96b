// Which part each source file is in, by the paths of `extract --part`. A path that has none of the
// sources throws, and so do two parts of one name.

import { existsSync } from "node:fs";
import { basename, dirname, extname, isAbsolute, join, relative, resolve, sep } from "node:path";
import type { Parts } from "../../extract/template.js";
import { quote } from "../../syntax/quotation.js";

/** A file or a folder that is a part. */
interface Root {
  readonly path: string;
  readonly name: string;
}

const EACH_CHILD = "*";

/** The segments that lead from `root` down to `path`; undefined if it is not within. */
function wayDown(root: string, path: string): string[] | undefined {
  const way = relative(root, path);
  const segments = way === "" ? [] : way.split(sep);
  return segments[0] === ".." || isAbsolute(way) ? undefined : segments;
}

/** Only a file has an extension: the dots of `[...slug]` or `v1.2` are part of a folder's name. */
function rootAt(path: string, isFile: boolean): Root {
  return { path, name: basename(path, isFile ? extname(path) : "") };
}

/** As in a shell, `*` passes over what is hidden. */
function childrenOf(folder: string, sources: readonly string[]): Root[] {
  return sources.flatMap((source) => {
    const [child, ...below] = wayDown(folder, source) ?? [];
    if (child === undefined || child.startsWith(".")) return [];
    return rootAt(join(folder, child), below.length === 0);
  });
}

function wholeOf(path: string, sources: readonly string[]): Root[] {
  const hasSource = sources.some((source) => wayDown(path, source));
  return hasSource ? [rootAt(path, sources.includes(path))] : [];
}

function whyEmpty(path: string): string {
  if (existsSync(path)) return "it has none of the source files that are read";
  return path.includes(EACH_CHILD)
    ? "a * stands only as the whole last segment, as in 'src/routes/*'"
    : "no such file or directory";
}

function rootsOf(pattern: string, sources: readonly string[]): Root[] {
  const isEach = basename(pattern) === EACH_CHILD;
  const path = resolve(isEach ? dirname(pattern) : pattern);
  const roots = isEach ? childrenOf(path, sources) : wholeOf(path, sources);
  if (roots.length === 0) throw new Error(`--part ${pattern}: ${whyEmpty(path)}`);
  return roots;
}

/**
 * Namesakes in one folder are one route, and so one part: SvelteKit's `+page.svelte` and `+page.ts`,
 * or Nuxt's `users.vue` and `users/`.
 */
function refuseClashes(roots: readonly Root[]): void {
  const pathByName = new Map<string, string>();
  for (const { path, name } of roots) {
    const first = pathByName.get(name) ?? path;
    pathByName.set(name, first);
    if (dirname(first) === dirname(path)) continue;
    const both = `${relative(".", first)} and ${relative(".", path)}`;
    throw new Error(`${both} would both be the part ${quote(name)}; rename one, or leave it out`);
  }
}

function innermost(path: string, nameByPath: ReadonlyMap<string, string>): string | undefined {
  const parent = dirname(path);
  return nameByPath.get(path) ?? (parent === path ? undefined : innermost(parent, nameByPath));
}

/**
 * Where one part lies within another, a file is in the inner one alone.
 * @example findParts(["src/routes/*"], ["src/app.ts", "src/routes/cart.ts"]).names; // ["cart"]
 */
export function findParts(patterns: readonly string[], files: readonly string[]): Parts {
  const sources = files.map((file) => resolve(file));
  const roots = patterns.flatMap((pattern) => rootsOf(pattern, sources));
  refuseClashes(roots);
  const nameByPath = new Map(roots.map(({ path, name }) => [path, name]));
  return {
    names: [...new Set(nameByPath.values())].sort(),
    byFile: new Map(files.map((file) => [file, innermost(resolve(file), nameByPath)])),
  };
}

/**
 * A shell turns an unquoted `--part src/routes/*` into one part and further operands. This finds one
 * of those: it is beside a part, and another operand has it already.
 * @example strayOperand(["src/routes/a"], ["src", "src/routes/b"]); // "src/routes/b"
 */
export function strayOperand(
  patterns: readonly string[],
  operands: readonly string[],
): string | undefined {
  const folders = patterns.map((pattern) => dirname(resolve(pattern)));
  return operands.find(
    (operand) =>
      folders.includes(dirname(resolve(operand))) &&
      operands.some((other) => wayDown(other, operand)?.length),
  );
}
