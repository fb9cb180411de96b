// Writes another library's sentence with the directives and tags of our entry. The n-th hole of its
// source is the entry's n-th directive, and that tells what each name stands for.

import { isLocalNumber } from "../../check/expectations/c-types.js";
import type { Directive } from "../../syntax/directive.js";
import { printable } from "../../syntax/quotation.js";
import type { Tag } from "../../syntax/tags.js";
import { HOLE, type Hole, type Phrase } from "../foreign/wording.js";
import { groupBy } from "../offers.js";
import { outlineOf, type Pattern, replaceTags, tagsIn } from "./patterns.js";

/** A placeholder of the source, and the directive in its place. */
interface BoundHole extends Hole {
  readonly directive: Directive;
}

interface BoundTag extends Tag {
  readonly spelling: string;
}

/** What the names of a message stand for. A name that is used twice has two items. */
export interface Binding {
  readonly holes: ReadonlyMap<string, readonly BoundHole[]>;
  readonly tags: ReadonlyMap<string, readonly BoundTag[]>;
  readonly pattern: Pattern;
}

/** A sentence in our syntax. */
export interface Rewritten {
  readonly text: string;
  readonly doubt: string | undefined;
  readonly loss: string | undefined;
}

const POSITION = /^%\d+\$/;
/** Styles that only say how many digits a number gets, as a directive does. */
const DIGITS_ONLY = /^(number(, (integer|(::)?[#0@.,]+)|\(\s*(m\w+Digits:\s*\d+[;\s]*)*\))?)?$/;
const KINDS_OF_STYLE: readonly (readonly [RegExp, string])[] = [
  [/currency|¤/, "a currency"],
  [/percent|%/, "a percentage"],
  [/^(date|time)/, "a date"],
];

function tagKey({ kind, name }: Tag): string {
  return `${kind} ${name}`;
}

/**
 * Whether a directive is meant for a number.
 * @example isNumeric(planStandard("%'s").directives[0]); // true
 */
export function isNumeric(directive: Directive): boolean {
  return directive.entry.takes[0] !== "string" || isLocalNumber(directive);
}

/**
 * For a source with the pattern's skeleton. What `known` has bound already stays as it is.
 * @example bind(singular, candidate.singular, bind(plural, candidate.pattern));
 */
export function bind(source: Phrase, pattern: Pattern, known?: Binding): Binding {
  const holes = source.holes.map((hole, index) => ({
    ...hole,
    directive: pattern.directives[index] as Directive,
  }));
  const tags = outlineOf(source.text).tags.map((tag, index) => ({
    ...tag,
    spelling: pattern.spellings[index] as string,
  }));
  return {
    holes: new Map([...groupBy(holes, ({ name }) => name), ...(known?.holes ?? [])]),
    tags: new Map([...groupBy(tags, tagKey), ...(known?.tags ?? [])]),
    pattern: known?.pattern ?? pattern,
  };
}

/** Gives the items of a name in turn, and then the last one again. */
function createDealer<Item>(
  items: ReadonlyMap<string, readonly Item[]>,
): (name: string) => Item | undefined {
  const dealt = new Map<string, number>();
  return (name) => {
    const turn = dealt.get(name) ?? 0;
    dealt.set(name, turn + 1);
    return items.get(name)?.[turn] ?? items.get(name)?.at(-1);
  };
}

function spell({ format, start, end, argument }: Directive, isNumbered: boolean): string {
  const written = format.slice(start, end);
  if (typeof argument === "string") return written;
  const rest = written.replace(POSITION, "%").slice(1);
  return isNumbered ? `%${argument}$${rest}` : `%${rest}`;
}

/**
 * What a placeholder is formatted as, if that is more than a directive can say.
 * @example describeStyle({ name: "sum", style: "number, ::currency/EUR" }); // "{sum} is a currency"
 */
export function describeStyle({ name, style }: Hole): string | undefined {
  if (DIGITS_ONLY.test(style)) return undefined;
  const kind = KINDS_OF_STYLE.find(([sign]) => sign.test(style))?.[1] ?? `formatted as "${style}"`;
  return printable(`{${name}} is ${kind}`);
}

function holeDoubt(hole: Hole, bound: BoundHole | undefined): string | undefined {
  const name = printable(`{${hole.name}}`);
  if (!bound) return `it has the placeholder ${name}, which its source lacks`;
  const isBare = ({ style }: Hole): boolean => style === "" || style === "number";
  if (hole.style !== bound.style && !(isBare(hole) && isBare(bound))) {
    return `it formats ${name} in another way than its source`;
  }
  const style = describeStyle(hole);
  return style && isNumeric(bound.directive)
    ? `${style}, but the entry prints a bare number`
    : undefined;
}

/**
 * Directives are numbered where the translator moved them.
 * @example rewrite(translation, bind(source, pattern)).text; // "%2$s: %1$'d"
 */
export function rewrite({ text, holes }: Phrase, binding: Binding): Rewritten {
  const { isFormat, directives } = binding.pattern;
  const dealHole = createDealer(binding.holes);
  const bound = holes.map(({ name }) => dealHole(name));
  const doubts = holes.map((hole, index) => holeDoubt(hole, bound[index]));
  if (isFormat === undefined && text.includes("%")) {
    doubts.push("it has a percent sign, and the template does not say if the message is a format");
  }

  const escaped = isFormat ? text.replaceAll("%", "%%") : text;
  const dealTag = createDealer(binding.tags);
  const tagged = replaceTags(escaped, tagsIn(escaped), (tag) => {
    const written = escaped.slice(tag.start, tag.end);
    const own = dealTag(tagKey(tag));
    if (!own && /^\d+$/.test(tag.name))
      doubts.push(`it has the tag ${written}, which its source lacks`);
    return own?.spelling ?? written;
  });

  const isNumbered =
    directives.some(({ format, start }) => POSITION.test(format.slice(start))) ||
    bound
      .filter((one) => one !== undefined)
      .some(({ directive }, index) => directive.argument !== index + 1);
  const spelled = holes.map(({ name }, index) => {
    const directive = bound[index]?.directive;
    return directive ? spell(directive, isNumbered) : `{${name}}`;
  });
  const style = holes.map(describeStyle).find(Boolean);
  return {
    text: tagged
      .split(HOLE)
      .map((literal, index) => literal + (spelled[index] ?? ""))
      .join(""),
    doubt: doubts.find(Boolean),
    loss: style && `${style}, which the program must now format`,
  };
}
