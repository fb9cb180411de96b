// The signatures of the functions that take a message, with their arguments typed by its text.
//
// Their examples are fenced and not tagged: editors drop the tags of a member that is destructured.

import type { DateFields, DateInput } from "../date/reader.js";
import type { AsArray, FormatArguments, FormatProblem } from "../format/types/arguments.js";
import type { Widened } from "../format/types/widening.js";
import type { OrdinalCategory } from "./variants.js";

/** Those of the plural, or of the singular if the plural has none or the singular is invalid. */
type SourceArguments<OfOne, OfMany> = [OfMany] extends [[]]
  ? OfOne
  : [OfOne] extends [FormatProblem<string>]
    ? OfOne
    : OfMany;

/** None at all need be given if `n` will do. */
type OrCount<List> = [number] extends List ? List | [] : List;

type PluralArguments<One extends string, Many extends string, Typed extends boolean> = AsArray<
  OrCount<SourceArguments<FormatArguments<One, Typed>, FormatArguments<Many, Typed>>>
>;

type OrdinalArguments<Format extends string, Typed extends boolean> = AsArray<
  OrCount<FormatArguments<Format, Typed>>
>;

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
 * The four functions that look a message up and format it. `Also` is what `%s` takes besides
 * `Printable`.
 * @example const { t, tn }: MessageFunctions<string> = translator;
 */
export interface MessageFunctions<Result, Typed extends boolean = true, Also = never> {
  /**
   * Translates a message, and formats it as printf does. For a percent sign, write `%%`.
   * ```ts
   * t("%s has %'d points", "Ada", 1500); // "Ada hat 1.500 Punkte"
   * ```
   */
  readonly t: <Id extends string>(
    id: Id,
    ...args: Widened<FormatArguments<Id, Typed>, Also>
  ) => Result;
  /**
   * Translates a message in the plural form for `n`. With no `args`, `n` is the one argument.
   * ```ts
   * tn("%d file", "%d files", 3); // "3 Dateien"
   * ```
   */
  readonly tn: <One extends string, Many extends string>(
    one: One,
    many: Many,
    n: number | bigint,
    ...args: Widened<PluralArguments<One, Many, Typed>, Also>
  ) => Result;
  /**
   * `t` with a context, which tells apart two meanings of one text.
   * ```ts
   * tp("order status", "Open"); // "Offen"
   * ```
   */
  readonly tp: <Id extends string>(
    context: string,
    id: Id,
    ...args: Widened<FormatArguments<Id, Typed>, Also>
  ) => Result;
  /**
   * `tn` with a context, which tells apart two meanings of one text.
   * ```ts
   * tnp("chess", "%d move", "%d moves", 3); // "3 Züge"
   * ```
   */
  readonly tnp: <One extends string, Many extends string>(
    context: string,
    one: One,
    many: Many,
    n: number | bigint,
    ...args: Widened<PluralArguments<One, Many, Typed>, Also>
  ) => Result;
}

/**
 * The two functions that choose among the variants of a message. The arguments must suit every
 * variant. `Also` is what `%s` takes besides `Printable`.
 * @example const { select, ordinal }: VariantFunctions<string> = translator;
 */
export interface VariantFunctions<Result, Typed extends boolean = true, Also = never> {
  /**
   * Translates the variant named `key`, or else `other`. `null` stands for the text of `other`,
   * where only a translation makes a difference.
   * ```ts
   * select("female", { female: null, other: "%s signed in" }, "Ада"); // "Ада вошла"
   * ```
   */
  readonly select: <Format extends string>(
    key: string | null | undefined,
    variants: { readonly other: Format; readonly [key: string]: Format | null },
    ...args: Widened<FormatArguments<Format, Typed>, Also>
  ) => Result;
  /**
   * Translates a rank, by CLDR's ordinal category of `n` in the language that answers. With no
   * `args`, `n` is the one argument.
   * ```ts
   * ordinal(21, { one: "%dst", two: "%dnd", few: "%drd", other: "%dth" }); // "21."
   * ```
   */
  readonly ordinal: <Format extends string>(
    n: number | bigint,
    variants: { readonly other: Format } & { readonly [Category in OrdinalCategory]?: Format },
    ...args: Widened<OrdinalArguments<Format, Typed>, Also>
  ) => Result;
}

export interface DateFunction<Typed extends boolean> {
  /**
   * Translates a format over the names of `DateFields`. A translation may use any of them.
   * ```ts
   * td("%(month)s %(day)d", new Date()); // "3. Juli"
   * ```
   */
  readonly td: <Id extends string>(
    id: Id & DateProblem<FormatArguments<Id, Typed>>,
    date: DateInput,
  ) => string;
}

export interface LookupFunctions {
  /**
   * Looks a message up, and does not format it: a `%` stays as it is.
   * ```ts
   * gettext("50% off"); // "50% Rabatt"
   * ```
   */
  readonly gettext: (id: string) => string;
  /**
   * Looks up the plural form for `n`, and does not format it.
   * ```ts
   * ngettext("%d file", "%d files", 3); // "%d Dateien"
   * ```
   */
  readonly ngettext: (one: string, many: string, n: number | bigint) => string;
  /**
   * `gettext` with a context, which tells apart two meanings of one text.
   * ```ts
   * pgettext("order status", "Open"); // "Offen"
   * ```
   */
  readonly pgettext: (context: string, id: string) => string;
  /**
   * `ngettext` with a context, which tells apart two meanings of one text.
   * ```ts
   * npgettext("chess", "move", "moves", 3); // "Züge"
   * ```
   */
  readonly npgettext: (context: string, one: string, many: string, n: number | bigint) => string;
}
