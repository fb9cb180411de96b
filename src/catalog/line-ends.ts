// The line ends of a text file, however it was saved → LF.

export function unifyLineEnds(text: string): string {
  return text.replace(/\r\n?/g, "\n");
}
