// Sets translations in a PO file, and leaves the rest of it byte for byte. A broken file, or an
// edit that does not fit it, throws CatalogError.

import { quote } from "../../syntax/quotation.js";
import { type CatalogEntry, keyOf } from "../catalog.js";
import { CatalogError } from "../catalog-error.js";
import { expandMacros } from "../system-macros.js";
import { readPoDocument } from "./document.js";
import { type PoEntry, withTranslations } from "./entry.js";
import { writePo } from "./writer.js";

/** An entry as `parseCatalog` gives it, with new `translations`. */
export interface TranslationEdit extends CatalogEntry {
  /** Whether a fuzzy mark stays. By default it goes, since someone has now seen to the entry. */
  readonly keepsFuzzy?: boolean;
}

function applyEdit(entry: PoEntry, edit: TranslationEdit): PoEntry {
  // A catalog has `%lu` where its file has `%<PRIu64>`, and that alone is no edit.
  const translations = edit.translations.map((text, form) => {
    const written = entry.translations[form] ?? "";
    return expandMacros(written) === text ? written : text;
  });
  const fits = entry.plural === undefined ? translations.length === 1 : translations.length > 0;
  if (!fits) {
    const problem = `${quote(entry.id)} cannot have ${translations.length} translations`;
    throw new CatalogError(problem, entry.original?.line);
  }
  return edit.keepsFuzzy ? { ...entry, translations } : withTranslations(entry, translations);
}

/**
 * Of two entries with one msgid, the edit's `line` picks one; else the first is taken.
 * @example setTranslations(bytes, [{ ...catalog.entries[0], translations: ["Sichern"] }]);
 */
export function setTranslations(bytes: Uint8Array, edits: readonly TranslationEdit[]): Uint8Array {
  const document = readPoDocument(bytes);
  const places = new Map<string, number[]>();
  document.entries.forEach((entry, index) => {
    const key = expandMacros(keyOf(entry));
    if (!entry.isObsolete) places.set(key, [...(places.get(key) ?? []), index]);
  });
  const entries = [...document.entries];
  for (const edit of edits) {
    const indices = places.get(expandMacros(keyOf(edit))) ?? [];
    const index = indices.find((at) => entries[at]?.original?.line === edit.line) ?? indices[0];
    if (index === undefined) throw new CatalogError(`${quote(edit.id)} is not in the catalog`);
    entries[index] = applyEdit(entries[index] as PoEntry, edit);
  }
  return writePo({ ...document, entries });
}
