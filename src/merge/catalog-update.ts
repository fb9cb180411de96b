// One PO file's bytes and a template's messages → the file's new document. This is all of `merge` but
// the disk. A broken file, or a merge that would leave it no translation, throws CatalogError.

import { isHeader, keyOf } from "../catalog/catalog.js";
import { pluralFormsFor } from "../catalog/plural-rules/cldr-rules.js";
import { readPoDocument } from "../catalog/po/document.js";
import { createDocument, isFuzzy, type PoDocument, type PoEntry } from "../catalog/po/entry.js";
import { createHeader, headerCatalog } from "../catalog/po/header.js";
import { examineRule } from "../check/checks/plural-rule.js";
import { neededAmong, ordinalNumbers } from "../check/expectations/needed-entries.js";
import { languageOfCatalog } from "../locale/catalog-language.js";
import { isObjection, vet } from "../translate/vetting/usability.js";
import { type MergeOptions, mergeDocument } from "./entries.js";
import { countDeleted, refuseTotalLoss } from "./losses.js";
import { fillPseudoLocale, pseudoLocaleOf } from "./pseudo-locale.js";

export interface UpdateOptions extends MergeOptions {
  /** For a new header. */
  readonly project?: string | undefined;
  /** Whether a PO file stands in for the template, as the source language's may. */
  readonly isByCatalog?: boolean;
}

export type Counts = Record<"translated" | "fuzzy" | "untranslated" | "obsolete", number>;

export interface Update {
  /** `writePo` makes of it the very array that was given, if the file is up to date. */
  readonly document: PoDocument;
  readonly counts: Counts;
  /** Of the entries that held a translation or a comment. */
  readonly deleted: number;
  /** Whose grammar it follows, by its header and by the name in the options. */
  readonly language: string;
}

/** What gettext assumes where there is no rule. */
const DEFAULT_PLURAL_FORMS = "nplurals=2; plural=(n != 1);";

/** A file with no entries at all is a new catalog, and gets its header. */
function withHeader(document: PoDocument, { language, project }: UpdateOptions): PoDocument {
  if (document.entries.length > 0) return document;
  const header = createHeader({
    project,
    // Gettext writes pt_BR, but zh-Hans and de-1996 have no spelling of its kind.
    language: language?.replace(/^([a-z]+)-([A-Z]{2})$/, "$1_$2"),
    pluralForms: pluralFormsFor(language ?? "") ?? DEFAULT_PLURAL_FORMS,
  });
  return document.file?.bytes.length
    ? { ...document, entries: [header] }
    : createDocument([header]);
}

function isFlaggedFormat({ flags }: PoEntry): boolean {
  return flags.includes("c-format") || flags.includes("javascript-format");
}

/** As msgmerge does, asks for a review of what a new format flag shows to be unusable. */
function withNewFormatsVetted(merged: PoDocument, old: PoDocument): PoDocument {
  const flaggedBefore = new Set(old.entries.filter(isFlaggedFormat).map(keyOf));
  const isUnusable = (entry: PoEntry): boolean =>
    entry.translations.some((text) => {
      const outcome = vet(text, entry);
      return isObjection(outcome) && outcome.cause !== "source";
    });
  const entries = merged.entries.map((entry) => {
    const isNewFormat = isFlaggedFormat(entry) && !flaggedBefore.has(keyOf(entry));
    const needsReview = isNewFormat && !isFuzzy(entry) && isUnusable(entry);
    return needsReview ? { ...entry, flags: ["fuzzy", ...entry.flags] } : entry;
  });
  return { ...merged, entries };
}

/**
 * A form that no whole number takes may stay empty.
 * @example stateOf(entry, examineRule(catalog).spareForms); // "fuzzy"
 */
export function stateOf(entry: PoEntry, spareForms: ReadonlySet<number>): keyof Counts {
  if (entry.isObsolete) return "obsolete";
  const isLacking = (text: string, form: number): boolean => text === "" && !spareForms.has(form);
  if (entry.translations.some(isLacking)) return "untranslated";
  return isFuzzy(entry) ? "fuzzy" : "translated";
}

/** As `check` counts: a variant that is not needed counts only if readers get to see it. */
function countEntries(
  document: PoDocument,
  messages: readonly PoEntry[],
  language: string,
): Counts {
  const { spareForms } = examineRule(headerCatalog(document));
  const isNeeded = neededAmong(messages, language);
  const counts = { translated: 0, fuzzy: 0, untranslated: 0, obsolete: 0 };
  for (const entry of document.entries.filter((entry) => !isHeader(entry))) {
    const state = stateOf(entry, spareForms);
    const isShown = state === "translated" && !ordinalNumbers(entry, language);
    if (state === "obsolete" || isShown || isNeeded(entry)) counts[state]++;
  }
  return counts;
}

/** @example updateCatalog(bytes, messagesOf(template), { fuzzy: true, prune: false }).counts; */
export function updateCatalog(
  bytes: Uint8Array,
  messages: readonly PoEntry[],
  options: UpdateOptions,
): Update {
  const document = withHeader(readPoDocument(bytes), options);
  const language = languageOfCatalog(options.language, headerCatalog(document).headers.language);
  // Only its name makes a file a pseudo-locale: a header alone must not have its work written over.
  const pseudo = pseudoLocaleOf(options.language ?? language);
  const fuzzy = options.fuzzy && !pseudo;
  const merged = mergeDocument(document, messages, { ...options, language, fuzzy });
  if (!pseudo) refuseTotalLoss(document, merged, options);
  const result = pseudo ? fillPseudoLocale(merged, pseudo) : withNewFormatsVetted(merged, document);
  const counts = countEntries(result, messages, language);
  const deleted = countDeleted(document, merged);
  return { document: result, counts, deleted, language };
}
