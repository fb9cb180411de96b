// The options of a localizer whose catalogs arrive at run time → its translators. A bad option throws
// at once.

import type { Catalog } from "../../catalog/catalog.js";
import type { CatalogError } from "../../catalog/catalog-error.js";
import { directionOf } from "../../locale/names/tag.js";
import type { TranslationFault } from "../printing/reports.js";
import { buildTranslator } from "../translator.js";
import type { Translator, TranslatorOptions } from "../translator-types.js";
import { sharing, type TranslatorFactory } from "./choice.js";

/** The options of a translator, with defaults that suit a user interface. */
export interface CommonLocalizerOptions extends Omit<TranslatorOptions, "catalogs" | "onError"> {
  /** Hears of a translation that is passed over and, with no `id`, of a catalog that is. */
  readonly onError?: ((fault: CatalogError & Partial<TranslationFault>) => void) | undefined;
}

export function translatorFactory(
  options: CommonLocalizerOptions,
): TranslatorFactory<Catalog, Translator<boolean>> {
  const { sourceLanguage = "en", numbers = "cldr" } = options;
  const translatorFor = sharing<Catalog, Translator<boolean>>(
    ({ languages, dateLocales, locale }, catalogs, timeZone = options.timeZone) =>
      buildTranslator(
        {
          ...options,
          catalogs,
          numbers,
          timeZone,
          locale: options.locale ?? locale,
          isolate: options.isolate ?? directionOf(languages[0] ?? sourceLanguage) === "rtl",
        },
        options.locale ? {} : { catalogs: dateLocales },
      ),
  );
  // Tries the options now, and not in the first request.
  translatorFor({ languages: [], dateLocales: [], locale: "C" }, [], undefined);
  return translatorFor;
}
