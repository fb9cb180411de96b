// The signatures of the functions that take a message, with their arguments typed by its text.

import type { DateFields, DateInput } from "../date/reader.js";
import type { FormatArguments, FormatProblem } from "../format/types/arguments.js";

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

export interface DateFunction<Typed extends boolean> {
  /** Translates a format over the names of `DateFields`. A translation may use any of them. */
  readonly td: <Id extends string>(
    id: Id & DateProblem<FormatArguments<Id, Typed>>,
    date: DateInput,
  ) => string;
}

export interface LookupFunctions {
  readonly gettext: (id: string) => string;
  readonly ngettext: (one: string, many: string, n: number | bigint) => string;
  readonly pgettext: (context: string, id: string) => string;
  readonly npgettext: (context: string, one: string, many: string, n: number | bigint) => string;
}
