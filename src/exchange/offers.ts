// What every kind of file is turned into before it touches a catalog: translations on offer for the
// template's entries, and what became of each message.

import type { PoEntry, PoSource } from "../catalog/po/entry.js";
import { quote } from "../syntax/quotation.js";

/** A message of a file that is imported. It is compared by identity. */
export interface Origin {
  /** Its key, or its source, in quotes. */
  readonly name: string;
}

/** A translation for one entry. */
export interface Offer {
  readonly origin: Origin;
  /** The template's entry. */
  readonly message: PoSource;
  /** All empty if the message has none. Its entry is then still kept from a worse match. */
  readonly translations: readonly string[];
  /** How well it matches: the higher, the better, and the first figure counts most. */
  readonly closeness: readonly number[];
  /** Why it must be reviewed. */
  readonly doubt?: string | undefined;
  /** What it lost on the way, though what is left is right. */
  readonly loss?: string | undefined;
  readonly comments?: readonly string[];
  readonly previous?: PoSource | undefined;
}

/** `kept` says that the catalog's own translation stays. */
export type Fate = "taken" | "partly taken" | "fuzzy" | "kept" | "left out";

/** What became of a message, or of one of its variants. */
export interface Outcome {
  readonly origin: Origin;
  readonly fate: Fate;
  /** Empty for what was taken. */
  readonly reason: string;
}

/** All that one file has for a catalog. */
export interface Delivery {
  readonly offers: readonly Offer[];
  /** Of what has no entry to go to. */
  readonly leftOut: readonly Outcome[];
  /** Work on messages that have left the template since they were sent. */
  readonly retired: readonly PoEntry[];
}

/** The reason for a message that matches no entry. */
export const NO_SUCH_SOURCE = "no such source is in the template";

/** Keys often differ only at their ends, so more of them is shown than `quote` would. */
const LONGEST_NAME = 160;

/**
 * Names a message by its key, or by its msgid and context.
 * @example originOf({ context: "verb", id: "Open" }).name; // '"Open" in "verb"'
 */
export function originOf({ context, id }: { context?: string | undefined; id: string }): Origin {
  const name = JSON.stringify(id.length > LONGEST_NAME ? `${id.slice(0, LONGEST_NAME)}…` : id);
  return { name: context === undefined ? name : `${name} in ${quote(context)}` };
}

/**
 * Whether it has any translation.
 * @example offers.filter(hasText).length;
 */
export function hasText({ translations }: Offer): boolean {
  return translations.some((text) => text !== "");
}

/**
 * For `sort`, which then puts the closest first.
 * @example [[1, 2], [2, 0]].sort(byCloseness); // [[2, 0], [1, 2]]
 */
export function byCloseness(a: readonly number[], b: readonly number[]): number {
  return a.map((figure, index) => (b[index] ?? 0) - figure).find((gap) => gap !== 0) ?? 0;
}

/**
 * Those of the items that are closest.
 * @example closestOf(offers)[0];
 */
export function closestOf<Item extends Pick<Offer, "closeness">>(items: readonly Item[]): Item[] {
  const [best = []] = items.map(({ closeness }) => closeness).sort(byCloseness);
  return items.filter(({ closeness }) => byCloseness(closeness, best) === 0);
}

/**
 * The items by their keys, each group in its order.
 * @example groupBy(offers, ({ message }) => message.id).get("Save");
 */
export function groupBy<Item, Key>(
  items: Iterable<Item>,
  keyFor: (item: Item) => Key,
): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyFor(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/**
 * Of those whose key is the commonest, the first.
 * @example commonest(["a", "b", "b"], (text) => text); // "b"
 */
export function commonest<Item>(
  items: readonly Item[],
  keyFor: (item: Item) => string,
): Item | undefined {
  return [...groupBy(items, keyFor).values()].sort((a, b) => b.length - a.length)[0]?.[0];
}
