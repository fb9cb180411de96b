// A catalog less its faulty entries, for a build that must go on.

import type { Catalog, CatalogEntry } from "../catalog/catalog.js";
import { FormatError } from "../syntax/format-error.js";
import { type CatalogReport, examineCatalog } from "./catalog-check.js";
import { objectionTo } from "./checks/directives.js";
import { oversizeFault } from "./checks/source.js";
import { isPlainFormat } from "./expectations/entry-reading.js";
import { flaggedLanguage, JAVASCRIPT } from "./expectations/format-flags.js";
import { standardOf } from "./expectations/source-formats.js";

export interface PrunedCatalog extends CatalogReport {
  readonly catalog: Catalog;
}

/**
 * Leaves out each entry that has an error, and every plural if the rule has one. An entry with only
 * warnings stays: it may be no format at all, and `t` guards against it in any case.
 * @param fallbackLocale the language to go by if the header names none
 * @example writeJed(withoutFaults(parseCatalog(bytes)).catalog);
 */
export function withoutFaults(catalog: Catalog, fallbackLocale?: string): PrunedCatalog {
  const report = examineCatalog(catalog, fallbackLocale);
  const entries = catalog.entries.filter((entry) => !report.faulty.has(entry));
  return { ...report, catalog: { ...catalog, entries } };
}

function isUnflaggedAndRefused(entry: CatalogEntry): boolean {
  if (flaggedLanguage(entry.flags) !== "unflagged" || oversizeFault(entry)) return false;
  const standard = standardOf(entry, JAVASCRIPT);
  if (standard instanceof FormatError || !isPlainFormat(standard)) return false;
  return entry.translations.some((text) => objectionTo(text, standard));
}

/**
 * Flags each entry that is plainly a format and that `t` would pass over. Its fault is then an
 * error, where for lack of the flag it was a warning.
 */
export function withRefusedFlagged(catalog: Catalog): Catalog {
  const entries = catalog.entries.map((entry) =>
    isUnflaggedAndRefused(entry) ? { ...entry, flags: [...entry.flags, "js-format"] } : entry,
  );
  return { ...catalog, entries };
}
