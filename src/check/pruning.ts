// A catalog less its faulty entries, for a build that must go on.

import type { Catalog } from "../catalog/catalog.js";
import { type CatalogReport, examineCatalog } from "./catalog-check.js";

export interface PrunedCatalog extends CatalogReport {
  readonly catalog: Catalog;
}

/**
 * Leaves out each entry that has an error, and every plural if the rule has one. An entry with only
 * warnings stays: it may be no format at all, and `t` guards against it in any case.
 * @param name the locale name in its path, if that has one
 * @example writeJed(withoutFaults(parseCatalog(bytes)).catalog);
 */
export function withoutFaults(catalog: Catalog, name?: string): PrunedCatalog {
  const report = examineCatalog(catalog, name);
  const entries = catalog.entries.filter((entry) => !report.faulty.has(entry));
  return { ...report, catalog: { ...catalog, entries } };
}
