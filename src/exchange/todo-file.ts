// The file that goes to a translator: the open entries of one catalog. Its header remembers what was
// sent, so that what comes back untouched is never taken for the translator's work.

import { isHeader, keyOf } from "../catalog/catalog.js";
import {
  createDocument,
  hasTranslation,
  isFuzzy,
  type PoDocument,
  type PoEntry,
} from "../catalog/po/entry.js";
import { createHeader, headerCatalog } from "../catalog/po/header.js";
import { neededAmong } from "../check/expectations/needed-entries.js";
import { printable } from "../syntax/quotation.js";
import { variantOf } from "../translate/variants.js";
import { liveEntries, type MergedCatalog, reviewCatalog } from "./review.js";

const FIELD = "X-Todo";
/** It keeps the header within its limit. Any further draft counts as work, which loses nothing. */
const MOST_DIGESTS = 50_000;

const FNV_OFFSET = 0x811c9dc5;
const FNV_PRIME = 0x01000193;

/** FNV-1a, of all that a translator can change. Users' files hold it, so it must stay as it is. */
function digestOf(entry: PoEntry): string {
  const text = JSON.stringify([keyOf(entry), entry.translations, entry.comments, isFuzzy(entry)]);
  let hash = FNV_OFFSET;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), FNV_PRIME);
  return (hash >>> 0).toString(36);
}

function isSelected({ context }: PoEntry): boolean {
  return variantOf(context)?.kind === "select";
}

function hasWriting(entry: PoEntry): boolean {
  return hasTranslation(entry) || entry.comments.length > 0;
}

/** An editor shows what is fuzzy as work to do, and would show an entry in error as done. */
function toSend({ original: _, ...entry }: PoEntry, error: string | undefined): PoEntry {
  if (error === undefined) return entry;
  const flags = isFuzzy(entry) ? entry.flags : ["fuzzy", ...entry.flags];
  return { ...entry, flags, notes: [...entry.notes, `To correct: ${printable(error)}`] };
}

/** `check` passes over a draft, but its translator must hear what would be wrong with it. */
function errorsOfDrafts({ document, language }: MergedCatalog): Map<PoEntry, string | undefined> {
  const entries = document.entries.map((entry) => ({
    ...entry,
    flags: entry.flags.filter((flag) => flag !== "fuzzy"),
  }));
  const { errors } = reviewCatalog({ document: { ...document, entries }, language });
  return new Map(
    document.entries.map((entry, index) => [entry, errors.get(entries[index] as PoEntry)]),
  );
}

/**
 * The entries that the language needs and that are untranslated or fuzzy, and all that are in error.
 * `hasVariants` adds the variants of `select` that may stay empty.
 * @example writePo(todoFor(updateCatalog(bytes, messages, options)));
 */
export function todoFor(catalog: MergedCatalog, hasVariants = false): PoDocument {
  const { errors, isOpen } = reviewCatalog(catalog);
  const live = liveEntries(catalog.document);
  const isNeeded = neededAmong(live, catalog.language);
  const isAsked = (entry: PoEntry): boolean =>
    isNeeded(entry) || (hasVariants && isSelected(entry));
  const corrections = errorsOfDrafts(catalog);
  const entries = live
    .filter((entry) => errors.has(entry) || (isAsked(entry) && isOpen(entry)))
    .map((entry) => toSend(entry, corrections.get(entry)));
  const digests = entries.filter(hasWriting).slice(0, MOST_DIGESTS).map(digestOf);
  const { headers } = headerCatalog(catalog.document);
  const header = createHeader({
    project: headers["project-id-version"],
    language: catalog.language,
    pluralForms: headers["plural-forms"],
    more: { [FIELD]: ["sent", ...digests].join(" ") },
  });
  return createDocument([header, ...entries]);
}

/**
 * The keys of the empty variants that a file lacks, of the messages that it has.
 * @example variantsLeftOut(todoFor(catalog), catalog); // ["female", "male"]
 */
export function variantsLeftOut(todo: PoDocument, { document }: MergedCatalog): string[] {
  const sent = liveEntries(todo).filter(isSelected);
  const [keys, ids] = [new Set(sent.map(keyOf)), new Set(sent.map(({ id }) => id))];
  const left = liveEntries(document).filter(
    (entry) =>
      isSelected(entry) && ids.has(entry.id) && !keys.has(keyOf(entry)) && !hasTranslation(entry),
  );
  return [...new Set(left.flatMap(({ context }) => variantOf(context)?.key ?? []))];
}

function sentDigests(document: PoDocument): string[] | undefined {
  return headerCatalog(document).headers[FIELD.toLowerCase()]?.split(/\s+/);
}

/**
 * Whether its header says that `todo` wrote it.
 * @example isTodoFile(todoFor(catalog)); // true
 */
export function isTodoFile(document: PoDocument): boolean {
  return sentDigests(document) !== undefined;
}

/**
 * The entries in which someone has written since the file was sent; of any other PO file, all that
 * have a translation or a comment.
 * @example workIn(todoFor(catalog)); // []
 */
export function workIn(document: PoDocument): PoEntry[] {
  const sent = new Set(sentDigests(document));
  return document.entries.filter(
    (entry) => !isHeader(entry) && hasWriting(entry) && !sent.has(digestOf(entry)),
  );
}
