// Data → an expression whose text no bundler and no page acts on.

import { escapeUnit } from "../syntax/quotation.js";

/**
 * Tools further down the line replace or act on some text even inside a string. Each pattern
 * matches one character without which that text is not there.
 */
const HAZARDS = [
  /<(?=[/!]|script)/, // `<script>`, `</script>` and `<!--`, where a chunk is inlined in a page
  /\/(?=[/*])|(?<=\*)\//, // `//# sourceMappingURL=` and other comments that mean something
  /\.(?=[a-z])/, // `import.meta.env` and `process.env`
  /_/, // `__VITE_ASSET__`, `__webpack_require__` and `NODE_ENV`
  /~/, // `!~{001}~`, which stands for a chunk's hash
  /(?<=typeof) /, // `typeof window`
  /[\u2028\u2029]/, // line ends, to older parsers
];

/** An expression for `data`. The escapes are JSON's, as a bundler would undo JavaScript's. */
export function inertExpression(data: unknown): string {
  const hazard = new RegExp(HAZARDS.map(({ source }) => source).join("|"), "g");
  const json = JSON.stringify(data).replace(hazard, escapeUnit);
  return `JSON.parse(${JSON.stringify(json)})`;
}
