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

/** The path of the best file for each language. */
export function pathsByLanguage(files: readonly CatalogFile[]): Map<string, string> {
  const ofFirstLayout = files.filter(({ layout }) => layout === LAYOUTS[0]);
  const eligible = ofFirstLayout.length ? ofFirstLayout : [...files];
  const [domain, another] = new Set(eligible.flatMap((file) => file.domain ?? []));
  if (domain && another) {
    const examples = `${quote(domain)} and ${quote(another)}`;
    throw new CatalogError(`the catalogs are of several domains, such as ${examples}: choose one`);
  }
  const paths = new Map<string, string>();
  for (const { language, path } of eligible.sort(byPrecedence)) {
    if (!paths.has(language)) paths.set(language, path);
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
