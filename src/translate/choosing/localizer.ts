// A localizer for catalogs that arrive at run time, by their locale names or their paths.

import type { Catalog } from "../../catalog/catalog.js";
import { isWellFormed, placeOf } from "../../locale/catalog-paths.js";
import { warn } from "../printing/reports.js";
import type { Localizer } from "../translator-types.js";
import {
  type CatalogFile,
  catalogSetOf,
  eligibleByPath,
  identifyFile,
  noCatalogError,
} from "./catalog-set.js";
import { switcherTags, tagInSet, withLanguage } from "./catalog-tags.js";
import { createMatcher } from "./cldr-matcher.js";
import { catalogFault, loadingTranslators } from "./loading.js";
import { type CommonLocalizerOptions, translatorFactory } from "./localizer-options.js";

/** A loader's result is checked when it comes, since `import.meta.glob` types it as unknown. */
type CatalogSource = Catalog | { readonly default: Catalog } | (() => unknown);

/**
 * The catalogs to choose from, and the options of their translators.
 * @example createLocalizer({ catalogs: { de: german, fr: () => import("./fr.po") } });
 */
export interface LocalizerOptions extends CommonLocalizerOptions {
  /** By locale name or by path: a catalog, a module with one as its default, or a loader of either. */
  readonly catalogs: Readonly<Record<string, CatalogSource>>;
}

/** A folder that holds several languages is no part of the layout, even if it is named `it/`. */
function commonFolder(paths: readonly string[]): string {
  if (paths.length < 2) return "";
  const folders = paths[0]?.split("/").slice(0, -1) ?? [];
  const prefixes = folders.map((_, index) => `${folders.slice(0, index + 1).join("/")}/`);
  return prefixes.findLast((prefix) => paths.every((path) => path.startsWith(prefix))) ?? "";
}

/** Undefined for a loader, and for what is no catalog. */
function catalogIn(source: unknown): Catalog | undefined {
  const catalog = ((source as { default?: unknown } | undefined)?.default ?? source) as Catalog;
  return Array.isArray(catalog?.entries) ? catalog : undefined;
}

function identifyKeys(sources: LocalizerOptions["catalogs"]): CatalogFile[] {
  const keys = Object.keys(sources);
  const folder = commonFolder(keys);
  return keys.map((key) => {
    if (!placeOf(key) && isWellFormed(key)) return { path: key, language: key };
    const readLanguage = (): string | undefined => catalogIn(sources[key])?.headers.language;
    const from = (start: string): CatalogFile =>
      identifyFile(key.slice(start.length), {
        isPresent: (path) => keys.includes(start + path),
        readLanguage,
      });
    const inFolder = from(folder);
    return { ...(inFolder.language || inFolder.isCopy ? inFolder : from("")), path: key };
  });
}

async function loadCatalog(source: CatalogSource | undefined): Promise<Catalog> {
  const catalog = catalogIn(await (typeof source === "function" ? source() : source));
  if (catalog) return catalog;
  throw new TypeError("expected a catalog, such as parseJed() returns");
}

/**
 * Makes translators for readers, loading only the catalogs that they need.
 * @example
 * const localizer = createLocalizer({ catalogs: import.meta.glob("../po/*.po") });
 * const { t } = await localizer.translator(navigator.languages);
 */
export function createLocalizer(options: LocalizerOptions & { dialect?: undefined }): Localizer;
export function createLocalizer(options: LocalizerOptions): Localizer<false>;
export function createLocalizer(options: LocalizerOptions): Localizer<boolean> {
  const { sourceLanguage, onError = warn } = options;
  const translatorFor = translatorFactory(options);
  const sources = { ...options.catalogs };
  const files = identifyKeys(sources);
  const { catalogs, leftovers } = catalogSetOf(files, eligibleByPath(files));
  for (const { file, reason } of leftovers) onError(catalogFault(file.path, reason));
  if (!catalogs.size) throw noCatalogError("catalogs has no locale name or catalog path as a key");
  const languages = Object.freeze([...catalogs.keys()]);
  const pathOf = (language: string): string => (catalogs.get(language) as CatalogFile).path;
  // The tags are listed before any loader has run, so its catalog goes by its key alone.
  const tagOf = (language: string): string =>
    tagInSet(language, catalogIn(sources[pathOf(language)])?.headers.language, {
      languages,
      sourceLanguage,
    });
  const translator = loadingTranslators({
    languages,
    matcher: createMatcher(sourceLanguage),
    load: async (language) =>
      withLanguage(await loadCatalog(sources[pathOf(language)]), tagOf(language)),
    onFailure: (language, cause) => onError(catalogFault(pathOf(language), cause)),
    translatorFor,
  });
  return Object.freeze({
    languages,
    tags: switcherTags(languages.map(tagOf), sourceLanguage),
    translator,
  });
}
