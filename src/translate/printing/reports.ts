// Tells `onError` and `onMissing` of what went wrong: each handler once, however many translators
// share it. Nothing here throws but the handler.

import { type CatalogEntry, keyOf } from "../../catalog/catalog.js";
import { CatalogError } from "../../catalog/catalog-error.js";
import { quote } from "../../syntax/quotation.js";

/**
 * What `onError` hears of a translation that was passed over, or of what else kept a message from
 * being shown right.
 * @example createTranslator({ catalogs, onError: (fault) => log(fault.id, fault.message) });
 */
export interface TranslationFault extends CatalogError {
  readonly context: string | undefined;
  readonly id: string;
  /** Empty if the entry lacks the plural form, or if the fault is in no translation. */
  readonly translation: string;
}

export type FaultHandler = (fault: TranslationFault) => void;

export type MessageKey = Pick<CatalogEntry, "context" | "id">;

/** An entry, as far as printing needs it. */
export type Entry = Pick<CatalogEntry, "context" | "id" | "translations" | "line">;

/** By handler: what it has been told of. */
export type Heard = WeakMap<object, Set<string>>;

/** A program may pass any text as a message, so a handler that has heard this much starts again. */
const MOST_HEARD = 100_000;

/** For what belongs to no one catalog. */
const heardOfAll: Heard = /* @__PURE__ */ new WeakMap();

export function isNews(handler: object, subject: string, heard = heardOfAll): boolean {
  const subjects = heard.get(handler) ?? new Set();
  if (subjects.has(subject)) return false;
  if (subjects.size >= MOST_HEARD) subjects.clear();
  heard.set(handler, subjects.add(subject));
  return true;
}

export function warn({ message }: Error): void {
  console.warn(`intl-printf: ${message}`);
}

export function createFault(
  problem: string,
  { context, id }: MessageKey,
  translation = "",
  line?: number,
): TranslationFault {
  return Object.assign(new CatalogError(problem, line), { context, id, translation });
}

/** For a problem that is in no catalog. `message` is the first that met it. */
export function reportProblem(problem: string, message: MessageKey, onError: FaultHandler): void {
  if (isNews(onError, problem)) onError(createFault(problem, message));
}

export function reportLackOf(
  service: "PluralRules" | "DateTimeFormat",
  message: MessageKey,
  onError: FaultHandler,
): void {
  const polyfill = `@formatjs/intl-${service.toLowerCase()}`;
  reportProblem(
    `the host lacks Intl.${service}: load a polyfill such as ${polyfill}`,
    message,
    onError,
  );
}

export function reportForm(
  entry: Entry,
  form: number,
  problem: string,
  onError: FaultHandler,
  heard: Heard,
): void {
  const { id, translations, line } = entry;
  // All the forms that an entry lacks are one fault.
  if (!isNews(onError, `${Math.min(form, translations.length)} ${keyOf(entry)}`, heard)) return;
  const translation = translations[form];
  const subject = translation ? `the translation ${quote(translation)}` : "the translation";
  onError(
    createFault(`${subject} of ${quote(id)} is not used: ${problem}`, entry, translation, line),
  );
}
