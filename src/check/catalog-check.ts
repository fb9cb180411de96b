// Checks a whole catalog: its plural rule, duplicates, and each entry. Only what is no catalog throws.

import {
  type Catalog,
  type CatalogEntry,
  hasPlural,
  isHeader,
  isServed,
} from "../catalog/catalog.js";
import { languageOfCatalog } from "../locale/catalog-language.js";
import { icuFault } from "./checks/icu-syntax.js";
import { ordinalsPrintNumbers } from "./checks/ordinals.js";
import { createFrequentNumbers, examineRule, type RuleReport } from "./checks/plural-rule.js";
import { scriptFault } from "./checks/script.js";
import { type Diagnostic, error, type Finding, isError, warning } from "./diagnostic.js";
import { checkEntry } from "./entry-check.js";
import type { Setting } from "./expectations/entry-reading.js";
import { neededAmong, ordinalNumbers } from "./expectations/needed-entries.js";
import { createPlacer } from "./positions/placement.js";

/** How many messages there are of each sort, less the variants that the language does without. */
export interface Tally {
  translated: number;
  fuzzy: number;
  untranslated: number;
  /** Of the translated ones, those whose directives were not compared with all of their source. */
  unchecked: number;
}

export interface CatalogReport {
  readonly diagnostics: Diagnostic[];
  readonly tally: Readonly<Tally>;
  /** The entries that have an error, or that need a plural rule which has one. */
  readonly faulty: ReadonlySet<CatalogEntry>;
}

/** `%lu` and `%<PRIu64>` expand to the same msgid, but are two messages in the file. */
function writtenKey({ context, id, offsets }: CatalogEntry, text: string): string {
  const firstMsgstr = offsets?.[0] ?? 0;
  const written = text.slice(text.lastIndexOf("msgid", firstMsgstr), firstMsgstr);
  return JSON.stringify([context, id, written.match(/<PRI\w+>/g)]);
}

/** Only a PO file can repeat a key. In an MO file, two may merely expand to the same. */
function createDuplicateCheck({
  text = "",
  headerEntry,
}: Catalog): (entry: CatalogEntry) => Finding | undefined {
  const lines = new Map<string, number>();
  if (headerEntry?.line) lines.set(writtenKey(headerEntry, text), headerEntry.line);
  return (entry) => {
    if (!entry.line) return undefined;
    const key = writtenKey(entry, text);
    const line = lines.get(key);
    if (line === undefined) {
      lines.set(key, entry.line);
      return undefined;
    }
    const problem = `this message is already in the catalog, on line ${line}`;
    return error("duplicate-entry", `${problem}. Remove one of the two.`);
  };
}

function settingOf(
  catalog: Catalog,
  { forms, rule, spareForms }: RuleReport,
  locale: string | undefined,
): Setting {
  // Of the formats without a text, only Jed's names its domain in the header.
  const isJed = catalog.text === undefined && "domain" in catalog.headers;
  return {
    forms,
    rule,
    spareForms,
    locale,
    frequentNumbers: createFrequentNumbers(rule),
    ordinalsPrintNumbers: ordinalsPrintNumbers(catalog.entries),
    hasFlags: catalog.text !== undefined,
    hidesPlurals: isJed && forms === 1,
  };
}

function count(tally: Tally, entry: CatalogEntry, isChecked: boolean): void {
  if (isServed(entry)) {
    tally.translated++;
    if (!isChecked) tally.unchecked++;
  } else if (!entry.translations.some(Boolean)) {
    tally.untranslated++;
  } else if (!isHeader(entry)) {
    tally.fuzzy++;
  }
}

/** `name` is the locale name in its path, if that has one. */
export function examineCatalog(catalog: Catalog, name?: string): CatalogReport {
  if (!Array.isArray(catalog?.entries)) {
    throw new TypeError("the catalog must be from parseCatalog()");
  }
  const { entries, headerEntry, headers } = catalog;
  const place = createPlacer(catalog);
  const diagnostics: Diagnostic[] = [];
  if (!headerEntry && entries.length === 0) {
    const empty = warning(
      "empty-catalog",
      "the catalog is empty: it has no header and no messages.",
    );
    diagnostics.push(place(undefined, { finding: empty, form: undefined }));
  }

  const locale = languageOfCatalog(name, headers.language) || undefined;
  const ruleReport = examineRule(catalog, locale);
  const { fault } = ruleReport;
  if (fault) diagnostics.push(place(headerEntry, { finding: fault, form: 0 }));
  for (const finding of [scriptFault(catalog, locale ?? ""), icuFault(catalog)]) {
    if (finding) diagnostics.push(place(headerEntry, { finding, form: undefined }));
  }
  const faulty = new Set(fault && isError(fault) ? entries.filter(hasPlural) : []);

  const setting = settingOf(catalog, ruleReport, locale);
  const findDuplicate = createDuplicateCheck(catalog);
  const tally = { translated: 0, fuzzy: 0, untranslated: 0, unchecked: 0 };
  const isNeeded = neededAmong(entries, locale ?? "");
  for (const entry of entries) {
    const duplicate = findDuplicate(entry);
    const { findings, isChecked } = checkEntry(entry, setting);
    const all = duplicate ? [{ finding: duplicate, form: undefined }, ...findings] : findings;
    for (const found of all) {
      diagnostics.push(place(entry, found));
      if (isError(found.finding)) faulty.add(entry);
    }
    // A variant of `select` that may stay empty is still shown once it is translated.
    const isShown = isServed(entry) && !ordinalNumbers(entry, locale ?? "");
    if (isNeeded(entry) || isShown) count(tally, entry, isChecked);
  }
  return { diagnostics, tally, faulty };
}

/**
 * Checks a catalog as `msgfmt -c` would, and for all that `t` would pass over. The diagnostics are
 * in the order of the file.
 * @example checkCatalog(parseCatalog(bytes)).some(({ severity }) => severity === "error");
 */
export function checkCatalog(catalog: Catalog): Diagnostic[] {
  return examineCatalog(catalog).diagnostics;
}
