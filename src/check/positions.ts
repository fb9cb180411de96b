// From a span of a translation to a line and a column of the PO file.

import { escapeDecoder } from "../catalog/file-text.js";
import { closingQuote, decodeBytes, ESCAPE, resolveEscapes } from "../catalog/po-strings.js";
import { expandMacros } from "../catalog/system-segments.js";
import type { Diagnostic } from "./diagnostic.js";

export type Position = Required<Pick<Diagnostic, "line" | "column" | "length">>;

/** Turns spans of `text` into positions. */
export function createLocator(text: string): (start: number, end: number) => Position {
  const starts = [0];
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) starts.push(at + 1);
  return (start, end) => {
    let low = 0;
    for (let high = starts.length; high - low > 1; ) {
      const middle = (low + high) >> 1;
      if ((starts[middle] as number) <= start) low = middle;
      else high = middle;
    }
    const lineEnd = (starts[low + 1] ?? text.length + 1) - 1;
    return {
      line: low + 1,
      column: start - (starts[low] as number) + 1,
      length: Math.max(Math.min(end, lineEnd) - start, 1),
    };
  };
}

/**
 * Returns a function that follows the strings after a `msgstr`: for each unit of the translation,
 * and for its end, it gives the offset in `text` of what that was written as.
 */
export function createTracer(text: string): (keyword: number, translation: string) => number[] {
  const decode = escapeDecoder(text);
  // A run of escaped bytes or a macro stands for fewer units than it has; the rest is one for one.
  const token = RegExp(
    `(?:\\\\(?:[23][0-7]{2}|x[89a-fA-F][\\da-fA-F])){1,9999}|${ESCAPE.source}|<PRI\\w+>|.`,
    "gs",
  );
  const unitsOf = (written: string, rest: string): number => {
    if (written[0] === "<")
      return rest.startsWith(written) ? written.length : expandMacros(`%${written}`).length - 1;
    try {
      return decodeBytes(resolveEscapes(written), decode).length;
    } catch {
      // Part of a character whose other bytes are in the next string: the mark is off by a unit.
      return 1;
    }
  };
  return (keyword, translation) => {
    const offsets: number[] = [];
    const nextString = /\s*/y;
    let open = text.indexOf('"', keyword);
    let close = open;
    while (text[open] === '"') {
      close = closingQuote(text, open);
      for (const { 0: written, index } of text.slice(open + 1, close).matchAll(token)) {
        const units = written.length > 1 ? unitsOf(written, translation.slice(offsets.length)) : 1;
        for (let unit = 0; unit < units; unit++) offsets.push(open + 1 + index);
      }
      nextString.lastIndex = close + 1;
      nextString.test(text);
      open = nextString.lastIndex;
    }
    offsets.push(close);
    return offsets;
  };
}
