// Tells the formats and encodings apart by content, and makes a catalog of their entries.

import { bytesOf } from "../syntax/bytes.js";
import { type Catalog, type CatalogEntry, isHeader } from "./catalog.js";
import { enforceSize } from "./catalog-error.js";
import { createDecode, unifyLineEnds } from "./charset.js";
import { parseJson, readJed } from "./jed-reader.js";
import { readMo } from "./mo-reader.js";
import { parsePluralForms } from "./plural-rule.js";
import { headerCharset, readPo } from "./po-reader.js";

function assemble(entries: CatalogEntry[], text?: string): Catalog {
  const index = entries.findIndex(isHeader);
  const [headerEntry] = index < 0 ? [] : entries.splice(index, 1);
  const headers: Record<string, string> = Object.create(null);
  for (const line of headerEntry?.translations[0]?.split("\n") ?? []) {
    const colon = line.indexOf(":");
    if (colon > 0)
      headers[line.slice(0, colon).trim().toLowerCase()] ??= line.slice(colon + 1).trim();
  }
  const catalog = { headers, headerEntry, entries, text };
  // Refuses a rule that is past the limit now, and not at its first use.
  parsePluralForms(catalog);
  return catalog;
}

function decodeFile(bytes: Uint8Array): string {
  const [first, second] = bytes;
  // A byte order mark outranks the header, which an editor leaves as it was.
  if (first === 0xef) return createDecode("utf-8")(bytes, true);
  if (first === 0xfe || first === 0) return createDecode("utf-16be")(bytes, true);
  if (first === 0xff || second === 0) return createDecode("utf-16le")(bytes, true);
  const guess = new TextDecoder().decode(bytes);
  const [charset, decode] = headerCharset(unifyLineEnds(guess));
  // So does valid UTF-8, which legacy text is only by accident, and then for a character or two.
  const convincing =
    /^(utf-8|iso.?8859.1|latin|.*1252)/.test(charset) || bytes.length - guess.length > 7;
  return convincing && !guess.includes("\ufffd") ? guess : decode(bytes, true);
}

function readText(given: string): Catalog {
  const text = unifyLineEnds(given.replace(/^\ufeff/, ""));
  if (/^\s*[{[]/.test(text)) return assemble(readJed(parseJson(text)));
  return assemble(readPo(text, headerCharset(text)[1]), text);
}

/**
 * Reads a PO, MO or Jed 1.x catalog, from bytes, text or parsed JSON. Give bytes where you can,
 * so that the charset is taken from the file. A broken catalog throws `CatalogError`.
 * @example const catalog = parseCatalog(await (await fetch("de.json")).arrayBuffer());
 */
export function parseCatalog(input: ArrayBufferView | ArrayBuffer | string | object): Catalog {
  if (typeof input === "string") {
    enforceSize(input.length);
    return readText(input);
  }
  const bytes = bytesOf(input);
  if (!bytes) return assemble(readJed(input));
  enforceSize(bytes.length);
  const entries = readMo(bytes);
  return entries ? assemble(entries) : readText(decodeFile(bytes));
}
