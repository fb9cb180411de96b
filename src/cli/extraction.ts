// The work of `extract`: source files → a template on disk. After any error, nothing is written.

import { existsSync, readFileSync, statSync } from "node:fs";
import { parseCatalog } from "../catalog/any-format.js";
import { isHeader } from "../catalog/catalog.js";
import { CatalogError } from "../catalog/catalog-error.js";
import { unifyLineEnds } from "../catalog/charsets/line-ends.js";
import { partsOfEntry, partsOfTemplate } from "../catalog/parts.js";
import type { PoEntry } from "../catalog/po/entry.js";
import { writePo } from "../catalog/po/writer.js";
import { counted } from "../check/wording/phrases.js";
import type { Keywords } from "../extract/keywords.js";
import { kindOf } from "../extract/parsers/file-kinds.js";
import {
  buildTemplate,
  type FileExtraction,
  type FileProblem,
  type TemplateOptions,
} from "../extract/template.js";
import { claimOutput } from "../files/writing/replaceable.js";
import { isUpToDate } from "../merge/staleness.js";
import { printable } from "../syntax/quotation.js";
import type { ExitStatus } from "./command.js";
import { findParts, strayOperand } from "./operands/parts.js";
import { extractFile, findSources } from "./operands/sources.js";
import {
  complain,
  complainOf,
  ERRORS,
  OUTPUT,
  paint,
  showProgress,
  write,
} from "./output/terminal.js";

export interface ExtractionRequest {
  readonly paths: readonly string[];
  /** Undefined for standard output. */
  readonly output: string | undefined;
  readonly keywords: Keywords;
  readonly locations: NonNullable<TemplateOptions["locations"]>;
  /** The paths of `--part`. */
  readonly parts: readonly string[];
  readonly onlyChecks: boolean;
}

/** A line of progress for every file would keep a slow terminal busier than the work. */
const FILES_PER_STEP = 20;

/** An open stream. It may lead to a file, but that is not the old template. */
const DESCRIPTOR = /^\/dev\/(stdout|stderr|fd\/\d+)$/;

function report({ file, line, column, severity, message }: FileProblem): void {
  const place = paint(ERRORS, "bold", printable(`${file}:${line}:${column}:`));
  write(ERRORS, `${place} ${paint(ERRORS, severity, `${severity}:`)} ${printable(message)}\n`);
}

/** Undefined if there is no such file yet, or if it is a device or a pipe. */
function readTemplate(path: string): Uint8Array | undefined {
  const isFile = !DESCRIPTOR.test(path) && statSync(path, { throwIfNoEntry: false })?.isFile();
  return isFile ? readFileSync(path) : undefined;
}

/** Git may have given the file other line ends, and an editor a byte order mark. */
function isCurrent(old: Uint8Array, template: Uint8Array): boolean {
  const decoder = new TextDecoder();
  return unifyLineEnds(decoder.decode(old)) === decoder.decode(template);
}

/** A template that cannot be read, as after a conflict, is out of date. */
function passesCheck(old: Uint8Array, template: Uint8Array): boolean {
  try {
    return isUpToDate(old, template);
  } catch (error) {
    if (error instanceof CatalogError) return false;
    throw error;
  }
}

/** A forgotten `--part` would otherwise be noticed only when `load` throws in a page. */
function lostParts(old: Uint8Array, template: Uint8Array): string[] {
  try {
    const before = partsOfTemplate(parseCatalog(old));
    const kept = before.length > 0 ? partsOfTemplate(parseCatalog(template)) : [];
    return before.filter((name) => !kept.includes(name));
  } catch (error) {
    if (error instanceof CatalogError) return [];
    throw error;
  }
}

/** Returns what became of the file. */
function deliver(path: string, template: Uint8Array, onlyChecks: boolean): string {
  const old = readTemplate(path);
  if (old && isCurrent(old, template)) return "unchanged";
  if (old && onlyChecks && passesCheck(old, template)) return "unchanged";
  const lost = old ? lostParts(old, template) : [];
  if (lost.length > 0) {
    complain(
      `warning: ${path} loses ${counted(lost.length, "part")}, which load will refuse: ${lost.join(", ")}; is a --part missing?`,
    );
  }
  if (onlyChecks) {
    const advice =
      lost.length > 0 ? "give every --part that it should keep" : "run this without --check";
    throw new Error(`${old ? "out of date" : "missing"}; ${advice}`);
  }
  claimOutput(path, "template", old ?? (existsSync(path) ? undefined : "absent")).write(template);
  return old ? "updated" : "created";
}

function isJavaScript(file: string): boolean {
  return kindOf(file) === "js";
}

/** Babel has a class for each language, and its code is fastest while it has seen only one. */
function extractFiles(files: readonly string[], keywords: Keywords): FileExtraction[] {
  const byKind = [...files.filter(isJavaScript), ...files.filter((file) => !isJavaScript(file))];
  const extractions = byKind.map((file, index) => {
    if (index % FILES_PER_STEP === 0) showProgress(`Reading ${index + 1} of ${files.length}`);
    return extractFile(file, keywords);
  });
  showProgress("");
  return extractions.sort((a, b) => (a.file < b.file ? -1 : 1));
}

/** A line for the base and for each part, with the names that `load` takes. */
function describeParts(names: readonly string[], messages: readonly PoEntry[]): string {
  if (names.length === 0) return "";
  const uses = messages.map(partsOfEntry);
  const inBase = uses.filter((parts) => parts.length === 0).length;
  const lines = names.map((name) => {
    const count = uses.filter((parts) => parts.includes(name)).length;
    return `  part ${printable(name)}: ${counted(count, "message")}\n`;
  });
  return `  base: ${counted(inBase, "message")}\n${lines.join("")}`;
}

export function extract(request: ExtractionRequest): ExitStatus {
  const { output, keywords, locations } = request;
  const files = findSources(request.paths);
  const sources = files.filter((file) => kindOf(file) !== undefined);
  const parts = findParts(request.parts, sources);
  const stray = strayOperand(request.parts, request.paths);
  if (stray) complain(`warning: ${stray} is no part; if the shell expanded a *, put it in quotes`);
  const extractions = extractFiles(files, keywords);
  const { document, problems } = buildTemplate(extractions, { locations, parts });
  problems.forEach(report);
  const errors = problems.filter(({ severity }) => severity === "error").length;
  if (errors > 0) {
    complain(`${counted(errors, "error")}, so nothing was written`);
    return 1;
  }

  const messages = document.entries.filter((entry) => !isHeader(entry));
  if (messages.length === 0) complain("warning: there are no messages; is a --keyword missing?");
  if (output === undefined) {
    write(OUTPUT, writePo(document));
    return 0;
  }
  try {
    const outcome = deliver(output, writePo(document), request.onlyChecks);
    const summary = `${counted(messages.length, "message")} in ${counted(sources.length, "file")}`;
    write(
      DESCRIPTOR.test(output) ? ERRORS : OUTPUT,
      `${printable(output)}: ${summary} (${outcome})\n${describeParts(parts.names, messages)}`,
    );
    return 0;
  } catch (error) {
    complainOf(output, error);
    return 1;
  }
}
