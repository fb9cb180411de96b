// The measure of a terminal. Only the imports that need it load the width tables.

import stringWidth from "string-width";
import { isPrintableAscii, type Measure } from "./measure.js";

const segmenter = /* @__PURE__ */ new Intl.Segmenter();

/** Text is segmented a window at a time, as some engines copy the whole input for every segment. */
const WINDOW = 256;

// biome-ignore lint/suspicious/noControlCharactersInRegex: a terminal sequence starts with ESC
const COLOUR_SEQUENCE = /\x1b\[[\d;:]*m/g;

/** The graphemes from `start` on that are sure to end within the next `size` units. */
function* graphemesWithin(text: string, start: number, size: number): Generator<string> {
  const isLastWindow = start + size >= text.length;
  for (const { segment, index } of segmenter.segment(text.slice(start, start + size))) {
    // A grapheme at the edge may go on, even into a surrogate pair that the edge has cut.
    if (!isLastWindow && index + segment.length >= size - 1) return;
    yield segment;
  }
}

/** A grapheme that fills a window, found by doubling the window until it ends. */
function longGrapheme(text: string, start: number): string {
  for (let size = 2 * WINDOW; ; size *= 2) {
    const [grapheme] = graphemesWithin(text, start, size);
    if (grapheme !== undefined) return grapheme;
  }
}

function* graphemes(text: string): Generator<string> {
  let start = 0;
  while (start < text.length) {
    const found = [...graphemesWithin(text, start, WINDOW)];
    for (const grapheme of found.length > 0 ? found : [longGrapheme(text, start)]) {
      yield grapheme;
      start += grapheme.length;
    }
  }
}

/** Graphemes, and whole colour sequences, which take no room. */
function* split(text: string): Generator<string> {
  let start = 0;
  for (const { 0: sequence, index } of text.matchAll(COLOUR_SEQUENCE)) {
    yield* graphemes(text.slice(start, index));
    yield sequence;
    start = index + sequence.length;
  }
  yield* graphemes(text.slice(start));
}

function measure(text: string): number {
  if (isPrintableAscii(text)) return text.length;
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
