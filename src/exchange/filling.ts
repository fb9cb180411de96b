// Puts the translations on offer into a catalog. A good translation stays, unless it is to be
// overwritten by another good one; whatever is in doubt, or fails the check, goes in as fuzzy.

import { keyOf } from "../catalog/catalog.js";
import {
  isFuzzy,
  isSameList,
  type PoDocument,
  type PoEntry,
  withTranslations,
} from "../catalog/po/entry.js";
import { shelved } from "../merge/entries.js";
import { withoutTwins } from "../merge/twins.js";
import { quote } from "../syntax/quotation.js";
import {
  closestOf,
  commonest,
  type Delivery,
  groupBy,
  hasText,
  type Offer,
  type Outcome,
} from "./offers.js";
import { liveEntries, type MergedCatalog, reviewCatalog } from "./review.js";

/** A catalog after an import. */
export interface Filling {
  readonly document: PoDocument;
  /** A message has several if it went to several entries. */
  readonly outcomes: readonly Outcome[];
}

/** What became of an entry. */
type Settlement = Omit<Outcome, "origin"> & { readonly entry: PoEntry };

function textsOf({ translations }: Offer): string {
  return JSON.stringify(translations);
}

/** Offers that match equally well and differ cannot all be right, so the commonest is in doubt. */
function choose(offers: readonly Offer[]): Offer | undefined {
  const translated = closestOf(offers).filter(hasText);
  const sure = translated.filter(({ doubt }) => doubt === undefined);
  const chosen = commonest(sure.length > 0 ? sure : translated, textsOf);
  if (!chosen) return undefined;
  const rival = sure.find((offer) => textsOf(offer) !== textsOf(chosen));
  if (!rival) return chosen;
  const both = [chosen, rival].map(
    ({ origin, translations }) => `${origin.name} has ${quote(translations.at(-1) ?? "")}`,
  );
  return { ...chosen, doubt: `one source has two translations: ${both.join(", and ")}` };
}

function withEntries(document: PoDocument, change: (entry: PoEntry) => PoEntry): PoDocument {
  return { ...document, entries: document.entries.map(change) };
}

/** The offers, each with a doubt if its entry would still be open. */
function checked(catalog: MergedCatalog, chosen: ReadonlyMap<PoEntry, Offer>): Map<PoEntry, Offer> {
  const trials = new Map(
    [...chosen].map(([entry, { translations }]) => [entry, withTranslations(entry, translations)]),
  );
  const document = withEntries(catalog.document, (entry) => trials.get(entry) ?? entry);
  const { errors, isOpen } = reviewCatalog({ document, language: catalog.language });
  return new Map(
    [...chosen].map(([entry, offer]) => {
      const trial = trials.get(entry) as PoEntry;
      const fault = errors.get(trial) ?? (isOpen(trial) ? "a plural form is empty" : undefined);
      return [entry, { ...offer, doubt: offer.doubt ?? fault }];
    }),
  );
}

function settle(entry: PoEntry, offer: Offer, isOpen: boolean, overwrite: boolean): Settlement {
  const { translations, doubt, loss = "", previous } = offer;
  const fate = loss === "" ? "taken" : "partly taken";
  if (!isOpen) {
    if (isSameList(entry.translations, translations)) return { entry, fate, reason: loss };
    const advice = doubt ? `this one is in doubt: ${doubt}` : "--overwrite replaces it";
    const reason = `the catalog has another translation; ${advice}`;
    if (doubt || !overwrite) return { entry, fate: "kept", reason };
  }
  if (!doubt) return { entry: withTranslations(entry, translations), fate, reason: loss };
  const flags = isFuzzy(entry) ? entry.flags : ["fuzzy", ...entry.flags];
  return { entry: { ...entry, translations, flags, previous }, fate: "fuzzy", reason: doubt };
}

/** Whether it is the chosen offer in other words, or a rival that has put that in doubt. */
function sharesFate(offer: Offer, chosen: Offer, { fate }: Settlement): boolean {
  const isRival = fate === "fuzzy" && closestOf([offer, chosen]).length > 1;
  return isRival || textsOf(offer) === textsOf(chosen);
}

function outranked({ origin }: Offer, better: Offer | undefined): Outcome {
  return {
    origin,
    fate: "left out",
    reason: `${better?.origin.name} is a better match for its entry`,
  };
}

function withComments(entry: PoEntry, offers: readonly Offer[]): PoEntry {
  const added = new Set(offers.flatMap(({ comments = [] }) => comments));
  for (const comment of entry.comments) added.delete(comment);
  return added.size === 0 ? entry : { ...entry, comments: [...entry.comments, ...added] };
}

/** Nothing has checked them, so they are fuzzy if their messages come back. */
function withRetired(document: PoDocument, retired: readonly PoEntry[]): PoDocument {
  const byId = groupBy(document.entries, ({ id }) => id);
  const liveKeys = new Set(liveEntries(document).map(keyOf));
  const isNew = ({ id, translations, comments }: PoEntry): boolean =>
    !byId
      .get(id)
      ?.some(
        (known) =>
          isSameList(known.translations, translations) &&
          comments.every((comment) => known.comments.includes(comment)),
      );
  const added = retired.filter(isNew).map(({ original: _, ...entry }) => {
    const flags = isFuzzy(entry) ? entry.flags : ["fuzzy", ...entry.flags];
    const obsolete = { ...entry, flags, notes: [], references: [], isObsolete: true };
    return liveKeys.has(keyOf(entry)) ? shelved(obsolete) : obsolete;
  });
  if (added.length === 0) return document;
  return { ...document, entries: withoutTwins([...document.entries, ...added]) };
}

/**
 * Fills the entries that are empty, fuzzy or in error.
 * @param overwrite whether a good translation gives way to another good one
 * @example writePo(fillCatalog(catalog, [readReturned(file, catalog)], false).document);
 */
export function fillCatalog(
  catalog: MergedCatalog,
  deliveries: readonly Delivery[],
  overwrite: boolean,
): Filling {
  const { isOpen } = reviewCatalog(catalog);
  const byKey = groupBy(
    deliveries.flatMap(({ offers }) => offers),
    ({ message }) => keyOf(message),
  );
  const offersFor = (entry: PoEntry): Offer[] => byKey.get(keyOf(entry)) ?? [];
  const best = liveEntries(catalog.document).flatMap((entry): [PoEntry, Offer][] => {
    const offer = choose(offersFor(entry));
    return offer ? [[entry, offer]] : [];
  });
  const chosen = checked(catalog, new Map(best));

  const settled: Outcome[] = [];
  const passedOver: Outcome[] = [];
  const filled = withEntries(catalog.document, (entry) => {
    if (entry.isObsolete) return entry;
    const offers = offersFor(entry);
    const offer = chosen.get(entry);
    const settlement = offer && settle(entry, offer, isOpen(entry), overwrite);
    const better = offer ?? closestOf(offers)[0];
    for (const one of offers.filter(hasText)) {
      if (offer && settlement && sharesFate(one, offer, settlement)) {
        settled.push({ origin: one.origin, fate: settlement.fate, reason: settlement.reason });
      } else passedOver.push(outranked(one, better));
    }
    return withComments(settlement?.entry ?? entry, offers);
  });
  // A message that has found its own entry loses nothing by another that it merely looks like.
  const placed = new Set(settled.map(({ origin }) => origin));
  const outcomes = [
    ...deliveries.flatMap(({ leftOut }) => leftOut),
    ...passedOver.filter(({ origin }) => !placed.has(origin)),
    ...settled,
  ];
  const retired = deliveries.flatMap((delivery) => delivery.retired);
  return { document: withRetired(filled, retired), outcomes };
}
