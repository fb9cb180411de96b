// Vets an entry's translations against their source. Nothing here throws but `onError`.

import { CatalogError } from "../catalog/catalog-error.js";
import { nameArgument } from "../format/arguments.js";
import type { Planner } from "../format/planner.js";
import type { Plan } from "../format/settings.js";
import { quote } from "../syntax/quotation.js";
import { mismatches } from "./comparison.js";
import type { Message, Verdict } from "./store.js";

/**
 * What `onError` hears of a translation that was passed over.
 * @example createTranslator({ catalogs, onError: (fault) => log(fault.id, fault.message) });
 */
export interface TranslationFault extends CatalogError {
  readonly context: string | undefined;
  readonly id: string;
  readonly translation: string;
}

function vet(translation: string, sources: readonly string[], planner: Planner): Plan | string {
  try {
    const plan = planner(translation);
    const [use, expected] = mismatches(sources.map(planner), plan)[0] ?? [];
    if (!use) return plan;
    const problem = expected ? `${use.kind}, but ${expected.kind}` : "not";
    return `${nameArgument(use.argument)} is ${problem} in the source`;
  } catch (error) {
    return (error as Error).message;
  }
}

export function verdictOf(message: Message, plural: string | undefined, planner: Planner): Verdict {
  const { entry, verdict } = message;
  if (verdict?.planner === planner && verdict.plural === plural) return verdict;
  const sources = [entry.id, plural ?? entry.id];
  const forms = entry.translations.map((translation) => vet(translation, sources, planner));
  message.verdict = { planner, plural, forms };
  return message.verdict;
}

/** Tells each handler once, however many translators share the catalog and the handler. */
export function report(
  message: Message,
  form: number,
  problem: string,
  onError: (fault: TranslationFault) => void,
): void {
  message.reported ??= [];
  const told = message.reported[form] ?? new WeakSet();
  if (told.has(onError)) return;
  message.reported[form] = told.add(onError);
  const { context, id, translations, line } = message.entry;
  const translation = translations[form] as string;
  const text = `the translation ${quote(translation)} of ${quote(id)} is not used: ${problem}`;
  onError(Object.assign(new CatalogError(text, line), { context, id, translation }));
}
