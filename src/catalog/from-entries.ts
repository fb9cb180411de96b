// Entries, from whichever reader → a catalog. A plural rule past its limit throws CatalogError.

import { type Catalog, type CatalogEntry, isHeader } from "./catalog.js";
import { enforceListLength } from "./limits.js";
import { parsePluralForms } from "./plural-rules/rule.js";

/** Of two fields with one name, the first counts. */
function parseHeaders(header: string): Record<string, string> {
  enforceListLength("the header", header);
  const headers: Record<string, string> = Object.create(null);
  for (const line of header.split("\n")) {
    const colon = line.indexOf(":");
    if (colon <= 0) continue;
    const name = line.slice(0, colon).trim().toLowerCase();
    headers[name] ??= line.slice(colon + 1).trim();
  }
  return headers;
}

export function assembleCatalog(all: readonly CatalogEntry[], text?: string): Catalog {
  const headerEntry = all.find(isHeader);
  const headers = parseHeaders(headerEntry?.translations[0] ?? "");
  const entries = all.filter((entry) => entry !== headerEntry);
  const catalog = { headers, headerEntry, entries, text };
  // Refuses a rule that is past the limit now, and not at its first use.
  parsePluralForms(catalog);
  return catalog;
}
