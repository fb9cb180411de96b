// Reads a catalog from a file, refusing an oversized one before it is loaded.

import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import type { Catalog } from "../catalog/catalog.js";
import { enforceSize } from "../catalog/catalog-error.js";
import { parseCatalog } from "../catalog/reader.js";

export function readCatalogFile(path: string): Catalog {
  const descriptor = openSync(path, "r");
  try {
    const { size } = fstatSync(descriptor);
    enforceSize(size);
    // A pipe or a device has no size, so the limit is checked as it is read, too.
    const chunks: Uint8Array[] = [];
    for (let total = 0; ; ) {
      const chunk = Buffer.allocUnsafe(Math.max(size - total, 65_536));
      const count = readSync(descriptor, chunk);
      if (!count) return parseCatalog(Buffer.concat(chunks));
      chunks.push(Buffer.from(chunk.subarray(0, count)));
      total += count;
      enforceSize(total);
    }
  } finally {
    closeSync(descriptor);
  }
}
