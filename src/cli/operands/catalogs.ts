// Expands an operand to catalog files. Nothing here throws: a failure comes back with its path.

import { statSync } from "node:fs";
import { looksLikeCatalog } from "../../files/catalog-files.js";
import { type Found, searchFolder } from "../../files/folder-search.js";
import { isLanguageFolder } from "../../locale/catalog-paths.js";

function search(folder: string): Found[] {
  return searchFolder(folder, isLanguageFolder).filter(
    ({ path, failure }) => failure || looksLikeCatalog(path),
  );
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
