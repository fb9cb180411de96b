// Which entries of a merged catalog still need a translator, as `check` and `merge` see them. A
// catalog whose plural rule is in error throws CatalogError, since no plural could be judged.

import { type CatalogEntry, isHeader, keyOf } from "../catalog/catalog.js";
import { CatalogError } from "../catalog/catalog-error.js";
import { hasTranslation, type PoDocument, type PoEntry } from "../catalog/po/entry.js";
import { headerCatalog } from "../catalog/po/header.js";
import { withMacrosExpanded } from "../catalog/po/reader.js";
import { examineCatalog } from "../check/catalog-check.js";
import { examineRule } from "../check/checks/plural-rule.js";
import { isError } from "../check/diagnostic.js";
import { stateOf } from "../merge/catalog-update.js";

/** A PO file in line with its template. */
export interface MergedCatalog {
  readonly document: PoDocument;
  /** Empty if it is unknown. */
  readonly language: string;
}

/** What is known of a catalog's entries. */
export interface Review {
  /** The first error of `check` in each entry that has one. */
  readonly errors: ReadonlyMap<PoEntry, string>;
  /** Whether an entry is untranslated, fuzzy or in error. */
  readonly isOpen: (entry: PoEntry) => boolean;
}

/**
 * Those that are neither the header nor obsolete.
 * @example liveEntries(readPoDocument(bytes)).length;
 */
export function liveEntries({ entries }: PoDocument): PoEntry[] {
  return entries.filter((entry) => !entry.isObsolete && !isHeader(entry));
}

/**
 * Checks the entries that have a translation.
 * @example liveEntries(merged.document).filter(reviewCatalog(merged).isOpen);
 */
export function reviewCatalog({ document, language }: MergedCatalog): Review {
  const live = liveEntries(document).filter(hasTranslation);
  // A catalog with a text is checked as a PO file, in which flags count. No place in it is needed.
  const catalog = { ...headerCatalog(document), entries: live.map(withMacrosExpanded), text: "" };
  const { fault, spareForms } = examineRule(catalog, language);
  if (fault && isError(fault)) {
    throw new CatalogError(`${fault.message} Run check, which shows how to mend it.`);
  }
  const byKey = new Map<string, string>();
  for (const found of examineCatalog(catalog, language).diagnostics.filter(isError).reverse()) {
    byKey.set(keyOf({ context: found.context, id: found.id ?? "" }), found.message);
  }
  const errors = new Map<PoEntry, string>();
  live.forEach((entry, index) => {
    const message = byKey.get(keyOf(catalog.entries[index] as CatalogEntry));
    if (message) errors.set(entry, message);
  });
  const isOpen = (entry: PoEntry): boolean =>
    errors.has(entry) || stateOf(entry, spareForms) !== "translated";
  return { errors, isOpen };
}
