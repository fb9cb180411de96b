// The bytes of a PO or JSON file → text, in the charset that its first bytes or its header show.
// Bytes that are not valid in that charset throw CatalogError.

import { lineAt } from "../catalog-error.js";
import { createDecode, type Decode, declaredCharset, REPLACEMENT } from "./decoding.js";
import { unifyLineEnds } from "./line-ends.js";

export interface FileText {
  /** With its byte order mark and its line ends as they were. */
  readonly text: string;
  /** The one in which the bytes were read, which need not be the one that they declare. */
  readonly charset: string;
}

interface Declaration {
  readonly charset: string;
  readonly line: number;
}

/** How far into a PO header its charset is looked for. */
const HEADER_REACH = 65_536;

/** Legacy text is valid UTF-8 only by accident, for a character or two: fewer trail bytes than so. */
const CONVINCING_TRAIL_BYTES = 8;

/** In these, a valid UTF-8 sequence reads as nonsense such as "Ã©", so that one is proof enough. */
const WESTERN = /^(iso.?8859.1|latin|.*1252)/;

/** The header is the entry whose msgid is empty. */
const HEADER_START = /^[ \t]*msgid\s*""\s*msgstr/m;
const NEXT_ENTRY = /[\r\n][ \t]*(?:#|msgid|msgctxt)/;
/** A header may be wrapped anywhere, even within the name of its charset. */
const BETWEEN_STRINGS = /"\s*"/g;

/** `text` may be garbled outside ASCII. */
function findDeclaration(text: string): Declaration {
  const start = text.search(HEADER_START);
  if (start < 0) return { charset: "utf-8", line: 1 };
  const [header = ""] = text.slice(start, start + HEADER_REACH).split(NEXT_ENTRY, 1);
  const charset = declaredCharset(header.replace(BETWEEN_STRINGS, ""));
  const declaredAt = start + Math.max(header.search(/charset/i), 0);
  const before = unifyLineEnds(text.slice(0, declaredAt));
  return { charset, line: lineAt(before, before.length) };
}

/** The decoder for the bytes that a PO text escapes. Its charset need be known only if it has any. */
export function escapeDecoder(text: string): Decode {
  let decode: Decode | undefined;
  return (bytes, line) => {
    if (!decode) {
      const declared = findDeclaration(text);
      decode = createDecode(declared.charset, declared.line);
    }
    return decode(bytes, line);
  };
}

/**
 * By a byte order mark (EF BB BF, FE FF or FF FE), or by the NUL that UTF-16 puts beside a first
 * character from ASCII.
 */
function markedCharset([first, second]: Uint8Array): string | undefined {
  if (first === 0xef) return "utf-8";
  if (first === 0xfe || first === 0) return "utf-16be";
  if (first === 0xff || second === 0) return "utf-16le";
  return undefined;
}

/** An editor that saves a file anew leaves its header as it was, so the bytes outrank that. */
export function decodeFile(bytes: Uint8Array): FileText {
  const marked = markedCharset(bytes);
  if (marked) return { text: createDecode(marked)(bytes, "file"), charset: marked };

  const asUtf8 = new TextDecoder().decode(bytes);
  const { charset, line } = findDeclaration(asUtf8);
  // UTF-8 takes more bytes than the text has units only outside ASCII.
  const trailBytes = bytes.length - asUtf8.length;
  const couldBeUtf8 =
    charset === "utf-8" || WESTERN.test(charset) || trailBytes >= CONVINCING_TRAIL_BYTES;
  if (couldBeUtf8 && !asUtf8.includes(REPLACEMENT)) {
    // Plain ASCII reads the same in both, and is no reason to doubt the header.
    return { text: asUtf8, charset: trailBytes === 0 ? charset : "utf-8" };
  }
  return { text: createDecode(charset, line)(bytes, "file"), charset };
}
