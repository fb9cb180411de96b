// Which of the template's entries a source text belongs to. Several may have its skeleton, and then
// the context decides, and after that whether both have a plural.

import { isPlural, type PoEntry } from "../../catalog/po/entry.js";
import { quote } from "../../syntax/quotation.js";
import { variantOf } from "../../translate/variants.js";
import type { ForeignMessage, Phrase } from "../foreign/wording.js";
import { closestOf } from "../offers.js";
import { type Candidate, outlineOf, type PatternIndex } from "./patterns.js";
import { type Binding, bind, isNumeric } from "./rewriting.js";

/** The template, for one language. */
export interface Destination {
  readonly index: PatternIndex;
  readonly isNeeded: (message: PoEntry) => boolean;
}

/** A source text to find the entries of. */
export interface Query {
  readonly phrase: Phrase;
  /** The kind of entry that it is meant for; for an ordinal, its category. */
  readonly wants: "plain" | "plural" | { readonly ordinal: string };
}

/** An entry that a source text belongs to. */
export interface Match extends Candidate {
  readonly binding: Binding;
  readonly closeness: readonly number[];
  readonly doubt: string | undefined;
}

/** How an entry's context suits a message. */
const NAMES_IT = 3;
const SAYS_NOTHING = 2;
const UNRELATED = 1;

/** Undefined if the entry is not for this message, whatever its text. */
function contextFit(
  entry: PoEntry,
  { context, aliases, isBorrowed }: ForeignMessage,
  { wants }: Query,
  { isNeeded }: Destination,
): number | undefined {
  const variant = variantOf(entry.context);
  const category = variant?.kind === "ordinal" ? variant.key : undefined;
  if (category !== (typeof wants === "object" ? wants.ordinal : undefined)) return undefined;
  const name = category === undefined ? (variant?.key ?? entry.context) : undefined;
  if (name !== undefined && (name === context || aliases.includes(name))) return NAMES_IT;
  // A variant that may stay empty is filled only by a translation that was made for it.
  if (isBorrowed || !isNeeded(entry)) return undefined;
  return context === undefined && (variant || name === undefined) ? SAYS_NOTHING : UNRELATED;
}

/** Between "{count} left" and "{name} left", the names and the kinds of the holes decide. */
function likenessOf({ holes, tags }: Binding, { source }: ForeignMessage): number {
  const signs = [...holes.values()].flat().flatMap(({ name, style, directive }) => {
    const isNumber = name === source.counter || /count/i.test(name) || style.startsWith("number");
    return [name === directive.argument, isNumber === isNumeric(directive)];
  });
  const sameNames = [...tags.values()]
    .flat()
    .map(({ name, spelling }) => spelling.replace(/[<>/ ]/g, "") === name);
  return [...signs, ...sameNames].filter(Boolean).length;
}

function contextDoubt(
  entry: PoEntry,
  foreign: ForeignMessage,
  all: readonly Candidate[],
): string | undefined {
  if (entry.context === undefined || variantOf(entry.context) || foreign.isDefault)
    return undefined;
  if (foreign.context !== undefined)
    return `the entry has another context, ${quote(entry.context)}`;
  const isAlone = all.every(({ message }) => message.context === entry.context);
  return isAlone ? undefined : "its source is in the template under several contexts";
}

function matchesAmong(
  candidates: readonly Candidate[],
  foreign: ForeignMessage,
  query: Query,
  destination: Destination,
): Match[] {
  const { skeleton } = outlineOf(query.phrase.text);
  const fitting = candidates.flatMap((candidate) => {
    const fit = contextFit(candidate.message, foreign, query, destination);
    const hasShape = isPlural(candidate.message) === (query.wants === "plural");
    return fit === undefined ? [] : { ...candidate, fit, closeness: [fit, Number(hasShape)] };
  });
  const best = closestOf(fitting);
  return best.map(({ fit, closeness, ...candidate }) => {
    const { message, pattern, singular } = candidate;
    const own = [pattern, singular].find((one) => one?.skeleton === skeleton);
    const binding = bind(query.phrase, own ?? pattern);
    const doubt = fit === UNRELATED ? contextDoubt(message, foreign, best) : undefined;
    return {
      ...candidate,
      binding,
      closeness: [Number(own !== undefined), ...closeness, likenessOf(binding, foreign)],
      doubt: own
        ? doubt
        : `the template spells its source as ${quote(message.plural ?? message.id)}`,
    };
  });
}

/**
 * The entries that suit it best. One whose text is only nearly the same comes with a doubt.
 * @example findEntries(message, { phrase, wants: "plain" }, destination)[0]?.message.id;
 */
export function findEntries(
  foreign: ForeignMessage,
  query: Query,
  destination: Destination,
): Match[] {
  const { index } = destination;
  const { skeleton } = outlineOf(query.phrase.text);
  // A catalog has one entry for `t("File")` and `tn("File", "Files")`.
  const singulars = foreign.source.type === "plain" ? index.bySingular(skeleton) : [];
  const exact = matchesAmong(
    [...new Set([...index.exactly(skeleton), ...singulars])],
    foreign,
    query,
    destination,
  );
  return exact.length > 0
    ? exact
    : matchesAmong(index.loosely(skeleton), foreign, query, destination);
}
