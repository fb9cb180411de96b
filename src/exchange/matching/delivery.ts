// All messages of another library's file → what it has for one catalog, and the reason for each
// translation that has no place there.

import { isPlural } from "../../catalog/po/entry.js";
import { neededAmong } from "../../check/expectations/needed-entries.js";
import { quote } from "../../syntax/quotation.js";
import {
  type ForeignMessage,
  HOLE,
  Obstacle,
  type UnreadMessage,
  type Wording,
} from "../foreign/wording.js";
import { type Delivery, NO_SUCH_SOURCE, type Offer, type Outcome, originOf } from "../offers.js";
import { liveEntries, type MergedCatalog } from "../review.js";
import { offersOf, type Setting } from "./message-offers.js";
import type { PatternIndex } from "./patterns.js";
import { describeStyle } from "./rewriting.js";

/** With the figures that tell whether the file and its source suit the template at all. */
export interface ForeignDelivery extends Delivery {
  /** How many messages the file and its source have. */
  readonly total: number;
  /** Of those, how many have the very text of an entry. */
  readonly matched: number;
  /** Whether each translation that has an entry just repeats its source. */
  readonly repeatsSource: boolean;
}

type Placing = Pick<Delivery, "offers" | "leftOut">;

const CATEGORIES = ["zero", "one", "two", "few", "many", "other"];

function allTexts(wording: Wording | undefined): string {
  return JSON.stringify(CATEGORIES.map((category) => wording?.phraseFor(category)));
}

/** Names the source where the key does not, and what may have made the programmer reword it. */
function whyUnplaced({ origin, aliases, isBorrowed, source }: ForeignMessage): string {
  if (isBorrowed) return `the template has no variant ${quote(aliases.at(-1) ?? "")} for it`;
  const { text = "", holes = [] } = source.phraseFor("other") ?? {};
  const shown = text
    .split(HOLE)
    .map((literal, index) => (index === 0 ? literal : `{${holes[index - 1]?.name}}${literal}`));
  const { name } = originOf({ id: shown.join("") });
  const style = holes.map(describeStyle).find(Boolean);
  const named = origin.name.startsWith(name) ? NO_SUCH_SOURCE : `${NO_SUCH_SOURCE}: ${name}`;
  return style ? `${named}, where ${style}` : named;
}

function place(message: ForeignMessage, setting: Setting): Placing {
  const { main, exact } = offersOf(message, setting);
  const isSettled = main.some((offer) => isPlural(offer.message));
  for (const reading of isSettled ? [] : (message.otherwise ?? [])) {
    const offers = reading.flatMap((other) => offersOf(other, setting).main);
    if (offers.length > 0) return { offers, leftOut: [] };
  }
  if (main.length > 0) return { offers: [...main, ...exact], leftOut: [] };
  const { origin, translation } = message;
  const leftOut: Outcome[] = translation
    ? [{ origin, fate: "left out", reason: whyUnplaced(message) }]
    : [];
  return { offers: exact, leftOut };
}

/** A variant that the source lacks, and that says what `other` says, needs no entry. */
function addsSomething(variant: ForeignMessage, all: readonly ForeignMessage[]): boolean {
  const other = variant.isBorrowed ? all.find(({ isDefault }) => isDefault) : undefined;
  return !other || allTexts(other.translation) !== allTexts(variant.translation);
}

function placeAll(
  { origin, isTranslated, read }: UnreadMessage,
  setting: Setting,
): Placing & { variants: ForeignMessage[] } {
  try {
    const variants = read();
    const placings = variants
      .filter((one) => addsSomething(one, variants))
      .map((one) => place(one, setting));
    const offers = placings.flatMap((placing) => placing.offers);
    return { variants, offers, leftOut: placings.flatMap(({ leftOut }) => leftOut) };
  } catch (error) {
    if (!(error instanceof Obstacle)) throw error;
    const leftOut: Outcome[] = isTranslated
      ? [{ origin, fate: "left out", reason: error.message }]
      : [];
    return { variants: [], offers: [], leftOut };
  }
}

function isExact({ closeness }: Offer): boolean {
  return closeness[0] === 1;
}

/**
 * Matches by text.
 * @example deliverForeign(readIcu(german, english, "formatjs"), indexPatterns(messages), catalog);
 */
export function deliverForeign(
  messages: readonly UnreadMessage[],
  index: PatternIndex,
  catalog: MergedCatalog,
): ForeignDelivery {
  const isNeeded = neededAmong(liveEntries(catalog.document), catalog.language);
  const placings = messages.map((message) => placeAll(message, { index, isNeeded, catalog }));
  const matched = placings.filter(({ offers }) => offers.some(isExact));
  const translated = matched
    .flatMap(({ variants }) => variants)
    .filter(({ translation }) => translation);
  return {
    offers: placings.flatMap(({ offers }) => offers),
    leftOut: placings.flatMap(({ leftOut }) => leftOut),
    retired: [],
    total: messages.length,
    matched: matched.length,
    repeatsSource: translated.every(
      ({ source, translation }) => allTexts(source) === allTexts(translation),
    ),
  };
}
