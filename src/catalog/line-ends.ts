// The line ends of a text file, however it was saved → LF.

/** CRLF, and a lone CR where files of two kinds were joined: before flags or a keyword. */
const FOREIGN_LINE_END = /\r\n|\r(?=#[,~]|[ \t]*msg\w+ *")/;

/** A text is split a stretch at a time, since millions of lines at once would fill the heap. */
const STRETCH = 100_000;

/** In a file that has LF, any other CR is text, as it is for msgfmt. */
export function unifyLineEnds(text: string): string {
  if (!text.includes("\r")) return text;
  const hasLineFeeds = text.includes("\n");
  let unified = "";
  for (let start = 0; start < text.length; ) {
    const last = text.indexOf(hasLineFeeds ? "\n" : "\r", start + STRETCH);
    const end = last < 0 ? text.length : last + 1;
    const lines = text.slice(start, end).split(hasLineFeeds ? FOREIGN_LINE_END : "\r");
    unified += lines.join("\n");
    start = end;
  }
  return unified;
}
