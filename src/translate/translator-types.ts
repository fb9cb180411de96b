// The translator's public shape.

import type { Catalog } from "../catalog/catalog.js";
import type { DateFields } from "../date/date-fields.js";
import type { FormatterOptions } from "../format/formatters/configuration.js";
import type { Part } from "../format/parts.js";
import type { FormatArguments, FormatProblem } from "../format/types/arguments.js";
import type { TranslationFault } from "./printing/reports.js";

/**
 * The options of a formatter, and what a translator needs besides.
 * @example createTranslator({ catalogs: [austrian, german], isolate: true });
 */
export interface TranslatorOptions extends FormatterOptions {
  /** Tried in order, message by message. The first gives the default `locale`. */
  readonly catalogs?: readonly Catalog[] | undefined;
  /** Hears once of each translation that is passed over. `console.warn` if absent. */
  readonly onError?: ((fault: TranslationFault) => void) | undefined;
  /** The language of the msgids, which decides between their singular and plural. `en` if absent. */
  readonly sourceLanguage?: string | undefined;
  /** An IANA zone, for `td`. The host's if absent. */
  readonly timeZone?: string | undefined;
}

/** Those of the plural, or of the singular if the plural has none or the singular is invalid. */
type SourceArguments<OfOne, OfMany> = [OfMany] extends [[]]
  ? OfOne
  : [OfOne] extends [FormatProblem<string>]
    ? OfOne
    : OfMany;

/** None at all need be given if `n` will do. */
type PluralArguments<One extends string, Many extends string, Typed extends boolean> =
  SourceArguments<
    FormatArguments<One, Typed>,
    FormatArguments<Many, Typed>
  > extends infer List extends unknown[]
    ? [number] extends List
      ? List | []
      : List
    : never;

type UnknownFields<Fields> = Exclude<keyof Fields, keyof DateFields> & string;

type FieldsProblem<Fields> = [UnknownFields<Fields>] extends [never]
  ? DateFields extends Fields
    ? unknown
    : FormatProblem<"a field that is a name needs %s">
  : FormatProblem<`${UnknownFields<Fields>} is no date field`>;

/** What is wrong with a date's format, given its arguments; `unknown` if nothing is. */
type DateProblem<List> = unknown[] extends List
  ? unknown
  : List extends []
    ? unknown
    : List extends [infer Fields extends object]
      ? FieldsProblem<Fields>
      : FormatProblem<"each directive of a date names its field, as in %(day)d">;

/**
 * The four functions that look a message up and format it.
 * @example const { t, tn }: MessageFunctions<string> = translator;
 */
export interface MessageFunctions<Result, Typed extends boolean = true> {
  readonly t: <Id extends string>(id: Id, ...args: FormatArguments<Id, Typed>) => Result;
  /** With no `args`, `n` is the one argument. */
  readonly tn: <One extends string, Many extends string>(
    one: One,
    many: Many,
    n: number | bigint,
    ...args: PluralArguments<One, Many, Typed>
  ) => Result;
  readonly tp: <Id extends string>(
    context: string,
    id: Id,
    ...args: FormatArguments<Id, Typed>
  ) => Result;
  readonly tnp: <One extends string, Many extends string>(
    context: string,
    one: One,
    many: Many,
    n: number | bigint,
    ...args: PluralArguments<One, Many, Typed>
  ) => Result;
}

/**
 * Immutable, and its functions work detached. The `gettext` four only look up.
 * @example translator.tn("%d file", "%d files", 3); // "3 Dateien"
 */
export interface Translator<Typed extends boolean = true> extends MessageFunctions<string, Typed> {
  /** Translates a format over the names of `DateFields`. A translation may use any of them. */
  readonly td: <Id extends string>(
    id: Id & DateProblem<FormatArguments<Id, Typed>>,
    date: Date | number,
  ) => string;
  readonly gettext: (id: string) => string;
  readonly ngettext: (one: string, many: string, n: number | bigint) => string;
  readonly pgettext: (context: string, id: string) => string;
  readonly npgettext: (context: string, one: string, many: string, n: number | bigint) => string;
  readonly parts: MessageFunctions<Part[], Typed>;
  /** BCP 47, of the first catalog or else of the source: for `lang` and `Content-Language`. */
  readonly language: string;
  /** Of that language: for `dir`. */
  readonly direction: "ltr" | "rtl";
  /** BCP 47, of the locale that numbers and dates follow: for `Intl`. Undefined under a record. */
  readonly localeName: string | undefined;
}
