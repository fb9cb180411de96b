// One catalog file: what its path and its content tell. An oversized one is refused unread.

import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { extname } from "node:path";
import { parseCatalog } from "../catalog/any-format.js";
import type { Catalog } from "../catalog/catalog.js";
import { enforceSize } from "../catalog/limits.js";

/** What a pipe holds at most. */
const SMALLEST_CHUNK = 65_536;

/** A pipe or a device has no size, so the limit is checked as it is read, too. */
function readToEnd(descriptor: number): Buffer {
  const { size } = fstatSync(descriptor);
  enforceSize(size);
  const buffer = Buffer.allocUnsafe(Math.max(size, SMALLEST_CHUNK));
  const chunks: Buffer[] = [];
  let total = 0;
  for (let count = readSync(descriptor, buffer); count > 0; count = readSync(descriptor, buffer)) {
    total += count;
    enforceSize(total);
    chunks.push(Buffer.from(buffer.subarray(0, count)));
  }
  return Buffer.concat(chunks);
}

export function readCatalogBytes(path: string): Buffer {
  const descriptor = openSync(path, "r");
  try {
    return readToEnd(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

export function isPo(path: string): boolean {
  return extname(path).toLowerCase() === ".po";
}

export function isPot(path: string): boolean {
  return extname(path).toLowerCase() === ".pot";
}

export function readCatalogFile(path: string): Catalog {
  return parseCatalog(readCatalogBytes(path));
}

/** Room for any ordinary header, with the comments above it. */
const START_SIZE = 16_384;

/** A PO file up to the blank line after its first entry, which is far quicker to read than all of it. */
function readStart(path: string): Catalog | undefined {
  const bytes = readCatalogBytes(path);
  const start = /^.*?\nmsgstr.*?\n\r?\n/s.exec(bytes.toString("latin1", 0, START_SIZE));
  return start ? parseCatalog(bytes.subarray(0, start[0].length)) : undefined;
}

/** Its Language header. Undefined too if the file is broken, which whoever loads it will hear. */
export function readStatedLanguage(path: string): string | undefined {
  try {
    const start = isPo(path) ? readStart(path) : undefined;
    return (start?.headerEntry ? start : readCatalogFile(path)).headers.language;
  } catch {
    return undefined;
  }
}

/** A file with nothing in it is what a failed write leaves, and would pass for its language. */
export function isEmptyCatalog({ headerEntry, entries }: Catalog): boolean {
  return !headerEntry && entries.length === 0;
}

/** A whole Jed file, or one domain's messages with their header, `"": {`. */
const JED_SIGNS = /"locale_data"|[{,]\s*""\s*:/;

/** Other libraries' JSON has text, or further objects, where Jed has a list for each message. */
function hasOtherMessages(text: string): boolean {
  try {
    const { "": header, locale_data, ...messages } = JSON.parse(text);
    if (locale_data !== undefined) return false;
    const values = Object.values(messages);
    return typeof header !== "object" || (values.length > 0 && !values.some(Array.isArray));
  } catch {
    return false;
  }
}

/** Most JSON files in a project are no catalogs. A malformed one with Jed's signs is a broken one. */
export function isJedFile(path: string): boolean {
  // Less its NULs and all before its first brace, JSON reads alike in UTF-16 and in UTF-8.
  const bytes = Buffer.from(readCatalogBytes(path).filter((byte) => byte !== 0));
  const text = bytes.subarray(Math.max(bytes.indexOf("{"), 0)).toString("latin1");
  return JED_SIGNS.test(text) && !hasOtherMessages(text);
}

/** Notepad and mail programs make de.po.txt. A file that cannot be read counts, so that reading it tells why. */
export function looksLikeCatalog(path: string): boolean {
  if (!/\.json$/i.test(path)) return /\.(po|mo|gmo|po\.txt)$/i.test(path);
  try {
    return isJedFile(path);
  } catch {
    return true;
  }
}
