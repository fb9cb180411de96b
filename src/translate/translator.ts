// Options → a translator. A bad option throws at once.

import { type Catalog, isServed } from "../catalog/catalog.js";
import { createDateReader } from "../date/date-fields.js";
import { C_SETTINGS } from "../format/formatters/c-settings.js";
import { configure } from "../format/formatters/configuration.js";
import { C_TAG } from "../locale/host-support.js";
import { directionOf, languageTag } from "../locale/names/tag.js";
import { lookUpLocale } from "../locale/numbers/lookup.js";
import type { LocaleRecord } from "../locale/numbers/record.js";
import { isRecord, type LocaleOption, listNames } from "../locale/numbers/resolution.js";
import { categoryOf } from "./plurals/categories.js";
import { formsByHeader } from "./plurals/header-forms.js";
import { translateDate } from "./printing/dates.js";
import type { Resolver } from "./printing/knowledge.js";
import { warn } from "./printing/reports.js";
import { createStore, type Store } from "./printing/store.js";
import { translatorOf } from "./printing/translator-object.js";
import type { Translator, TranslatorOptions } from "./translator-types.js";
import { GUARD } from "./vetting/guard.js";

/** A catalog is indexed once, for all the translators that use it. */
const storesOfCatalogs = /* @__PURE__ */ new WeakMap<Catalog, Store>();

function storeOf(catalog: Catalog): Store {
  let store = storesOfCatalogs.get(catalog);
  if (store) return store;
  if (!Array.isArray(catalog?.entries)) throw new TypeError("catalogs must be from parseCatalog()");
  const tag = languageTag(catalog.headers.language ?? "");
  store = createStore(catalog.entries.filter(isServed), tag, formsByHeader(catalog, tag));
  storesOfCatalogs.set(catalog, store);
  return store;
}

/** A translation is worth showing even where CLDR lacks its language, so C is the last resort. */
function chooseLocale(wanted: LocaleOption): string | LocaleRecord {
  if (isRecord(wanted)) return wanted;
  return listNames(wanted).find((name) => lookUpLocale(name)) ?? "C";
}

function isEnglish(tag: string): boolean {
  return tag === "en" || tag.startsWith("en-");
}

/**
 * Makes a translator. That is cheap, so a server can make one for each request.
 * @example createTranslator({ catalogs: [german] }).t("%s has %d", "Ada", 3); // "3 hat Ada"
 */
export function createTranslator(options?: TranslatorOptions & { dialect?: undefined }): Translator;
export function createTranslator(options: TranslatorOptions): Translator<false>;
export function createTranslator(options: TranslatorOptions = {}): Translator<boolean> {
  const { catalogs = [], onError = warn, sourceLanguage, timeZone } = options;
  const stores = catalogs.map(storeOf);
  const hasCatalog = catalogs.length > 0;
  const statedLanguage = hasCatalog ? catalogs[0]?.headers.language : sourceLanguage;
  const locale = chooseLocale(options.locale ?? statedLanguage ?? "C");
  // Undefined for a record, and for C.
  const localeTag = typeof locale === "string" ? languageTag(locale) : undefined;
  const localeName = typeof locale === "string" ? (localeTag ?? C_TAG) : undefined;
  const sourceTag = languageTag(sourceLanguage ?? "en") ?? "en";
  // A catalog that does not name its language is most likely in that of the `locale` option.
  const presumedLanguage = hasCatalog && localeTag ? localeTag : sourceTag;
  const language = languageTag(statedLanguage ?? "") ?? presumedLanguage;

  const { settings, plan, planLeniently } = configure(options, locale);
  const resolver: Resolver = {
    settings,
    cNotations: C_SETTINGS.notations,
    planner: planLeniently,
    strictPlanner: options.strict ? plan : undefined,
    guard: GUARD,
    stores,
    language,
    sourceLanguage: sourceTag,
    countsAsOne: isEnglish(sourceTag)
      ? undefined
      : (count, message) => categoryOf(count, sourceTag, "cardinal", message, onError) === "one",
    onError,
    onMissing: options.onMissing,
  };
  const readDate = createDateReader(localeName ?? language, timeZone);
  return translatorOf(resolver, {
    td: (id, date) => translateDate(resolver, id, () => readDate(date)),
    direction: directionOf(language),
    localeName,
  });
}
