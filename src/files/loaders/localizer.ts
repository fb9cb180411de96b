// Picks, reads and remembers the catalogs on disk for each reader. A folder with no catalog throws
// CatalogError; a broken catalog is reported once, and passed over from then on.

import type { Catalog } from "../../catalog/catalog.js";
import { CatalogError } from "../../catalog/catalog-error.js";
import type { WantedLocales } from "../../locale/names/wanted.js";
import { printable, quote } from "../../syntax/quotation.js";
import { noCatalogError, withLanguage } from "../../translate/choosing/catalog-files.js";
import { choose } from "../../translate/choosing/choice.js";
import { createMatcher, tagsOf } from "../../translate/choosing/cldr-matcher.js";
import { catalogFault } from "../../translate/choosing/loading.js";
import {
  type CommonLocalizerOptions,
  translatorFactory,
} from "../../translate/choosing/localizer-options.js";
import { type ReaderOptions, remembering } from "../../translate/choosing/requests.js";
import { warn } from "../../translate/printing/reports.js";
import type { Translator } from "../../translate/translator-types.js";
import { isEmptyCatalog, readCatalogFile } from "../catalog-files.js";
import { type FolderOptions, findCatalogPaths, folderPath } from "./catalog-folder.js";

/**
 * Where the catalogs are, and the options of their translators.
 * @example loadLocalizer({ directory: "locale", domain: "shop", timeZone: "UTC" });
 */
export interface LoadLocalizerOptions extends CommonLocalizerOptions, FolderOptions {}

/**
 * Gives each reader a translator at once.
 * @example const { t } = localizer.translator(request.headers["accept-language"]);
 */
export interface SyncLocalizer<Typed extends boolean = true> {
  /** Those that have a catalog, sorted, and spelled as on disk. */
  readonly languages: readonly string[];
  /** For a language switcher: those and the source's, in BCP 47. */
  readonly tags: readonly string[];
  /** @example localizer.translator(user.language, { timeZone: user.timeZone }); */
  readonly translator: (wanted: WantedLocales, options?: ReaderOptions) => Translator<Typed>;
}

function readFilledCatalog(path: string): Catalog {
  const catalog = readCatalogFile(path);
  if (isEmptyCatalog(catalog)) throw new CatalogError("it is empty");
  return catalog;
}

function refuseEmptyFolder({ directory, domain }: FolderOptions): never {
  const kind = domain ? `catalog of ${quote(domain)}` : "catalog";
  throw noCatalogError(`there is no ${kind} in ${printable(folderPath(directory))}`);
}

/**
 * Makes translators for the readers of a server. The folder is listed now, and each catalog is read
 * when it is first needed.
 * @example loadLocalizer({ directory: "po" }).translator("de-CH,de;q=0.9").t("Save"); // "Sichern"
 */
export function loadLocalizer(
  options: LoadLocalizerOptions & { dialect?: undefined },
): SyncLocalizer;
export function loadLocalizer(options: LoadLocalizerOptions): SyncLocalizer<false>;
export function loadLocalizer(options: LoadLocalizerOptions): SyncLocalizer<boolean> {
  const { sourceLanguage, onError = warn } = options;
  const translatorFor = translatorFactory(options);
  const matcher = createMatcher(sourceLanguage);
  const paths = findCatalogPaths(options, (path, reason) => onError(catalogFault(path, reason)));
  if (!paths.size) refuseEmptyFolder(options);
  const languages = Object.freeze([...paths.keys()].sort());
  const catalogs = new Map<string, Catalog>();
  let unbroken = languages;

  const catalogOf = (language: string): Catalog | undefined => {
    if (catalogs.has(language)) return catalogs.get(language);
    const path = paths.get(language) as string;
    try {
      catalogs.set(language, withLanguage(readFilledCatalog(path), language));
    } catch (error) {
      unbroken = unbroken.filter((other) => other !== language);
      onError(catalogFault(path, error));
    }
    return catalogs.get(language);
  };

  const answer = (header: string, timeZone?: string): Translator<boolean> => {
    const choice = choose(header, unbroken, matcher);
    const found = choice.languages.flatMap((language) => catalogOf(language) ?? []);
    const isComplete = found.length === choice.languages.length;
    return isComplete ? translatorFor(choice, found, timeZone) : answer(header, timeZone);
  };

  const tags = tagsOf(languages, sourceLanguage);
  return Object.freeze({ languages, tags, translator: remembering(answer) });
}
