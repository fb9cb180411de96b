// The pieces of code within markup → syntax trees, at their offsets in the file. Bad syntax throws
// SourceError.

import { parseScript, type ScriptLanguage } from "./script.js";
import type { ParsedSource } from "./syntax-tree.js";

export interface Fragment {
  readonly code: string;
  readonly offset: number;
}

const COMMENTS = /\/\*.*?\*\/|\/\/[^\n]*/gs;

/** Parses the program that `before` and `after` make of a fragment. */
export function parseBetween(
  before: string,
  { code, offset }: Fragment,
  after: string,
  language: ScriptLanguage = "ts",
): ParsedSource {
  return parseScript(`${before}${code}\n${after}`, language, offset - before.length);
}

export function isOnlyComments(code: string): boolean {
  return code.replace(COMMENTS, "").trim() === "";
}

export function parseExpression(fragment: Fragment, language?: ScriptLanguage): ParsedSource {
  if (isOnlyComments(fragment.code)) return parseBetween("", fragment, "");
  return parseBetween("(", fragment, ")", language);
}

export function joinPieces(pieces: readonly ParsedSource[]): ParsedSource {
  return {
    trees: pieces.flatMap(({ trees }) => trees),
    comments: pieces.flatMap(({ comments }) => comments),
    unread: pieces.flatMap(({ unread = [] }) => unread),
  };
}
