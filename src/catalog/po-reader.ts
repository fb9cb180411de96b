// PO text → entries. The first fault throws CatalogError with its line; nothing is skipped.

import { quote } from "../syntax/quotation.js";
import type { CatalogEntry } from "./catalog.js";
import { CatalogError, lineAt } from "./catalog-error.js";
import { createDecode, type Decode, declaredCharset } from "./charset.js";
import { closingQuote, decodeBytes, resolveEscapes } from "./po-strings.js";
import { expandMacros } from "./system-segments.js";

/** The header's charset and its decoder. `text` may be garbled outside ASCII. */
export function headerCharset(text: string): readonly [string, Decode] {
  const start = text.search(/^[ \t]*msgid\s*""\s*msgstr/m);
  const [header = ""] =
    start < 0 ? [] : text.slice(start, start + 65_536).split(/\n[ \t]*(?:#|msg[ic])/, 1);
  const charset = declaredCharset(header.replace(/"\s*"/g, ""));
  const line = (): number => lineAt(text, start + Math.max(header.search(/charset/i), 0));
  // Text that came decoded needs no decoder unless it escapes bytes, so it is made on demand.
  let decode: Decode | undefined;
  const onDemand: Decode = (bytes, at) => {
    decode ??= createDecode(charset, line());
    return decode(bytes, at);
  };
  return [charset, onDemand];
}

/** `decode` is for escaped bytes. */
export function readPo(text: string, decode: Decode): CatalogEntry[] {
  const entries: CatalogEntry[] = [];
  const keyword = /(msg(?:ctxt|id_plural|id|str))\b(?:[ \t]*\[[ \t]*(\d+)[ \t]*\])?|/y;
  let flags: string[] = [];
  let at = 0;
  let line = 1;
  /** The keyword that was read ahead, as `msgstr[1]`, and where it stands. */
  let next = "";
  let nextOffset = 0;
  let nextLine = 1;
  /** The line of a comment since the start of this entry, which must then be at its end. */
  let commentLine = 0;

  const lineEnd = (): number => {
    const end = text.indexOf("\n", at);
    return end < 0 ? text.length : end;
  };

  /** Passes over white space and comments, and gathers the flags for the entry to come. */
  const skipBlanks = (): void => {
    for (; ; at++) {
      const code = text.charCodeAt(at);
      if (code === 10) line++;
      else if (code === 35) {
        const end = lineEnd();
        const kind = text[at + 1];
        commentLine ||= line;
        if (kind === "~") flags = [];
        if (kind === "," || kind === "=") {
          for (const flag of text.slice(at + 2, end).match(/range: *\S+\b|[^\s,]+/g) ?? [])
            flags.push(flag);
        }
        at = end - 1;
        // Files that were joined keep their byte order marks; Ctrl-Z ends an old DOS file.
      } else if (code !== 32 && code !== 26 && !/\s/.test(text.charAt(at))) return;
    }
  };

  const readKeyword = (): void => {
    keyword.lastIndex = nextOffset = at;
    nextLine = line;
    const [whole, name = "", index] = keyword.exec(text) as RegExpExecArray;
    next = index ? `${name}[${+index}]` : name;
    at += whole.length;
  };

  const unexpected = (wanted: string, offset: number, where: number): never => {
    at = offset;
    const found = at < text.length ? quote(text.slice(at, lineEnd())) : "the end of the file";
    throw new CatalogError(`expected ${wanted}, but found ${found}`, where);
  };

  /** Reads the strings after `wanted`, and the keyword after them. */
  const readField = (wanted: string, isFormat: boolean): string => {
    if (next !== wanted) unexpected(wanted, nextOffset, nextLine);
    skipBlanks();
    if (text[at] !== '"') unexpected(`text in quotes after ${wanted}`, at, line);
    let value = "";
    let escaped = false;
    while (text[at] === '"') {
      if (commentLine) throw new CatalogError("a comment is inside an entry", commentLine);
      const close = closingQuote(text, at);
      if (close < 0) throw new CatalogError("the closing quote is missing", line);
      const raw = text.slice(at + 1, close);
      const resolved = resolveEscapes(raw, line);
      if (resolved.length < raw.length) {
        escaped = true;
        line += lineAt(raw, raw.length) - 1;
      }
      value += resolved;
      at = close + 1;
      skipBlanks();
    }
    if (escaped) value = decodeBytes(value, decode, nextLine);
    readKeyword();
    return isFormat ? expandMacros(value) : value;
  };

  skipBlanks();
  readKeyword();
  while (nextOffset < text.length) {
    const ownFlags = flags;
    flags = [];
    commentLine = 0;
    const isFormat = !ownFlags.includes("no-c-format");
    const context = next === "msgctxt" ? readField(next, false) : undefined;
    const entryLine = nextLine;
    const id = readField("msgid", isFormat);
    const plural = next === "msgid_plural" ? readField(next, isFormat) : undefined;
    const translations: string[] = [];
    const offsets: number[] = [];
    do {
      offsets.push(nextOffset);
      translations.push(
        readField(plural === undefined ? "msgstr" : `msgstr[${translations.length}]`, isFormat),
      );
    } while (plural !== undefined && next.startsWith("msgstr"));
    entries.push({ context, id, plural, translations, flags: ownFlags, line: entryLine, offsets });
  }
  return entries;
}
