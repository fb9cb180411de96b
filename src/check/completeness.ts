// What a catalog lacks of the messages that its language needs. Nothing here throws.

import { type Catalog, type CatalogEntry, isServed, keyOf } from "../catalog/catalog.js";
import { ENGLISH, parsePluralForms } from "../catalog/plural-rules/rule.js";
import { type Diagnostic, error, type Finding, withNote } from "./diagnostic.js";
import { neededAmong, ordinalNumbers } from "./expectations/needed-entries.js";
import { createPlacer } from "./positions/placement.js";
import { listNumbers } from "./wording/phrases.js";

export interface Gaps {
  /** An error for each needed message that is not served at all, or only in the singular. */
  readonly diagnostics: readonly Diagnostic[];
  /** How many of those have no entry in the catalog. */
  readonly absent: number;
  /** The keys of the needed messages. An empty form in one of them is a gap too. */
  readonly needed: ReadonlySet<string>;
}

/** Of two entries with one key, the one that a translator serves. */
function entriesByKey({ entries }: Catalog): Map<string, CatalogEntry> {
  const byKey = new Map<string, CatalogEntry>();
  for (const entry of [...entries.filter(isServed), ...entries]) {
    if (!byKey.has(keyOf(entry))) byKey.set(keyOf(entry), entry);
  }
  return byKey;
}

function absenceFault({ text }: Catalog): Finding {
  const advice =
    text === undefined ? "Translate it, and compile again." : "Run merge, and translate it.";
  return error("untranslated", `this message of the template is not in the catalog. ${advice}`);
}

function stateFault(entry: CatalogEntry, wanted: CatalogEntry, forms: number): Finding | undefined {
  if (!entry.translations.some(Boolean)) return error("untranslated", "this is not translated.");
  if (!isServed(entry)) {
    return error(
      "fuzzy",
      "this is marked fuzzy, so it is not shown. Review it, and remove the mark.",
    );
  }
  const hasOneForm = entry.plural === undefined && entry.translations.length === 1;
  if (wanted.plural === undefined || !hasOneForm || forms === 1) return undefined;
  return error("untranslated", "the template has a plural for this. Run merge, and translate it.");
}

/** A PO file can be its own `template`, but then does not know what it lacks altogether. */
export function findGaps(catalog: Catalog, template: Catalog, language: string): Gaps {
  const place = createPlacer(catalog);
  const byKey = entriesByKey(catalog);
  const { forms } = parsePluralForms(catalog) ?? ENGLISH;
  const needed = [...entriesByKey(template).values()].filter(
    neededAmong(template.entries, language),
  );
  const diagnostics = needed.flatMap((wanted) => {
    const entry = byKey.get(keyOf(wanted));
    const fault = entry ? stateFault(entry, wanted, forms) : absenceFault(catalog);
    if (!fault) return [];
    const numbers = ordinalNumbers(wanted, language);
    const finding = numbers ? withNote(fault, `It is for ${listNumbers(numbers)}.`) : fault;
    // The template's line is no place in this file.
    const { line: _, ...unplaced } = wanted;
    return place(entry ?? unplaced, { finding, form: undefined });
  });
  const absent = needed.filter((wanted) => !byKey.has(keyOf(wanted))).length;
  return { diagnostics, absent, needed: new Set(needed.map(keyOf)) };
}

/** Whether the variant of an ordinal that the language needs is still to be translated. */
export function lacksOrdinals({ entries }: Pick<Catalog, "entries">, language: string): boolean {
  return entries.some((entry) => !isServed(entry) && ordinalNumbers(entry, language)?.length);
}
