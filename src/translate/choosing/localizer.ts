// A localizer for catalogs that arrive at run time, by their locale names or their paths.

import type { Catalog } from "../../catalog/catalog.js";
import { isWellFormed, placeOf } from "../../locale/catalog-paths.js";
import { warn } from "../printing/reports.js";
import type { Localizer } from "../translator-types.js";
import {
  type CatalogFile,
  noCatalogError,
  pathsByLanguage,
  type UnusedHandler,
  withLanguage,
} from "./catalog-files.js";
import { createMatcher, tagsOf } from "./cldr-matcher.js";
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

/** A key that cannot be used goes to `onUnused`, with the reason. */
function keysByLanguage(keys: string[], onUnused: UnusedHandler): Map<string, string> {
  const folder = commonFolder(keys);
  const files: CatalogFile[] = [];
  const named = new Map<string, string>();
  for (const key of keys) {
    const place = placeOf(key.slice(folder.length)) ?? placeOf(key);
    if (place) files.push({ ...place, path: key });
    else if (isWellFormed(key)) named.set(key, key);
    else onUnused(key, "its path tells no known language, so give it a locale name as its key");
  }
  return pathsByLanguage(files, onUnused, named);
}

async function loadCatalog(source: CatalogSource | undefined): Promise<Catalog> {
  const loaded = await (typeof source === "function" ? source() : source);
  const catalog = ((loaded as { default?: unknown } | undefined)?.default ?? loaded) as Catalog;
  if (Array.isArray(catalog?.entries)) return catalog;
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
  const keys = keysByLanguage(Object.keys(sources), (key, reason) =>
    onError(catalogFault(key, reason)),
  );
  if (!keys.size) throw noCatalogError("catalogs has no locale name or catalog path as a key");
  const languages = Object.freeze([...keys.keys()].sort());
  const keyOf = (language: string): string => keys.get(language) as string;
  const translator = loadingTranslators({
    languages,
    matcher: createMatcher(sourceLanguage),
    load: async (language) => withLanguage(await loadCatalog(sources[keyOf(language)]), language),
    onFailure: (language, cause) => onError(catalogFault(keyOf(language), cause)),
    translatorFor,
  });
  return Object.freeze({ languages, tags: tagsOf(languages, sourceLanguage), translator });
}
