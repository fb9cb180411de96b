// Lists the files under a folder, in an order that is the same on every system. A folder that
// cannot be read throws the system's error.

import { type Dirent, readdirSync, realpathSync, statSync } from "node:fs";
import { join } from "node:path";

/** What Emacs and macOS put beside a file, with the same extension. */
const SIDE_FILE = /^\.[#_]/;

/** Remix and React Router keep source in these. */
const HIDDEN_SOURCE = [".server", ".client"];

export function isPassedOver(folderName: string): boolean {
  if (HIDDEN_SOURCE.includes(folderName)) return false;
  return folderName.startsWith(".") || folderName === "node_modules";
}

/** Less the side files. */
export function sortedEntries(folder: string): Dirent[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !SIDE_FILE.test(name))
    .sort((a, b) => (a.name < b.name ? -1 : 1));
}

function search(folder: string, seen: Set<string>): string[] {
  const real = realpathSync.native(folder);
  if (seen.has(real)) return [];
  seen.add(real);
  return sortedEntries(folder).flatMap((entry) => {
    const path = join(folder, entry.name);
    const target = entry.isSymbolicLink() ? statSync(path, { throwIfNoEntry: false }) : entry;
    if (target?.isDirectory()) return isPassedOver(entry.name) ? [] : search(path, seen);
    // A link that leads nowhere is listed, so that whoever wants the file hears of it.
    return !target || target.isFile() ? [path] : [];
  });
}

/** Passes over `node_modules` and most hidden folders. Links are followed, to each folder once. */
export function filesUnder(folder: string): string[] {
  return search(folder, new Set());
}
