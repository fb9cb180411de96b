// The measure of a terminal. Only the imports that need it load the width tables.

import stringWidth from "string-width";
import type { Measure } from "./measure.js";

const segmenter = /* @__PURE__ */ new Intl.Segmenter();
const WINDOW = 256;

/** Segments a window at a time, because some engines copy the whole input for every segment. */
function* graphemes(text: string): Generator<string> {
  for (let start = 0, size = WINDOW; start < text.length; ) {
    const end = start + size;
    let taken = 0;
    for (const { segment } of segmenter.segment(text.slice(start, end))) {
      // A grapheme at the edge may go on, even into a surrogate pair that the edge has cut.
      if (end < text.length && taken + segment.length >= size - 1) break;
      yield segment;
      taken += segment.length;
      if (size > WINDOW) break;
    }
    start += taken;
    size = taken ? WINDOW : 2 * size;
  }
}

/** Graphemes, and whole colour sequences, which take no room. */
function* split(text: string): Generator<string> {
  // biome-ignore lint/suspicious/noControlCharactersInRegex: a terminal sequence starts with ESC
  for (const [index, piece] of text.split(/(\x1b\[[\d;:]*m)/).entries()) {
    if (index % 2) yield piece;
    else yield* graphemes(piece);
  }
}

function measure(text: string): number {
  if (!/[^ -~]/.test(text)) return text.length;
  if (text.length <= WINDOW) return stringWidth(text);
  let width = 0;
  for (const piece of split(text)) width += stringWidth(piece);
  return width;
}

/**
 * Counts terminal columns, in whole graphemes: CJK and emoji are 2 wide, accents and colours 0.
 * @example createFormatter({ measure: columns }).sprintf("%6s|", "日本"); // "  日本|"
 */
export const columns: Measure = /* @__PURE__ */ Object.assign(measure, { split });
