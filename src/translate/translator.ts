// Options → a translator. A bad option throws at once.

import { type Catalog, isServed } from "../catalog/catalog.js";
import { checkTimeZone } from "../date/time-zone.js";
import { C_SETTINGS } from "../format/formatters/c-settings.js";
import { configure } from "../format/formatters/configuration.js";
import { localeUnder, withRegionsScript } from "../locale/catalog-locale.js";
import { C_TAG } from "../locale/host-support.js";
import { languageOf } from "../locale/names/identity.js";
import { catalogTag, directionOf, languageTag } from "../locale/names/tag.js";
import { lookUpLocale } from "../locale/numbers/lookup.js";
import type { LocaleRecord } from "../locale/numbers/record.js";
import { isRecord, type LocaleOption, listNames } from "../locale/numbers/resolution.js";
import { categoryOf } from "./plurals/categories.js";
import { formsByHeader } from "./plurals/header-forms.js";
import { assembleTranslator } from "./printing/assembly.js";
import { hostDates } from "./printing/dates.js";
import { warn } from "./printing/reports.js";
import { createStore, type Store } from "./printing/store.js";
import type { Translator, TranslatorOptions } from "./translator-types.js";
import { GUARD } from "./vetting/guard.js";

/** A catalog is indexed once, for all the translators that use it. */
const storesOfCatalogs = /* @__PURE__ */ new WeakMap<Catalog, Store>();

function storeOf(catalog: Catalog): Store {
  let store = storesOfCatalogs.get(catalog);
  if (store) return store;
  if (!Array.isArray(catalog?.entries)) throw new TypeError("catalogs must be from parseCatalog()");
  const tag = catalogTag(catalog.headers.language ?? "");
  store = createStore(catalog.entries.filter(isServed), tag, formsByHeader(catalog, tag));
  storesOfCatalogs.set(catalog, store);
  return store;
}

/** A translation is worth showing even where CLDR lacks its language, so C is the last resort. */
function chooseLocale(wanted: LocaleOption): string | LocaleRecord {
  if (isRecord(wanted)) return wanted;
  return listNames(wanted).find((name) => lookUpLocale(name)) ?? "C";
}

/** Digits and signs follow the script of a catalog that is in the locale's language. */
function inScriptOf(language: string | undefined, name: string): string {
  if (!language || languageOf(language) !== languageOf(name)) return name;
  return localeUnder(language, name) ?? name;
}

export function isEnglish(tag: string): boolean {
  return tag === "en" || tag.startsWith("en-");
}

/** The reader's locale for dates and fractions, where it is not that of numbers. */
export interface DateLocales {
  /** Under each catalog. */
  readonly catalogs?: readonly string[];
  /** Under the others, and for the source text. */
  readonly rest?: string;
}

/** The reader's locale, in the language and script of the catalog that answers. */
function localeIn(store: Store | undefined, reader: string): string {
  const tag = languageTag(reader) ?? C_TAG;
  return withRegionsScript(store?.language ? (localeUnder(store.language, tag) ?? tag) : tag);
}

export function buildTranslator(
  options: TranslatorOptions,
  dateLocales: DateLocales,
): Translator<boolean> {
  const { catalogs = [], onError = warn, sourceLanguage, timeZone } = options;
  const stores = catalogs.map(storeOf);
  const hasCatalog = catalogs.length > 0;
  const statedLanguage = hasCatalog ? catalogs[0]?.headers.language : sourceLanguage;
  const chosen = chooseLocale(options.locale ?? statedLanguage ?? "C");
  const locale = typeof chosen === "string" ? inScriptOf(stores[0]?.language, chosen) : chosen;
  // Undefined for a record, and for C.
  const localeTag = typeof locale === "string" ? languageTag(locale) : undefined;
  const localeName = typeof locale === "string" ? (localeTag ?? C_TAG) : undefined;
  const sourceTag = catalogTag(sourceLanguage ?? "en") ?? "en";
  // A catalog that does not name its language is most likely in that of the `locale` option.
  const presumedLanguage = hasCatalog && localeTag ? localeTag : sourceTag;
  const language = catalogTag(statedLanguage ?? "") ?? presumedLanguage;

  const { settings, plan, planLeniently } = configure(options, locale);
  if (timeZone !== undefined) checkTimeZone(timeZone);
  const strictPlanner = options.strict ? plan : undefined;
  const { notations: cNotations } = C_SETTINGS;
  const reader = dateLocales.rest ?? localeName ?? language;
  return assembleTranslator(
    {
      settings,
      cNotations,
      planner: planLeniently,
      strictPlanner,
      guard: GUARD,
      stores,
      language,
      sourceLanguage: sourceTag,
      countsAsOne: isEnglish(sourceTag)
        ? undefined
        : (count, message) => categoryOf(count, sourceTag, "cardinal", message, onError) === "one",
      localeAt: (index) => localeIn(stores[index], dateLocales.catalogs?.[index] ?? reader),
      dates: (resolver) => hostDates(resolver, timeZone),
      direction: directionOf(language),
      localeName,
    },
    options,
  );
}

/**
 * Makes a translator. That is cheap, so a server can make one for each request.
 * @example createTranslator({ catalogs: [german] }).t("%s has %d", "Ada", 3); // "3 hat Ada"
 */
export function createTranslator(options?: TranslatorOptions & { dialect?: undefined }): Translator;
export function createTranslator(options: TranslatorOptions): Translator<false>;
export function createTranslator(options: TranslatorOptions = {}): Translator<boolean> {
  return buildTranslator(options, {});
}
