// As released in 5ca9f5a, and never edited: today's types are held to its verdicts.

import type { Counter } from "intl-printf";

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

/** The union of a text's characters. */
type Characters<Text, Found = never> = Text extends `${infer First}${infer Rest}`
  ? Characters<Rest, Found | First>
  : Found;

export type Digit = Characters<"0123456789">;
type Flag = Characters<"-+ #0'I">;
type Bits = "8" | "16" | "32" | "64";

/** By conversion. The labels show in editors, and in the error for a missing argument. */
type Values = Record<Characters<"diuoxXbBDOU">, [integer: Numeric]> &
  Record<Characters<"fFeEgGaA">, [float: Numeric]> &
  Record<"s" | "S", [text: Printable]> &
  Record<"c" | "C", [character: number | bigint | string]> &
  Record<"p", [pointer: number | bigint | null]> &
  Record<"n", [counter: Counter]>;

/** One use of an argument. */
export interface Use<Key = string, Value = unknown[]> {
  /** "" if it is unnumbered, "2$" or "(name)". */
  key: Key;
  /** What it takes, as a list of one, which can carry a label. */
  value: Value;
}

/** A format in which a % starts no directive. */
export type Invalid = "invalid";
/** A format of which nothing can be told. */
export type Unknown = "unknown";

/** More would come near the compiler's limit on recursion. */
export type MostDirectives = 300;

/** `[taken, rest]`: the longest start of `Text` that is all in `Set`. */
type Take<Text, Set, Taken extends string = ""> = Text extends `${infer First}${infer Rest}`
  ? First extends Set
    ? Take<Rest, Set, `${Taken}${First}`>
    : [Taken, Text]
  : [Taken, Text];

type Skip<Text, Set> = Take<Text, Set>[1];

type Unpadded<Digits> = Digits extends `0${infer Rest}` ? Unpadded<Rest> : Digits;

/** `[key, rest]` */
type Position<Text> =
  Take<Text, Digit> extends [infer Digits extends `${Digit}${string}`, `$${infer Rest}`]
    ? [`${Unpadded<Digits> & string}$`, Rest]
    : ["", Text];

/** `[key, rest]` */
type Key<Text> = Text extends `(${infer Name})${infer Rest}` ? [`(${Name})`, Rest] : Position<Text>;

/** `[uses, rest]` for a width or a precision. */
type Amount<Text, Label extends unknown[]> = Text extends `*${infer Rest}`
  ? Position<Rest> extends [infer Name, infer After]
    ? [[Use<Name, Label>], After]
    : never
  : [[], Skip<Text, Digit>];

type Width<Text> = Amount<Text, [width: Numeric]>;

type Precision<Text> = Text extends `.${infer Rest}`
  ? Amount<Rest, [precision: Numeric]>
  : [[], Text];

type SkipLength<Text> = Text extends `w${infer Rest}`
  ? Take<Rest extends `f${infer Size}` ? Size : Rest, Digit> extends [Bits, infer After]
    ? After
    : Text
  : Skip<Text, Characters<"hlqjztL">>;

/**
 * `[uses, rest]` for a directive from its conversion on. glibc's `%m` is let through: the checker
 * knows it too, and a program may pass it on to a dialect.
 */
type Conversion<Text, Name, Stars extends Use[]> = Text extends `${infer Letter}${infer Rest}`
  ? Letter extends keyof Values
    ? [[...Stars, Use<Name, Values[Letter]>], Rest]
    : Letter extends "%"
      ? [Stars, Rest]
      : Letter extends "m"
        ? Unknown
        : Invalid
  : Invalid;

/** `[uses, rest]` for the directive after a %. */
type Directive<Text> =
  Key<Text> extends [infer Name, infer AfterKey]
    ? Width<Skip<AfterKey, Flag>> extends [infer WidthUses extends Use[], infer AfterWidth]
      ? Precision<AfterWidth> extends [infer PrecisionUses extends Use[], infer AfterPrecision]
        ? Conversion<SkipLength<AfterPrecision>, Name, [...WidthUses, ...PrecisionUses]>
        : never
      : never
    : never;

/** All uses in order, or `Invalid` or `Unknown`. `Steps` counts the directives by its length. */
export type Uses<
  Text,
  Found extends Use[] = [],
  Steps extends 0[] = [],
> = Text extends `${string}%${infer After}`
  ? Steps["length"] extends MostDirectives
    ? Unknown
    : Directive<After> extends [infer More extends Use[], infer Rest]
      ? Uses<Rest, [...Found, ...More], [...Steps, 0]>
      : Directive<After>
  : Found;
