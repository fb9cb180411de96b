// The comment lines above a PO entry, read and written. Lines that did not change stay as they are.

import { splitLines } from "../charsets/line-ends.js";
import { isSameList, isSameSource, type PoEntry, type PoSource } from "./entry.js";
import { splitFlags } from "./scanner.js";
import { PAGE_WIDTH } from "./wrapping.js";

/** In the order in which GNU writes them. */
const KINDS = ["comments", "notes", "references", "flags", "previous"] as const;
type Kind = (typeof KINDS)[number];

const KIND_BY_MARK: Readonly<Record<string, Kind>> = {
  ".": "notes",
  ":": "references",
  ",": "flags",
  "=": "flags",
  "!": "flags",
  "|": "previous",
};

/** GNU puts a file name that has spaces between these isolates. */
const REFERENCE = /\u2068[^\u2069]*\u2069\S*|\S+/g;

/** Captures the character after the `#`. In `#~|`, an obsolete entry's `#|`, that is the bar. */
const COMMENT_MARK = /^\s*#(?:~(?=\|))?(.?)/s;

/** Undefined for a line that is no comment. */
function kindOf(line: string): Kind | undefined {
  const mark = COMMENT_MARK.exec(line)?.[1];
  return mark === undefined ? undefined : (KIND_BY_MARK[mark] ?? "comments");
}

function afterMark(line: string): string {
  return line.replace(/^\s*#~?./, "").trim();
}

/** `readSource` parses what the `#|` lines hold. */
export function readComments(
  text: string,
  readSource: (text: string) => PoSource | undefined,
): Pick<PoEntry, Kind> {
  const comments: string[] = [];
  const notes: string[] = [];
  const references: string[] = [];
  const flags: string[] = [];
  const previous: string[] = [];
  for (const line of splitLines(text)) {
    const kind = kindOf(line);
    if (kind === "comments") comments.push(line.trimStart().replace(/[\r\n]+$/, ""));
    if (kind === "notes") notes.push(afterMark(line));
    if (kind === "previous") previous.push(afterMark(line));
    if (kind === "flags") for (const flag of splitFlags(afterMark(line))) flags.push(flag);
    if (kind === "references") {
      for (const [reference] of afterMark(line).matchAll(REFERENCE)) references.push(reference);
    }
  }
  const source = previous.length > 0 ? readSource(previous.join("\n")) : undefined;
  return { comments, notes, references, flags, previous: source };
}

function referenceLines(references: readonly string[]): string[] {
  const lines: string[] = [];
  for (const reference of references) {
    const last = lines.at(-1);
    if (last && `${last} ${reference}`.length <= PAGE_WIDTH)
      lines[lines.length - 1] += ` ${reference}`;
    else lines.push(`#: ${reference}`);
  }
  return lines;
}

function linesOf(kind: Kind, entry: PoEntry, previousLines: readonly string[]): readonly string[] {
  switch (kind) {
    case "comments":
      return entry.comments;
    case "notes":
      return entry.notes.map((note) => `#. ${note}`.trimEnd());
    case "references":
      return referenceLines(entry.references);
    case "flags":
      return entry.flags.length > 0 ? [`#, ${entry.flags.join(", ")}`] : [];
    case "previous":
      return previousLines;
  }
}

function isUnchanged(kind: Kind, entry: PoEntry, old: PoEntry): boolean {
  if (kind !== "previous") return isSameList(entry[kind], old[kind]);
  if (entry.previous && entry.isObsolete !== old.isObsolete) return false;
  return isSameSource(entry.previous, old.previous);
}

/** Puts `fresh` where the lines of its kind were, or else before those of a later kind. */
function replaceKind(lines: readonly string[], kind: Kind, fresh: readonly string[]): string[] {
  const notEarlier: readonly (Kind | undefined)[] = KINDS.slice(KINDS.indexOf(kind));
  const own = lines.findIndex((line) => kindOf(line) === kind);
  const found = own >= 0 ? own : lines.findIndex((line) => notEarlier.includes(kindOf(line)));
  const at = found >= 0 ? found : lines.length;
  const rest = lines.slice(at).filter((line) => kindOf(line) !== kind);
  return [...lines.slice(0, at), ...fresh, ...rest];
}

/** `previousLines` is how `entry.previous` is written. */
export function writeComments(
  entry: PoEntry,
  previousLines: readonly string[],
  lineEnd: string,
): string {
  const freshLines = (kind: Kind): string[] =>
    linesOf(kind, entry, previousLines).map((line) => line + lineEnd);
  const { original } = entry;
  if (!original) return KINDS.flatMap(freshLines).join("");
  let lines = splitLines(original.comments);
  for (const kind of KINDS) {
    if (!isUnchanged(kind, entry, original.entry))
      lines = replaceKind(lines, kind, freshLines(kind));
  }
  return lines.join("");
}
