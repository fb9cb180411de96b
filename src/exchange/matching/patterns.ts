// A text less its placeholders and tags, by which another library's message finds our entry.

import { CONTEXT_END } from "../../catalog/catalog.js";
import type { PoEntry } from "../../catalog/po/entry.js";
import { flaggedLanguage, JAVASCRIPT, tryParse } from "../../check/expectations/format-flags.js";
import { plainlyHoldsDirectives } from "../../check/expectations/prose.js";
import { type Directive, NO_ARGUMENT } from "../../syntax/directive.js";
import { FormatError } from "../../syntax/format-error.js";
import { findTags, pairsIn, type Tag } from "../../syntax/tags.js";
import { DATE_CONTEXT } from "../../translate/date-messages.js";
import { HOLE } from "../foreign/wording.js";
import { groupBy } from "../offers.js";

/** A text in which a tag is a hole too. */
export interface Outline {
  /** Equal for two texts that differ only in how they spell their holes. */
  readonly skeleton: string;
  readonly tags: readonly Tag[];
}

/** One source text of an entry. */
export interface Pattern extends Outline {
  readonly directives: readonly Directive[];
  /** How each of the tags is written. */
  readonly spellings: readonly string[];
  /** Whether `%` must be doubled. Undefined if nothing tells, as for a label that `N_` marks. */
  readonly isFormat: boolean | undefined;
}

/** An entry of the template, to be matched. */
export interface Candidate {
  readonly message: PoEntry;
  /** Of its plural source, if it has one. */
  readonly pattern: Pattern;
  readonly singular: Pattern | undefined;
}

/** Finds entries by the skeleton of a text. */
export interface PatternIndex {
  readonly exactly: (skeleton: string) => readonly Candidate[];
  /** The plural entries that have it as their singular. */
  readonly bySingular: (skeleton: string) => readonly Candidate[];
  /** Whatever their letter case, spaces and quotation marks. */
  readonly loosely: (skeleton: string) => readonly Candidate[];
}

/**
 * The tags of any name, with HTML's `<br>` as the `<br/>` that it stands for.
 * @example tagsIn("a<br>b")[0].kind; // "empty"
 */
export function tagsIn(text: string): Tag[] {
  return findTags(text, (name) => !name.includes(HOLE)).map((tag) =>
    tag.name === "br" && tag.kind === "opening" ? { ...tag, kind: "empty" } : tag,
  );
}

/**
 * The text with something else for each of its tags.
 * @example replaceTags("<b>a</b>", tagsIn("<b>a</b>"), () => "*"); // "*a*"
 */
export function replaceTags(text: string, tags: readonly Tag[], by: (tag: Tag) => string): string {
  const parts = tags.map(
    (tag, index) => text.slice(tags[index - 1]?.end ?? 0, tag.start) + by(tag),
  );
  return parts.join("") + text.slice(tags.at(-1)?.end ?? 0);
}

/**
 * A tag that is never closed, as in "<none>", is a word, and stays in the skeleton.
 * @example outlineOf("<0>a</0>").skeleton === outlineOf("<b>a</b>").skeleton; // true
 */
export function outlineOf(text: string): Outline {
  const pairs = pairsIn(text);
  const tags = tagsIn(text).filter(({ name, kind }) => kind === "empty" || pairs.has(name));
  return {
    skeleton: replaceTags(text, tags, ({ kind }) => CONTEXT_END + kind + CONTEXT_END),
    tags,
  };
}

function toPattern(text: string, directives: readonly Directive[], isFormat?: boolean): Pattern {
  const outline = outlineOf(text);
  const spellings = outline.tags.map(({ start, end }) => text.slice(start, end));
  return { ...outline, directives, spellings, isFormat };
}

/** No other library has a width that is an argument, or a directive that takes none. */
function takesOneValue({ argument, widthArgument, precisionArgument }: Directive): boolean {
  return (
    argument !== NO_ARGUMENT && widthArgument === NO_ARGUMENT && precisionArgument === NO_ARGUMENT
  );
}

function patternOf(text: string, { flags, id, plural = id }: PoEntry): Pattern | undefined {
  const flagged = flaggedLanguage(flags);
  if (flagged === "exempt") return toPattern(text, [], false);
  const parsed = tryParse(text, JAVASCRIPT);
  if (flagged === "unflagged") {
    const model = tryParse(plural, JAVASCRIPT);
    if (!plural.includes("%")) return toPattern(text, []);
    const isFormat =
      !(model instanceof FormatError) &&
      (model.directives.length === 0 || plainlyHoldsDirectives(model));
    if (!isFormat) return toPattern(text, [], false);
  }
  if (parsed instanceof FormatError || !parsed.directives.every(takesOneValue)) return undefined;
  const literals = [parsed, ...parsed.directives].map(({ tail }) => tail);
  return toPattern(literals.join(HOLE), parsed.directives, true);
}

function candidateOf(message: PoEntry): Candidate[] {
  const { context, id, plural } = message;
  const pattern = context === DATE_CONTEXT ? undefined : patternOf(plural ?? id, message);
  const singular = plural === undefined ? undefined : patternOf(id, message);
  return pattern ? [{ message, pattern, singular }] : [];
}

function loosen(skeleton: string): string {
  const plain = skeleton
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[‘’“”"]/g, "'");
  return plain.replace(/\s+/g, " ").trim();
}

/**
 * Dates are not among the entries that it finds, since no other library has their fields.
 * @example indexPatterns(messages).exactly("Hello \0").map(({ message }) => message.id); // ["Hello %s"]
 */
export function indexPatterns(messages: readonly PoEntry[]): PatternIndex {
  const candidates = messages.flatMap(candidateOf);
  const exact = groupBy(candidates, ({ pattern }) => pattern.skeleton);
  const singulars = groupBy(candidates, ({ singular }) => singular?.skeleton);
  const loose = groupBy(candidates, ({ pattern }) => loosen(pattern.skeleton));
  return {
    exactly: (skeleton) => exact.get(skeleton) ?? [],
    bySingular: (skeleton) => singulars.get(skeleton) ?? [],
    loosely: (skeleton) => loose.get(loosen(skeleton)) ?? [],
  };
}
