// A catalog file with the edits made to it so far. One that cannot be read throws CatalogError.

import { keyOf } from "../../src/catalog/catalog.js";
import { setTranslations } from "../../src/catalog/po/editing.js";
import { checkCatalog, type Diagnostic } from "../../src/check/index.js";
import { type Catalog, type CatalogEntry, parseCatalog } from "../../src/gettext.js";

/** One byte past the reader's limit is enough for it to refuse a file. */
const MOST_BYTES_READ = 64 * 1024 * 1024 + 1;

export interface Row {
  /** As it stands in the file. */
  readonly entry: CatalogEntry;
  /** Undefined until the message is edited or accepted. */
  edited: readonly string[] | undefined;
  hasProblems: boolean;
}

export interface OpenFile {
  readonly name: string;
  readonly bytes: Uint8Array;
  readonly catalog: Catalog;
  readonly diagnostics: readonly Diagnostic[];
  /** Those with problems come first. */
  readonly rows: readonly Row[];
}

export async function readFile(file: File): Promise<OpenFile> {
  const bytes = new Uint8Array(await file.slice(0, MOST_BYTES_READ).arrayBuffer());
  const catalog = parseCatalog(bytes);
  const diagnostics = checkCatalog(catalog);
  const faulty = new Set(
    diagnostics.flatMap(({ context, id }) => (id === undefined ? [] : keyOf({ context, id }))),
  );
  const all = catalog.entries.map(
    (entry): Row => ({ entry, edited: undefined, hasProblems: faulty.has(keyOf(entry)) }),
  );
  const rows = [...all.filter((row) => row.hasProblems), ...all.filter((row) => !row.hasProblems)];
  return { name: file.name, bytes, catalog, diagnostics, rows };
}

export function translationsOf({ entry, edited }: Row): readonly string[] {
  return edited ?? entry.translations;
}

export function isFuzzy({ entry, edited }: Row): boolean {
  return edited === undefined && entry.flags.includes("fuzzy");
}

export function isUntranslated(row: Row): boolean {
  return translationsOf(row).includes("");
}

/** MO and JSON are compiled from a PO file, and that is the one to mend. */
export function canBeSaved({ catalog }: OpenFile): boolean {
  return catalog.text !== undefined;
}

export function editedBytes({ bytes, rows }: OpenFile): Uint8Array {
  const edits = rows.flatMap(({ entry, edited }) =>
    edited ? { ...entry, translations: edited } : [],
  );
  return setTranslations(bytes, edits);
}
