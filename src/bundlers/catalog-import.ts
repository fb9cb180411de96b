// An imported PO file → a module of its catalog, less its faulty entries. A file that cannot be read
// throws.

import { parseCatalog } from "../catalog/any-format.js";
import type { Catalog } from "../catalog/catalog.js";
import { CatalogError } from "../catalog/catalog-error.js";
import { withoutFaults } from "../check/pruning.js";
import { isEmptyCatalog } from "../files/catalog-files.js";
import { locateAlone } from "../files/catalog-sets/located-file.js";
import { shortPath } from "../files/paths.js";
import { writeCatalogModule } from "../generate/catalog-module.js";
import { describeDiagnostic, type ImportedModule, reportOf, warningsOf } from "./findings.js";
import type { ImportOptions } from "./options.js";

function read(path: string, content: Uint8Array): Catalog {
  try {
    return parseCatalog(content);
  } catch (error) {
    if (!(error instanceof CatalogError)) throw error;
    throw reportOf(`${shortPath(path)}: ${error.message}`);
  }
}

export function importCatalog(
  path: string,
  content: Uint8Array,
  options: ImportOptions,
): ImportedModule {
  const whole = read(path, content);
  const { catalog, diagnostics } = withoutFaults(whole, locateAlone(path).language);
  const findings = diagnostics
    .map((diagnostic) => describeDiagnostic(path, diagnostic))
    .map((finding) => (isEmptyCatalog(whole) ? { ...finding, isFault: true } : finding));
  const warnings = warningsOf(findings, options);
  return { code: writeCatalogModule(catalog), warnings };
}
