// A PO file's bytes → a document that can be edited and written back. A broken file throws
// CatalogError. A `#~` or `#|` line that does not parse is only a comment, and is kept as one.

import type { CatalogEntry } from "../catalog.js";
import { CatalogError } from "../catalog-error.js";
import type { Decode } from "../charsets/decoding.js";
import { decodeFile, escapeDecoder } from "../charsets/detection.js";
import { commonestLineEnd, splitLines, withLineFeeds } from "../charsets/line-ends.js";
import { enforceSize } from "../limits.js";
import { readComments } from "./comments.js";
import type { PoDocument, PoEntry, PoSource, PoStyle } from "./entry.js";
import { scanPo } from "./reader.js";
import { isOverlong } from "./wrapping.js";

/** An entry, with the offsets of its first keyword, its first `msgstr` and its end. */
interface Located {
  readonly entry: CatalogEntry;
  readonly isObsolete: boolean;
  readonly start: number;
  readonly middle: number;
  readonly end: number;
}

/** `base` is where `text` starts in its file. */
function locate(text: string, decode: Decode, base: number): Located[] {
  const found: Located[] = [];
  scanPo(text, decode, (entry, start, end) => {
    const middle = base + (entry.offsets?.[0] ?? end);
    found.push({ entry, isObsolete: false, start: base + start, middle, end: base + end });
  });
  return found;
}

/** Undefined if the text does not parse. */
function tryToLocate(text: string, decode: Decode, base: number): Located[] | undefined {
  try {
    return locate(text, decode, base);
  } catch (error) {
    if (error instanceof CatalogError) return undefined;
    throw error;
  }
}

/** `#~` or `#~|` at the start of a line. The groups are the indent and the bar. */
const OBSOLETE_MARK = /(?<=^|\n)([ \t]*)#~(\|?)/g;
/** A run of lines of which none is blank. */
const PARAGRAPH = /(?:(?<=^|\n)[ \t]*\S[^\n]*\n?)+/g;

/** Makes obsolete entries read as live ones. Spaces stand in for the marks, so all offsets hold. */
function blankObsoleteMarks(text: string): string {
  return text.replace(OBSOLETE_MARK, (_, indent: string, bar: string) =>
    bar ? `${indent} #|` : `${indent}  `,
  );
}

/** So that one broken entry does not hide the others. */
function locateByParagraph(text: string, decode: Decode, base: number): Located[] {
  return [...text.matchAll(PARAGRAPH)].flatMap(
    (paragraph) => tryToLocate(paragraph[0], decode, base + paragraph.index) ?? [],
  );
}

/** The obsolete entries among the comments between two others. */
function locateObsolete(gap: string, decode: Decode, base: number): Located[] {
  if (!gap.includes("#~")) return [];
  const text = blankObsoleteMarks(gap);
  const found = tryToLocate(text, decode, base) ?? locateByParagraph(text, decode, base);
  return found.map((located) => ({ ...located, isObsolete: true }));
}

function* locateAll(text: string, decode: Decode): Generator<Located> {
  let from = 0;
  for (const live of locate(text, decode, 0)) {
    yield* locateObsolete(text.slice(from, live.start), decode, from);
    yield live;
    from = live.end;
  }
  yield* locateObsolete(text.slice(from), decode, from);
}

/** Where the indent and the `#~` before a keyword start. */
function withPrefix(text: string, keyword: number): number {
  let start = keyword;
  while (start > 0 && " \t#~".includes(text.charAt(start - 1))) start--;
  return start;
}

const REST_OF_LINE = /[ \t]*(?:\r\n?|\n)/y;

function withLineEnd(text: string, end: number): number {
  REST_OF_LINE.lastIndex = end;
  return REST_OF_LINE.test(text) ? REST_OF_LINE.lastIndex : end;
}

/** A `domain` line, or a `#~` that is no entry. */
const NOT_ABOUT_ENTRY = /^\s*(#~(?!\|)|[^\s#])/;

/** How much of the text between two entries is not the second one's comments. */
function leadLength(gap: string): number {
  const lines = splitLines(gap);
  let count = lines.findLastIndex((line) => NOT_ABOUT_ENTRY.test(line)) + 1;
  while (lines[count]?.trim() === "") count++;
  return lines.slice(0, count).join("").length;
}

/** What the `#|` lines of an entry hold. An empty translation makes it an entry that can be read. */
function readPrevious(source: string, decode: Decode): PoSource | undefined {
  const translation = source.includes("\nmsgid_plural") ? 'msgstr[0] ""' : 'msgstr ""';
  const entry = tryToLocate(`${source}\n${translation}`, decode, 0)?.[0]?.entry;
  return entry && { context: entry.context, id: entry.id, plural: entry.plural };
}

function readEntries(text: string): { entries: PoEntry[]; trailer: string } {
  const scanned = withLineFeeds(text);
  const decode = escapeDecoder(scanned);
  const entries: PoEntry[] = [];
  let from = 0;
  for (const found of locateAll(scanned, decode)) {
    const start = withPrefix(text, found.start);
    const middle = withPrefix(text, found.middle);
    const end = withLineEnd(text, found.end);
    const commentsStart = from + leadLength(text.slice(from, start));
    const comments = text.slice(commentsStart, start);
    const { context, id, plural, translations, line = 0 } = found.entry;
    const { isObsolete } = found;
    const entry = {
      context,
      id,
      plural,
      translations,
      isObsolete,
      ...readComments(comments, (source) => readPrevious(source, decode)),
    };
    const original = {
      entry,
      index: entries.length,
      line: isObsolete ? undefined : line,
      lead: text.slice(from, commentsStart),
      comments,
      source: text.slice(start, middle),
      translation: text.slice(middle, end),
    };
    entries.push({ ...entry, original });
    from = end;
  }
  return { entries, trailer: text.slice(from) };
}

/** Two adjacent strings, of which the first is not empty and does not end in `\n`. */
const BREAK_WITHIN_LINE = /[^"](?<!\\n)"\s+"/;

/** A file is unwrapped if more of its sources run past the page than are broken within a line. */
function styleOf(text: string, entries: readonly PoEntry[]): PoStyle {
  let overlong = 0;
  let broken = 0;
  for (const { id, flags, original } of entries) {
    if (!original || id === "" || flags.includes("no-wrap")) continue;
    const written = original.source + original.translation;
    if (splitLines(written).some(isOverlong)) overlong++;
    else if (BREAK_WITHIN_LINE.test(written)) broken++;
  }
  return { lineEnd: commonestLineEnd(text), wraps: overlong <= broken };
}

/** @example writePo(readPoDocument(bytes)); // the same bytes */
export function readPoDocument(bytes: Uint8Array): PoDocument {
  enforceSize(bytes.length);
  const file = { bytes, ...decodeFile(bytes) };
  const byteOrderMark = file.text.startsWith("\ufeff") ? "\ufeff" : "";
  const text = file.text.slice(byteOrderMark.length);
  const { entries, trailer } = readEntries(text);
  return { entries, style: styleOf(text, entries), byteOrderMark, trailer, file };
}
