// The line ends of a text file, however it was saved: made LF for reading, or kept for writing back.

/** A lone CR where files of two kinds were joined: before flags or a keyword. */
const JOINED_LINE_END = /\r(?=#[,~]|[ \t]*msg\w+ *")/;

/** A text is split a stretch at a time, since millions of lines at once would fill the heap. */
const STRETCH = 100_000;

function replaceLineEnds(text: string, lineEnd: string | RegExp, lastCharacter: string): string {
  let replaced = "";
  for (let start = 0; start < text.length; ) {
    const last = text.indexOf(lastCharacter, start + STRETCH);
    const end = last < 0 ? text.length : last + 1;
    replaced += text.slice(start, end).split(lineEnd).join("\n");
    start = end;
  }
  return replaced;
}

/** In a file that has LF, any other CR is text, as it is for msgfmt. */
export function unifyLineEnds(text: string): string {
  if (!text.includes("\r")) return text;
  if (!text.includes("\n")) return replaceLineEnds(text, "\r", "\r");
  const unified = replaceLineEnds(text, "\r\n", "\n");
  return JOINED_LINE_END.test(unified) ? replaceLineEnds(unified, JOINED_LINE_END, "\n") : unified;
}

/** The text with LF where a lone CR ends a line. CRLF stays, so that every offset holds. */
export function withLineFeeds(text: string): string {
  if (!text.includes("\r")) return text;
  // Unifying takes one CR from each CRLF, so each gets a spare one.
  return unifyLineEnds(text.replaceAll("\r\n", "\r\r\n"));
}

/** Each with its line end. */
export function splitLines(text: string): string[] {
  const unified = withLineFeeds(text);
  const lines: string[] = [];
  for (let start = 0; start < text.length; ) {
    const feed = unified.indexOf("\n", start);
    const end = feed < 0 ? text.length : feed + 1;
    lines.push(text.slice(start, end));
    start = end;
  }
  return lines;
}

export function commonestLineEnd(text: string): string {
  const pairs = text.split("\r\n").length - 1;
  const feeds = text.split("\n").length - 1 - pairs;
  if (pairs > feeds) return "\r\n";
  return feeds === 0 && text.includes("\r") ? "\r" : "\n";
}

/** Adds a line end, unless the text is empty or has one. */
export function endLine(text: string, lineEnd: string): string {
  return text === "" || text.endsWith("\n") || text.endsWith("\r") ? text : text + lineEnd;
}
