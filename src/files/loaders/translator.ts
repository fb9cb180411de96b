// Makes one translator from the catalogs on disk. A missing catalog is no error; a broken one is.

import type { Catalog } from "../../catalog/catalog.js";
import { CatalogError } from "../../catalog/catalog-error.js";
import { languagesServing } from "../../locale/matching.js";
import { environmentLocale, environmentLocales } from "../../locale/names/environment.js";
import { languageOf } from "../../locale/names/identity.js";
import { headerOf, wantedNames } from "../../locale/names/wanted.js";
import { isRecord } from "../../locale/numbers/resolution.js";
import { printable } from "../../syntax/quotation.js";
import type { CatalogFile } from "../../translate/choosing/catalog-set.js";
import { tagInSet, withLanguage } from "../../translate/choosing/catalog-tags.js";
import { choose } from "../../translate/choosing/choice.js";
import { createMatcher } from "../../translate/choosing/cldr-matcher.js";
import { catalogFault } from "../../translate/choosing/loading.js";
import { reportProblem, warn } from "../../translate/printing/reports.js";
import { buildTranslator } from "../../translate/translator.js";
import type { Translator, TranslatorOptions } from "../../translate/translator-types.js";
import { readCatalogFile } from "../catalog-files.js";
import { type FolderOptions, listFolder } from "./catalog-folder.js";

/**
 * `locale` may also be an `Accept-Language` header. With none, or with a record, the languages come
 * from the environment. The search stops at `sourceLanguage`.
 * @example loadTranslator({ domain: "shop", directory: "locale", locale: ["de-AT", "fr"] });
 */
export interface LoadOptions extends Omit<TranslatorOptions, "catalogs">, FolderOptions {}

function readNamingPath(path: string): Catalog {
  try {
    return readCatalogFile(path);
  } catch (error) {
    if (error instanceof CatalogError) error.message = `${printable(path)}: ${error.message}`;
    throw error;
  }
}

/**
 * Makes a translator from the catalogs in `directory` that match the locale.
 * @example const { t } = loadTranslator({ domain: "shop", directory: "/usr/share/locale" });
 */
export function loadTranslator(options: LoadOptions & { dialect?: undefined }): Translator;
export function loadTranslator(options: LoadOptions): Translator<false>;
export function loadTranslator(options: LoadOptions): Translator<boolean> {
  const { sourceLanguage, locale, onError = warn } = options;
  const isNamed = locale && !isRecord(locale);
  const header = headerOf(isNamed ? locale : environmentLocales());
  const names = wantedNames(header);
  const needed = new Set(names.flatMap(languagesServing));
  const { catalogs: files, leftovers } = listFolder(options, (name) =>
    needed.has(languageOf(name)),
  );
  for (const { file, reason } of leftovers) {
    reportProblem(catalogFault(file.path, reason).message, { context: undefined, id: "" }, onError);
  }
  const set = { languages: [...files.keys()], sourceLanguage };
  const catalogs = choose(header, set.languages, createMatcher(sourceLanguage)).languages.map(
    (language) => {
      const catalog = readNamingPath((files.get(language) as CatalogFile).path);
      return withLanguage(catalog, tagInSet(language, catalog.headers.language, set));
    },
  );
  const numberLocale = isNamed ? names : locale || environmentLocale("LC_NUMERIC");
  const dateLocales = isNamed ? {} : { rest: environmentLocale("LC_TIME") };
  return buildTranslator({ ...options, catalogs, locale: numberLocale }, dateLocales);
}
