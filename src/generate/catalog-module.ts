// A catalog → the source of a module that exports it. The module imports nothing, so it resolves
// from any folder, and its chunk changes only when the translations do.

import type { Catalog } from "../catalog/catalog.js";
import { parseJed } from "../catalog/jed/reader.js";
import { writeJed } from "../catalog/jed/writer.js";
import { escapeUnit } from "../syntax/quotation.js";

/**
 * Tools further down the line replace or act on some text even inside a string. Each pattern
 * matches one character without which that text is not there.
 */
const HAZARDS = [
  /</, // `</script>` and `<!--`, where a chunk is inlined in a page
  /\//, // `//# sourceMappingURL=` and other comments that mean something
  /\.(?=[a-z])/, // `import.meta.env` and `process.env`
  /_/, // `__VITE_ASSET__`, `__webpack_require__` and `NODE_ENV`
  /~/, // `!~{001}~`, which stands for a chunk's hash
  /(?<=typeof) /, // `typeof window`
  /[\u2028\u2029]/, // line ends, to older parsers
];

/** An expression for `data`. The escapes are JSON's, as a bundler would undo JavaScript's. */
function inertExpression(data: unknown): string {
  const hazard = new RegExp(HAZARDS.map(({ source }) => source).join("|"), "g");
  const json = JSON.stringify(data).replace(hazard, escapeUnit);
  return `JSON.parse(${JSON.stringify(json)})`;
}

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
