// From catalog files to one catalog for each language. Files of several domains throw CatalogError.

import type { Catalog } from "../../catalog/catalog.js";
import { CatalogError } from "../../catalog/catalog-error.js";
import { type CatalogPlace, EXTENSIONS, LAYOUTS } from "../../locale/catalog-paths.js";
import { identityOf } from "../../locale/names/identity.js";
import { quote } from "../../syntax/quotation.js";

export interface CatalogFile extends CatalogPlace {
  readonly path: string;
}

function byPrecedence(a: CatalogFile, b: CatalogFile): number {
  return (
    LAYOUTS.indexOf(a.layout) - LAYOUTS.indexOf(b.layout) ||
    EXTENSIONS.indexOf(a.extension) - EXTENSIONS.indexOf(b.extension)
  );
}

/** Hears of a file that is not used, and why. */
export type UnusedHandler = (path: string, reason: string) => void;

function withoutExtension(path: string): string {
  return path.replace(/\.(mo|po|json)$/, "");
}

/** The path of the best file for each language, unless that is among `taken`. */
export function pathsByLanguage(
  files: readonly CatalogFile[],
  onUnused: UnusedHandler,
  taken: ReadonlyMap<string, string> = new Map(),
): Map<string, string> {
  const ofFirstLayout = files.filter(({ layout }) => layout === LAYOUTS[0]);
  const eligible = ofFirstLayout.length ? ofFirstLayout : [...files];
  const [domain, another] = new Set(eligible.flatMap((file) => file.domain ?? []));
  if (domain && another) {
    const examples = `${quote(domain)} and ${quote(another)}`;
    const advice = "choose one, by the option domain or by the keys of catalogs";
    throw new CatalogError(`the catalogs are of several domains, such as ${examples}: ${advice}`);
  }
  const paths = new Map(taken);
  for (const { language, path } of eligible.sort(byPrecedence)) {
    if (!paths.has(language)) paths.set(language, path);
  }
  for (const { path, language } of files) {
    const used = paths.get(language);
    // One catalog may well be there as both its PO file and what was compiled from it.
    if (used && withoutExtension(used) === withoutExtension(path)) continue;
    const rival = used ? `${used} is also of ${language}` : "others are under LC_MESSAGES";
    onUnused(path, `${rival}; name every file after its domain, and make a localizer for each`);
  }
  return paths;
}

export function noCatalogError(problem: string): CatalogError {
  return new CatalogError(
    `${problem}: expected one of ${LAYOUTS.join(", ")}, where L is a language, ` +
      `and then .${EXTENSIONS.join(" or .")}`,
  );
}

/**
 * Plurals and direction follow a catalog's Language header. Where that is missing, or was left
 * over from another language or script, the name under which the catalog was found takes its place.
 */
export function withLanguage(catalog: Catalog, name: string): Catalog {
  const stated = identityOf(catalog.headers.language ?? "");
  const found = identityOf(name);
  if (stated?.language === found?.language && stated?.script === found?.script) return catalog;
  return { ...catalog, headers: { ...catalog.headers, language: name } };
}
