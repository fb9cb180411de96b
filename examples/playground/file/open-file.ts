// A catalog file with the edits made to it so far. One that cannot be read throws CatalogError.

import { keyOf } from "../../../src/catalog/catalog.js";
import { setTranslations } from "../../../src/catalog/po/editing.js";
import { examineRule } from "../../../src/check/checks/plural-rule.js";
import { neededAmong } from "../../../src/check/expectations/needed-entries.js";
import { checkCatalog, type Diagnostic } from "../../../src/check/index.js";
import { type Catalog, type CatalogEntry, parseCatalog } from "../../../src/gettext.js";

/** One byte past the reader's limit is enough for it to refuse a file. */
const MOST_BYTES_READ = 64 * 1024 * 1024 + 1;

export interface Row {
  /** As it stands in the file. */
  readonly entry: CatalogEntry;
  /** False for a variant that the language can do without. */
  readonly isNeeded: boolean;
  /** The plural forms that no whole number takes, which may stay empty. */
  readonly spareForms: ReadonlySet<number>;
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

/** `language` is the one to go by if the header names none. */
export async function readFile(file: File, language: string): Promise<OpenFile> {
  const bytes = new Uint8Array(await file.slice(0, MOST_BYTES_READ).arrayBuffer());
  const catalog = parseCatalog(bytes);
  const diagnostics = checkCatalog(catalog);
  const faulty = new Set(
    diagnostics.flatMap(({ context, id }) => (id === undefined ? [] : keyOf({ context, id }))),
  );
  const isNeeded = neededAmong(catalog.entries, catalog.headers.language || language);
  const { spareForms } = examineRule(catalog);
  const all = catalog.entries.map(
    (entry): Row => ({
      entry,
      isNeeded: isNeeded(entry),
      spareForms,
      edited: undefined,
      hasProblems: faulty.has(keyOf(entry)),
    }),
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

export function needsReview(row: Row): boolean {
  return row.isNeeded && isFuzzy(row);
}

export function isUntranslated(row: Row): boolean {
  const forms = translationsOf(row);
  const isGap = (text: string, form: number): boolean => text === "" && !row.spareForms.has(form);
  return row.isNeeded && (!forms.some(Boolean) || forms.some(isGap));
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
