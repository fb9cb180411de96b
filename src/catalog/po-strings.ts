// The quoted strings of a PO file. A bad one throws CatalogError.

import { quote } from "../syntax/quotation.js";
import { CatalogError } from "./catalog-error.js";
import type { Decode } from "./charset.js";

export const ESCAPE =
  /\\(?:([0-7]{1,3})|x([\da-fA-F]+)|u([\da-fA-F]{4})|U(00(?:0[\da-fA-F]|10)[\da-fA-F]{4})|(.))/gs;

/** The offset of the quote that closes the string which opens at `open`; -1 if its line has none. */
export function closingQuote(text: string, open: number): number {
  for (let at = open + 1; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === 34) return at;
    if (code === 10) break;
    if (code === 92) at++;
  }
  return -1;
}

/**
 * Resolves C's escapes. An escaped byte above 127 is only part of a character, whose rest may be
 * in the next string, so it waits as a lone surrogate for `decodeBytes`.
 */
export function resolveEscapes(raw: string, line?: number): string {
  if (!raw.includes("\\")) return raw;
  return raw.replace(ESCAPE, (whole, octal, hex, short, long, letter) => {
    if (letter === "\n") return "";
    if (short ?? long) return String.fromCodePoint(Number.parseInt(short ?? long, 16));
    const byte = Number.parseInt(octal ?? hex, octal ? 8 : 16);
    const resolved =
      byte < 256
        ? String.fromCharCode(byte < 128 ? byte : 0xdc00 + byte)
        : `\n\t\r\f\v\b\x07\\"'?`[`ntrfvba\\"'?`.indexOf(letter ?? " ")];
    if (resolved) return resolved;
    throw new CatalogError(`${quote(whole)} is no escape; for a backslash, write \\\\`, line);
  });
}

export function decodeBytes(text: string, decode: Decode, line?: number): string {
  // The byte after a lead byte may be ASCII in Shift_JIS, GBK and Big5.
  return text.replace(/[\udc80-\udcff]+[@-~]?/gu, (run) =>
    decode(
      Uint8Array.from(run, (byte) => byte.charCodeAt(0)),
      line,
    ),
  );
}
