// The messages of all files → a template. Uses of one message become one entry, and where they
// disagree, that is a problem. The result depends on nothing but the files and their order.

import { keyOf } from "../catalog/catalog.js";
import { partFields, partFlag } from "../catalog/parts.js";
import {
  createDocument,
  createEntry,
  isFormatFlag,
  type PoDocument,
  type PoEntry,
} from "../catalog/po/entry.js";
import { createHeader } from "../catalog/po/header.js";
import { printable, quote } from "../syntax/quotation.js";
import { variantContext, variantOf } from "../translate/variants.js";
import { formatFlag } from "./format-annotations.js";
import type { Extraction, Message, Problem } from "./messages.js";
import { exampleNotes } from "./standard-notes.js";

export interface FileExtraction extends Extraction {
  /** As references name it. */
  readonly file: string;
}

export interface FileProblem extends Problem {
  readonly file: string;
}

export interface Template {
  readonly document: PoDocument;
  /** In the order of the files, and of the lines in each. */
  readonly problems: readonly FileProblem[];
}

/** What a page may load apart from the rest. */
export interface Parts {
  readonly names: readonly string[];
  /** The name of each file's part; undefined for a file of the base. */
  readonly byFile: ReadonlyMap<string, string | undefined>;
}

/** What a template tells of the places where its messages are used. */
export interface TemplateOptions {
  /** How far references go. By default they name files. */
  readonly locations?: "none" | "files" | "lines";
  readonly parts?: Parts;
}

interface Use extends Message {
  readonly file: string;
}

/** GNU's isolates keep a name that has spaces in one piece. */
function referenceTo({ file, line }: Use, lineNumbers: boolean): string {
  const name = printable(file);
  const whole = /\s/.test(name) ? `\u2068${name}\u2069` : name;
  return lineNumbers ? `${whole}:${line}` : whole;
}

function distinct(items: readonly string[]): string[] {
  return [...new Set(items)];
}

/** A use with a plural speaks for all, since a catalog has one entry for a msgid. */
function leadingUse(uses: readonly Use[]): Use {
  return uses.find(({ plural }) => plural !== undefined) ?? (uses[0] as Use);
}

/** One use outside every part puts a message in the base, which needs no flag. */
function partFlagsOf(uses: readonly Use[], parts: Parts | undefined): string[] {
  const names = uses.flatMap(({ file }) => parts?.byFile.get(file) ?? []);
  return names.length < uses.length ? [] : distinct(names).sort().map(partFlag);
}

function toEntry(uses: readonly Use[], { locations, parts }: TemplateOptions): PoEntry {
  const { context, id, plural } = leadingUse(uses);
  const asked = uses.flatMap(({ flags }) => flags);
  const isFormat = uses.some((use) => use.isFormat);
  const needsFlag = isFormat && !asked.some(isFormatFlag);
  const flags = distinct(needsFlag ? [formatFlag(id, plural), ...asked] : asked);
  const written = distinct(uses.flatMap(({ notes }) => notes)).flatMap((note) => note.split("\n"));
  const located = locations === "none" ? [] : uses;
  return createEntry({
    context,
    id,
    plural,
    translations: plural === undefined ? [""] : ["", ""],
    notes: isFormat ? [...written, ...exampleNotes({ context, id, plural })] : written,
    references: distinct(located.map((use) => referenceTo(use, locations === "lines"))),
    flags: [...flags, ...partFlagsOf(uses, parts)],
  });
}

function conflictsAmong(uses: readonly Use[]): FileProblem[] {
  const leader = leadingUse(uses);
  return uses
    .filter(({ plural }) => plural !== undefined && plural !== leader.plural)
    .map(({ file, line, column }) => {
      const fact = `${quote(leader.id)} has the plural ${quote(leader.plural ?? "")} at ${leader.file}:${leader.line}`;
      const message = `${fact}, and a catalog keeps only that one; give one of the two a context`;
      return { file, line, column, severity: "warning", message };
    });
}

/** A catalog cannot tell such a variant from a `null` one, so nobody would be asked to translate it. */
function lookalikesAmong(uses: readonly Use[]): FileProblem[] {
  const isOther = ({ context }: Use): boolean => context === variantContext("select", "other");
  const others = new Map(uses.filter(isOther).map((use) => [use.id, use]));
  return uses.flatMap((use): FileProblem[] => {
    const { context, id, variant, file, line, column } = use;
    const { kind, key = "" } = variantOf(context) ?? {};
    const other = others.get(id);
    if (!other || kind !== "select" || variant !== "own" || isOther(use)) return [];
    const fact = `the variant ${quote(key)} has the text of "other" at ${other.file}:${other.line}`;
    const message = `${fact}, so it may be left untranslated; write null if it is that text, or reword one`;
    return [{ file, line, column, severity: "warning", message }];
  });
}

function unmarkedLabels({ file, labels }: FileExtraction, ids: ReadonlySet<string>): FileProblem[] {
  return labels
    .filter(({ text }) => !ids.has(text))
    .map(({ name, text, line, column }) => {
      const message = `${name} is ${quote(text)}, which is not extracted; mark it with N_() where it is declared`;
      return { file, line, column, severity: "warning", message };
    });
}

function byPlace(a: FileProblem, b: FileProblem): number {
  if (a.file !== b.file) return a.file < b.file ? -1 : 1;
  return a.line - b.line || a.column - b.column;
}

/** @example writePo(buildTemplate([{ file: "app.ts", ...extraction }]).document); */
export function buildTemplate(
  files: readonly FileExtraction[],
  options: TemplateOptions = {},
): Template {
  const usesByKey = new Map<string, Use[]>();
  for (const { file, messages } of files) {
    for (const message of messages) {
      const key = keyOf(message);
      const uses = usesByKey.get(key) ?? [];
      uses.push({ ...message, file });
      usesByKey.set(key, uses);
    }
  }
  const groups = [...usesByKey.values()];
  const entries = groups.map((uses) => toEntry(uses, options));
  const ids = new Set(entries.map(({ id }) => id));
  const problems = [
    ...files.flatMap(({ file, problems }) => problems.map((problem) => ({ ...problem, file }))),
    ...files.flatMap((extraction) => unmarkedLabels(extraction, ids)),
    ...groups.flatMap(conflictsAmong),
    ...lookalikesAmong(groups.flat()),
  ];
  return {
    document: createDocument([
      createHeader({ more: partFields(options.parts?.names ?? []) }),
      ...entries,
    ]),
    problems: problems.sort(byPlace),
  };
}
