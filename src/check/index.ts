export { checkCatalog } from "./catalog-check.js";
export { checkFormat } from "./checks/translation.js";
export type { Diagnostic, DiagnosticCode } from "./diagnostic.js";
export { explain } from "./wording/explanation.js";
