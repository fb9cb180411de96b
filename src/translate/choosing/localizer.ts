// Picks, loads and remembers the catalogs for a reader, on any host. A catalog that fails to load
// is reported and passed over, and is tried again at the next request.

import type { Catalog } from "../../catalog/catalog.js";
import { isWellFormed, placeOf } from "../../locale/catalog-paths.js";
import { remember } from "../../locale/memo.js";
import { headerOf, type WantedLocales } from "../../locale/names/wanted.js";
import type { Translator } from "../translator-types.js";
import {
  type CatalogFile,
  noCatalogError,
  pathsByLanguage,
  withLanguage,
} from "./catalog-files.js";
import { type CommonLocalizerOptions, createChooser } from "./choice.js";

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

/**
 * Gives each reader a translator, once the catalogs for it have loaded.
 * @example const { t } = await localizer.translator(navigator.languages);
 */
export interface Localizer<Typed extends boolean = true> {
  /** Those that have a catalog, sorted, and spelled as in its name. */
  readonly languages: readonly string[];
  readonly translator: (wanted: WantedLocales) => Promise<Translator<Typed>>;
}

/** A folder that holds several languages is no part of the layout, even if it is named `it/`. */
function commonFolder(paths: readonly string[]): string {
  if (paths.length < 2) return "";
  const folders = paths[0]?.split("/").slice(0, -1) ?? [];
  const prefixes = folders.map((_, index) => `${folders.slice(0, index + 1).join("/")}/`);
  return prefixes.findLast((prefix) => paths.every((path) => path.startsWith(prefix))) ?? "";
}

/** A key that is in no layout goes to `onStray`. */
function keysByLanguage(keys: string[], onStray: (key: string) => void): Map<string, string> {
  const folder = commonFolder(keys);
  const files: CatalogFile[] = [];
  const named = new Map<string, string>();
  for (const key of keys) {
    const place = placeOf(key.slice(folder.length)) ?? placeOf(key);
    if (place) files.push({ ...place, path: key });
    else if (isWellFormed(key)) named.set(key, key);
    else onStray(key);
  }
  return new Map([...pathsByLanguage(files), ...named]);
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
  const { choose, translatorFor, reportCatalog } = createChooser(options);
  const sources = { ...options.catalogs };
  const keys = keysByLanguage(Object.keys(sources), (key) =>
    reportCatalog(key, "its path tells no known language, so give it a locale name as its key"),
  );
  if (!keys.size) throw noCatalogError("catalogs has no locale name or catalog path as a key");
  const languages = Object.freeze([...keys.keys()].sort());
  const loads = new Map<string, Promise<Catalog | undefined>>();
  const answers = new Map<string, Promise<Translator<boolean>>>();

  const load = async (language: string): Promise<Catalog | undefined> => {
    const key = keys.get(language) as string;
    try {
      return withLanguage(await loadCatalog(sources[key]), language);
    } catch (error) {
      // Forgetting the answers that wait for this load makes the next request try again.
      loads.delete(language);
      answers.clear();
      reportCatalog(key, error);
      return undefined;
    }
  };

  /** Requests that come while a catalog loads wait for the same load. */
  const catalogOf = (language: string): Promise<Catalog | undefined> => {
    if (!loads.has(language)) loads.set(language, load(language));
    return loads.get(language) as Promise<Catalog | undefined>;
  };

  const answer = async (
    header: string,
    available: readonly string[],
  ): Promise<Translator<boolean>> => {
    const choice = choose(header, available);
    const catalogs = await Promise.all(choice.languages.map(catalogOf));
    const failed = choice.languages.filter((_, index) => !catalogs[index]);
    if (!failed.length) return translatorFor(choice, catalogs as Catalog[]);
    const others = available.filter((language) => !failed.includes(language));
    return answer(header, others);
  };

  const translator = (wanted: WantedLocales) => {
    const header = headerOf(wanted);
    return answers.get(header) ?? remember(answers, header, answer(header, languages));
  };
  return Object.freeze({ languages, translator });
}
