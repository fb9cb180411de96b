// Makes foreign text safe to show in a log or a terminal.

/** Escapes what would move the cursor, start a line or reorder the text around it. */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\p{Bidi_C}\p{Zl}\p{Zp}]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** Enough to tell a message by, in UTF-16 units. */
const LONGEST_QUOTE = 60;

/** The start of `text`, in quotes, for an error message. */
export function quote(text: string): string {
  const start = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
  return printable(JSON.stringify(start));
}
