// Guesses which of the entries that vanished a new message was before its source was edited.

import { keyOf } from "../catalog/catalog.js";
import { hasTranslation, isFuzzy, isPlural, type PoEntry } from "../catalog/po/entry.js";
import { memoize } from "../locale/memo.js";
import { variantOf } from "../translate/variants.js";
import { createSearch } from "./similarity.js";

/** `place` is the index in the old file at which the message would be expected. */
export type Guess = (message: PoEntry, place: number) => PoEntry | undefined;

/** Whether the language must translate a message. */
type NeedTest = (message: PoEntry) => boolean;

interface Candidate {
  readonly donor: PoEntry;
  readonly similarity: number;
}

function affinity(old: PoEntry, message: PoEntry): number {
  const signs = [
    old.context === message.context,
    // Of several variants, `other` is the one that suits any case.
    old.context === message.context || (variantOf(old.context)?.key ?? "other") === "other",
    isPlural(old) === isPlural(message),
    old.references.some((reference) => message.references.includes(reference)),
    !isFuzzy(old),
  ];
  return signs.filter((holds) => holds).length;
}

/** Of the entries that have one msgid in other contexts, only so many are weighed. */
const MOST_NAMESAKES = 10;

function groupById(entries: readonly PoEntry[]): Map<string, PoEntry[]> {
  const groups = new Map<string, PoEntry[]>();
  for (const entry of entries) {
    const group = groups.get(entry.id) ?? [];
    if (group.length < MOST_NAMESAKES) group.push(entry);
    groups.set(entry.id, group);
  }
  return groups;
}

/** Gives the donors whose source is most like that of a message. The index is built on first use. */
function createFinder(donors: readonly PoEntry[]): (message: PoEntry) => Candidate[] {
  const byKey = new Map(donors.map((entry) => [keyOf(entry), entry]));
  const byId = groupById(donors);
  const ids = [...byId.keys()];
  let search: ReturnType<typeof createSearch> | undefined;
  return (message) => {
    search ??= createSearch(ids);
    return search(message.id).flatMap(({ index, similarity }) => {
      const id = ids[index] as string;
      const own = byKey.get(keyOf({ context: message.context, id }));
      return (own ? [own] : (byId.get(id) ?? [])).map((donor) => ({ donor, similarity }));
    });
  };
}

/** A variant looks to its own kind and to plain messages, and to its siblings only for lack of those. */
function createCandidates(
  donors: readonly PoEntry[],
  isNeeded: NeedTest,
): (message: PoEntry) => Candidate[] {
  const amongAll = createFinder(donors);
  const amongPlain = createFinder(donors.filter(({ context }) => !variantOf(context)));
  const inContext = memoize((own: string) =>
    createFinder(donors.filter(({ context }) => context === own)),
  );
  return (message) => {
    const { context = "" } = message;
    const variant = variantOf(context);
    if (!variant) return amongAll(message);
    // A guess where nothing is needed would only be one more entry to review.
    if (!isNeeded(message)) return variant.kind === "select" ? inContext(context)(message) : [];
    const near = [...inContext(context)(message), ...amongPlain(message)];
    return near.length > 0 ? near : amongAll(message);
  };
}

/** The most similar source wins. Among equals, the one with more else in common, then the nearer. */
export function createGuess(vanished: readonly PoEntry[], isNeeded: NeedTest): Guess {
  const candidatesFor = createCandidates(vanished.filter(hasTranslation), isNeeded);
  return (message, place) => {
    const distance = ({ original }: PoEntry): number => Math.abs((original?.index ?? 0) - place);
    const byLikelihood = (a: Candidate, b: Candidate): number =>
      b.similarity - a.similarity ||
      affinity(b.donor, message) - affinity(a.donor, message) ||
      distance(a.donor) - distance(b.donor);
    return candidatesFor(message).sort(byLikelihood)[0]?.donor;
  };
}
