// Lists the files under a folder, in an order that is the same on every system. It passes over
// `node_modules` and most hidden folders, and follows links.

import { type Dirent, readdirSync, realpathSync, statSync } from "node:fs";
import { join } from "node:path";

/** What Emacs and macOS put beside a file, with the same extension. */
export function isSideFile(name: string): boolean {
  return /^\.[#_]/.test(name);
}

/** Remix and React Router keep source in these. */
const HIDDEN_SOURCE = [".server", ".client"];

export function isPassedOver(folderName: string): boolean {
  if (HIDDEN_SOURCE.includes(folderName)) return false;
  return folderName.startsWith(".") || folderName === "node_modules";
}

/** Less the side files. */
export function sortedEntries(folder: string): Dirent[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !isSideFile(name))
    .sort((a, b) => (a.name < b.name ? -1 : 1));
}

/** A file, or a path with the reason why it gave none. */
export interface Found {
  readonly path: string;
  readonly failure?: unknown;
}

/**
 * It goes on past what it cannot read. Each folder is searched once, and once more below each name
 * that `isAlias` takes to mean something of its own, as that of a language does.
 */
export function searchFolder(top: string, isAlias?: (folderName: string) => boolean): Found[] {
  const seen = new Set<string>();
  const search = (folder: string, alias: string): Found[] => {
    const key = JSON.stringify([realpathSync.native(folder), alias]);
    if (seen.has(key)) return [];
    seen.add(key);
    return sortedEntries(folder).flatMap((entry): Found[] => {
      const { name } = entry;
      const path = join(folder, name);
      try {
        const target = entry.isSymbolicLink() ? statSync(path, { throwIfNoEntry: false }) : entry;
        // A link that leads nowhere is listed, so that whoever wants the file hears of it.
        if (!target?.isDirectory()) return !target || target.isFile() ? [{ path }] : [];
        return isPassedOver(name) ? [] : search(path, isAlias?.(name) ? name : alias);
      } catch (failure) {
        return [{ path, failure }];
      }
    });
  };
  return search(top, "");
}

/** A folder that cannot be read throws the system's error. */
export function filesUnder(folder: string, isAlias?: (folderName: string) => boolean): string[] {
  return searchFolder(folder, isAlias).map(({ path, failure }) => {
    if (failure) throw failure;
    return path;
  });
}

/** What is directly in a folder. None if it cannot be listed. */
export function pathsIn(folder: string): string[] {
  try {
    return sortedEntries(folder).map(({ name }) => join(folder, name));
  } catch {
    return [];
  }
}
