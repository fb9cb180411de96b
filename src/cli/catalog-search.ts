// Expands the operands of `check` to catalog files.

import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";

/** A file to check, or a path with the reason why it gave none. */
export type Found = readonly [path: string, failure?: unknown];

/** Most JSON files in a project are no catalogs. */
function isCatalog(path: string): boolean {
  if (/\.(po|mo|gmo)$/i.test(path)) return true;
  return (
    /\.json$/i.test(path) &&
    readFileSync(path, "latin1").replaceAll("\0", "").includes('"locale_data"')
  );
}

/** Links to folders are not followed, since they may form a loop. */
function search(folder: string): Found[] {
  const entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) =>
    a.name < b.name ? -1 : 1,
  );
  return entries.flatMap((entry): Found[] => {
    const path = join(folder, entry.name);
    try {
      if (entry.isDirectory()) return /^(\.|node_modules$)/.test(entry.name) ? [] : search(path);
      return (entry.isFile() || entry.isSymbolicLink()) && isCatalog(path) ? [[path]] : [];
    } catch (error) {
      return [[path, error]];
    }
  });
}

export function findCatalogs(path: string): Found[] {
  try {
    const found: Found[] = statSync(path).isDirectory() ? search(path) : [[path]];
    return found.length ? found : [[path, new Error("there are no catalogs in this folder")]];
  } catch (error) {
    return [[path, error]];
  }
}
