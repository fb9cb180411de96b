// Reads what directives want of the arguments, in types. They cannot call the parser, so this
// follows its grammar: key, flags, width, precision, length, conversion.

import type { Counter } from "../printers/counter.js";
import type { Characters, Digit, Flag, Length, TooMany } from "./directives.js";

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

type Skip<Text, Set> = Text extends `${infer First}${infer Rest}`
  ? First extends Set
    ? Skip<Rest, Set>
    : Text
  : Text;

/** The "2$" that a text starts with, or "". */
type Position<Text> = Text extends `${infer Digits extends `${Digit}${string}`}$${string}`
  ? Skip<Digits, Digit> extends ""
    ? `${Skip<Digits, "0"> & string}$`
    : ""
  : "";

type Key<Directive> = Directive extends `(${infer Name})${string}`
  ? `(${Name})`
  : Position<Directive>;

type SkipPosition<Text> = [Text, Skip<Text, Digit>] extends [`${Digit}${string}`, `$${infer Rest}`]
  ? Rest
  : Text;
type SkipKey<Text> = Text extends `(${string})${infer Rest}` ? Rest : SkipPosition<Text>;
type SkipAmount<Text> = Text extends `*${infer Rest}` ? SkipPosition<Rest> : Skip<Text, Digit>;
type SkipPrecision<Text> = Text extends `.${infer Rest}` ? SkipAmount<Rest> : Text;
type SkipLength<Text> = Text extends `${"w" | "wf"}${8 | 16 | 32 | 64}${infer Rest}`
  ? Rest
  : Skip<Text, Length>;

// What is left of a directive from each of its parts on.
type FromWidth<Directive> = Skip<SkipKey<Directive>, Flag>;
type FromPrecision<Directive> = SkipAmount<FromWidth<Directive>>;
type Conversion<Directive> = SkipLength<SkipPrecision<FromPrecision<Directive>>>;

/** The use that a width or a precision makes, if `Text` starts with its `Mark`. */
type Star<Text, Mark extends string, Value> = Text extends `${Mark}${infer Rest}`
  ? [Use<Position<Rest>, Value>]
  : [];

type Stars<Directive> = [
  ...Star<FromWidth<Directive>, "*", [width: Numeric]>,
  ...Star<FromPrecision<Directive>, ".*", [precision: Numeric]>,
];

/** A part of `Value`, so it lets nothing more through. It is there for editors to show. */
type Noted<Value, Note> = Extract<Value, number | Counter> & { note: Note };

/** Prose such as "50% off" holds a directive that its author may not see. */
type WithNote<Directive, Value> = Directive extends ` ${infer Letter extends keyof Values}`
  ? {
      [At in keyof Value]:
        | Value[At]
        | Noted<Value[At], `% ${Letter} is a directive; for a percent sign, write %%`>;
    }
  : Value;

/** glibc's `%m` is let through: the checker knows it too, and a program may pass it to a dialect. */
type UsesOf<Directive, Letter = Conversion<Directive>> = Letter extends keyof Values
  ? [...Stars<Directive>, Use<Key<Directive>, WithNote<Directive, Values[Letter]>>]
  : Letter extends "%"
    ? Stars<Directive>
    : Letter extends "m" | TooMany
      ? Unknown
      : Invalid;

/** All uses in order, or `Invalid` or `Unknown` by the first directive that is. */
export type Uses<Directives, Found extends unknown[] = []> = Directives extends [
  infer First,
  ...infer Rest,
]
  ? UsesOf<First> extends infer More extends unknown[]
    ? Uses<Rest, [...Found, ...More]>
    : UsesOf<First>
  : Found;
