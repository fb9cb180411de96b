// PO text → keywords, strings and flags. The first fault throws CatalogError with its line.

import { quote } from "../../syntax/quotation.js";
import { CatalogError, lineAt } from "../catalog-error.js";
import type { Decode } from "../charsets/decoding.js";
import { enforceListLength, enforceStrings } from "../limits.js";
import { closingQuote, decodeBytes, resolveEscapes } from "./strings.js";

const LINE_FEED = 0x0a;
/** It ends an old DOS file. */
const CONTROL_Z = 0x1a;
const SPACE = 0x20;
const QUOTE = 0x22;
const HASH = 0x23;
const LAST_ASCII = 0x7f;

const KEYWORD = /(msgctxt|msgid_plural|msgid|msgstr|domain)\b(?:[ \t]*\[[ \t]*(\d+)[ \t]*\])?/y;

/** What follows the # of a line of flags: the usual mark, the newest, and the oldest. */
const FLAG_MARKS = [",", "=", "!"];

interface Place {
  readonly offset: number;
  readonly line: number;
}

interface Keyword extends Place {
  /** As in `msgstr[1]`; empty if what stands here is no keyword. */
  readonly name: string;
}

export interface Scanner {
  readonly text: string;
  /** For escaped bytes. */
  readonly decode: Decode;
  offset: number;
  line: number;
  /** The keyword that was read ahead. */
  keyword: Keyword;
  /** Just after the last string that was read. */
  stringEnd: number;
  /** The strings and flags so far, for their limit. */
  strings: number;
  /** From the comments so far, for the entry to come. */
  flags: string[];
  /** The line of a comment since the start of this entry, which must then be at its end. */
  commentLine: number | undefined;
}

/** The flags of a `#,` line, given without that start. */
export function splitFlags(list: string): string[] {
  return list.match(/range: *[^\s,]+|[^\s,]+/g) ?? [];
}

function lineEnd(text: string, offset: number): number {
  const end = text.indexOf("\n", offset);
  return end < 0 ? text.length : end;
}

function readFlags(scanner: Scanner, list: string): void {
  enforceListLength("the line of flags", list, scanner.line);
  const flags = splitFlags(list);
  scanner.strings += flags.length;
  enforceStrings(scanner.strings);
  // Unlike `push`, this leaves no spare room in each entry's array.
  if (scanner.flags.length === 0) scanner.flags = flags.slice();
  else for (const flag of flags) scanner.flags.push(flag);
}

function readComment(scanner: Scanner): void {
  const { text, offset } = scanner;
  const end = lineEnd(text, offset);
  const kind = text.charAt(offset + 1);
  if (FLAG_MARKS.includes(kind)) {
    readFlags(scanner, text.slice(offset + 2, end));
  } else if (kind === "~") {
    // The flags so far were this obsolete entry's.
    scanner.flags = [];
  }
  scanner.commentLine ??= scanner.line;
  scanner.offset = end;
}

/** Files that were joined keep their byte order marks, and those count as white space. */
function isBlank(code: number): boolean {
  if (code === SPACE || code === CONTROL_Z) return true;
  const isVisibleAscii = code > SPACE && code <= LAST_ASCII;
  return !isVisibleAscii && /\s/.test(String.fromCharCode(code));
}

/** Passes over white space and comments. */
function skipBlanks(scanner: Scanner): void {
  while (scanner.offset < scanner.text.length) {
    const code = scanner.text.charCodeAt(scanner.offset);
    if (code === HASH) {
      readComment(scanner);
      continue;
    }
    if (code === LINE_FEED) scanner.line++;
    else if (!isBlank(code)) return;
    scanner.offset++;
  }
}

function readKeyword(scanner: Scanner): void {
  const { text, offset, line } = scanner;
  KEYWORD.lastIndex = offset;
  const match = KEYWORD.exec(text);
  const word = match?.[1] ?? "";
  const index = match?.[2];
  scanner.keyword = { name: index ? `${word}[${Number(index)}]` : word, offset, line };
  if (match) scanner.offset = KEYWORD.lastIndex;
}

function unexpected(text: string, wanted: string, { offset, line }: Place): CatalogError {
  const rest = text.slice(offset, lineEnd(text, offset));
  const found = offset < text.length ? quote(rest) : "the end of the file";
  return new CatalogError(`expected ${wanted}, but found ${found}`, line);
}

/** One string, as it is written between its quotes. */
function readString(scanner: Scanner): string {
  const { text, offset, line, commentLine } = scanner;
  if (commentLine) throw new CatalogError("a comment is inside an entry", commentLine);
  const close = closingQuote(text, offset);
  if (close < 0) throw new CatalogError("the closing quote is missing", line);
  enforceStrings(++scanner.strings);
  scanner.offset = close + 1;
  scanner.stringEnd = close + 1;
  return text.slice(offset + 1, close);
}

/** Adjacent strings, as one text. */
function readStrings(scanner: Scanner): string {
  let value = "";
  let hasEscapes = false;
  while (scanner.text.charCodeAt(scanner.offset) === QUOTE) {
    const raw = readString(scanner);
    if (raw.includes("\\")) {
      hasEscapes = true;
      value += resolveEscapes(raw, scanner.line);
      // A backslash may have carried the string over to further lines.
      scanner.line += lineAt(raw, raw.length) - 1;
    } else {
      value += raw;
    }
    skipBlanks(scanner);
  }
  return hasEscapes ? decodeBytes(value, scanner.decode, scanner.keyword.line) : value;
}

/** Reads the text after the keyword `name`, which must be next, and the keyword after that. */
export function readField(scanner: Scanner, name: string): string {
  const { text, keyword } = scanner;
  if (keyword.name !== name) throw unexpected(text, name, keyword);
  skipBlanks(scanner);
  if (text[scanner.offset] !== '"') throw unexpected(text, `text in quotes after ${name}`, scanner);
  const value = readStrings(scanner);
  readKeyword(scanner);
  return value;
}

/** Starts an entry, and gives the flags of the comments before it. */
export function beginEntry(scanner: Scanner): string[] {
  const { flags } = scanner;
  scanner.flags = [];
  scanner.commentLine = undefined;
  return flags;
}

/** The scanner stands at the first keyword. */
export function createScanner(text: string, decode: Decode): Scanner {
  const scanner: Scanner = {
    text,
    decode,
    offset: 0,
    line: 1,
    keyword: { name: "", offset: 0, line: 1 },
    stringEnd: 0,
    strings: 0,
    flags: [],
    commentLine: undefined,
  };
  skipBlanks(scanner);
  readKeyword(scanner);
  return scanner;
}
