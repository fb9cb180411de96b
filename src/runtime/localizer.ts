// The localizer of a generated module: the one engine and resolver, with what the build decided
// plugged in. A bad option throws at once.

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
import {
  createFault,
  isNews,
  type MessageKey,
  type TranslationFault,
  warn,
} from "../translate/printing/reports.js";
import type { MissingHandler } from "../translate/printing/resolver-parts.js";
import type { Store } from "../translate/printing/store.js";
import type { Localizer, Translator } from "../translate/translator-types.js";
import { BUILT_GUARD } from "./built-entries.js";
import type { BuiltIndex, BuiltLanguage, ModuleLoader } from "./module-format.js";
import { firstRow, matchInTable, rowKeys } from "./name-table.js";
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

/**
 * A template's localizer.
 * @example const [page] = await Promise.all([import("./admin/page.js"), localizer.load("admin")]);
 */
export interface BuiltLocalizer extends Localizer {
  /**
   * Fetches parts of the template for the languages in use, and with each later one. A part that
   * does not load goes to `onError`, and an unknown name is a RangeError.
   */
  readonly load: (...parts: string[]) => Promise<void>;
}

export interface Loaded extends BuiltLanguage {
  readonly store: Store;
}

/** How a language's module becomes a store, which differs by version, and with parts. */
export interface Opener<Catalog, Opened extends Loaded> {
  readonly open: (language: string, load: ModuleLoader<Catalog>) => Promise<Opened>;
  readonly load?: BuiltLocalizer["load"];
  /** As the resolver's. `catalog` is the translator's first. */
  readonly onSource?: (message: MessageKey, catalog: Opened | undefined) => boolean;
}

export function builtLocalizer<Catalog, Opened extends Loaded>(
  built: BuiltIndex<Catalog>,
  options: BuiltLocalizerOptions,
  { open, load, onSource }: Opener<Catalog, Opened>,
): BuiltLocalizer {
  const { name, source, countsAsOne, fullTags, loaders } = built;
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

  const translatorFor = sharing<Opened, Translator<boolean>>(
    ({ locale, dateLocales }, catalogs, timeZone = options.timeZone) => {
      if (timeZone !== undefined) checkTimeZone(timeZone);
      const languageAt = (index: number): BuiltLanguage => catalogs[index] ?? catalogs[0] ?? source;
      const { language, direction, numbers } = languageAt(0);
      const record = firstRow(numbers, rowKeys(parseLocaleName(locale) as LocaleName));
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
          settings,
          cNotations,
          planner,
          strictPlanner: undefined,
          guard: BUILT_GUARD,
          stores: catalogs.map(({ store }) => store),
          language,
          sourceLanguage: source.language,
          countsAsOne: countsAsOne && ((count) => countsAsOne(BigInt(count))),
          localeAt: (index) => dateLocales[index] ?? localeName,
          dates: (resolver) =>
            built.dates?.(resolver, timeZone, languageAt, onStale) ??
            dateStandIn(onStale, localeName, timeZone),
          onSource: onSource && ((message) => onSource(message, catalogs[0])),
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
    load: (language) => open(language, loaders[language] as ModuleLoader<Catalog>),
    onFailure: (language, cause) => onError(catalogFault(`${language} of ${name}`, cause)),
    translatorFor,
  });
  const loadNone = async (...parts: string[]): Promise<void> => {
    if (parts.length > 0) throw new RangeError(`${name} has no parts: extract it with --part`);
  };
  return Object.freeze({
    languages,
    tags: Object.freeze(built.tags),
    translator: translator as Localizer["translator"],
    load: load ?? loadNone,
  });
}
