// Guesses which of the entries that vanished a new message was before its source was edited.

import { hasTranslation, isFuzzy, isPlural, type PoEntry } from "./po-entry.js";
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

/** The most similar source wins. Among equals, the one with more else in common, then the nearer. */
export function createGuess(vanished: readonly PoEntry[]): Guess {
  const donors = vanished.filter(hasTranslation);
  if (donors.length === 0) return () => undefined;
  let search: ReturnType<typeof createSearch> | undefined;
  return (message, place) => {
    search ??= createSearch(donors.map(({ id }) => id));
    const distance = ({ original }: PoEntry): number => Math.abs((original?.index ?? 0) - place);
    const byLikelihood = (a: PoEntry, b: PoEntry): number =>
      affinity(b, message) - affinity(a, message) || distance(a) - distance(b);
    return search(message.id)
      .map(({ index }) => donors[index] as PoEntry)
      .sort(byLikelihood)[0];
  };
}
