// Reads a catalog from a file, refusing an oversized one before it is loaded.

import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import type { Catalog } from "../catalog/catalog.js";
import { enforceSize } from "../catalog/limits.js";
import { parseCatalog } from "../catalog/reader.js";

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

export function readCatalogFile(path: string): Catalog {
  return parseCatalog(readCatalogBytes(path));
}
