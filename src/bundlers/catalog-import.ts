// What the plug-in and the loader both do with an imported file: read it, check it, and leave out
// its faulty entries with a warning. A file that cannot be read throws, and under `strict` so does
// one with an error.

import { relative } from "node:path";
import { parseCatalog } from "../catalog/any-format.js";
import type { Catalog } from "../catalog/catalog.js";
import { CatalogError } from "../catalog/catalog-error.js";
import { type Diagnostic, isError } from "../check/diagnostic.js";
import { withoutFaults, withRefusedFlagged } from "../check/pruning.js";
import { languageInPath } from "../files/catalog-files.js";
import { printable } from "../syntax/quotation.js";
import { writeCatalogModule } from "./catalog-module.js";

/**
 * The options of the plug-in and of the loader.
 * @example intlPrintf({ strict: true });
 */
export interface ImportOptions {
  /** Fails the build for an error in a catalog, in place of leaving its entry out. */
  readonly strict?: boolean | undefined;
}

export interface CatalogImport {
  readonly code: string;
  readonly warnings: readonly string[];
}

/** A misspelt `strict` would let through the very faults that it was meant to stop. */
export function checkOptions(options: ImportOptions): void {
  const unknown = Object.keys(options).find((name) => name !== "strict");
  if (unknown) throw new TypeError(`intl-printf has no option "${unknown}", only "strict"`);
  if (typeof (options.strict ?? false) !== "boolean") {
    throw new TypeError("strict must be true or false");
  }
}

/** The bundler prints the message. A trace through our code would only bury it. */
export function reportOf(message: string): Error {
  const report = new CatalogError(message);
  report.stack = message;
  return report;
}

function read(file: string, content: Uint8Array): Catalog {
  try {
    return parseCatalog(content);
  } catch (error) {
    if (!(error instanceof CatalogError)) throw error;
    throw reportOf(`${file}: ${error.message}`);
  }
}

function describe(file: string, { line, column = 1, message, suggestion }: Diagnostic): string {
  const place = line === undefined ? file : `${file}:${line}:${column}`;
  const fault = `${place}: ${printable(message)}`;
  if (suggestion === undefined) return fault;
  return `${fault}\n  Write instead: ${printable(JSON.stringify(suggestion))}`;
}

export function importCatalog(
  path: string,
  content: Uint8Array,
  { strict }: ImportOptions,
): CatalogImport {
  const file = printable(relative(process.cwd(), path));
  const flagged = withRefusedFlagged(read(file, content));
  const { catalog, diagnostics } = withoutFaults(flagged, languageInPath(path));
  if (strict && diagnostics.some(isError)) {
    const errors = diagnostics.filter(isError).map((error) => describe(file, error));
    throw reportOf(errors.join("\n"));
  }
  const warnings = diagnostics.map((diagnostic) => {
    const outcome = isError(diagnostic) ? "\n  What this affects is left out of the build." : "";
    return describe(file, diagnostic) + outcome;
  });
  return { code: writeCatalogModule(catalog), warnings };
}
