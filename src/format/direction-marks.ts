// The invisible characters that keep a field in order within right-to-left text.

export const FIRST_STRONG_ISOLATE = "\u2068";
export const POP_ISOLATE = "\u2069";

/** Those two, and the marks that CLDR puts around signs: Arabic, left-to-right, right-to-left. */
const MARKS = /[\u2068\u2069\u061c\u200e\u200f]/g;

/** The marks have no width, so text is measured without them. */
export function withoutMarks(text: string): string {
  return text.replace(MARKS, "");
}

/** A control that opens or closes an isolate, or a run of UAX #9's paragraph separators. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: U+001C to U+001E end a paragraph too
const BOUNDARY = /[\u2066-\u2069]|([\n\r\x1c-\x1e\x85\u2029]+)/g;

/**
 * Wraps a text in an isolate that nothing in it can leave, to take the rest of the sentence with it.
 * Its own isolates are balanced, and its embeddings and overrides end where ours does.
 *
 * A paragraph's end closes every isolate (UAX #9, X8), so another opens after it. The earlier one is
 * still closed only at the very end: where a line feed is a mere space, as in HTML, the two then
 * nest and keep their words in order. Elsewhere the spare closing marks do nothing.
 */
export function isolated(text: string): string {
  let unclosed = 1;
  /** Of those, the text's own in this paragraph: the only ones that it may close. */
  let own = 0;
  const contained = text.replace(BOUNDARY, (mark, paragraphEnd) => {
    if (mark === POP_ISOLATE && own === 0) return "";
    const change = mark === POP_ISOLATE ? -1 : 1;
    unclosed += change;
    own = paragraphEnd ? 0 : own + change;
    return paragraphEnd ? mark + FIRST_STRONG_ISOLATE : mark;
  });
  return FIRST_STRONG_ISOLATE + contained + POP_ISOLATE.repeat(unclosed);
}
