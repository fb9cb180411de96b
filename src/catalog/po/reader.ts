// PO text → entries. The first fault throws CatalogError with its line; nothing is skipped.

import type { CatalogEntry } from "../catalog.js";
import type { Decode } from "../charsets/decoding.js";
import { enforceMessages } from "../limits.js";
import { expandMacros, hasMacros } from "../system-macros.js";
import { beginEntry, createScanner, readField, type Scanner } from "./scanner.js";

/** `start` is the offset of the entry's first keyword, and `end` that after its last quote. */
export type EntryVisitor = (entry: CatalogEntry, start: number, end: number) => void;

function readOptionalField(scanner: Scanner, name: string): string | undefined {
  return scanner.keyword.name === name ? readField(scanner, name) : undefined;
}

/** As for `msgfmt -o`, the messages of all of a file's domains make one catalog. */
function skipDomain(scanner: Scanner): void {
  beginEntry(scanner);
  readField(scanner, "domain");
}

function readEntry(scanner: Scanner): CatalogEntry {
  const flags = beginEntry(scanner);
  const context = readOptionalField(scanner, "msgctxt");
  const { line } = scanner.keyword;
  const id = readField(scanner, "msgid");
  const plural = readOptionalField(scanner, "msgid_plural");
  const offsets = [scanner.keyword.offset];
  const translations = [readField(scanner, plural === undefined ? "msgstr" : "msgstr[0]")];
  while (plural !== undefined && scanner.keyword.name.startsWith("msgstr")) {
    offsets.push(scanner.keyword.offset);
    translations.push(readField(scanner, `msgstr[${translations.length}]`));
  }
  // An array that grew has spare room, which would double the memory of a catalog of plurals.
  return {
    context,
    id,
    plural,
    translations: [...translations],
    flags,
    line,
    offsets: [...offsets],
  };
}

/**
 * Visits the entries as they are written, with macros such as `%<PRIu64>` left alone. Lines may end
 * in LF or CRLF. `decode` is for escaped bytes.
 */
export function scanPo(text: string, decode: Decode, visit: EntryVisitor): void {
  const scanner = createScanner(text, decode);
  let messages = 0;
  while (scanner.keyword.offset < text.length) {
    if (scanner.keyword.name === "domain") {
      skipDomain(scanner);
      continue;
    }
    const start = scanner.keyword.offset;
    const entry = readEntry(scanner);
    enforceMessages(++messages);
    visit(entry, start, scanner.stringEnd);
  }
}

/**
 * An entry as a program looks it up.
 * @example withMacrosExpanded(entry).id; // "%lu bytes", for "%<PRIu64> bytes"
 */
export function withMacrosExpanded(entry: CatalogEntry): CatalogEntry {
  const { id, plural, translations, flags } = entry;
  const hasAny = hasMacros(id) || hasMacros(plural ?? "") || translations.some(hasMacros);
  if (!hasAny || flags.includes("no-c-format")) return entry;
  return {
    ...entry,
    id: expandMacros(id),
    plural: plural === undefined ? undefined : expandMacros(plural),
    translations: translations.map(expandMacros),
  };
}

/** The entries as a program looks them up. */
export function readPo(text: string, decode: Decode): CatalogEntry[] {
  const entries: CatalogEntry[] = [];
  scanPo(text, decode, (entry) => entries.push(withMacrosExpanded(entry)));
  return entries;
}
