// How much a catalog may hold, so that any catalog within these limits can be read in a heap of
// 512 MB. Each function throws CatalogError past its limit.

import { CatalogError } from "./catalog-error.js";

/** It holds for a catalog as stored, and as decoded. */
const MAX_SIZE = 64 * 1024 * 1024;
/** The header counts as one. */
const MAX_MESSAGES = 500_000;
/** The quoted strings and flags of a PO file, the strings of an MO file, or the values in JSON. */
export const MAX_STRINGS = 2_000_000;
/** For the texts that are split into many parts: the header, and a line of flags. */
const MAX_LIST_LENGTH = 1024 * 1024;
/**
 * No language has more than six plural forms. A catalog with more than this can be read, but its
 * header is surely wrong, so the check and the merge refuse it.
 */
export const MOST_FORMS = 100;

export function enforceSize(size: number): void {
  if (size > MAX_SIZE) throw new CatalogError("the catalog is over the limit of 64 MiB");
}

export function enforceMessages(count: number): void {
  if (count <= MAX_MESSAGES) return;
  throw new CatalogError(`the catalog is over the limit of ${MAX_MESSAGES} messages`);
}

export function enforceStrings(count: number): void {
  if (count <= MAX_STRINGS) return;
  throw new CatalogError(`the catalog is over the limit of ${MAX_STRINGS} strings`);
}

export function enforceListLength(what: string, list: string, line?: number): void {
  if (list.length <= MAX_LIST_LENGTH) return;
  throw new CatalogError(`${what} is over the limit of 1 MiB`, line);
}
