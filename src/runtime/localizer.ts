// The localizer of a generated module: the one engine and resolver, with what the build decided
// plugged in. A bad option, or a module of a later format, throws at once.

import type { CatalogError } from "../catalog/catalog-error.js";
import { checkTimeZone } from "../date/time-zone.js";
import { createNotations } from "../format/notation.js";
import { createPlanner } from "../format/planner.js";
import { commonConversions } from "../format/printers/conversion-groups.js";
import { codePoints } from "../format/width/measure.js";
import { C_TAG } from "../locale/host-support.js";
import { type LocaleName, parseLocaleName } from "../locale/names/parser.js";
import { C_LOCALE } from "../locale/numbers/record.js";
import { ROUNDINGS, type Rounding } from "../number/rounding.js";
import { checkChoice } from "../syntax/choice.js";
import { quote } from "../syntax/quotation.js";
import { directivePattern } from "../syntax/scanner.js";
import { sharing } from "../translate/choosing/choice.js";
import { catalogFault, loadingTranslators } from "../translate/choosing/loading.js";
import { assembleTranslator } from "../translate/printing/assembly.js";
import { createFault, isNews, type TranslationFault, warn } from "../translate/printing/reports.js";
import type { MissingHandler } from "../translate/printing/resolver-parts.js";
import type { Store } from "../translate/printing/store.js";
import type { Localizer, Translator } from "../translate/translator-types.js";
import { BUILT_GUARD, builtStore } from "./built-store.js";
import { type BuiltLanguage, type BuiltTemplate, MODULE_VERSION } from "./module-format.js";
import { lookUpName, matchInTable } from "./name-table.js";
import { conversionStandIns, dateStandIn, type StaleHandler } from "./stand-ins.js";

/**
 * The options of a template's localizer. The build has decided the rest.
 * @example createLocalizer({ timeZone: "UTC", onMissing: ({ id }) => console.info(id) });
 */
export interface BuiltLocalizerOptions {
  /** An IANA zone, for `td`. The host's if absent. */
  readonly timeZone?: string | undefined;
  /** Hears once of each fault and, with no `id`, of each failed load. `console.warn` if absent. */
  readonly onError?: ((fault: CatalogError & Partial<TranslationFault>) => void) | undefined;
  /** Hears once of each message that is shown from the source, under a catalog of another language. */
  readonly onMissing?: MissingHandler | undefined;
  /** `halfEven` if absent. */
  readonly rounding?: Rounding | undefined;
  /** Isolates each `%s` in prose. If absent, it is on for right-to-left languages. */
  readonly isolate?: boolean | undefined;
}

const OPTIONS = ["timeZone", "onError", "onMissing", "rounding", "isolate"];

interface Loaded extends BuiltLanguage {
  readonly store: Store;
}

/**
 * For generated modules, which export it as `createLocalizer` with their own first argument.
 * @example export const createLocalizer = (options) => localizerOf(template, options);
 */
export function localizerOf(built: BuiltTemplate, options: BuiltLocalizerOptions = {}): Localizer {
  const { version, name, source, countsAsOne, fullTags, loaders } = built;
  if (version > MODULE_VERSION) {
    throw new Error(`the modules of ${name} are of version ${version}: update intl-printf`);
  }
  const { onError = warn, rounding = "halfEven" } = options;
  const unknown = Object.keys(options).find((option) => !OPTIONS.includes(option));
  if (unknown) throw new TypeError(`there is no option ${unknown}, only ${OPTIONS.join(", ")}`);
  checkChoice("rounding", rounding, ROUNDINGS);
  if (options.timeZone !== undefined) checkTimeZone(options.timeZone);

  const onStale: StaleHandler = (message) => {
    if (!isNews(onError, `stale ${name}`)) return;
    const problem = `the template ${name} is out of date, as it lacks ${quote(message.id)}`;
    onError(createFault(`${problem}: run extract`, message));
  };
  const groups = [commonConversions, ...built.conversions].map((group) => group());
  const conversions = Object.assign(conversionStandIns(onStale), ...groups);
  const planner = createPlanner({ pattern: directivePattern(), conversions });

  const translatorFor = sharing<Loaded, Translator<boolean>>(
    ({ locale, dateLocales }, catalogs, timeZone = options.timeZone) => {
      if (timeZone !== undefined) checkTimeZone(timeZone);
      const { language, direction, numbers } = catalogs[0] ?? source;
      const record = lookUpName(numbers, parseLocaleName(locale) as LocaleName);
      const localeName = record ? locale : C_TAG;
      const isolate = options.isolate ?? direction === "rtl";
      const style = { numbers: "cldr", grouping: "auto", isolate } as const;
      const notations = createNotations(record ?? C_LOCALE, style);
      const prose = { notations, rounding, measure: codePoints, isolate, forField: undefined };
      const settings =
        built.addresses?.(prose, record ?? C_LOCALE, style, createNotations) ?? prose;
      const cNotations = createNotations(C_LOCALE, style);
      return assembleTranslator(
        {
          engine: { settings, cNotations, planner, strictPlanner: undefined, guard: BUILT_GUARD },
          stores: catalogs.map(({ store }) => store),
          language,
          sourceLanguage: source.language,
          countsAsOne: countsAsOne && ((count) => countsAsOne(BigInt(count))),
          localeAt: (index) => dateLocales[index] ?? localeName,
          dates: (resolver) =>
            built.dates?.(resolver, timeZone) ?? dateStandIn(onStale, localeName, timeZone),
          direction,
          localeName,
        },
        options,
      );
    },
  );

  const languages = Object.freeze(Object.keys(fullTags));
  const translator = loadingTranslators({
    languages,
    matcher: {
      match: (wanted, available) => matchInTable(built, wanted, available),
      fullTagOf: (language) => fullTags[language] as string,
      sourceLocale: source.language,
    },
    load: async (language) => {
      const catalog = (await (loaders[language] as BuiltTemplate["loaders"][string])()).default;
      return { ...catalog, store: builtStore(catalog) };
    },
    onFailure: (language, cause) => onError(catalogFault(`${language} of ${name}`, cause)),
    translatorFor,
  });
  return Object.freeze({ languages, tags: Object.freeze(built.tags), translator }) as Localizer;
}
