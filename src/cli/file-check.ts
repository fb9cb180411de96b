// Checks one file. Whatever keeps it from being read becomes a diagnostic too.

import { existsSync } from "node:fs";
import { basename, resolve } from "node:path";
import type { Catalog } from "../catalog/catalog.js";
import { CatalogError } from "../catalog/catalog-error.js";
import type { Tally } from "../check/catalog-check.js";
import { describeDifference } from "../check/checks/stale-mo.js";
import type { Diagnostic } from "../check/diagnostic.js";
import { withoutFaults } from "../check/pruning.js";
import { readCatalogFile } from "../files/catalog-files.js";
import { describeContradiction, locateAlone } from "../files/catalog-sets/located-file.js";
import type { Found } from "../files/folder-search.js";
import { languageOfCatalog } from "../locale/catalog-language.js";
import { reasonOf } from "./output/terminal.js";

export interface FileDiagnostic extends Omit<Diagnostic, "code"> {
  readonly code:
    | Diagnostic["code"]
    | "unreadable"
    | "stale-mo"
    | "wrong-language"
    | "unused-file"
    | "unknown-completeness";
}

/** What is known of a file that could be read. */
interface Contents {
  readonly catalog: Catalog;
  /** The catalog less its entries that have an error. */
  readonly sound: Catalog;
  readonly tally: Readonly<Tally>;
  /** Empty if neither its path nor its header tells it. */
  readonly language: string;
}

export interface CheckedFile {
  readonly file: string;
  readonly contents?: Contents;
  readonly diagnostics: readonly FileDiagnostic[];
  /** For the summary: why less was asked of it than one might think. */
  readonly note?: string;
}

function unreadable(file: string, failure: unknown): CheckedFile {
  const message = reasonOf(failure).replace(/^line \d+: /, "");
  const diagnostic: FileDiagnostic = { severity: "error", code: "unreadable", message };
  const line = failure instanceof CatalogError ? failure.line : undefined;
  return { file, diagnostics: [line ? { ...diagnostic, line, column: 1 } : diagnostic] };
}

export function checkFile({ path: file, failure }: Found): CheckedFile {
  if (failure) return unreadable(file, failure);
  let catalog: Catalog;
  try {
    catalog = readCatalogFile(file);
  } catch (error) {
    return unreadable(file, error);
  }
  const [name, stated] = [locateAlone(file).language, catalog.headers.language];
  const { catalog: sound, tally, diagnostics } = withoutFaults(catalog, name);
  const contents = { catalog, sound, tally, language: languageOfCatalog(name, stated) };
  const message = describeContradiction(file, name, stated);
  if (!message) return { file, contents, diagnostics };
  const contradiction: FileDiagnostic = { severity: "warning", code: "wrong-language", message };
  return { file, contents, diagnostics: [contradiction, ...diagnostics] };
}

/** A blank file is no catalog. That is a mere warning only where a search came upon it. */
export function refusingBlank(checked: CheckedFile): CheckedFile {
  if (checked.contents?.catalog.text?.trim() !== "") return checked;
  const message = "this file is empty, so it is no catalog. Restore it, or delete it.";
  return { ...checked, diagnostics: [{ severity: "error", code: "empty-catalog", message }] };
}

/** The PO file beside an MO file, or the reverse. */
export function twinOf(file: string): string | undefined {
  if (file.endsWith(".mo")) return file.replace(/mo$/, "po");
  return file.endsWith(".po") ? file.replace(/po$/, "mo") : undefined;
}

function differenceFromTwin(catalog: Catalog, isMo: boolean, twin: string): string | undefined {
  try {
    const other = readCatalogFile(twin);
    return isMo ? describeDifference(catalog, other) : describeDifference(other, catalog);
  } catch (error) {
    return `that ${basename(twin)} cannot be read (${reasonOf(error)})`;
  }
}

/**
 * A program loads the MO file, so what was mended in the PO file beside it is not shown yet. A pair
 * is reported once: at its MO file, if that is among the absolute paths in `checked`.
 */
export function staleMoWarning(
  { file, contents }: CheckedFile,
  checked: ReadonlySet<string>,
): FileDiagnostic | undefined {
  const twin = twinOf(file);
  if (!contents || !twin || !existsSync(twin)) return undefined;
  const isMo = file.endsWith(".mo");
  if (!isMo && checked.has(resolve(twin))) return undefined;
  const difference = differenceFromTwin(contents.catalog, isMo, twin);
  if (!difference) return undefined;
  const [mo, po] = (isMo ? [file, twin] : [twin, file]).map((path) => basename(path));
  const message = `${mo} differs from ${po} in ${difference}, and is loaded in its place. Run msgfmt again, or delete ${mo}.`;
  return { severity: "warning", code: "stale-mo", message };
}
