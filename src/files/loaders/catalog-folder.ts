// A loader's options → the catalogs of its folder. A missing folder throws CatalogError.

import { statSync } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { CatalogError } from "../../catalog/catalog-error.js";
import { printable, quote } from "../../syntax/quotation.js";
import type { CatalogSet } from "../../translate/choosing/catalog-set.js";
import { catalogsIn } from "../catalog-sets/listing.js";

/** Where the catalogs are. */
export interface FolderOptions {
  /** Holds `L/LC_MESSAGES/domain.po`, `L/domain.po`, `L.po`, `domain-L.po` or `domain.L.po`. */
  readonly directory: string | URL;
  /** The catalogs' name, less language and extension. It may be absent if there is only one. */
  readonly domain?: string | undefined;
}

/** Absolute, so that a catalog is still found after the process changes its folder. */
export function folderPath(directory: string | URL): string {
  return resolve(typeof directory === "string" ? directory : fileURLToPath(directory));
}

/** To save time, it may leave out the languages that are not needed. */
export function listFolder(
  { directory, domain }: FolderOptions,
  isNeeded?: (localeName: string) => boolean,
): CatalogSet {
  if (directory === undefined)
    throw new TypeError('the option directory is missing, as in { directory: "po" }');
  if (domain !== undefined && (typeof domain !== "string" || !/^[^/\\\0]+$/.test(domain))) {
    throw new TypeError(`the domain must be a file name, not ${quote(`${domain}`)}`);
  }
  const folder = folderPath(directory);
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
    throw new CatalogError(`the catalog directory ${printable(folder)} does not exist`);
  }
  return catalogsIn(folder, { domain, isNeeded });
}
