// Infers the arguments of a literal format. Types cannot call the parser, so this follows its
// grammar; it jumps from one % to the next, so that the length of the literal text does not matter.

import type { Counter } from "./printers/counter.js";

/**
 * What a numeric conversion or a `*` takes.
 * @example const price: Numeric = "12345678901234567.895";
 */
export type Numeric = number | bigint | `${number}`;

/**
 * What `%s` takes: anything but `undefined`.
 * @example const label: Printable = null;
 */
export type Printable = string | number | bigint | boolean | symbol | object | null;

/** No value has this type, so that the compiler's error quotes the reason. */
export interface FormatProblem<Reason extends string> {
  readonly formatProblem: Reason;
}

type Characters<Text, Found = never> = Text extends `${infer First}${infer Rest}`
  ? Characters<Rest, Found | First>
  : Found;

type Digit = Characters<"0123456789">;
type Flag = Characters<"-+ #0'I">;
type Bits = "8" | "16" | "32" | "64";

/** The labels show in editors, and in the error for a missing argument. */
type Value<Letter> =
  Letter extends Characters<"diuoxXbBDOU">
    ? [integer: Numeric]
    : Letter extends Characters<"fFeEgGaA">
      ? [float: Numeric]
      : Letter extends "s" | "S"
        ? [text: Printable]
        : Letter extends "c" | "C"
          ? [character: number | bigint | string]
          : Letter extends "p"
            ? [pointer: number | bigint | null]
            : Letter extends "n"
              ? [counter: Counter]
              : undefined;

/** One use of an argument. The key is "" if it is unnumbered, "2$" or "(name)". */
type Use = [key: string, value: unknown[]];

/** `[taken, rest]`: the longest start of `Text` that is all in `Set`. */
type Take<Text, Set, Taken extends string = ""> = Text extends `${infer First}${infer Rest}`
  ? First extends Set
    ? Take<Rest, Set, `${Taken}${First}`>
    : [Taken, Text]
  : [Taken, Text];

type Unpadded<Digits> = Digits extends `0${infer Rest}` ? Unpadded<Rest> : Digits;

/** `[key, rest]` */
type Position<Text> =
  Take<Text, Digit> extends [infer Digits extends `${Digit}${string}`, `$${infer Rest}`]
    ? [`${Unpadded<Digits> & string}$`, Rest]
    : ["", Text];

type Key<Text> = Text extends `(${infer Name})${infer Rest}` ? [`(${Name})`, Rest] : Position<Text>;

/** `[uses, rest]` for a width or a precision. */
type Amount<Text, Label extends unknown[]> = Text extends `*${infer Rest}`
  ? [[[Position<Rest>[0], Label]], Position<Rest>[1]]
  : [[], Take<Text, Digit>[1]];

type Precision<Text> = Text extends `.${infer Rest}`
  ? Amount<Rest, [precision: Numeric]>
  : [[], Text];

type AfterLength<Text> = Text extends `w${infer Rest}`
  ? Take<Rest extends `f${infer Size}` ? Size : Rest, Digit> extends [Bits, infer After]
    ? After
    : Text
  : Take<Text, Characters<"hlqjztL">>[1];

/** `[uses, rest]` for the directive after a %, or undefined if it is no standard one. */
type Directive<Text> =
  Key<Text> extends [infer Name, infer AfterKey]
    ? Amount<Take<AfterKey, Flag>[1], [width: Numeric]> extends [
        infer Width extends Use[],
        infer AfterWidth,
      ]
      ? Precision<AfterWidth> extends [infer Places extends Use[], infer AfterPrecision]
        ? AfterLength<AfterPrecision> extends `${infer Letter}${infer Rest}`
          ? Letter extends "%"
            ? [[...Width, ...Places], Rest]
            : [[...Width, ...Places, [Name, Value<Letter>]], Rest]
          : undefined
        : undefined
      : undefined
    : undefined;

/** All uses in order, or undefined. It gives up before the compiler's limit on recursion. */
type Uses<
  Text,
  Found extends Use[] = [],
  Steps extends 0[] = [],
> = Text extends `${string}%${infer After}`
  ? Steps["length"] extends 300
    ? undefined
    : Directive<After> extends [infer More extends Use[], infer Rest]
      ? Uses<Rest, [...Found, ...More], [...Steps, 0]>
      : undefined
  : Found;

type InOrder<All, List extends unknown[] = []> = All extends [
  infer First extends Use,
  ...infer Rest,
]
  ? InOrder<Rest, [...List, ...First[1]]>
  : List;

/** What satisfies every use of one key; unknown if there is none. */
type Demanded<All, Name> = (
  All extends [Name, [infer Wanted]]
    ? (value: Wanted) => void
    : never
) extends (value: infer Every) => void
  ? Every
  : never;

type ByPosition<All extends Use, Left = All[0], List extends unknown[] = []> = [Left] extends [
  never,
]
  ? List
  : List["length"] extends 300
    ? unknown[]
    : `${[...List, 0]["length"] & number}$` extends infer Name
      ? ByPosition<All, Exclude<Left, Name>, [...List, Demanded<All, Name>]>
      : never;

type Inferred<All> = All extends []
  ? []
  : All extends Use[]
    ? All[number][0] extends ""
      ? InOrder<All>
      : All[number][0] extends `${Digit}${string}`
        ? ByPosition<All[number]>
        : All[number][0] extends `(${string}`
          ? [
              values: {
                readonly [Name in All[number][0] as Name extends `(${infer Bare})`
                  ? Bare
                  : never]: Demanded<All[number], Name>;
              },
            ]
          : [argumentStylesCannotBeMixed: never]
    : unknown[];

/**
 * The arguments that a format takes. They are `unknown[]` if it is no literal, if it has a
 * directive that is not standard, or if `Typed` is false, as under a dialect.
 * @example function log<F extends string>(format: F, ...args: FormatArguments<F>) {}
 */
export type FormatArguments<
  Format extends string,
  Typed extends boolean = true,
> = Typed extends false
  ? unknown[]
  : Format extends unknown
    ? Record<never, never> extends Record<Format, 0>
      ? unknown[]
      : Inferred<Uses<Format>> extends infer List extends unknown[]
        ? List
        : never
    : never;
