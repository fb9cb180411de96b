// The keys of the messages in a template or a catalog, by which a file's owner is told.

import { isHeader, keyOf } from "../../catalog/catalog.js";
import { readPoDocument } from "../../catalog/po/document.js";
import type { PoSource } from "../../catalog/po/entry.js";
import { isPo, readCatalogFile } from "../catalog-files.js";
import { createFileMemory } from "../file-memory.js";
import { RefusalError } from "../refusal.js";

export interface CatalogKeys {
  readonly live: readonly string[];
  /** With those of the obsolete entries. */
  readonly all: readonly string[];
}

const remembered = createFileMemory<CatalogKeys | undefined>();

/** Undefined if it has not even a header. */
function keysOfPo(path: string): CatalogKeys | undefined {
  return remembered(path, "", (bytes) => {
    const document = readPoDocument(bytes);
    if (document.entries.length === 0) return undefined;
    const entries = document.entries.filter((entry) => !isHeader(entry));
    return {
      live: entries.filter((entry) => !entry.isObsolete).map(keyOf),
      all: entries.map(keyOf),
    };
  });
}

/** Undefined if the file is broken, which whoever takes it will report. */
export function keysOfCatalog(path: string): CatalogKeys | undefined {
  try {
    if (isPo(path)) return keysOfPo(path);
    const keys = readCatalogFile(path).entries.map(keyOf);
    return { live: keys, all: keys };
  } catch {
    return undefined;
  }
}

/** Reads each template once, and `own` not at all if its `messages` are given. It throws RefusalError. */
export function createKeyReader(
  own: string,
  messages: readonly PoSource[] | undefined,
): (template: string) => ReadonlySet<string> {
  const known = new Map(messages && [[own, new Set(messages.map(keyOf))]]);
  return (template) => {
    try {
      const keys = known.get(template) ?? new Set(keysOfPo(template)?.all);
      known.set(template, keys);
      return keys;
    } catch (error) {
      const problem = `this template cannot be read (${(error as Error).message})`;
      throw new RefusalError(template, `${problem}, so its PO files are not known; run extract`);
    }
  };
}
