// From a place in a translation to where the PO file has it, across escapes, macros and adjacent
// strings. Nothing here throws.

import type { Decode } from "../../catalog/charsets/decoding.js";
import { escapeDecoder } from "../../catalog/charsets/detection.js";
import { closingQuote, decodeBytes, ESCAPE, resolveEscapes } from "../../catalog/po/strings.js";
import { expandMacros } from "../../catalog/system-macros.js";

/**
 * Escaped bytes above 127, as `\303\244`, which make characters only together. The run is bounded,
 * since each escape takes a place on the stack of the pattern's engine.
 */
const ESCAPED_HIGH_BYTES = /(?:\\(?:[23][0-7]{2}|x[89a-fA-F][\da-fA-F])){1,9999}/;
const MACRO = /<PRI\w+>/;

/** A stretch of the file that stands for some of a translation. */
interface Piece {
  readonly start: number;
  readonly written: string;
  /** Whether it is an escape or a macro. All else stands for itself, unit for unit. */
  readonly isShorthand: boolean;
}

/** The quotes of each of the adjacent strings that follow the offset `keyword`. */
function* stringsAfter(text: string, keyword: number): Generator<{ open: number; close: number }> {
  const blanks = /\s*/y;
  let open = text.indexOf('"', keyword);
  while (text[open] === '"') {
    const close = closingQuote(text, open);
    yield { open, close };
    blanks.lastIndex = close + 1;
    blanks.test(text);
    open = blanks.lastIndex;
  }
}

/** What is between those quotes, in order. Each string ends in a plain piece, if an empty one. */
function* piecesAfter(text: string, keyword: number, shorthand: RegExp): Generator<Piece> {
  for (const { open, close } of stringsAfter(text, keyword)) {
    let done = open + 1;
    for (const { 0: written, index } of text.slice(open + 1, close).matchAll(shorthand)) {
      const start = open + 1 + index;
      yield { start: done, written: text.slice(done, start), isShorthand: false };
      yield { start, written, isShorthand: true };
      done = start + written.length;
    }
    yield { start: done, written: text.slice(done, close), isShorthand: false };
  }
}

/** How many units of the translation, from `unit` on, an escape or a macro stands for. */
function unitsOf(written: string, translation: string, unit: number, decode: Decode): number {
  if (written.startsWith("<")) {
    const wasExpanded = !translation.startsWith(written, unit);
    return wasExpanded ? expandMacros(`%${written}`).length - "%".length : written.length;
  }
  try {
    return decodeBytes(resolveEscapes(written), decode).length;
  } catch {
    // Part of a character whose other bytes are in the next string: the mark is off by a unit.
    return 1;
  }
}

/** Where unit `wanted` of the translation after the offset `keyword` is written. */
export type Tracer = (keyword: number, translation: string, wanted: number) => number;

export function createTracer(text: string): Tracer {
  const decode = escapeDecoder(text);
  const shorthand = RegExp(`${ESCAPED_HIGH_BYTES.source}|${ESCAPE.source}|${MACRO.source}`, "gs");
  return (keyword, translation, wanted) => {
    let unit = 0;
    let end = keyword;
    for (const { start, written, isShorthand } of piecesAfter(text, keyword, shorthand)) {
      const units = isShorthand ? unitsOf(written, translation, unit, decode) : written.length;
      if (wanted < unit + units) return isShorthand ? start : start + (wanted - unit);
      unit += units;
      end = start + written.length;
    }
    return end;
  };
}
