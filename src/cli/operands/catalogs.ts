// Expands an operand to catalog files. Nothing here throws: a failure comes back with its path.

import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { isPassedOver, sortedEntries } from "../../files/folder-search.js";

/** A file to check, or a path with the reason why it gave none. */
export interface Found {
  readonly path: string;
  readonly failure?: unknown;
}

/** A whole Jed file, or one domain's messages, whose first key is the header's: `"": {`. */
const JED_SIGNS = /"locale_data"|^[^"]*""\s*:\s*\{/;

/** Most JSON files in a project are no catalogs. */
function isCatalog(path: string): boolean {
  if (/\.(po|mo|gmo)$/i.test(path)) return true;
  if (!/\.json$/i.test(path)) return false;
  // Less its NULs, ASCII reads the same in UTF-16 as in any other charset.
  const bytes = readFileSync(path).filter((byte) => byte !== 0);
  return JED_SIGNS.test(Buffer.from(bytes).toString("latin1"));
}

/** Unlike `filesUnder`, it goes on past what it cannot read, and follows no link to a folder. */
function search(folder: string): Found[] {
  return sortedEntries(folder).flatMap((entry): Found[] => {
    const path = join(folder, entry.name);
    try {
      if (entry.isDirectory()) return isPassedOver(entry.name) ? [] : search(path);
      const mayBeFile = entry.isFile() || entry.isSymbolicLink();
      return mayBeFile && isCatalog(path) ? [{ path }] : [];
    } catch (failure) {
      return [{ path, failure }];
    }
  });
}

export function findCatalogs(path: string): Found[] {
  try {
    const found = statSync(path).isDirectory() ? search(path) : [{ path }];
    if (found.length > 0) return found;
    return [{ path, failure: new Error("there are no catalogs in this folder") }];
  } catch (failure) {
    return [{ path, failure }];
  }
}
