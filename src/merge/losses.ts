// Merges that are always a slip: by a template that came out empty; and by one that has nothing to do
// with the file, if it prunes or is a catalog itself. Each throws CatalogError. What a rightful
// `--prune` deletes is counted here too.

import { isHeader } from "../catalog/catalog.js";
import { CatalogError } from "../catalog/catalog-error.js";
import { hasTranslation, holdsWork, type PoDocument, type PoEntry } from "../catalog/po/entry.js";

function messagesIn({ entries }: PoDocument): PoEntry[] {
  return entries.filter((entry) => !isHeader(entry));
}

function isLiveTranslation(entry: PoEntry): boolean {
  return !entry.isObsolete && hasTranslation(entry);
}

export function refuseTotalLoss(
  old: PoDocument,
  merged: PoDocument,
  { prune: prunes, isByCatalog }: { readonly prune: boolean; readonly isByCatalog?: boolean },
): void {
  const before = messagesIn(old);
  const after = messagesIn(merged).filter(({ isObsolete }) => !isObsolete);
  if (after.length === 0 && before.some(prunes ? holdsWork : isLiveTranslation)) {
    throw new CatalogError(
      "the template has no messages, so no translation would be left; run extract on the folder that has your source",
    );
  }
  if (!prunes && !isByCatalog) return;
  const kept = new Set(after.flatMap(({ translations }) => translations));
  const isKept = ({ translations }: PoEntry): boolean =>
    translations.some((text) => text !== "" && kept.has(text));
  const translated = before.filter(isLiveTranslation);
  if (translated.length === 0 || translated.some(isKept)) return;
  throw new CatalogError(
    isByCatalog
      ? "every translation in this file would be retired by a catalog that is no template; the template goes first, as in merge po/messages.pot po"
      : "--prune would delete every translation in this file; if the template is the right one, merge without --prune first",
  );
}

/**
 * How many entries with a translator's work in them have no place in the merged file.
 * @example countDeleted(document, mergeDocument(document, messages, { fuzzy: true, prune: true }));
 */
export function countDeleted(old: PoDocument, merged: PoDocument): number {
  const kept = new Set(merged.entries.map(({ original }) => original));
  return messagesIn(old).filter((entry) => holdsWork(entry) && !kept.has(entry.original)).length;
}
