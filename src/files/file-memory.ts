// Remembers what was made of each file, for as long as its bytes stay the same. A clock would not
// do: two saves within one of its ticks may have the same size.

import { createHash } from "node:crypto";
import { resolve } from "node:path";
import { readCatalogBytes } from "./catalog-files.js";

/** `setting` is all else that the result depends on. What `make` throws is not remembered. */
export type FileMemory<Made> = (
  path: string,
  setting: string,
  make: (bytes: Buffer, digest: string) => Made,
) => Made;

/** It keeps one result for each path: the latest. */
export function createFileMemory<Made>(): FileMemory<Made> {
  const byPath = new Map<string, { readonly digest: string; readonly made: Made }>();
  return (path, setting, make) => {
    const bytes = readCatalogBytes(path);
    const digest = createHash("sha256").update(`${setting}\0`).update(bytes).digest("base64");
    const known = byPath.get(resolve(path));
    if (known?.digest === digest) return known.made;
    const made = make(bytes, digest);
    byPath.set(resolve(path), { digest, made });
    return made;
  };
}
