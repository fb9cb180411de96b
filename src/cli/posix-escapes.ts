// The backslash escapes of printf(1). An escaped byte above 127 is no character, so it travels
// through the engine as a lone surrogate, which no command-line argument can hold.

import { type Measure, utf8Bytes } from "../format/measure.js";
import { encode } from "../stdio/sinks.js";

/** Stands for `\c`, after which nothing is printed. */
export const STOP = "\udc00";

const RAW_BYTE = /([\udc80-\udcff])/gu;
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

function resolve(text: string, octal: string, protect: (resolved: string) => string): string {
  const pattern = RegExp(
    `\\\\(?:(${octal})|x([\\da-fA-F]{1,2})|u([\\da-fA-F]{4})|U([\\da-fA-F]{8})|(.))`,
    "gs",
  );
  return text.replace(
    pattern,
    (whole, digits?: string, hex?: string, short?: string, long?: string, letter?: string) => {
      if (letter) return protect(LETTERS[letter] ?? whole);
      const code = Number.parseInt(`${digits ?? hex ?? short ?? long}`, digits ? 8 : 16);
      if (digits ?? hex)
        return protect(String.fromCharCode(code & 128 ? 0xdc00 + (code & 255) : code & 255));
      if (code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff))
        throw new Error(`${whole} is no character`);
      return protect(String.fromCodePoint(code));
    },
  );
}

/** An escape never starts a directive. */
export function resolveFormatEscapes(format: string): string {
  return resolve(format, "[0-7]{1,3}", (resolved) => resolved.replace("%", "%%"));
}

/** For `%b`, where an octal escape may have a 0 before its three digits. */
export function resolveArgumentEscapes(argument: string): string {
  return resolve(argument, "0?[0-7]{1,3}", String);
}

export const outputBytes: Measure = (text) => utf8Bytes(text.replace(RAW_BYTE, "?"));

export function toBytes(text: string): Uint8Array {
  return Buffer.concat(
    text
      .split(RAW_BYTE)
      .map((piece, index) => (index % 2 ? Uint8Array.of(piece.charCodeAt(0)) : encode(piece))),
  );
}
