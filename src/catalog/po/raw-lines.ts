// The lines of a PO text whose line ends must be kept, whichever kinds they are.

import { unifyLineEnds } from "../charsets/line-ends.js";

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
