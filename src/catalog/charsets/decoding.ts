// Bytes in a named charset → text. An unknown charset, or bytes that are not valid in it, throw
// CatalogError.

import { quote } from "../../syntax/quotation.js";
import { CatalogError, lineAt } from "../catalog-error.js";
import { replaceEach } from "./batched-replace.js";
import { unifyLineEnds } from "./line-ends.js";

/** `line` is where to report bad bytes. A "file" is whole, so that its own lines tell. */
export type Decode = (bytes: Uint8Array, line?: number | "file") => string;

type Decoder = InstanceType<typeof TextDecoder>;

/** What a lenient decoder puts in place of bad bytes. */
export const REPLACEMENT = "\ufffd";

/** Windows code pages that the Encoding Standard knows under another name. */
const CODE_PAGES: Readonly<Record<string, string>> = {
  cp874: "dos-874",
  cp932: "sjis",
  cp936: "gbk",
  cp949: "euc-kr",
  cp950: "big5",
};

/** The template's placeholder, ASCII by its two names, and UTF-16, which the bytes would show. */
const MEANS_UTF8 = /^(charset|(us-)?ascii|ansi_.*|utf-?(8|16.*))$/;

/** The C1 controls of ISO 8859 end here. Windows has letters and signs in their place. */
const CONTROLS_END = 0xa0;

/**
 * Node's decoders lack the Hong Kong characters of Big5 and the added syllables of CP949, and give
 * private-use or control characters for them. A browser's never give those.
 */
const MISREAD: Readonly<Record<string, RegExp>> = {
  big5: /[\ue000-\uf8ff]/,
  "euc-kr": /[\x80-\x9f]/,
};

/** What a header declares, in lower case; UTF-8 if it declares nothing. */
export function declaredCharset(header: string): string {
  const name = /charset *= *([\w.:-]+)/i.exec(header)?.[1]?.toLowerCase();
  return name === undefined || MEANS_UTF8.test(name) ? "utf-8" : name;
}

function createDecoder(charset: string, declaredAt: number | undefined): Decoder {
  const label = Object.hasOwn(CODE_PAGES, charset) ? CODE_PAGES[charset] : charset;
  try {
    return new TextDecoder(label, { fatal: true, ignoreBOM: true });
  } catch {
    const problem = `the charset ${quote(charset)} is unknown; convert the file to UTF-8`;
    throw new CatalogError(problem, declaredAt);
  }
}

/** `text` has one unit for each of the bytes. */
function restoreControls(text: string, bytes: Uint8Array): string {
  return replaceEach(text, /[^\0-\xff]/g, (character, at) => {
    const byte = bytes[at] as number;
    return byte < CONTROLS_END ? String.fromCharCode(byte) : character;
  });
}

function strictDecode(decoder: Decoder, charset: string): (bytes: Uint8Array) => string {
  if (!decoder.encoding.startsWith("windows-")) return (bytes) => decoder.decode(bytes);
  // Without `stream`, some releases of Node read windows-1252 as ISO 8859-1.
  const decode = (bytes: Uint8Array): string => decoder.decode(bytes, { stream: true });
  // The Encoding Standard reads ISO 8859-1, -9 and -11 as their Windows supersets.
  const codePage = decoder.encoding.slice("windows-".length);
  return charset.includes(codePage) ? decode : (bytes) => restoreControls(decode(bytes), bytes);
}

function lineOfFirst(pattern: RegExp, decoded: string): number {
  const text = unifyLineEnds(decoded);
  return lineAt(text, text.search(pattern));
}

/** `declaredAt` is the line at which to report an unknown charset. */
export function createDecode(charset: string, declaredAt?: number): Decode {
  const decoder = createDecoder(charset, declaredAt);
  const decode = strictDecode(decoder, charset);
  const misread = MISREAD[decoder.encoding];
  return (bytes, line) => {
    let text: string;
    try {
      text = decode(bytes);
    } catch {
      const lossy = new TextDecoder(decoder.encoding).decode(bytes);
      throw new CatalogError(
        `the text is not valid ${charset}; save the file as UTF-8, or name its charset in the header`,
        line === "file" ? lineOfFirst(RegExp(REPLACEMENT), lossy) : line,
      );
    }
    if (!misread?.test(text)) return text;
    throw new CatalogError(
      `this runtime cannot read all of ${charset}; convert the file with msgconv -t UTF-8`,
      line === "file" ? lineOfFirst(misread, text) : line,
    );
  };
}
