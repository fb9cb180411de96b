// A keyword and its text → the lines of a PO file, escaped and wrapped as GNU gettext does it, so
// that its tools and ours do not undo each other's work.

import { breakOffsets, widthOf } from "./wrap-points.js";

export const PAGE_WIDTH = 79;

export interface FieldLayout {
  /** What starts each line, as `#~ `. */
  readonly prefix: string;
  readonly wraps: boolean;
  /** Whether the text has directives, which are not broken. */
  readonly isFormat: boolean;
}

const ESCAPES: Readonly<Record<string, string>> = {
  "\x07": "\\a",
  "\b": "\\b",
  "\t": "\\t",
  "\n": "\\n",
  "\v": "\\v",
  "\f": "\\f",
  "\r": "\\r",
  '"': '\\"',
  "\\": "\\\\",
};

// What no line break may cut, as patterns over escaped text.
/** A last `\n` with the character before it, so that it never stands on a line alone. */
const LAST_NEWLINE = /\\?.?\\n$/;
const ANY_ESCAPE = /\\./;
/** Enough of a directive's shape to keep it whole, valid or not, as `%1$-5d` or `%<PRIu64>`. */
const DIRECTIVE_OUTLINE = /%[-+ #'\d$*.]*(?:<\w+>|[a-zA-Z%])/;

function anyOf(...patterns: RegExp[]): RegExp {
  return RegExp(patterns.map(({ source }) => source).join("|"), "gs");
}

const WHOLE_IN_TEXT = /* @__PURE__ */ anyOf(LAST_NEWLINE, ANY_ESCAPE);
const WHOLE_IN_FORMAT = /* @__PURE__ */ anyOf(LAST_NEWLINE, ANY_ESCAPE, DIRECTIVE_OUTLINE);

function escapeText(text: string): string {
  return text.replace(/[\p{Cc}"\\]/gu, (character) => ESCAPES[character] ?? character);
}

/** The pieces of an escaped line, between which it may break. */
function piecesOf(line: string, isFormat: boolean): string[] {
  const forbidden = new Set<number>();
  for (const whole of line.matchAll(isFormat ? WHOLE_IN_FORMAT : WHOLE_IN_TEXT)) {
    for (let inside = 1; inside < whole[0].length; inside++) forbidden.add(whole.index + inside);
  }
  const starts = [0, ...breakOffsets(line).filter((offset) => !forbidden.has(offset))];
  return starts.map((start, index) => line.slice(start, starts[index + 1]));
}

function fill(line: string, width: number, { wraps, isFormat }: FieldLayout): string[] {
  if (!wraps || widthOf(line) <= width) return [line];
  const lines: string[] = [];
  let current = "";
  let used = 0;
  for (const piece of piecesOf(line, isFormat)) {
    const needed = widthOf(piece);
    if (current && used + needed > width) {
      lines.push(current);
      current = "";
      used = 0;
    }
    current += piece;
    used += needed;
  }
  return [...lines, current];
}

/** Text that does not fit beside its keyword starts on the next line. */
export function fieldLines(keyword: string, text: string, layout: FieldLayout): string[] {
  const { prefix } = layout;
  const width = PAGE_WIDTH - `${prefix}""`.length;
  const paragraphs = text.split(/(?<=\n)/).map(escapeText);
  const [first = ""] = paragraphs;
  const widthBesideKeyword = width - `${keyword} `.length;
  const fits = paragraphs.length === 1 && fill(first, widthBesideKeyword, layout).length === 1;
  if (fits) return [`${prefix}${keyword} "${first}"`];
  const lines = paragraphs.flatMap((paragraph) => fill(paragraph, width, layout));
  return [`${prefix}${keyword} ""`, ...lines.map((line) => `${prefix}"${line}"`)];
}

/** Whether GNU's tools would have broken this line of a file. */
export function isOverlong(line: string): boolean {
  if (widthOf(line.trim()) <= PAGE_WIDTH) return false;
  const text = line.slice(line.indexOf('"') + 1, line.lastIndexOf('"'));
  return text.trim().includes(" ");
}
