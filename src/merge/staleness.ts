// Whether a file is up to date, for `extract --check` and `merge --check`. A new release may word its
// comments anew, or leave out entries that nobody needs, and neither may fail a user's CI.

import { readPoDocument } from "../catalog/po/document.js";
import { holdsWork, type PoEntry } from "../catalog/po/entry.js";
import { programmersNotes } from "../extract/standard-notes.js";
import { variantOf } from "../translate/variants.js";

function substanceOf(bytes: Uint8Array, isNeeded: (entry: PoEntry) => boolean): string {
  // No reader sees an ordinal that the language does without, even if someone has filled it.
  const isIdle = (entry: PoEntry): boolean =>
    !entry.isObsolete &&
    !isNeeded(entry) &&
    (!holdsWork(entry) || variantOf(entry.context)?.kind === "ordinal");
  const counted = readPoDocument(bytes).entries.filter((entry) => !isIdle(entry));
  return JSON.stringify(
    counted.map(({ original: _, notes, ...entry }) => [entry, programmersNotes(notes)]),
  );
}

/**
 * Whether `old` says all that `fresh` does, and no more. A broken file throws CatalogError.
 * @example isUpToDate(bytes, update.bytes, neededAmong(messages, "de"));
 */
export function isUpToDate(
  old: Uint8Array,
  fresh: Uint8Array,
  isNeeded: (entry: PoEntry) => boolean = () => true,
): boolean {
  return old === fresh || substanceOf(old, isNeeded) === substanceOf(fresh, isNeeded);
}
