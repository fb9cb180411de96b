// A PO document → bytes. Whatever was read from a file and has not changed is written as it was.

import { decodeFile } from "../charsets/detection.js";
import { encodeLike } from "../charsets/encoding.js";
import { endLine } from "../charsets/line-ends.js";
import { writeComments } from "./comments.js";
import {
  isFormatFlag,
  isPlural,
  isSameList,
  isSameSource,
  type PoDocument,
  type PoEntry,
  type PoSource,
  type PoStyle,
} from "./entry.js";
import { withUtf8Header } from "./header.js";
import { type FieldLayout, fieldLines } from "./wrapping.js";

const BEYOND_ASCII = /\P{ASCII}/u;
/** An escaped byte above 127, which means something only in its file's charset. */
const ESCAPED_BYTE = /\\([23][0-7]{2}|x0*[89a-f][\da-f])/i;

function sourceLines({ context, id, plural }: PoSource, layout: FieldLayout): string[] {
  return [
    ...(context === undefined ? [] : fieldLines("msgctxt", context, layout)),
    ...fieldLines("msgid", id, layout),
    ...(plural === undefined ? [] : fieldLines("msgid_plural", plural, layout)),
  ];
}

function translationLines({ plural, translations }: PoEntry, layout: FieldLayout): string[] {
  return translations.flatMap((text, form) =>
    fieldLines(plural === undefined ? "msgstr" : `msgstr[${form}]`, text, layout),
  );
}

function layoutOf({ flags, isObsolete }: PoEntry, style: PoStyle): FieldLayout {
  return {
    prefix: isObsolete ? "#~ " : "",
    wraps: style.wraps && !flags.includes("no-wrap"),
    isFormat: flags.some((flag) => isFormatFlag(flag) && !flag.startsWith("no-")),
  };
}

/** The source and the translation as they were read. Each is empty unless it still holds. */
function reusableText(entry: PoEntry): { source: string; translation: string } {
  const { original } = entry;
  if (!original || original.entry.isObsolete !== entry.isObsolete) {
    return { source: "", translation: "" };
  }
  const old = original.entry;
  const hasSameKeywords = isPlural(entry) === isPlural(old);
  const hasSameTranslations = hasSameKeywords && isSameList(entry.translations, old.translations);
  return {
    source: isSameSource(entry, old) ? original.source : "",
    translation: hasSameTranslations ? original.translation : "",
  };
}

function writeEntry(entry: PoEntry, style: PoStyle): string {
  const { lineEnd } = style;
  const join = (lines: string[]): string => lines.join(lineEnd) + lineEnd;
  const layout = layoutOf(entry, style);
  const previousLayout = { ...layout, prefix: entry.isObsolete ? "#~| " : "#| " };
  const previousLines = entry.previous ? sourceLines(entry.previous, previousLayout) : [];
  const comments = writeComments(entry, previousLines, lineEnd);
  const { source, translation } = reusableText(entry);
  if (source && translation) return comments + source + translation;
  const sourceText = source ? endLine(source, lineEnd) : join(sourceLines(entry, layout));
  return comments + sourceText + (translation || join(translationLines(entry, layout)));
}

/** Entries that were neighbours stay as close as they were, unless the second is newly obsolete. */
function needsBlankLine(before: PoEntry, { original, isObsolete }: PoEntry): boolean {
  const wereNeighbours = original !== undefined && before.original?.index === original.index - 1;
  const isNewlyObsolete = isObsolete && !original?.entry.isObsolete;
  return !wereNeighbours || isNewlyObsolete;
}

function startsWithBlankLine(text: string): boolean {
  return /^[ \t]*[\r\n]/.test(text);
}

function writeText({ entries, style, byteOrderMark, trailer }: PoDocument): string {
  const { lineEnd } = style;
  const parts = entries.map((entry, index) => {
    const before = entries[index - 1];
    const after = entries[index + 1];
    const text = (entry.original?.lead ?? "") + writeEntry(entry, style);
    const lacksBlankLine = before && needsBlankLine(before, entry) && !startsWithBlankLine(text);
    // The entry that was last in its file may have no line end.
    const ended = after && needsBlankLine(entry, after) ? endLine(text, lineEnd) : text;
    return lacksBlankLine ? lineEnd + ended : ended;
  });
  return byteOrderMark + parts.join("") + trailer;
}

/** Makes the writer spell out again an entry that escapes bytes. */
function withoutEscapedBytes(entry: PoEntry): PoEntry {
  const { original } = entry;
  if (!original || !ESCAPED_BYTE.test(original.source + original.translation)) return entry;
  return { ...entry, original: { ...original, source: "", translation: "" } };
}

function writeAsUtf8(document: PoDocument): Uint8Array {
  const entries = document.entries.map(withoutEscapedBytes);
  return new TextEncoder().encode(writeText(withUtf8Header({ ...document, entries })));
}

/** We read ASCII, and a header that names no charset, as UTF-8, but GNU's tools do not. */
function outgrowsAscii(text: string, { file }: PoDocument): boolean {
  return file?.charset === "utf-8" && !BEYOND_ASCII.test(file.text) && BEYOND_ASCII.test(text);
}

/** A few legacy characters can also be valid UTF-8, which a reader would then prefer. */
function readsBack(bytes: Uint8Array, text: string): boolean {
  try {
    return decodeFile(bytes).text === text;
  } catch {
    return false;
  }
}

/**
 * If nothing changed, this is the very array that was read. A file keeps its charset while that can
 * hold its text, and else becomes UTF-8.
 * @example writePo(createDocument([createEntry({ id: "Save", translations: ["Sichern"] })]));
 */
export function writePo(document: PoDocument): Uint8Array {
  const { file } = document;
  const text = writeText(document);
  if (!file) return new TextEncoder().encode(text);
  if (text === file.text) return file.bytes;
  const bytes = outgrowsAscii(text, document) ? undefined : encodeLike(text, file);
  return bytes && readsBack(bytes, text) ? bytes : writeAsUtf8(document);
}
