// Checks one file. Whatever keeps it from being read becomes a diagnostic too.

import type { Catalog } from "../catalog/catalog.js";
import { CatalogError } from "../catalog/catalog-error.js";
import { checkCatalog } from "../check/catalog-check.js";
import type { Diagnostic } from "../check/diagnostic.js";
import { readCatalogFile } from "../files/catalog-files.js";
import { reasonOf } from "./terminal.js";

export interface FileDiagnostic extends Omit<Diagnostic, "code"> {
  readonly code: Diagnostic["code"] | "unreadable";
}

export interface CheckedFile {
  readonly file: string;
  readonly catalog?: Catalog;
  readonly diagnostics: readonly FileDiagnostic[];
}

export function unreadable(file: string, error: unknown): CheckedFile {
  const line = error instanceof CatalogError ? error.line : undefined;
  const message = reasonOf(error).replace(/^line \d+: /, "");
  return {
    file,
    diagnostics: [
      { severity: "error", code: "unreadable", message, ...(line && { line, column: 1 }) },
    ],
  };
}

export function checkFile(file: string): CheckedFile {
  let catalog: Catalog;
  try {
    catalog = readCatalogFile(file);
  } catch (error) {
    return unreadable(file, error);
  }
  return { file, catalog, diagnostics: checkCatalog(catalog) };
}
