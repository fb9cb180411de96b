// A catalog as a page gets it: the template's messages alone, checked against the template's sources.

import { type Catalog, type CatalogEntry, isServed, keyOf } from "../catalog/catalog.js";
import { isFormatFlag } from "../catalog/po/entry.js";
import type { CatalogReport } from "../check/catalog-check.js";
import { withoutFaults } from "../check/pruning.js";
import { withLanguage } from "../translate/choosing/catalog-tags.js";
import { isObjection, vet } from "../translate/vetting/usability.js";

export interface ShippedEntry extends CatalogEntry {
  /** Whether `t` would pass it over, though the checker lets it stand as plain text. */
  readonly isText: boolean;
}

export interface ShippedCatalog extends Catalog {
  readonly entries: readonly ShippedEntry[];
}

export interface Shipment extends Pick<CatalogReport, "diagnostics" | "tally"> {
  readonly catalog: ShippedCatalog;
}

/** A PO file that was not merged yet may have an older plural source, and lack a flag. */
function underSource(entry: CatalogEntry, source: CatalogEntry): CatalogEntry {
  const formatFlags = source.flags.filter(isFormatFlag);
  const flags = [...new Set([...formatFlags, ...entry.flags])];
  const translations =
    source.plural === undefined ? entry.translations.slice(0, 1) : entry.translations;
  return { ...entry, plural: source.plural, translations, flags };
}

function isText(entry: CatalogEntry): boolean {
  return entry.translations.some((text) => text !== "" && isObjection(vet(text, entry)));
}

/** `language` is the catalog's tag. An entry with an error is left out. */
export function ship(catalog: Catalog, language: string, template: Catalog): Shipment {
  const sources = new Map(template.entries.map((source) => [keyOf(source), source]));
  const wanted = catalog.entries.flatMap((entry) => {
    const source = sources.get(keyOf(entry));
    return source ? [underSource(entry, source)] : [];
  });
  const own = { ...catalog, entries: wanted };
  const { catalog: sound, diagnostics, tally } = withoutFaults(own, language);
  const entries = sound.entries
    .filter(isServed)
    .map((entry) => ({ ...entry, isText: isText(entry) }));
  return { catalog: { ...withLanguage(sound, language), entries }, diagnostics, tally };
}
