// The invisible characters that keep a field in order within right-to-left text.

export const FIRST_STRONG_ISOLATE = "\u2068";
export const POP_ISOLATE = "\u2069";

/** Those two, and the marks that CLDR puts around signs: Arabic, left-to-right, right-to-left. */
const MARKS = /[\u2068\u2069\u061c\u200e\u200f]/g;

/** The marks have no width, so text is measured without them. */
export function withoutMarks(text: string): string {
  return text.replace(MARKS, "");
}
