// Paths → one catalog for each language, and the leftovers with their reasons. It is the part of
// that question which needs no disk. Files of several domains throw CatalogError.

import { CatalogError } from "../../catalog/catalog-error.js";
import { isCopy } from "../../locale/catalog-copies.js";
import { type CatalogPlace, EXTENSIONS, LAYOUTS, placeOf } from "../../locale/catalog-paths.js";
import { catalogTag } from "../../locale/names/tag.js";
import { quote } from "../../syntax/quotation.js";

export interface CatalogFile {
  readonly path: string;
  /** Its locale name, as it is spelled. Undefined if the path tells none, as that of a copy does. */
  readonly language: string | undefined;
  /** Undefined too where a catalog is given by its locale name, and by no path. */
  readonly place?: CatalogPlace | undefined;
  /** Whether an editor or a merge tool left it beside a catalog. */
  readonly isCopy?: boolean;
}

export interface Leftover<File extends CatalogFile = CatalogFile> {
  readonly file: File;
  /** Why no reader gets it, and what to do. */
  readonly reason: string;
}

export interface CatalogSet<File extends CatalogFile = CatalogFile> {
  /** By locale name, sorted. */
  readonly catalogs: ReadonlyMap<string, File>;
  readonly leftovers: readonly Leftover<File>[];
}

export interface Surroundings {
  /** The domain that is wanted, if that is known. */
  readonly domain?: string | undefined;
  /** Whether a file is there that the one in question may be a copy of. */
  readonly isPresent: (path: string) => boolean;
  /** The file's Language header. It is asked for only where the path leaves a doubt. */
  readonly readLanguage: () => string | undefined;
}

/** `path` is from the catalogs' folder on. A name that the header repeats is a language, come what may. */
export function identifyFile(path: string, around: Surroundings): CatalogFile {
  const { domain } = around;
  const known = placeOf(path, { domain });
  const isMarked = isCopy(path, domain, around.isPresent);
  if (known && !isMarked) return { path, language: known.language, place: known };
  const stated = around.readLanguage() ?? "";
  const place = placeOf(path, { domain, stated });
  const isRepeated = place !== undefined && catalogTag(place.language) === catalogTag(stated);
  // A marked domain repeats its original's language, which proves nothing.
  const isItsOwn = isRepeated && (place.domain === undefined || place.domain === domain);
  if (isMarked && !isItsOwn) return { path, language: undefined, isCopy: true };
  return { path, language: place?.language, place };
}

/** One that was given by its name goes first. */
function byPrecedence({ place: a }: CatalogFile, { place: b }: CatalogFile): number {
  if (!a || !b) return a ? 1 : -1;
  return (
    LAYOUTS.indexOf(a.layout) - LAYOUTS.indexOf(b.layout) ||
    EXTENSIONS.indexOf(a.extension) - EXTENSIONS.indexOf(b.extension)
  );
}

function withoutExtension(path: string): string {
  return path.replace(/\.(mo|po|json)$/, "");
}

/** Why a file is left over beside `used`, the catalog of its language, if there is one. */
export function reasonToLeave(file: CatalogFile, used: CatalogFile | undefined): string {
  if (file.isCopy)
    return "it is named like a copy; move it elsewhere, or rename it if it is the catalog";
  if (/\.txt$/i.test(file.path))
    return "it ends in .txt; move it elsewhere, or if it is the catalog, name it as in de.po";
  if (!file.language) return "its path tells no known language; name it as in de.po";
  const rival = used ? `${used.path} is also of ${file.language}` : "others are under LC_MESSAGES";
  return `${rival}; name every file after its domain, and make a localizer for each`;
}

/** Of the `eligible` files, the best for each language is its catalog. */
export function catalogSetOf<File extends CatalogFile>(
  files: readonly File[],
  eligible: readonly File[] = files,
): CatalogSet<File> {
  const best = new Map<string, File>();
  for (const file of [...eligible].sort(byPrecedence)) {
    if (file.language && !best.has(file.language)) best.set(file.language, file);
  }
  const leftovers = files.flatMap((file) => {
    const used = best.get(file.language ?? "");
    // One catalog may well be there as both its PO file and what was compiled from it.
    if (used && withoutExtension(used.path) === withoutExtension(file.path)) return [];
    return [{ file, reason: reasonToLeave(file, used) }];
  });
  return { catalogs: new Map([...best].sort(([a], [b]) => (a < b ? -1 : 1))), leftovers };
}

/** With no template to go by, the files must be of one domain, and GNU's layout hides the others. */
export function eligibleByPath<File extends CatalogFile>(files: readonly File[]): File[] {
  const hasGnuLayout = files.some(({ place }) => place?.layout === LAYOUTS[0]);
  const eligible = files.filter(
    ({ place }) => !hasGnuLayout || !place || place.layout === LAYOUTS[0],
  );
  const [domain, another] = new Set(eligible.flatMap(({ place }) => place?.domain ?? []));
  if (!domain || !another) return eligible;
  const examples = `${quote(domain)} and ${quote(another)}`;
  const advice = "choose one, by the option domain or by the keys of catalogs";
  throw new CatalogError(`the catalogs are of several domains, such as ${examples}: ${advice}`);
}

export function noCatalogError(problem: string): CatalogError {
  return new CatalogError(
    `${problem}: expected one of ${LAYOUTS.join(", ")}, where L is a language, ` +
      `and then .${EXTENSIONS.join(" or .")}`,
  );
}
