// The lines of a PO text whose line ends must be kept, whichever kinds they are.

import { unifyLineEnds } from "./line-ends.js";

/** The text with LF where a lone CR ends a line. CRLF stays, so that every offset holds. */
export function withLineFeeds(text: string): string {
  // Unifying takes one CR from each CRLF, so each gets a spare one.
  return unifyLineEnds(text.replaceAll("\r\n", "\r\r\n"));
}

/** Each with its line end. */
export function splitLines(text: string): string[] {
  const lines = withLineFeeds(text).matchAll(/[^\n]*\n|[^\n]+/g);
  return Array.from(lines, (line) => text.slice(line.index, line.index + line[0].length));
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
