// From a span of a text to a line and a column. Nothing here throws, and nothing is kept for each
// line, since a file may have tens of millions.

import type { Diagnostic } from "../diagnostic.js";

export type Position = Required<Pick<Diagnostic, "line" | "column" | "length">>;

/** One line of a text, without its line feed. */
export interface Line {
  readonly number: number;
  readonly start: number;
  readonly end: number;
}

function lineFrom(text: string, start: number, number: number): Line {
  const end = text.indexOf("\n", start);
  return { number, start, end: end < 0 ? text.length : end };
}

/** Finds the line that has a number, or that holds an offset. Past an end, it is the line there. */
export interface LineFinder {
  readonly byNumber: (number: number) => Line;
  readonly byOffset: (offset: number) => Line;
}

/** It walks from the last line that was found, which diagnostics are seldom far from. */
export function createLineFinder(text: string): LineFinder {
  let line = lineFrom(text, 0, 1);
  const walk = (isTooLate: () => boolean, isTooEarly: () => boolean): Line => {
    while (isTooLate() && line.start > 0) {
      const start = text.slice(0, line.start - 1).lastIndexOf("\n") + 1;
      line = lineFrom(text, start, line.number - 1);
    }
    while (isTooEarly() && line.end < text.length) {
      line = lineFrom(text, line.end + 1, line.number + 1);
    }
    return line;
  };
  return {
    byNumber: (number) =>
      walk(
        () => line.number > number,
        () => line.number < number,
      ),
    byOffset: (offset) =>
      walk(
        () => line.start > offset,
        () => line.end < offset,
      ),
  };
}

/** Turns spans of `text` into positions. */
export function createLocator(text: string): (start: number, end: number) => Position {
  const lines = createLineFinder(text);
  return (start, end) => {
    const line = lines.byOffset(start);
    const length = Math.max(Math.min(end, line.end) - start, 1);
    return { line: line.number, column: start - line.start + 1, length };
  };
}
