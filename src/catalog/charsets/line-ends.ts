// The line ends of a text file, however it was saved → LF.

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
