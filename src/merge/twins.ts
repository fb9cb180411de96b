// An obsolete entry with the key of another entry, as Git's merges and some editors leave it. GNU's
// tools refuse such a file, and a translation that waits there would never come back.

import { keyOf } from "../catalog/catalog.js";
import {
  hasTranslation,
  holdsWork,
  isFuzzy,
  isSameList,
  type PoEntry,
} from "../catalog/po/entry.js";

/** The live entry with the translation of its twin, and all that goes with that. */
function revived(live: PoEntry, twin: PoEntry): PoEntry {
  const flags = new Set([...twin.flags, ...live.flags]);
  if (!isFuzzy(twin)) flags.delete("fuzzy");
  const added = twin.comments.filter((comment) => !live.comments.includes(comment));
  const { plural, translations, previous } = twin;
  const comments = [...live.comments, ...added];
  return { ...live, plural, translations, previous, comments, flags: [...flags] };
}

function addsWork(twin: PoEntry, kept: PoEntry): boolean {
  const repeats = isSameList(twin.translations, kept.translations);
  const comments = twin.comments.filter((comment) => !kept.comments.includes(comment));
  return holdsWork({ ...twin, comments, translations: repeats ? [] : twin.translations });
}

/** Under a context of its own, which is added to `taken`. */
function superseded(twin: PoEntry, taken: Set<string>): PoEntry {
  for (let count = 1; ; count++) {
    const shelf = count === 1 ? "superseded" : `superseded ${count}`;
    const context = twin.context === undefined ? shelf : `${shelf}: ${twin.context}`;
    const key = keyOf({ context, id: twin.id });
    if (taken.has(key)) continue;
    taken.add(key);
    return { ...twin, context };
  }
}

/** For each key the live entry, or else the first; with a twin's translation, if it has none. */
function keepersOf(entries: readonly PoEntry[]): Map<string, { old: PoEntry; kept: PoEntry }> {
  const keepers = new Map<string, { old: PoEntry; kept: PoEntry }>();
  for (const entry of entries) {
    const key = keyOf(entry);
    if (!entry.isObsolete || !keepers.has(key)) keepers.set(key, { old: entry, kept: entry });
  }
  for (const twin of entries.filter((entry) => entry.isObsolete && hasTranslation(entry))) {
    const keeper = keepers.get(keyOf(twin));
    if (keeper && !hasTranslation(keeper.kept)) keeper.kept = revived(keeper.kept, twin);
  }
  return keepers;
}

/** The entries with each key once. A twin goes if it adds nothing, and else gets another context. */
export function withoutTwins(entries: readonly PoEntry[]): PoEntry[] {
  const keepers = keepersOf(entries);
  const taken = new Set(keepers.keys());
  return entries.flatMap((entry) => {
    const { old, kept } = keepers.get(keyOf(entry)) ?? { old: entry, kept: entry };
    if (entry === old) return [kept];
    return addsWork(entry, kept) ? [superseded(entry, taken)] : [];
  });
}
