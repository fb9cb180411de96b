// A catalog as plain data, whichever format it came from.

/**
 * One message. Obsolete (`#~`) ones are not kept.
 * @example catalog.entries.filter((entry) => entry.flags.includes("fuzzy"));
 */
export interface CatalogEntry {
  readonly context: string | undefined;
  readonly id: string;
  /** `msgid_plural`. Jed 1.x does not store it. */
  readonly plural: string | undefined;
  /** One for each plural form; empty where it is untranslated. */
  readonly translations: readonly string[];
  /** From the `#,` lines of a PO file. */
  readonly flags: readonly string[];
  /** In a PO file, the line of `msgid`. */
  readonly line?: number;
  /** In a PO file, where each `msgstr` stands in the catalog's `text`. */
  readonly offsets?: readonly number[];
}

/**
 * What `parseCatalog` returns. Translators that share a catalog share its index too.
 * @example parseCatalog(bytes).headers.language; // "de"
 */
export interface Catalog {
  /** By their names in lower case. */
  readonly headers: Readonly<Record<string, string>>;
  /** The entry that holds the headers, which is not among `entries`. */
  readonly headerEntry: CatalogEntry | undefined;
  readonly entries: readonly CatalogEntry[];
  /** The decoded text of a PO file, with `\n` for every line end. */
  readonly text: string | undefined;
}

/** Parts a context from its msgid in MO and Jed keys. */
export const CONTEXT_END = "\x04";

export function keyOf({ context, id }: Pick<CatalogEntry, "context" | "id">): string {
  return context === undefined ? id : context + CONTEXT_END + id;
}

export function entryFromKey(key: string, translations: string[], plural?: string): CatalogEntry {
  const end = key.indexOf(CONTEXT_END);
  const context = end < 0 ? undefined : key.slice(0, end);
  return { context, id: key.slice(end + 1), plural, translations, flags: [] };
}

export function isHeader({ id, context }: CatalogEntry): boolean {
  return id === "" && context === undefined;
}

/** Jed 1.x stores no plural source, so there only the number of forms tells. */
export function hasPlural({ plural, translations }: CatalogEntry): boolean {
  return plural !== undefined || translations.length > 1;
}

/** Whether a translator may use the entry. */
export function isServed(entry: CatalogEntry): boolean {
  return !isHeader(entry) && !entry.flags.includes("fuzzy") && entry.translations.some(Boolean);
}
