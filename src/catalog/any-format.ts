// Tells the formats apart by content, and hands a catalog to its reader.

import { bytesOf } from "../syntax/bytes.js";
import type { Catalog } from "./catalog.js";
import { decodeFile, escapeDecoder } from "./charsets/detection.js";
import { unifyLineEnds } from "./charsets/line-ends.js";
import { assembleCatalog } from "./from-entries.js";
import { parseJson } from "./jed/json-text.js";
import { parseJed } from "./jed/reader.js";
import { enforceSize } from "./limits.js";
import { readMo } from "./mo/reader.js";
import { readPo } from "./po/reader.js";

function readText(given: string): Catalog {
  const text = unifyLineEnds(given.replace(/^\ufeff/, ""));
  const isJson = /^\s*[{[]/.test(text);
  if (isJson) return parseJed(parseJson(text));
  return assembleCatalog(readPo(text, escapeDecoder(text)), text);
}

/**
 * Reads a PO, MO or Jed catalog, from bytes, text or parsed JSON. Give bytes where you can, so that
 * the charset is taken from the file. A broken catalog throws `CatalogError`.
 * @example const catalog = parseCatalog(await (await fetch("de.json")).arrayBuffer());
 */
export function parseCatalog(input: ArrayBufferView | ArrayBuffer | string | object): Catalog {
  if (typeof input === "string") {
    enforceSize(input.length);
    return readText(input);
  }
  const bytes = bytesOf(input);
  if (!bytes) return parseJed(input);
  enforceSize(bytes.length);
  const entries = readMo(bytes);
  return entries ? assembleCatalog(entries) : readText(decodeFile(bytes).text);
}
