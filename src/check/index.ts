export { checkCatalog } from "./catalog-check.js";
export type { Diagnostic, DiagnosticCode } from "./diagnostic.js";
export { explain } from "./explanation.js";
export { checkFormat } from "./format-check.js";
