// The paths at which a loader may find a catalog. It looks no deeper than the layouts go, and makes
// no path of what a reader asks for, so no request can lead out of the folder.

import { lstatSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { EXTENSIONS, isWellFormed } from "../../locale/catalog-paths.js";
import { isSideFile } from "../folder-search.js";

function isAbsence(error: unknown): boolean {
  const { code } = error as NodeJS.ErrnoException;
  return code === "ENOENT" || code === "ENOTDIR";
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder)
      .filter((name) => !isSideFile(name))
      .sort();
  } catch (error) {
    if (isAbsence(error)) return [];
    throw error;
  }
}

/** A file that we may not look at counts as there, so that reading it tells why. So does a dead link. */
function isFile(path: string): boolean {
  try {
    if (!lstatSync(path, { throwIfNoEntry: false })) return false;
    return !statSync(path, { throwIfNoEntry: false })?.isDirectory();
  } catch (error) {
    return !isAbsence(error);
  }
}

/** With a `domain`, the folders of languages that are not needed may be left out, to save time. */
export function pathsInLayouts(
  folder: string,
  domain: string | undefined,
  isNeeded: (localeName: string) => boolean = () => true,
): string[] {
  // A system's folders hold hundreds of domains, so a known one is asked for by name.
  const filesIn = (...folders: string[]): string[] => {
    const inner = join(folder, ...folders);
    const names = domain ? EXTENSIONS.map((extension) => `${domain}.${extension}`) : namesIn(inner);
    return names.map((name) => join(inner, name)).filter(isFile);
  };
  const names = namesIn(folder);
  const languages = names.filter(isWellFormed);
  const needed = domain ? languages.filter(isNeeded) : languages;
  // One file in GNU's layout tells that it hides the others.
  const inGnuLayout = languages.find((name) => filesIn(name, "LC_MESSAGES").length > 0) ?? [];
  return [
    ...names
      .filter((name) => name.includes("."))
      .map((name) => join(folder, name))
      .filter(isFile),
    ...[...new Set(needed.concat(inGnuLayout))].flatMap((name) => [
      ...filesIn(name, "LC_MESSAGES"),
      ...filesIn(name),
    ]),
  ];
}
