// The backslash escapes of printf(1). An unknown one is left as it is; a code point that is no
// character throws.

import { type Measure, utf8Bytes } from "../../format/width/measure.js";
import { encode } from "../../stdio/sinks.js";

/**
 * An escaped byte above 127 is no character, so it travels through the engine as this plus the byte:
 * a lone surrogate, which no command-line argument can hold.
 */
const RAW_BYTE_BASE = 0xdc00;
const RAW_BYTE = /([\udc80-\udcff])/gu;

/** Stands for `\c`, after which nothing is printed. */
export const STOP = "\udc00";

const LETTERS: Readonly<Record<string, string>> = {
  a: "\x07",
  b: "\b",
  c: STOP,
  e: "\x1b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
  "\\": "\\",
  '"': '"',
};

const FORMAT_ESCAPE = /\\(?:[0-7]{1,3}|x[\da-fA-F]{1,2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|.)/gs;
/** In an argument of `%b`, an octal escape may have a 0 before its three digits. */
const ARGUMENT_ESCAPE = /\\(?:0?[0-7]{1,3}|x[\da-fA-F]{1,2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|.)/gs;

function fromByte(value: number): string {
  const byte = value % 256;
  return String.fromCharCode(byte < 128 ? byte : RAW_BYTE_BASE + byte);
}

function resolveEscape(written: string): string {
  const letter = written.charAt(1);
  if (letter >= "0" && letter <= "7") return fromByte(Number.parseInt(written.slice(1), 8));
  const digits = written.slice(2);
  if (digits === "") return LETTERS[letter] ?? written;
  const value = Number.parseInt(digits, 16);
  if (letter === "x") return fromByte(value);
  const isSurrogate = value >= 0xd800 && value <= 0xdfff;
  if (isSurrogate || value > 0x10ffff) throw new Error(`${written} is no character`);
  return String.fromCodePoint(value);
}

/** An escape never starts a directive. */
export function resolveFormatEscapes(format: string): string {
  return format.replace(FORMAT_ESCAPE, (written) => resolveEscape(written).replace("%", "%%"));
}

export function resolveArgumentEscapes(argument: string): string {
  return argument.replace(ARGUMENT_ESCAPE, resolveEscape);
}

export const outputBytes: Measure = (text) => utf8Bytes(text.replace(RAW_BYTE, "?"));

export function toBytes(text: string): Uint8Array {
  const pieces = text.split(RAW_BYTE).map((piece, index) => {
    // `split` puts each separator between the pieces that it parts.
    const isRawByte = index % 2 === 1;
    return isRawByte ? Uint8Array.of(piece.charCodeAt(0) - RAW_BYTE_BASE) : encode(piece);
  });
  return Buffer.concat(pieces);
}
