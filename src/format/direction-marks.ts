// The invisible characters that keep a field in order within right-to-left text.

export const FIRST_STRONG_ISOLATE = "\u2068";
export const POP_ISOLATE = "\u2069";

/** Those two, and the marks that CLDR puts around signs: Arabic, left-to-right, right-to-left. */
const MARKS = /[\u2068\u2069\u061c\u200e\u200f]/g;

/** The marks have no width, so text is measured without them. */
export function withoutMarks(text: string): string {
  return text.replace(MARKS, "");
}

/**
 * Wraps a text in an isolate. The text's own isolates are balanced first, since one that ends too
 * early or never would take the rest of the sentence with it.
 */
export function isolated(text: string): string {
  let depth = 0;
  const balanced = text.replace(/[\u2066-\u2069]/g, (mark) => {
    if (mark === POP_ISOLATE && depth === 0) return "";
    depth += mark === POP_ISOLATE ? -1 : 1;
    return mark;
  });
  return FIRST_STRONG_ISOLATE + balanced + POP_ISOLATE.repeat(depth + 1);
}
