// A PO file in our own syntax, such as one of `todo` that has come back → offers. Its entries match by
// context and msgid.

import { keyOf } from "../catalog/catalog.js";
import { type PluralRule, parsePluralForms, selectForm } from "../catalog/plural-rules/rule.js";
import {
  hasTranslation,
  isFuzzy,
  isPlural,
  isSameList,
  isSameSource,
  type PoDocument,
  type PoEntry,
} from "../catalog/po/entry.js";
import { headerCatalog } from "../catalog/po/header.js";
import { neededAmong } from "../check/expectations/needed-entries.js";
import { adapt } from "../merge/entries.js";
import { createGuess } from "../merge/predecessors.js";
import { fillCatalog } from "./filling.js";
import {
  type Delivery,
  groupBy,
  NO_SUCH_SOURCE,
  type Offer,
  type Outcome,
  originOf,
} from "./offers.js";
import { agreeOn, numbersByForm, ruleOf, SAMPLES } from "./plural-forms.js";
import { liveEntries, type MergedCatalog } from "./review.js";
import { isTodoFile, workIn } from "./todo-file.js";

/** A key outranks any match by text, and a guess ranks below all. */
const BY_KEY = [Number.MAX_SAFE_INTEGER];
const BY_GUESS = [-1];

const CHANGED_SOURCE = "its source has changed since";

/** An agency's tool may put in its own rule, with the forms in another order or one for fractions. */
function inForms(
  texts: readonly string[],
  theirs: PluralRule | undefined,
  ours: PluralRule,
): Pick<Offer, "translations" | "doubt"> {
  if (theirs?.forms !== texts.length) return { translations: texts };
  const spare = numbersByForm(theirs, SAMPLES).findIndex((numbers) => numbers.length === 0);
  const forms = numbersByForm(ours, SAMPLES).map((numbers) =>
    numbers.length === 0
      ? { text: texts.at(spare) ?? "", dissenter: undefined }
      : agreeOn(numbers, (n) => texts[selectForm(theirs, n)] ?? ""),
  );
  const n = forms.find(({ dissenter }) => dissenter !== undefined)?.dissenter;
  return {
    translations: forms.map(({ text }) => text),
    doubt:
      n === undefined ? undefined : `its plural rule has a form for ${n} that the catalog lacks`,
  };
}

function offerOf(entry: PoEntry, target: PoEntry, file: PoDocument, catalog: PoDocument): Offer {
  const theirs = isPlural(entry) ? parsePluralForms(headerCatalog(file)) : undefined;
  const { translations, doubt } =
    isPlural(entry) && isPlural(target)
      ? inForms(entry.translations, theirs, ruleOf(catalog))
      : { translations: entry.translations, doubt: undefined };
  const offer = { origin: originOf(entry), message: target, comments: entry.comments };
  if (isSameSource(entry, target)) {
    const mark = isFuzzy(entry) ? "it is marked fuzzy" : undefined;
    const { previous } = entry;
    return { ...offer, translations, closeness: BY_KEY, doubt: mark ?? doubt, previous };
  }
  const adapted = adapt({ ...entry, translations }, target, target.translations.length);
  return {
    ...offer,
    translations: adapted.translations,
    closeness: keyOf(entry) === keyOf(target) ? BY_KEY : BY_GUESS,
    doubt: CHANGED_SOURCE,
    previous: adapted.previous,
  };
}

/** As `merge` would have, had the translations come back before their sources were edited. */
function guessesFrom(vanished: PoEntry[], file: PoDocument, catalog: MergedCatalog): Offer[] {
  const live = liveEntries(catalog.document);
  const guess = createGuess(vanished, neededAmong(live, catalog.language));
  return live.flatMap((target) => {
    const donor = vanished.length === 0 || hasTranslation(target) ? undefined : guess(target, 0);
    return donor ? offerOf(donor, target, file, catalog.document) : [];
  });
}

/**
 * Work that was asked for is never dropped: if its message has gone, it waits as an obsolete entry.
 * @example fillCatalog(catalog, [readReturned(readPoDocument(bytes), catalog)], false);
 */
export function readReturned(file: PoDocument, catalog: MergedCatalog): Delivery {
  const targets = new Map(liveEntries(catalog.document).map((entry) => [keyOf(entry), entry]));
  const work = workIn(file).filter(({ isObsolete }) => !isObsolete);
  const offers = work.flatMap((entry) => {
    const target = targets.get(keyOf(entry));
    return target ? offerOf(entry, target, file, catalog.document) : [];
  });
  const vanished = work.filter((entry) => !targets.has(keyOf(entry)));
  const wasSent = isTodoFile(file);
  const reason = wasSent ? `${NO_SUCH_SOURCE} now; it waits as an obsolete entry` : NO_SUCH_SOURCE;
  const leftOut = vanished.map(
    (entry): Outcome => ({ origin: originOf(entry), fate: "left out", reason }),
  );
  if (!wasSent) return { offers, leftOut, retired: [] };
  const reshaped = work.filter(
    (entry) => isPlural(entry) !== isPlural(targets.get(keyOf(entry)) ?? entry),
  );
  const guesses = guessesFrom(vanished, file, catalog);
  return { offers: [...offers, ...guesses], leftOut, retired: [...vanished, ...reshaped] };
}

/**
 * Whether something would be lost with the file: a text or a comment that the catalog lacks, or a
 * review that `import` has yet to bring in.
 * @example holdsNewWork(todoFor(catalog), catalog); // false
 */
export function holdsNewWork(file: PoDocument, catalog: MergedCatalog): boolean {
  const byId = groupBy(catalog.document.entries, ({ id }) => id);
  const isKnown = (entry: PoEntry): boolean =>
    (byId.get(entry.id) ?? []).some(
      ({ translations, comments }) =>
        entry.translations.every((text) => text === "" || translations.includes(text)) &&
        entry.comments.every((comment) => comments.includes(comment)),
    );
  if (!workIn(file).every(isKnown)) return true;
  const { offers } = readReturned(file, catalog);
  const sure = offers.filter(({ doubt }) => doubt === undefined);
  const { document } = fillCatalog(catalog, [{ offers: sure, leftOut: [], retired: [] }], false);
  return document.entries.some((entry, index) => {
    const before = catalog.document.entries[index] as PoEntry;
    return (
      isFuzzy(before) !== isFuzzy(entry) || !isSameList(before.translations, entry.translations)
    );
  });
}
