// What a build found, in words for a bundler to print. Under `strict`, an error throws.

import { CatalogError } from "../catalog/catalog-error.js";
import { type Diagnostic, isError } from "../check/diagnostic.js";
import { shortPath } from "../files/paths.js";
import type { Notice } from "../files/templates/build-input.js";
import { printable } from "../syntax/quotation.js";
import type { ImportOptions } from "./options.js";

export interface Finding {
  readonly text: string;
  /** Whether a strict build fails for it. */
  readonly isFault: boolean;
  /** What a build that goes on adds to the text. */
  readonly outcome: string;
}

export interface ImportedModule {
  readonly code: string;
  readonly warnings: readonly string[];
}

/** The bundler prints the message. A trace through our code would only bury it. */
export function reportOf(message: string): Error {
  const report = new CatalogError(message);
  report.stack = message;
  return report;
}

/** webpack caches a module's warnings with it, and can store only the built-in classes of errors. */
export function warningOf(message: string): Error {
  return Object.assign(new Error(message), { stack: message });
}

export function describeDiagnostic(path: string, diagnostic: Diagnostic): Finding {
  const { line, column = 1, message, suggestion } = diagnostic;
  const place = line === undefined ? shortPath(path) : `${shortPath(path)}:${line}:${column}`;
  const fix =
    suggestion === undefined ? "" : `\n  Write instead: ${printable(JSON.stringify(suggestion))}`;
  const isFault = isError(diagnostic);
  const outcome = isFault ? "\n  What this affects is left out of the build." : "";
  return { text: `${place}: ${printable(message)}${fix}`, isFault, outcome };
}

export function describeNotice({ path, problem, isFault }: Notice): Finding {
  return { text: `${shortPath(path)}: ${printable(problem)}`, isFault, outcome: "" };
}

export function warningsOf(findings: readonly Finding[], { strict }: ImportOptions): string[] {
  const faults = findings.filter(({ isFault }) => isFault);
  if (strict && faults.length > 0) throw reportOf(faults.map(({ text }) => text).join("\n"));
  return findings.map(({ text, outcome }) => text + outcome);
}
