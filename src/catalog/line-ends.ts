// The line ends of a text file, however it was saved → LF.

/** CRLF, and a lone CR where files of two kinds were joined: before flags or a keyword. */
const FOREIGN_LINE_END = /\r\n|\r(?=#[,~]|[ \t]*msg\w+ *")/g;

/** In a file that has LF, any other CR is text, as it is for msgfmt. */
export function unifyLineEnds(text: string): string {
  return text.replace(text.includes("\n") ? FOREIGN_LINE_END : /\r/g, "\n");
}
