// The translator's public shape.

import type { Catalog } from "../catalog/catalog.js";
import type { FormatterOptions } from "../format/formatters/configuration.js";
import type { Part } from "../format/parts.js";
import type { WantedLocales } from "../locale/names/wanted.js";
import type { ReaderOptions } from "./choosing/requests.js";
import type {
  DateFunction,
  LookupFunctions,
  MessageFunctions,
  VariantFunctions,
} from "./message-types.js";
import type { TranslationFault } from "./printing/reports.js";
import type { MissingHandler } from "./printing/resolver-parts.js";

/**
 * The options of a formatter, and what a translator needs besides.
 * @example createTranslator({ catalogs: [austrian, german], isolate: true });
 */
export interface TranslatorOptions extends FormatterOptions {
  /** Tried in order, message by message. The first gives the default `locale`. */
  readonly catalogs?: readonly Catalog[] | undefined;
  /** Hears once of each translation that is passed over. `console.warn` if absent. */
  readonly onError?: ((fault: TranslationFault) => void) | undefined;
  /** Hears once of each message that is shown from the source, under a catalog of another language. */
  readonly onMissing?: MissingHandler | undefined;
  /** The language of the msgids, which decides between their singular and plural. `en` if absent. */
  readonly sourceLanguage?: string | undefined;
  /** An IANA zone, for `td`. The host's if absent. */
  readonly timeZone?: string | undefined;
}

/**
 * Immutable, and its functions work detached. The `gettext` four only look up.
 * @example translator.tn("%d file", "%d files", 3); // "3 Dateien"
 */
export interface Translator<Typed extends boolean = true>
  extends MessageFunctions<string, Typed>,
    VariantFunctions<string, Typed>,
    DateFunction<Typed>,
    LookupFunctions {
  /** The same functions, returning the parts of a message. */
  readonly parts: MessageFunctions<Part[], Typed> & VariantFunctions<Part[], Typed>;
  /** BCP 47, of the first catalog or else of the source: for `lang` and `Content-Language`. */
  readonly language: string;
  /** Of that language: for `dir`. */
  readonly direction: "ltr" | "rtl";
  /** BCP 47, of the locale that numbers and dates follow: for `Intl`. Undefined under a record. */
  readonly localeName: string | undefined;
}

/**
 * Gives each reader a translator, once the catalogs for it have loaded.
 * @example const { t } = await localizer.translator(navigator.languages);
 */
export interface Localizer<Typed extends boolean = true> {
  /** Those that have a catalog, sorted, and spelled as in its name. */
  readonly languages: readonly string[];
  /** For a language switcher: those and the source's, in BCP 47. */
  readonly tags: readonly string[];
  /** @example await localizer.translator(user.language, { timeZone: user.timeZone }); */
  readonly translator: (
    wanted: WantedLocales,
    options?: ReaderOptions,
  ) => Promise<Translator<Typed>>;
}
