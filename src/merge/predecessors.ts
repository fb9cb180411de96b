// Guesses which of the entries that vanished a new message was before its source was edited.

import { keyOf } from "../catalog/catalog.js";
import { hasTranslation, isFuzzy, isPlural, type PoEntry } from "../catalog/po/entry.js";
import { createSearch } from "./similarity.js";

/** `place` is the index in the old file at which the message would be expected. */
export type Guess = (message: PoEntry, place: number) => PoEntry | undefined;

function affinity(old: PoEntry, message: PoEntry): number {
  const signs = [
    old.context === message.context,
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

/** The most similar source wins. Among equals, the one with more else in common, then the nearer. */
export function createGuess(vanished: readonly PoEntry[]): Guess {
  const donors = vanished.filter(hasTranslation);
  const byKey = new Map(donors.map((entry) => [keyOf(entry), entry]));
  const byId = groupById(donors);
  const ids = [...byId.keys()];
  let search: ReturnType<typeof createSearch> | undefined;
  return (message, place) => {
    search ??= createSearch(ids);
    const equals = search(message.id).flatMap(({ index }) => {
      const id = ids[index] as string;
      return byKey.get(keyOf({ context: message.context, id })) ?? byId.get(id) ?? [];
    });
    const distance = ({ original }: PoEntry): number => Math.abs((original?.index ?? 0) - place);
    const byLikelihood = (a: PoEntry, b: PoEntry): number =>
      affinity(b, message) - affinity(a, message) || distance(a) - distance(b);
    return equals.sort(byLikelihood)[0];
  };
}
