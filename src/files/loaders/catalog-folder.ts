// Lists the catalogs in a folder. No path is made of what a reader asks for, so no request can lead
// out of it. A missing folder throws CatalogError; a file that cannot be read fails when it is needed.

import { readdirSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { CatalogError } from "../../catalog/catalog-error.js";
import { EXTENSIONS, isLanguageFolder, isWellFormed, placeOf } from "../../locale/catalog-paths.js";
import { printable, quote } from "../../syntax/quotation.js";
import {
  type CatalogFile,
  pathsByLanguage,
  type UnusedHandler,
} from "../../translate/choosing/catalog-files.js";
import { isJedFile } from "../catalog-files.js";

/** Where the catalogs are. */
export interface FolderOptions {
  /** Holds `L/LC_MESSAGES/domain.po`, `L/domain.po`, `L.po`, `domain-L.po` or `domain.L.po`. */
  readonly directory: string | URL;
  /** The catalogs' name, less language and extension. It may be absent if there is only one. */
  readonly domain?: string | undefined;
}

type NameTest = (localeName: string) => boolean;

function isAbsence(error: unknown): boolean {
  const { code } = error as NodeJS.ErrnoException;
  return code === "ENOENT" || code === "ENOTDIR";
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch (error) {
    if (isAbsence(error)) return [];
    throw error;
  }
}

/** A file that we may not look at counts as there, so that reading it tells why. */
function isPresent(path: string): boolean {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isDirectory() === false;
  } catch (error) {
    return !isAbsence(error);
  }
}

/** A file that cannot be read counts as a catalog, so that loading it tells why. */
function isOtherJson(path: string): boolean {
  try {
    return !isJedFile(path);
  } catch {
    return false;
  }
}

/** Those of the paths, which are within `directory`, that hold a catalog of the domain. */
function catalogsAmong(paths: string[], directory: string, domain?: string): CatalogFile[] {
  return paths.flatMap((relativePath) => {
    const place = placeOf(relativePath, domain);
    if (!place || (domain && place.domain && place.domain !== domain)) return [];
    const path = join(directory, relativePath);
    if (!isPresent(path) || (place.extension === "json" && isOtherJson(path))) return [];
    return [{ ...place, path }];
  });
}

function listCatalogs(
  directory: string,
  domain: string | undefined,
  isNeeded: NameTest,
): CatalogFile[] {
  // A system's folders hold hundreds of domains, so a known one is asked for by name.
  const pathsIn = (folder: string): string[] => {
    const names = domain
      ? EXTENSIONS.map((extension) => `${domain}.${extension}`)
      : namesIn(join(directory, folder));
    return names.map((name) => join(folder, name));
  };
  const names = namesIn(directory);
  const gnuFolders = names.filter(isWellFormed);
  const gnuCatalogsIn = (folder: string) =>
    catalogsAmong(pathsIn(join(folder, "LC_MESSAGES")), directory, domain);
  if (gnuFolders.some((folder) => gnuCatalogsIn(folder).length > 0)) {
    // With no domain, every folder is needed to tell that there is only one.
    return (domain ? gnuFolders.filter(isNeeded) : gnuFolders).flatMap(gnuCatalogsIn);
  }
  const otherPaths = [...names, ...names.filter(isLanguageFolder).flatMap(pathsIn)];
  return catalogsAmong(otherPaths, directory, domain);
}

/** Absolute, so that a catalog is still found after the process changes its folder. */
export function folderPath(directory: string | URL): string {
  return resolve(typeof directory === "string" ? directory : fileURLToPath(directory));
}

/** The path of each language's catalog. To save time, it may leave out those that are not needed. */
export function findCatalogPaths(
  { directory, domain }: FolderOptions,
  onUnused: UnusedHandler,
  isNeeded: NameTest = () => true,
): Map<string, string> {
  if (domain !== undefined && (typeof domain !== "string" || !/^[^/\\\0]+$/.test(domain))) {
    throw new TypeError(`the domain must be a file name, not ${quote(`${domain}`)}`);
  }
  const folder = folderPath(directory);
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
    throw new CatalogError(`the catalog directory ${printable(folder)} does not exist`);
  }
  return pathsByLanguage(listCatalogs(folder, domain, isNeeded), onUnused);
}
