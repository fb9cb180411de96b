// Comments for translators, and the call that each goes with. One that goes with none is returned
// as a stray, so that it can be reported.

import type { Call, Survey } from "./calls.js";
import { children, type SourceComment } from "./parsers/syntax-tree.js";
import { countBefore, type Locate } from "./source-positions.js";
import type { VariantText } from "./variant-calls.js";

export interface Note {
  /** From `TRANSLATORS:` on. */
  readonly lines: readonly string[];
  /** From `xgettext: no-c-format` and its like. */
  readonly flags: readonly string[];
  readonly start: number;
  readonly end: number;
}

export interface Assignment {
  readonly notes: ReadonlyMap<Call, readonly Note[]>;
  readonly strays: readonly Note[];
}

/** As for xgettext, the tag may follow other words. In lower case, only "for" or "to" makes it one. */
const FOR_TRANSLATORS = /\bTRANSLATORS\s*:/;
const FOR_TRANSLATORS_IN_ANY_CASE = /(?<=^|\b(?:for|to) )translators\s*:/i;
const FOR_XGETTEXT = /^xgettext\s*:/;
const FLAG = /[\w-]+-format|no-wrap|range: *\d+\.\.\d+/g;
const FOR_OTHER_TOOLS = /^(eslint-|@ts-|(prettier|biome|svelte)-ignore)/;

/** A note further above a call than this was meant for something else. */
const MOST_LINES_BETWEEN = 10;

/** One line end and an indent. */
const TO_NEXT_LINE = /^(\r\n?|\n)[ \t]*$/;
/** The stars and slashes that start a line of a comment. */
const DECORATION = /^\s*[*/!]*/;

/** Where the note starts in a line of a comment; -1 if it does not. */
function tagIn(line: string): number {
  const index = line.search(FOR_TRANSLATORS_IN_ANY_CASE);
  return index >= 0 ? index : line.search(FOR_TRANSLATORS);
}

/** Whether both are `//` comments, and the second stands alone on the next line and is no new note. */
function continues(last: SourceComment, comment: SourceComment, source: string): boolean {
  return (
    source.startsWith("//", last.start) &&
    source.startsWith("//", comment.start) &&
    TO_NEXT_LINE.test(source.slice(last.end, comment.start)) &&
    tagIn(comment.text.trim()) < 0
  );
}

/** Makes one comment of each run of `//` lines. */
function joinRuns(comments: readonly SourceComment[], source: string): SourceComment[] {
  const runs: SourceComment[] = [];
  for (const comment of comments.toSorted((a, b) => a.start - b.start)) {
    const last = runs.at(-1);
    if (last && continues(last, comment, source)) {
      runs[runs.length - 1] = { ...last, text: `${last.text}\n${comment.text}`, end: comment.end };
    } else {
      runs.push(comment);
    }
  }
  return runs;
}

function isProse(line: string): boolean {
  return line !== "" && !FOR_XGETTEXT.test(line) && !FOR_OTHER_TOOLS.test(line);
}

/** None if the comment says nothing to translators or to the extractor. */
function toNote({ text, start, end }: SourceComment): Note[] {
  if (!/translators|xgettext/i.test(text)) return [];
  const all = text.split(/\r\n?|\n/).map((line) => line.replace(DECORATION, "").trim());
  const flags = all
    .filter((line) => FOR_XGETTEXT.test(line))
    .flatMap((line) => line.match(FLAG) ?? []);
  const prose = all.filter(isProse);
  const first = prose.findIndex((line) => tagIn(line) >= 0);
  const [tagged, ...further] = first < 0 ? [] : prose.slice(first);
  const lines = tagged ? [tagged.slice(tagIn(tagged)), ...further] : [];
  return lines.length > 0 || flags.length > 0 ? [{ lines, flags, start, end }] : [];
}

function isStatementBetween({ statements }: Survey, start: number, end: number): boolean {
  const between = statements.slice(countBefore(statements, start), countBefore(statements, end));
  return between.some((statement) => statement.end <= end);
}

/** Where the last text of a call's message ends; 0 if the call lacks it. */
function endOfMessage({ keyword, args }: Call): number {
  return args[keyword.plural ?? keyword.id]?.end ?? 0;
}

/** Of the calls that start just before and just after a note, the one that it goes with. */
function callFor(note: Note, found: Survey, locate: Locate): Call | undefined {
  const index = countBefore(found.calls, note.start);
  const before = found.calls[index - 1];
  const after = found.calls[index];
  const linesToNext = after ? locate(after.start).line - locate(note.end).line : Infinity;

  // t(/* note */ "Save")
  if (before && note.start < endOfMessage(before)) return before;
  // t("Save"); // note
  const sharesLine = before && locate(before.end).line === locate(note.start).line;
  if (sharesLine && linesToNext > 0) return before;
  // /* note */ t("Save"), on one line or a few
  const isNear = after && linesToNext <= MOST_LINES_BETWEEN;
  if (isNear && !isStatementBetween(found, note.end, after.start)) return after;
  // t("Save %s", /* note */ name), over several lines
  return before && note.start < before.end ? before : undefined;
}

/** Among the variants, a note goes with one, as among calls. Any other goes with all. */
export function isAboutVariant(note: Note, text: VariantText, call: Call, locate: Locate): boolean {
  const object = call.args[call.keyword.id];
  if (!object || note.start < object.start || note.start > object.end) return true;
  const properties = children(object, "properties");
  const before = properties.findLast(({ start }) => start < note.start);
  const after = properties.find(({ start }) => start > note.start);
  const isOnLine = (offset: number): boolean => locate(offset).line === locate(note.start).line;
  const trails = before && (note.start < before.end || isOnLine(before.end));
  const leads = after && isOnLine(after.start) && note.start >= (before?.end ?? 0);
  const owner = trails && !leads ? before : (after ?? before);
  const { start } = text.reading.node;
  // A borrowed text keeps the note of `other`.
  return (
    owner === text.property || (owner !== undefined && owner.start <= start && start < owner.end)
  );
}

export function assignNotes(
  comments: readonly SourceComment[],
  found: Survey,
  source: string,
  locate: Locate,
): Assignment {
  const notes = new Map<Call, Note[]>();
  const strays: Note[] = [];
  for (const note of joinRuns(comments, source).flatMap(toNote)) {
    const call = callFor(note, found, locate);
    if (call) notes.set(call, [...(notes.get(call) ?? []), note]);
    else strays.push(note);
  }
  return { notes, strays };
}
