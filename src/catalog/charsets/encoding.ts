// Text → bytes, in the charset of the file that it is to replace. Where that charset cannot hold
// the text, the result is undefined.

import { CatalogError } from "../catalog-error.js";
import type { PoDocument } from "../po/entry.js";
import { createDecode, type Decode } from "./decoding.js";

type File = NonNullable<PoDocument["file"]>;

const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;
/** Of a character of two bytes, in Big5, GBK, Shift_JIS and the EUC family. */
const LOWEST_LEAD = 0x81;
const LOWEST_TRAIL = 0x40;

function encodeUtf16(text: string, isLittleEndian: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(2 * text.length));
  for (let at = 0; at < text.length; at++) {
    view.setUint16(2 * at, text.charCodeAt(at), isLittleEndian);
  }
  return new Uint8Array(view.buffer);
}

/** Undefined if the bytes are not valid. */
function tryToDecode(bytes: Uint8Array, decode: Decode): string | undefined {
  try {
    return decode(bytes);
  } catch (error) {
    if (error instanceof CatalogError) return undefined;
    throw error;
  }
}

/** Each character of one or two bytes, in the order of the codes. */
function* charactersOf(charset: string): Generator<{ character: string; bytes: Uint8Array }> {
  const decode = createDecode(charset);
  for (let lead = 0; lead <= 0xff; lead++) {
    const single = Uint8Array.of(lead);
    const alone = tryToDecode(single, decode);
    if (alone) yield { character: alone, bytes: single };
    const mayLead = alone === undefined && lead >= LOWEST_LEAD;
    if (!mayLead) continue;
    for (let trail = LOWEST_TRAIL; trail <= 0xff; trail++) {
      const bytes = Uint8Array.of(lead, trail);
      const character = tryToDecode(bytes, decode);
      if (character) yield { character, bytes };
    }
  }
}

/** The platform has decoders but no encoders. Of two codes for a character, the first counts. */
function invertCharset(charset: string): Map<string, Uint8Array> {
  const table = new Map<string, Uint8Array>();
  for (const { character, bytes } of charactersOf(charset)) {
    if (!table.has(character)) table.set(character, bytes);
  }
  return table;
}

/**
 * Some charsets have two codes for one character, so an old line gets its own bytes back. A line
 * that is repeated has the bytes of each time, last first, so that `pop` gives them in order.
 */
function oldLines({ bytes, text }: File): Map<string, Uint8Array[]> {
  const lines = new Map<string, Uint8Array[]>();
  let start = 0;
  for (const line of text.split(/[\r\n]/)) {
    let end = start;
    while (end < bytes.length && bytes[end] !== LINE_FEED && bytes[end] !== CARRIAGE_RETURN) end++;
    const spellings = lines.get(line) ?? [];
    spellings.push(bytes.subarray(start, end));
    lines.set(line, spellings);
    start = end + 1;
  }
  for (const spellings of lines.values()) spellings.reverse();
  return lines;
}

/** Every legacy charset writes these as ASCII does. Undefined for a text with any other. */
function encodeAscii(text: string): Uint8Array | undefined {
  return /^[ -~\t\r\n]*$/.test(text) ? new TextEncoder().encode(text) : undefined;
}

function encodeLegacy(text: string, file: File): Uint8Array | undefined {
  const known = oldLines(file);
  const bytes: number[] = [];
  const append = (sequence: Uint8Array): void => {
    for (const byte of sequence) bytes.push(byte);
  };
  let table: Map<string, Uint8Array> | undefined;
  const linesAndLineEnds = text.split(/([\r\n])/);
  for (const piece of linesAndLineEnds) {
    const whole = known.get(piece)?.pop() ?? encodeAscii(piece);
    if (whole) {
      append(whole);
      continue;
    }
    table ??= invertCharset(file.charset);
    for (const character of piece) {
      const sequence = table.get(character);
      if (!sequence) return undefined;
      append(sequence);
    }
  }
  return Uint8Array.from(bytes);
}

export function encodeLike(text: string, file: File): Uint8Array | undefined {
  if (file.charset === "utf-8") return new TextEncoder().encode(text);
  if (file.charset.startsWith("utf-16")) return encodeUtf16(text, file.charset === "utf-16le");
  return encodeLegacy(text, file);
}
