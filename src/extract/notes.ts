// Comments for translators, and the call that each goes with. One that goes with none is returned
// as a stray, so that it can be reported.

import type { Call, Survey } from "./calls.js";
import { countBefore, type Locate } from "./lines.js";
import type { SourceComment } from "./syntax-tree.js";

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

const FOR_TRANSLATORS = /^translators\s*:/i;
const FOR_XGETTEXT = /^xgettext\s*:/;
const FLAG = /[\w-]+-format|no-wrap|range: *\d+\.\.\d+/g;
const FOR_OTHER_TOOLS = /^(eslint-|@ts-|(prettier|biome|svelte)-ignore)/;

/** A note further above a call than this was meant for something else. */
const MOST_LINES_BETWEEN = 10;

/** Joins the `//` comments that stand alone on lines that follow each other. */
function joinRuns(comments: readonly SourceComment[], source: string): SourceComment[] {
  const runs: SourceComment[] = [];
  for (const comment of comments.toSorted((a, b) => a.start - b.start)) {
    const last = runs.at(-1);
    const continues =
      last &&
      source.startsWith("//", last.start) &&
      /^(\r\n?|\n)[ \t]*\/\/$/.test(source.slice(last.end, comment.start + 2)) &&
      !FOR_TRANSLATORS.test(comment.text.trim());
    if (continues) {
      runs[runs.length - 1] = { ...last, text: `${last.text}\n${comment.text}`, end: comment.end };
    } else runs.push(comment);
  }
  return runs;
}

function toNote({ text, start, end }: SourceComment): Note[] {
  if (!/translators|xgettext/i.test(text)) return [];
  const all = text.split(/\r\n?|\n/).map((line) => line.replace(/^\s*[*/!]*/, "").trim());
  const flags = all.flatMap((line) => (FOR_XGETTEXT.test(line) ? (line.match(FLAG) ?? []) : []));
  const prose = all.filter(
    (line) => line && !FOR_XGETTEXT.test(line) && !FOR_OTHER_TOOLS.test(line),
  );
  const first = prose.findIndex((line) => FOR_TRANSLATORS.test(line));
  const lines = first < 0 ? [] : prose.slice(first);
  return lines.length > 0 || flags.length > 0 ? [{ lines, flags, start, end }] : [];
}

function isStatementBetween({ statements }: Survey, start: number, end: number): boolean {
  const between = statements.slice(countBefore(statements, start), countBefore(statements, end));
  return between.some((statement) => statement.end <= end);
}

/**
 * A note goes with the call whose message it stands before, in the parentheses; else with a call
 * that ends on its line, if no other follows there; else with the next call, if that is near.
 */
function callFor(note: Note, found: Survey, locate: Locate): Call | undefined {
  const index = countBefore(found.calls, note.start);
  const before = found.calls[index - 1];
  const after = found.calls[index];
  if (before) {
    const { id, plural = id } = before.keyword;
    if (note.start < (before.args[plural]?.end ?? 0)) return before;
  }
  const linesToNext = after ? locate(after.start).line - locate(note.end).line : Infinity;
  const endsLine = before && locate(before.end).line === locate(note.start).line;
  if (endsLine && linesToNext > 0) return before;
  if (after && linesToNext <= MOST_LINES_BETWEEN) {
    if (!isStatementBetween(found, note.end, after.start)) return after;
  }
  return before && note.start < before.end ? before : undefined;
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
