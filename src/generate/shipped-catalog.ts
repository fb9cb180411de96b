// A catalog as a page gets it: the template's messages alone, checked against the template's sources.
// What comes out holds on to nothing of the catalog, so a build has one language in memory at a time.

import { type Catalog, type CatalogEntry, isServed, keyOf } from "../catalog/catalog.js";
import { isFormatFlag } from "../catalog/po/entry.js";
import type { Diagnostic } from "../check/diagnostic.js";
import { withoutFaults } from "../check/pruning.js";
import type { BuiltMessages } from "../runtime/module-format.js";
import { isObjection, vet } from "../translate/vetting/usability.js";
import { inertExpression } from "./inert-text.js";
import { writeKeys } from "./keying.js";
import { type Feature, featuresOfFormats } from "./optional-features.js";
import { type PluralTables, pluralTablesOf } from "./plural-tables.js";
import type { PlannedMessage, TemplatePlan } from "./template-plan.js";

export interface ShippedCatalog {
  readonly tag: string;
  readonly plurals: PluralTables;
  /** An expression for the `BuiltMessages` that are in no part. */
  readonly base: string;
  /** The same for each part that has messages. */
  readonly parts: ReadonlyMap<string, string>;
  readonly features: readonly Feature[];
  readonly diagnostics: readonly Diagnostic[];
}

interface Translation {
  readonly forms: readonly string[];
  /** Whether `t` would pass it over, though the checker lets it stand as plain text. */
  readonly isText: boolean;
}

/** A PO file that was not merged yet may have an older plural source, and lack a flag. */
function underSource(entry: CatalogEntry, source: CatalogEntry): CatalogEntry {
  const formatFlags = source.flags.filter(isFormatFlag);
  const flags = [...new Set([...formatFlags, ...entry.flags])];
  const translations =
    source.plural === undefined ? entry.translations.slice(0, 1) : entry.translations;
  return { ...entry, plural: source.plural, translations, flags };
}

function translationOf(entry: CatalogEntry): Translation {
  const forms = entry.translations;
  return { forms, isText: forms.some((text) => text !== "" && isObjection(vet(text, entry))) };
}

/** A page tells a part that was not loaded by its absence, so with parts the untranslated are listed too. */
function writeMessages(
  messages: readonly PlannedMessage[],
  translations: ReadonlyMap<string, Translation>,
  listsAll: boolean,
): string {
  const rows = messages.flatMap(({ source, fingerprint }) => {
    const translation = translations.get(keyOf(source));
    return translation || listsAll
      ? [{ fingerprint, ...(translation ?? { forms: [""], isText: false }) }]
      : [];
  });
  const plain = rows.flatMap(({ isText }, index) => (isText ? index : []));
  const built: BuiltMessages = {
    keys: writeKeys(rows),
    texts: rows.map(({ forms }) => (forms.length === 1 ? (forms[0] as string) : forms)),
    ...(plain.length > 0 && { plain }),
  };
  return inertExpression(built);
}

/** `tag` is the catalog's language. An entry with an error is left out. */
export function ship(catalog: Catalog, tag: string, plan: TemplatePlan): ShippedCatalog {
  const entries = catalog.entries.flatMap((entry) => {
    const message = plan.messages.get(keyOf(entry));
    return message ? [underSource(entry, message.source)] : [];
  });
  const { catalog: sound, diagnostics } = withoutFaults({ ...catalog, entries }, tag);
  // Of two entries with one key, the first counts.
  const served = sound.entries.filter(isServed).reverse();
  const translations = new Map(served.map((entry) => [keyOf(entry), translationOf(entry)]));
  const write = (messages: readonly PlannedMessage[]): string =>
    writeMessages(messages, translations, plan.parts.size > 0);
  const filled = [...plan.parts].filter(([, messages]) => messages.length > 0);
  return {
    tag,
    plurals: pluralTablesOf(sound, tag),
    base: write([...plan.messages.values()].filter(({ parts }) => parts.length === 0)),
    parts: new Map(filled.map(([name, messages]) => [name, write(messages)])),
    features: featuresOfFormats(
      [...translations.values()].flatMap(({ forms, isText }) => (isText ? [] : forms)),
    ),
    // A slice of the file's text would keep all of that alive.
    diagnostics: structuredClone(diagnostics),
  };
}
