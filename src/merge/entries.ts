// Brings a PO document in line with a template. A translator's work is never dropped: what has no
// place among the messages stays as an obsolete entry, until it is pruned. A document that defines
// a message twice, or has several domains, throws CatalogError.

import { isHeader, keyOf } from "../catalog/catalog.js";
import { CatalogError } from "../catalog/catalog-error.js";
import { MOST_FORMS } from "../catalog/limits.js";
import { isPartFlag } from "../catalog/parts.js";
import { ENGLISH, parsePluralForms } from "../catalog/plural-rules/rule.js";
import {
  createEntry,
  hasTranslation,
  holdsWork,
  isFormatFlag,
  isFuzzy,
  isPlural,
  type PoDocument,
  type PoEntry,
} from "../catalog/po/entry.js";
import { findHeader, headerCatalog } from "../catalog/po/header.js";
import {
  neededAmong,
  ordinalNumbers,
  ordinalSamples,
} from "../check/expectations/needed-entries.js";
import { unspaced, withOrdinalNumbers } from "../extract/standard-notes.js";
import { quote } from "../syntax/quotation.js";
import { ORDINAL_CATEGORIES, variantContext } from "../translate/variants.js";
import { createGuess } from "./predecessors.js";
import { withoutTwins } from "./twins.js";

export interface MergeOptions {
  /** Whether a new message takes the translation of a similar one that vanished. */
  readonly fuzzy: boolean;
  /** Whether obsolete entries are dropped, and ordinals that the language does without. */
  readonly prune: boolean;
  /** It tells which variants are needed. Without it, every ordinal gets an entry. */
  readonly language?: string | undefined;
}

/** The flags that tell of the source. All others are the translator's, or their tool's. */
function isSourceFlag(flag: string): boolean {
  return isFormatFlag(flag) || flag.startsWith("range:") || isPartFlag(flag);
}

function isMessage(entry: PoEntry): boolean {
  return !entry.isObsolete && !isHeader(entry);
}

function refuseAmbiguity({ entries }: PoDocument): void {
  const lines = new Map<string, number | undefined>();
  for (const entry of entries.filter(({ isObsolete }) => !isObsolete)) {
    const { line, lead = "" } = entry.original ?? {};
    if (lines.size > 0 && /^\s*domain\b/m.test(lead)) {
      throw new CatalogError("a domain starts here; give each domain a file of its own", line);
    }
    const key = keyOf(entry);
    if (lines.has(key)) {
      const problem = `${quote(entry.id)} is also defined on line ${lines.get(key)}; keep one`;
      throw new CatalogError(problem, line);
    }
    lines.set(key, line);
  }
}

/** A catalog that stands in for a template has only its own language's ordinals. */
function withAllOrdinals(messages: PoEntry[], language: string): PoEntry[] {
  const keys = new Set(messages.map(keyOf));
  const contexts = ORDINAL_CATEGORIES.filter((name) => !ordinalSamples(language).has(name)).map(
    (name) => variantContext("ordinal", name),
  );
  return messages.flatMap((message) => {
    if (message.context !== variantContext("ordinal", "other")) return message;
    const siblings = contexts.map((context) => ({ ...copyOf(message), context }));
    return [...siblings.filter((sibling) => !keys.has(keyOf(sibling))), message];
  });
}

/** The template's messages, in its order. */
export function messagesOf(template: PoDocument): PoEntry[] {
  refuseAmbiguity(template);
  const messages = template.entries.filter(isMessage);
  const { language } = headerCatalog(template).headers;
  return language ? withAllOrdinals(messages, language) : messages;
}

/** Other tools wrap comments in ways of their own, and that is no reason to write them again. */
function updatedNotes(old: readonly string[], fresh: readonly string[]): readonly string[] {
  return unspaced(old) === unspaced(fresh) ? old : fresh;
}

/** The entry with what the template tells of its message. Flags that stay keep their order. */
function updated(entry: PoEntry, message: PoEntry): PoEntry {
  const wanted = message.flags.filter((flag) => flag !== "fuzzy" && !isPartFlag(flag));
  const kept = entry.flags.filter((flag) => !isSourceFlag(flag) || wanted.includes(flag));
  const flags = [...kept, ...wanted.filter((flag) => !kept.includes(flag))];
  const { context, id, plural, references } = message;
  const notes = updatedNotes(entry.notes, message.notes);
  return { ...entry, context, id, plural, notes, references, flags, isObsolete: false };
}

function untranslated(message: PoEntry, forms: number): PoEntry {
  const translations = Array(message.plural === undefined ? 1 : forms).fill("");
  return updated(createEntry({ translations }), message);
}

/**
 * The translation of `old` for another source, marked for review.
 * @example adapt(retired, message, 2).flags; // ["fuzzy", "c-format"]
 */
export function adapt(old: PoEntry, message: PoEntry, forms: number): PoEntry {
  const translations =
    isPlural(old) === isPlural(message)
      ? old.translations
      : untranslated(message, forms).translations.map(() => old.translations[0] ?? "");
  const entry = updated({ ...old, translations }, message);
  if (!hasTranslation(entry)) return entry;
  const previous = { context: old.context, id: old.id, plural: old.plural };
  // A translation that was never reviewed is still one of the source that it was made for.
  if (isFuzzy(old)) return { ...entry, previous: old.previous ?? previous };
  return { ...entry, flags: ["fuzzy", ...entry.flags], previous };
}

function retire(entry: PoEntry): PoEntry {
  return entry.isObsolete ? entry : { ...entry, notes: [], references: [], isObsolete: true };
}

/**
 * When a message gains or loses its plural, the old entry must stay, but GNU's tools refuse an
 * obsolete entry beside a live one of the same msgid. So it waits under a context of its own.
 * @example shelved(entry).context; // "formerly plural"
 */
export function shelved(entry: PoEntry): PoEntry {
  const shelf = isPlural(entry) ? "formerly plural" : "formerly singular";
  const context = entry.context === undefined ? shelf : `${shelf}: ${entry.context}`;
  return { ...retire(entry), context };
}

interface Pairing {
  /** For each message, the entry that it had or has had. */
  readonly entries: readonly (PoEntry | undefined)[];
  /** The entries that no message has now. */
  readonly rest: readonly PoEntry[];
}

function pairByKey(old: readonly PoEntry[], messages: readonly PoEntry[], forms: number): Pairing {
  const byKey = new Map(old.map((entry) => [keyOf(entry), entry]));
  const rest = new Set(old);
  /** Each entry can be taken only once. */
  const take = (message: PoEntry): PoEntry | undefined => {
    const entry = byKey.get(keyOf(message));
    return entry && rest.delete(entry) ? entry : undefined;
  };
  const entryFor = (message: PoEntry): PoEntry | undefined => {
    const own = take(message);
    if (own && isPlural(own) === isPlural(message)) return own;
    if (own && holdsWork(own)) rest.add(shelved(own));
    // A message that gets its old shape back finds on the shelf what it had then.
    return take(shelved(message)) ?? (own && copyOf(own));
  };
  const entries = messages.map((message) => {
    const entry = entryFor(message);
    if (!entry) return undefined;
    const hasSameSource = entry.plural === message.plural;
    return hasSameSource ? updated(entry, message) : adapt(entry, message, forms);
  });
  return { entries, rest: [...rest] };
}

/** The entry without its place in the file, which the one that it is copied from keeps. */
function copyOf({ original: _, ...entry }: PoEntry): PoEntry {
  return entry;
}

function formCount(document: PoDocument): number {
  const { forms } = parsePluralForms(headerCatalog(document)) ?? ENGLISH;
  if (forms <= MOST_FORMS) return forms;
  const line = findHeader(document)?.original?.line;
  throw new CatalogError(`nplurals is over the limit of ${MOST_FORMS}`, line);
}

/** An ordinal that the language does without is among them only if `kept` has it already. */
function messagesFor(
  language: string | undefined,
  messages: readonly PoEntry[],
  kept: readonly PoEntry[],
): readonly PoEntry[] {
  if (!language) return messages;
  const keys = new Set(kept.map(keyOf));
  return messages.flatMap((message) => {
    const numbers = ordinalNumbers(message, language);
    if (!numbers) return message;
    if (numbers.length === 0) return keys.has(keyOf(message)) ? message : [];
    return { ...message, notes: withOrdinalNumbers(message.notes, numbers) };
  });
}

/**
 * The header comes first, then the messages in the template's order, then the obsolete entries.
 * @example mergeDocument(german, messagesOf(template), { fuzzy: true, prune: false });
 */
export function mergeDocument(
  document: PoDocument,
  all: readonly PoEntry[],
  options: MergeOptions,
): PoDocument {
  refuseAmbiguity(document);
  const header = findHeader(document);
  const forms = formCount(document);
  const old = withoutTwins(document.entries.filter((entry) => entry !== header));
  const messages = messagesFor(options.language, all, options.prune ? [] : old);
  const { entries, rest } = pairByKey(old, messages, forms);
  const guess = createGuess(options.fuzzy ? rest : [], neededAmong(all, options.language ?? ""));
  // Where the message would stand in the old file: just after the one before it.
  let place = 0;
  const live = messages.map((message, index) => {
    const paired = entries[index];
    place = paired?.original?.index ?? place + 1;
    if (paired) return paired;
    const donor = guess(message, place);
    return donor ? adapt(copyOf(donor), message, forms) : untranslated(message, forms);
  });
  const kept = options.prune ? [] : rest.filter((entry) => entry.isObsolete || holdsWork(entry));
  return { ...document, entries: [...(header ? [header] : []), ...live, ...kept.map(retire)] };
}
