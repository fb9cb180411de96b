// Finds the source files that the operands of `extract` name, and reads the messages of one.
// A path that gives no file throws; a file that cannot be read is a problem of that file.

import { readFileSync, statSync } from "node:fs";
import { relative, sep } from "node:path";
import { REPLACEMENT } from "../../catalog/charsets/decoding.js";
import { decodeFile } from "../../catalog/charsets/detection.js";
import type { Keywords } from "../../extract/keywords.js";
import { failedExtraction } from "../../extract/messages.js";
import { isDeclarationFile, KIND_BY_EXTENSION, kindOf } from "../../extract/parsers/file-kinds.js";
import { extractSource, extractUnread } from "../../extract/source-file.js";
import type { FileExtraction } from "../../extract/template.js";
import { isUnreadSource } from "../../extract/unread-text.js";
import { filesUnder } from "../../files/folder-search.js";
import { reasonOf } from "../output/terminal.js";
import { compilersFor } from "./compilers.js";

/** With the sources of a folder come those that can only be warned of. */
function sourcesAt(path: string): string[] {
  const isFolder = statSync(path).isDirectory();
  const files = isFolder ? filesUnder(path).filter((file) => !isDeclarationFile(file)) : [path];
  const sources = files.filter((file) => kindOf(file) !== undefined);
  if (sources.length > 0) return [...sources, ...files.filter(isUnreadSource)];
  const extensions = [...KIND_BY_EXTENSION.keys()].join(" ");
  throw new Error(`${isFolder ? "it has no source file" : "it is no source file"} (${extensions})`);
}

/** From the working folder and with `/`, each once, and sorted: as references name them. */
export function findSources(paths: readonly string[]): string[] {
  const files = paths.flatMap((path) => {
    try {
      return sourcesAt(path);
    } catch (error) {
      throw new Error(`${(error as NodeJS.ErrnoException).path ?? path}: ${reasonOf(error)}`);
    }
  });
  return [...new Set(files.map((file) => relative(".", file).replaceAll(sep, "/")))].sort();
}

/** Source is UTF-8, unless it starts as UTF-16 does: with a mark, or with NUL beside a letter. */
function readSource(file: string): string {
  const text = readFileSync(file, "utf8");
  const start = text.slice(0, 2);
  const isUtf16 = start === REPLACEMENT.repeat(2) || start.includes("\0");
  return (isUtf16 ? decodeFile(readFileSync(file)).text : text).replace(/^\ufeff/, "");
}

export function extractFile(file: string, keywords: Keywords): FileExtraction {
  try {
    const source = readSource(file);
    const kind = kindOf(file);
    if (!kind) return { file, ...extractUnread(source, keywords) };
    return { file, ...extractSource(source, kind, keywords, compilersFor(file)) };
  } catch (error) {
    return { file, ...failedExtraction(reasonOf(error), { line: 1, column: 1 }) };
  }
}
