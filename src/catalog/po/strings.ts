// The quoted strings of a PO file. A bad one throws CatalogError.

import { quote } from "../../syntax/quotation.js";
import { CatalogError } from "../catalog-error.js";
import { replaceEach } from "../charsets/batched-replace.js";
import type { Decode } from "../charsets/decoding.js";

const LINE_FEED = 0x0a;
const QUOTE = 0x22;
const BACKSLASH = 0x5c;

/** A byte in octal or hexadecimal, a code point of four or eight digits, or any one character. */
export const ESCAPE =
  /\\(?:[0-7]{1,3}|x[\da-fA-F]+|u[\da-fA-F]{4}|U00(?:0[\da-fA-F]|10)[\da-fA-F]{4}|\r\n|.)/gs;

const SIMPLE_ESCAPES: Readonly<Record<string, string>> = {
  "\\n": "\n",
  "\\t": "\t",
  "\\r": "\r",
  "\\f": "\f",
  "\\v": "\v",
  "\\b": "\b",
  "\\a": "\x07",
  "\\\\": "\\",
  '\\"': '"',
  "\\'": "'",
  "\\?": "?",
  "\\\n": "",
  "\\\r\n": "",
};

/**
 * An escaped byte above 127 is only part of a character, whose rest may be in the next string. So it
 * waits for `decodeBytes` as a lone surrogate: this plus the byte.
 */
const WAITING_BYTE = 0xdc00;
/** Not the end of a surrogate pair. The byte after a lead byte may be ASCII, as in Shift_JIS. */
const WAITING_BYTES = /(?<![\ud800-\udbff])[\udc80-\udcff]+[@-~]?/g;

/** The offset of the quote that closes the string which opens at `open`; -1 if its line has none. */
export function closingQuote(text: string, open: number): number {
  for (let at = open + 1; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE) return at;
    if (code === LINE_FEED) break;
    if (code === BACKSLASH) at += text.startsWith("\r\n", at + 1) ? 2 : 1;
  }
  return -1;
}

function resolveNumber(written: string): string | undefined {
  const letter = written.charAt(1);
  const isOctal = letter >= "0" && letter <= "7";
  const value = isOctal
    ? Number.parseInt(written.slice(1), 8)
    : Number.parseInt(written.slice(2), 16);
  if (Number.isNaN(value)) return undefined;
  if (letter === "u" || letter === "U") return String.fromCodePoint(value);
  if (value > 0xff) return undefined;
  return String.fromCharCode(value < 0x80 ? value : WAITING_BYTE + value);
}

/** Resolves C's escapes, but for the bytes that must wait for `decodeBytes`. */
export function resolveEscapes(raw: string, line?: number): string {
  return replaceEach(raw, ESCAPE, (written) => {
    const resolved = SIMPLE_ESCAPES[written] ?? resolveNumber(written);
    if (resolved !== undefined) return resolved;
    throw new CatalogError(`${quote(written)} is no escape; for a backslash, write \\\\`, line);
  });
}

export function decodeBytes(text: string, decode: Decode, line?: number): string {
  return replaceEach(text, WAITING_BYTES, (run) => {
    const bytes = new Uint8Array(run.length).map((_, at) => run.charCodeAt(at) & 0xff);
    return decode(bytes, line);
  });
}
