// From a place in a translation to where the PO file has it, across escapes, macros and adjacent
// strings. Nothing here throws.

import type { Decode } from "../catalog/charset.js";
import { escapeDecoder } from "../catalog/file-text.js";
import { closingQuote, decodeBytes, ESCAPE, resolveEscapes } from "../catalog/po-strings.js";
import { expandMacros } from "../catalog/system-segments.js";

/** The run is bounded, since each escape takes a place on the stack of the pattern's engine. */
const ESCAPED_HIGH_BYTES = /(?:\\(?:[23][0-7]{2}|x[89a-fA-F][\da-fA-F])){1,9999}/;

/** The quotes of each of the adjacent strings that follow the offset `keyword`. */
function* stringsAfter(text: string, keyword: number): Generator<{ open: number; close: number }> {
  const blanks = /\s*/y;
  for (let open = text.indexOf('"', keyword); text[open] === '"'; open = blanks.lastIndex) {
    const close = closingQuote(text, open);
    yield { open, close };
    blanks.lastIndex = close + 1;
    blanks.test(text);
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
  // All else stands for itself, unit for unit.
  const shorthand = RegExp(`${ESCAPED_HIGH_BYTES.source}|${ESCAPE.source}|<PRI\\w+>`, "gs");
  return (keyword, translation, wanted) => {
    let unit = 0;
    let offset = keyword;
    for (const { open, close } of stringsAfter(text, keyword)) {
      offset = open + 1;
      for (const { 0: written, index } of text.slice(open + 1, close).matchAll(shorthand)) {
        const start = open + 1 + index;
        if (wanted < unit + start - offset) break;
        unit += start - offset;
        unit += unitsOf(written, translation, unit, decode);
        if (wanted < unit) return start;
        offset = start + written.length;
      }
      if (wanted < unit + close - offset) return offset + wanted - unit;
      unit += close - offset;
      offset = close;
    }
    return offset;
  };
}
