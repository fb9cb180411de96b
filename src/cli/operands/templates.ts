// The templates that the operands of `check` lead to, and what each says of the files. Which files
// are a template's own is left to `catalogsIn`.

import { dirname, join, resolve } from "node:path";
import { isPo, isPot } from "../../files/catalog-files.js";
import type { FolderLeftover } from "../../files/catalog-sets/leftovers.js";
import { catalogsIn, type FolderCatalogs } from "../../files/catalog-sets/listing.js";
import { locateAlone } from "../../files/catalog-sets/located-file.js";
import { pathsIn, searchFolder } from "../../files/folder-search.js";
import { isSamePath, isWithin } from "../../files/paths.js";
import { reasonToLeave } from "../../translate/choosing/catalog-set.js";

export interface TemplateSurvey {
  /** Those among the operands. */
  readonly named: readonly string[];
  /** A named one goes before one under a named folder, and that before one around the file. A doubt throws. */
  readonly templateOf: (file: string) => string | undefined;
  /** Why no page gets the file, if that is so. */
  readonly leftoverAt: (file: string) => FolderLeftover | undefined;
  /** Those under the folders that no PO file there belongs to. */
  readonly unused: () => string[];
}

/** Unlike `memoize`, it forgets nothing. */
function once<Value>(compute: (key: string) => Value): (key: string) => Value {
  const known = new Map<string, Value>();
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key) as Value;
  };
}

/** In the file's folder, and in those above it up to where its layout starts. */
function templatesAround(file: string): string[] {
  const { root } = locateAlone(file);
  const folders = [".", "..", "../.."].map((way) => join(dirname(file), way));
  return folders
    .filter((folder) => isWithin(folder, root))
    .flatMap(pathsIn)
    .filter(isPot);
}

export function surveyTemplates(operands: readonly string[]): TemplateSurvey {
  const named = [...new Set(operands.filter(isPot).map((path) => join(path)))];
  // An operand that cannot be listed has its own error.
  const folders = operands.filter((path) => pathsIn(path).length > 0);
  const templatesUnder = once((folder) =>
    searchFolder(folder)
      .map(({ path }) => path)
      .filter(isPot),
  );
  const listingOf = once((template) => once((folder) => catalogsIn(folder, { template })));
  /** A doubt is an error of the catalog that it is about, when that is held to its template. */
  const tryListing = once((template) =>
    once((folder): FolderCatalogs[] => {
      try {
        return [listingOf(template)(folder)];
      } catch {
        return [];
      }
    }),
  );

  /** By tier: each template that may be the file's, with the folder that is listed for it. */
  const candidatesFor = (file: string): { template: string; folder: string | undefined }[][] => {
    const folder = folders.find((operand) => isWithin(file, operand));
    return [
      named.map((template) => ({ template, folder })),
      (folder ? templatesUnder(folder) : []).map((template) => ({ template, folder })),
      templatesAround(file).map((template) => ({ template, folder: dirname(template) })),
    ];
  };
  const isAmong = (files: FolderCatalogs["own"], file: string): boolean =>
    files.some(({ path }) => isSamePath(path, file));
  const ownsAlone = (template: string, only: string, rivals: readonly string[] = []): boolean =>
    catalogsIn(dirname(only), { template, only, rivals }).own.length > 0;

  const templateOf = (file: string): string | undefined => {
    for (const tier of candidatesFor(file)) {
      const claimants = tier
        .filter(({ template, folder }) =>
          folder && isPo(file)
            ? isAmong(listingOf(template)(folder).own, file)
            : ownsAlone(template, file),
        )
        .map(({ template }) => template);
      // Templates that lie apart do not know of each other.
      const [owner, other] =
        claimants.length > 1
          ? claimants.filter((template) => ownsAlone(template, file, claimants))
          : claimants;
      if (other) throw new Error(`it may belong to ${owner} or to ${other}; name its template`);
      if (owner) return owner;
    }
    return undefined;
  };

  const leftoverAt = (file: string): FolderLeftover | undefined => {
    const located = locateAlone(file);
    const listings = candidatesFor(file)
      .flat()
      .flatMap(({ template, folder }) => (folder ? tryListing(template)(folder) : []));
    if (listings.some(({ catalogs }) => isAmong([...catalogs.values()], file))) return undefined;
    // A template with no PO file at all is built by nobody.
    const leftovers = listings
      .filter(({ own }) => own.length > 0)
      .flatMap(({ leftovers }) => leftovers);
    const leftover = leftovers.find((one) => resolve(one.file.path) === resolve(file));
    return (
      leftover ??
      (located.isCopy ? { file: located, reason: reasonToLeave(located, undefined) } : undefined)
    );
  };

  const unused = (): string[] =>
    folders.flatMap((folder) =>
      templatesUnder(folder).filter(
        (template) => tryListing(template)(folder)[0]?.own.length === 0,
      ),
    );

  return { named, templateOf, leftoverAt, unused };
}
