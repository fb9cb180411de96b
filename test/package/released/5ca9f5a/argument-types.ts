// As released in 5ca9f5a, and never edited: today's types are held to its verdicts.

import type { Digit, Invalid, MostDirectives, Use, Uses } from "./directive-types.js";

export type { Numeric, Printable } from "./directive-types.js";

/** No value has this type, so that the compiler's error quotes the reason. */
export interface FormatProblem<Reason extends string> {
  readonly formatProblem: Reason;
}

/** Arguments that no call can give. */
type Refused<Reason extends string> = unknown[] & FormatProblem<Reason>;

type InOrder<All, List extends unknown[] = []> = All extends [
  infer First extends Use,
  ...infer Rest,
]
  ? InOrder<Rest, [...List, ...First["value"]]>
  : List;

/** A function for each use of one key, which takes what that use wants. */
type Takers<All, Name> = All extends Use<Name, [infer Wanted]> ? (value: Wanted) => void : never;

/** What satisfies every use of one key, as it must to be passed to each taker; unknown if none. */
type Demanded<All, Name> = Takers<All, Name> extends (value: infer Every) => void ? Every : never;

/** The key of the position after those in `List`. */
type NextKey<List extends unknown[]> = `${[...List, 0]["length"] & number}$`;

/** Adds a position at a time, until no key is `Left`. */
type ByPosition<All extends Use, Left = All["key"], List extends unknown[] = []> = [Left] extends [
  never,
]
  ? List
  : List["length"] extends MostDirectives
    ? unknown[]
    : ByPosition<All, Exclude<Left, NextKey<List>>, [...List, Demanded<All, NextKey<List>>]>;

type ByName<All extends Use> = [
  values: {
    readonly [Name in All["key"] as Name extends `(${infer Bare})` ? Bare : never]: Demanded<
      All,
      Name
    >;
  },
];

type ByStyle<All extends Use[], Keys = All[number]["key"]> = [Keys] extends [""]
  ? InOrder<All>
  : [Keys] extends [`${Digit}${string}`]
    ? ByPosition<All[number]>
    : [Keys] extends [`(${string}`]
      ? ByName<All[number]>
      : Refused<"unnumbered, numbered and named arguments cannot be mixed">;

type FromUses<All> = All extends Use[]
  ? ByStyle<All>
  : All extends Invalid
    ? Refused<"a % starts no directive; for a percent sign, write %%">
    : unknown[];

/** An object with no properties is a record over `string` or a pattern, but not over a literal. */
type IsLiteral<Format extends string> =
  Record<never, never> extends Record<Format, 0> ? false : true;

/** A list for each member of a union of formats. */
type Lists<Format extends string> = Format extends unknown
  ? IsLiteral<Format> extends true
    ? FromUses<Uses<Format>>
    : unknown[]
  : never;

/** Each list as a taker of its first value, if it has one. */
type FirstTakers<Each> = Each extends [infer First, ...unknown[]] ? (value: First) => void : never;
type Rests<Each> = Each extends [unknown, ...infer Rest] ? Rest : never;

/** As long as the longest of the lists, with what all of them take at each position. */
type Merged<Each, List extends unknown[] = []> = [Rests<Each>] extends [never]
  ? List
  : [FirstTakers<Each>] extends [(value: infer Every) => void]
    ? Merged<Rests<Each>, [...List, Every]>
    : never;

type IsUnion<Each, All = Each> = Each extends unknown
  ? [All] extends [Each]
    ? false
    : true
  : never;

/** Which member of a union a call gets is not known, so its arguments must suit every one. */
type ForEvery<Each> = [Extract<Each, FormatProblem<string>>] extends [never]
  ? unknown[] extends Each
    ? unknown[]
    : true extends IsUnion<Each>
      ? Merged<Each>
      : Each
  : Extract<Each, FormatProblem<string>>;

/**
 * The arguments that a format takes. They are `unknown[]` if it is no literal, or if `Typed` is
 * false, as under a dialect. An invalid format takes none that can be given.
 * @example function log<F extends string>(format: F, ...args: FormatArguments<F>) {}
 */
export type FormatArguments<
  Format extends string,
  Typed extends boolean = true,
> = Typed extends false
  ? unknown[]
  : ForEvery<Lists<Format>> extends infer List extends unknown[]
    ? List
    : never;
