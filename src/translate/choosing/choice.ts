// What both localizers do once they have their catalogs: a request → a translator. A bad option
// throws at once.

import type { Catalog } from "../../catalog/catalog.js";
import { CatalogError } from "../../catalog/catalog-error.js";
import { matchNames } from "../../locale/matching.js";
import { remember } from "../../locale/memo.js";
import { languageOf } from "../../locale/names/identity.js";
import { directionOf, languageTag } from "../../locale/names/tag.js";
import { wantedNames } from "../../locale/names/wanted.js";
import { printable } from "../../syntax/quotation.js";
import { type TranslationFault, warn } from "../printing/reports.js";
import { createTranslator } from "../translator.js";
import type { Translator, TranslatorOptions } from "../translator-types.js";

/** The options of a translator, with defaults that suit a user interface. */
export interface CommonLocalizerOptions extends Omit<TranslatorOptions, "catalogs" | "onError"> {
  /** Hears of a translation that is passed over and, with no `id`, of a catalog that is. */
  readonly onError?: ((fault: CatalogError & Partial<TranslationFault>) => void) | undefined;
}

export interface Choice {
  /** The catalogs to try, best first. */
  readonly languages: readonly string[];
  /** What numbers and dates follow. */
  readonly locale: string;
}

export interface Chooser {
  readonly choose: (header: string, available: readonly string[]) => Choice;
  /** Requests that come to the same choice share a translator. */
  readonly translatorFor: (choice: Choice, catalogs: readonly Catalog[]) => Translator<boolean>;
  readonly reportCatalog: (name: string, cause: unknown) => void;
}

function choose(header: string, available: readonly string[], sourceLanguage: string): Choice {
  const names = wantedNames(header);
  const languages = matchNames(names, available, sourceLanguage);
  const chosen = languageOf(languages[0] ?? sourceLanguage);
  const name = names.find((wanted) => languageOf(wanted) === chosen) ?? sourceLanguage;
  return { languages, locale: languageTag(name) ?? "C" };
}

function catalogFault(name: string, cause: unknown): CatalogError {
  const problem = cause instanceof Error ? cause.message : String(cause);
  const fault = new CatalogError(printable(`the catalog ${name} is not used: ${problem}`));
  return Object.assign(fault, { cause, line: (cause as CatalogError | undefined)?.line });
}

export function createChooser(options: CommonLocalizerOptions): Chooser {
  const { sourceLanguage = "en", numbers = "cldr", onError = warn } = options;
  const translators = new Map<string, Translator<boolean>>();

  const translatorFor = ({ languages, locale }: Choice, catalogs: readonly Catalog[]) => {
    const key = [locale, ...languages].join();
    const known = translators.get(key);
    if (known) return known;
    const translator = createTranslator({
      ...options,
      catalogs,
      numbers,
      locale: options.locale ?? locale,
      isolate: options.isolate ?? directionOf(languages[0] ?? sourceLanguage) === "rtl",
    });
    return remember(translators, key, translator);
  };

  // Tries the options now, and not in the first request.
  translatorFor(choose("", [], sourceLanguage), []);
  return {
    choose: (header, available) => choose(header, available, sourceLanguage),
    translatorFor,
    reportCatalog: (name, cause) => onError(catalogFault(name, cause)),
  };
}
