// Picks, reads and remembers the catalogs on disk for each reader. A folder with no catalog throws
// CatalogError; a broken catalog is reported once, and passed over from then on.

import type { Catalog } from "../../catalog/catalog.js";
import { CatalogError } from "../../catalog/catalog-error.js";
import type { WantedLocales } from "../../locale/names/wanted.js";
import { printable, quote } from "../../syntax/quotation.js";
import { type CatalogFile, noCatalogError } from "../../translate/choosing/catalog-set.js";
import { switcherTags, tagInSet, withLanguage } from "../../translate/choosing/catalog-tags.js";
import { choose } from "../../translate/choosing/choice.js";
import { createMatcher } from "../../translate/choosing/cldr-matcher.js";
import { catalogFault } from "../../translate/choosing/loading.js";
import {
  type CommonLocalizerOptions,
  translatorFactory,
} from "../../translate/choosing/localizer-options.js";
import { type ReaderOptions, remembering } from "../../translate/choosing/requests.js";
import { warn } from "../../translate/printing/reports.js";
import type { Translator } from "../../translate/translator-types.js";
import { isEmptyCatalog, readCatalogFile, readStatedLanguage } from "../catalog-files.js";
import { type FolderOptions, folderPath, listFolder } from "./catalog-folder.js";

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
  const { catalogs: files, leftovers } = listFolder(options);
  for (const { file, reason } of leftovers) onError(catalogFault(file.path, reason));
  if (!files.size) refuseEmptyFolder(options);
  const languages = Object.freeze([...files.keys()]);
  const pathOf = (language: string): string => (files.get(language) as CatalogFile).path;
  const tagOf = (language: string, stated: string | undefined): string =>
    tagInSet(language, stated, { languages, sourceLanguage });
  const catalogs = new Map<string, Catalog>();
  let unbroken = languages;

  const catalogOf = (language: string): Catalog | undefined => {
    if (catalogs.has(language)) return catalogs.get(language);
    const path = pathOf(language);
    try {
      const catalog = readFilledCatalog(path);
      catalogs.set(language, withLanguage(catalog, tagOf(language, catalog.headers.language)));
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

  let tags: readonly string[] | undefined;
  return Object.freeze({
    languages,
    /** It takes the header of every catalog, so it is worked out only for those who ask. */
    get tags() {
      const readTag = (language: string): string =>
        tagOf(language, readStatedLanguage(pathOf(language)));
      tags ??= switcherTags(languages.map(readTag), sourceLanguage);
      return tags;
    },
    translator: remembering(answer),
  });
}
