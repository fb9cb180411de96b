// From a span of a translation to a line and a column of the PO file. Nothing here throws, and
// nothing is kept for each line or character, since a file may have tens of millions.

import type { Decode } from "../catalog/charset.js";
import { escapeDecoder } from "../catalog/file-text.js";
import { closingQuote, decodeBytes, ESCAPE, resolveEscapes } from "../catalog/po-strings.js";
import { expandMacros } from "../catalog/system-segments.js";
import type { Diagnostic } from "./diagnostic.js";

export type Position = Required<Pick<Diagnostic, "line" | "column" | "length">>;

/** One line of a text, without its line feed. */
export interface Line {
  readonly number: number;
  readonly start: number;
  readonly end: number;
}

function lineFrom(text: string, start: number, number: number): Line {
  const end = text.indexOf("\n", start);
  return { number, start, end: end < 0 ? text.length : end };
}

/** Negative if the wanted line is before this one, positive if after it, and 0 if it is this. */
type Direction = (line: Line) => number;

/** Finds lines by walking from the last that was found, which diagnostics are seldom far from. */
export function createLineFinder(text: string): (direction: Direction) => Line {
  let line = lineFrom(text, 0, 1);
  return (direction) => {
    while (direction(line) < 0 && line.start > 0) {
      const start = text.slice(0, line.start - 1).lastIndexOf("\n") + 1;
      line = lineFrom(text, start, line.number - 1);
    }
    while (direction(line) > 0 && line.end < text.length) {
      line = lineFrom(text, line.end + 1, line.number + 1);
    }
    return line;
  };
}

/** Turns spans of `text` into positions. */
export function createLocator(text: string): (start: number, end: number) => Position {
  const findLine = createLineFinder(text);
  return (start, end) => {
    const line = findLine((tried) => (start < tried.start ? -1 : Math.max(start - tried.end, 0)));
    const length = Math.max(Math.min(end, line.end) - start, 1);
    return { line: line.number, column: start - line.start + 1, length };
  };
}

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
