// A catalog → the source of a module that exports it. The module imports nothing, so it resolves
// from any folder, and its chunk changes only when the translations do.

import type { Catalog } from "../catalog/catalog.js";
import { parseJed } from "../catalog/jed/reader.js";
import { writeJed } from "../catalog/jed/writer.js";
import { inertExpression } from "./inert-text.js";

/** It holds what `compile` would write: no comments, no fuzzy entries and no one's address. */
export function writeCatalogModule(catalog: Catalog): string {
  const { headers, headerEntry, entries } = parseJed(JSON.parse(writeJed(catalog)));
  const rows = entries.map(({ id, translations, context }) =>
    context === undefined ? [id, translations] : [id, translations, context],
  );
  return `const { headers, headerEntry, rows } = ${inertExpression({ headers, headerEntry, rows })};
const entries = rows.map(([id, translations, context]) => ({ context, id, translations, flags: [] }));
export default { headers, headerEntry, entries };
`;
}
