// A PO file as something to edit. Unlike a Catalog, it has every comment and obsolete entry, and
// it remembers how each was written.

export interface PoSource {
  readonly context: string | undefined;
  readonly id: string;
  readonly plural: string | undefined;
}

export interface PoEntry extends PoSource {
  readonly translations: readonly string[];
  /** The translator's comments, as whole lines with their `#`. */
  readonly comments: readonly string[];
  /** The programmer's comments (`#.`). */
  readonly notes: readonly string[];
  /** `#:` */
  readonly references: readonly string[];
  /** `#,` */
  readonly flags: readonly string[];
  /** What a fuzzy translation was made for (`#|`). */
  readonly previous: PoSource | undefined;
  /** `#~` */
  readonly isObsolete: boolean;
  /** An edited copy keeps this, so that only what differs from it is written anew. */
  readonly original?: Original;
}

/** An entry as it was read. Its four texts, in this order, are all of its part of the file. */
export interface Original {
  readonly entry: PoEntry;
  /** Among the file's entries, from 0. */
  readonly index: number;
  /** That of `msgid`; undefined if it is obsolete. */
  readonly line: number | undefined;
  /** Blank lines, and whatever else stands before the entry and is not about it. */
  readonly lead: string;
  readonly comments: string;
  /** From `msgctxt` or `msgid` on. */
  readonly source: string;
  /** From the first `msgstr` on. */
  readonly translation: string;
}

/** How new text is written, so that it looks like the rest of its file. */
export interface PoStyle {
  readonly lineEnd: string;
  readonly wraps: boolean;
}

export interface PoDocument {
  /** In the order of the file, with the header. */
  readonly entries: readonly PoEntry[];
  readonly style: PoStyle;
  readonly byteOrderMark: string;
  /** What follows the last entry. */
  readonly trailer: string;
  /** The file that it was read from. */
  readonly file?: { readonly bytes: Uint8Array; readonly text: string; readonly charset: string };
}

export function createEntry(fields: Partial<PoEntry>): PoEntry {
  return {
    context: undefined,
    id: "",
    plural: undefined,
    translations: [""],
    comments: [],
    notes: [],
    references: [],
    flags: [],
    previous: undefined,
    isObsolete: false,
    ...fields,
  };
}

export function createDocument(entries: readonly PoEntry[]): PoDocument {
  return { entries, style: { lineEnd: "\n", wraps: true }, byteOrderMark: "", trailer: "" };
}

export function isSameSource(a: PoSource | undefined, b: PoSource | undefined): boolean {
  return a?.context === b?.context && a?.id === b?.id && a?.plural === b?.plural;
}

export function isSameList(a: readonly string[], b: readonly string[]): boolean {
  return a.length === b.length && a.every((item, index) => item === b[index]);
}

export function isPlural({ plural }: PoSource): boolean {
  return plural !== undefined;
}

export function isFuzzy({ flags }: PoEntry): boolean {
  return flags.includes("fuzzy");
}

export function hasTranslation({ translations }: PoEntry): boolean {
  return translations.some((text) => text !== "");
}

/** Whether a person wrote anything in it, or just before it. */
export function holdsWork(entry: PoEntry): boolean {
  return (
    hasTranslation(entry) || entry.comments.length > 0 || /\S/.test(entry.original?.lead ?? "")
  );
}

/** As `c-format` or `no-c-format`. Weblate's `ignore-c-format` says nothing of the message. */
export function isFormatFlag(flag: string): boolean {
  return flag.endsWith("-format") && !flag.startsWith("ignore-");
}

/** The entry with translations that need no review. */
export function withTranslations(entry: PoEntry, translations: readonly string[]): PoEntry {
  const flags = entry.flags.filter((flag) => flag !== "fuzzy");
  return { ...entry, translations, flags, previous: undefined };
}
