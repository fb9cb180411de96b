// Tells `onError` of faults in a catalog: each handler once, however many translators share the
// catalog and the handler. Nothing here throws but the handler.

import type { CatalogEntry } from "../../catalog/catalog.js";
import { CatalogError } from "../../catalog/catalog-error.js";
import { quote } from "../../syntax/quotation.js";
import type { Message, Store } from "./store.js";

/**
 * What `onError` hears of a translation that was passed over, or of a plural rule that failed on it.
 * @example createTranslator({ catalogs, onError: (fault) => log(fault.id, fault.message) });
 */
export interface TranslationFault extends CatalogError {
  readonly context: string | undefined;
  readonly id: string;
  /** Empty if the entry lacks the plural form. */
  readonly translation: string;
}

export type FaultHandler = (fault: TranslationFault) => void;

export function warn({ message }: Error): void {
  console.warn(`intl-printf: ${message}`);
}

function createFault(error: CatalogError, entry: CatalogEntry, form: number): TranslationFault {
  const { context, id, translations } = entry;
  return Object.assign(error, { context, id, translation: translations[form] ?? "" });
}

export function reportForm(
  message: Message,
  form: number,
  problem: string,
  onError: FaultHandler,
): void {
  const { entry } = message;
  // All the forms that an entry lacks are one fault.
  const slot = Math.min(form, entry.translations.length);
  message.reported ??= [];
  message.reported[slot] ??= new WeakSet();
  if (message.reported[slot].has(onError)) return;
  message.reported[slot].add(onError);
  const translation = entry.translations[form];
  const subject = translation ? `the translation ${quote(translation)}` : "the translation";
  const text = `${subject} of ${quote(entry.id)} is not used: ${problem}`;
  onError(createFault(new CatalogError(text, entry.line), entry, form));
}

/** `entry` is the one that needed the rule. */
export function reportRule(
  { catalog, ruleReported }: Store,
  entry: CatalogEntry,
  problem: string,
  onError: FaultHandler,
): void {
  if (ruleReported.has(onError)) return;
  ruleReported.add(onError);
  const text = `the Plural-Forms rule that ${quote(entry.id)} needs ${problem}`;
  onError(createFault(new CatalogError(text, catalog.headerEntry?.line), entry, 0));
}
