// Options → a translator. A bad option throws at once.

import { createDateReader } from "../date/date-fields.js";
import { render } from "../format/engine.js";
import { configure } from "../format/formatters/configuration.js";
import { type Part, renderParts } from "../format/parts.js";
import { C_TAG } from "../locale/host-support.js";
import { directionOf, languageTag } from "../locale/names/tag.js";
import { lookUpLocale } from "../locale/numbers/lookup.js";
import type { LocaleRecord } from "../locale/numbers/record.js";
import { isRecord, type LocaleOption, listNames } from "../locale/numbers/resolution.js";
import { DATE_CONTEXT } from "./date-messages.js";
import { messageFunctions, RESOLVER } from "./printing/message-functions.js";
import { warn } from "./printing/reports.js";
import { lookUp, lookUpPlural, type Resolver, translate, type View } from "./printing/resolver.js";
import { storeOf } from "./printing/store.js";
import type { Translator, TranslatorOptions } from "./translator-types.js";

const TEXT: View<string> = { show: render };
const PARTS: View<Part[]> = { show: renderParts };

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

  const configuration = configure(options, locale);
  const resolver: Resolver = {
    settings: configuration.settings,
    locale: configuration.locale,
    plan: configuration.plan,
    planLeniently: configuration.planLeniently,
    stores,
    onError,
    isStrict: Boolean(options.strict),
    sourceLanguage: isEnglish(sourceTag) ? undefined : sourceTag,
    language,
  };
  const readDate = createDateReader(localeName ?? language, timeZone);
  const { t, tn, tp, tnp } = messageFunctions(resolver, TEXT);

  const translator: Translator<false> & { [RESOLVER]: Resolver } = {
    t,
    tn,
    tp,
    tnp,
    td: (id, date) => {
      const args = [readDate(date)];
      return translate(resolver, TEXT, {
        context: DATE_CONTEXT,
        id,
        plural: undefined,
        n: 1,
        args,
      });
    },
    parts: Object.freeze(messageFunctions(resolver, PARTS)),
    gettext: (id) => lookUp(resolver, undefined, id),
    pgettext: (context, id) => lookUp(resolver, context, id),
    ngettext: (id, plural, n) => lookUpPlural(resolver, { context: undefined, id, plural }, n),
    npgettext: (context, id, plural, n) => lookUpPlural(resolver, { context, id, plural }, n),
    language,
    direction: directionOf(language),
    localeName,
    [RESOLVER]: resolver,
  };
  return Object.freeze(translator);
}
