// Makes foreign text safe to show in a log or a terminal.

// Controls, the marks and overrides of direction, and the separators of lines and paragraphs. They
// are spelled out, since a \p{…} takes V8 half a millisecond at each import.
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it looks for
const UNPRINTABLE = /[\0-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/g;

/** One UTF-16 unit as JSON and JavaScript escape it, as in `\u001b`. */
export function escapeUnit(unit: string): string {
  return `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

/** Escapes what would move the cursor, start a line or reorder the text around it. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, escapeUnit);
}

/** Enough to tell a message by, in UTF-16 units. */
const LONGEST_QUOTE = 60;

/** The start of `text`, in quotes, for an error message. */
export function quote(text: string): string {
  const start = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
  return printable(JSON.stringify(start));
}
