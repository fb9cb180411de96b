// Bytes → text. Bytes that are not valid in their charset throw CatalogError.

import { quote } from "../syntax/quotation.js";
import { CatalogError, lineAt } from "./catalog-error.js";

/** `line` is where to report bad bytes; true if the bytes are a whole file, so that they tell. */
export type Decode = (bytes: Uint8Array, line?: number | true) => string;

/** Windows code pages that the Encoding Standard knows under another name. */
const CODE_PAGES: Readonly<Record<string, string>> = {
  cp874: "dos-874",
  cp932: "sjis",
  cp936: "gbk",
  cp949: "euc-kr",
  cp950: "big5",
};

/** What a header declares. The template's `CHARSET` declares nothing, and ASCII is UTF-8 too. */
export function declaredCharset(header: string): string {
  const name = /charset *= *([\w.:-]+)/i.exec(header)?.[1]?.toLowerCase();
  return !name || /^(charset|utf-?(8|16.*)|(us-)?ascii|ansi_.*)$/.test(name) ? "utf-8" : name;
}

export function unifyLineEnds(text: string): string {
  return text.replace(/\r\n?/g, "\n");
}

export function createDecode(charset: string, declaredAt?: number): Decode {
  const label = Object.hasOwn(CODE_PAGES, charset) ? CODE_PAGES[charset] : charset;
  let decoder: InstanceType<typeof TextDecoder>;
  try {
    decoder = new TextDecoder(label, { fatal: true, ignoreBOM: true });
  } catch {
    throw new CatalogError(
      `the charset ${quote(charset)} is unknown; convert the file to UTF-8`,
      declaredAt,
    );
  }
  const isWindows = decoder.encoding.startsWith("windows");
  // The Encoding Standard reads ISO 8859-1, -9 and -11 as their Windows supersets.
  const hasControls = isWindows && !/125|874/.test(charset);
  return (bytes, line) => {
    try {
      if (!isWindows) return decoder.decode(bytes);
      // Without `stream`, some releases of Node read windows-1252 as ISO 8859-1.
      const text = decoder.decode(bytes, { stream: true });
      if (!hasControls) return text;
      return text.replace(/[^\0-\xff]/g, (character, at: number) => {
        const byte = bytes[at] as number;
        return byte < 0xa0 ? String.fromCharCode(byte) : character;
      });
    } catch {
      const lossy = unifyLineEnds(new TextDecoder(label).decode(bytes));
      throw new CatalogError(
        `the text is not valid ${charset}; save the file as UTF-8, or name its charset in the header`,
        line === true ? lineAt(lossy, lossy.indexOf("\ufffd")) : line,
      );
    }
  };
}
