// What the engine needs of a formatter.

import type { Signs } from "../locale/numbers/record.js";
import type { Numerals } from "../number/numerals.js";
import type { Rounding } from "../number/rounding.js";
import type { ConversionSyntax, Directive, ParsedFormat } from "../syntax/directive.js";
import type { Measure } from "./width/measure.js";

/** What the fast paths spell a notation's numbers from. */
export interface DigitTables {
  readonly numerals: Numerals;
  /** The same, starting with the radix. */
  readonly fractions: Numerals;
  /** A safe integer that is not negative, grouped and in the numerals. */
  readonly spellGrouped: (value: number) => string;
  /** From 0 to 999. */
  readonly smallIntegers: readonly string[];
}

/** How a locale writes numbers. Part of it is code, which a bundle with no locale then lacks. */
export interface Notation {
  readonly decimalPoint: string;
  /** They may have direction marks around them. */
  readonly signs: Signs;
  /** Whether a number is all printable ASCII, so that its length is its width. */
  readonly isAscii: boolean;
  /** Whether its digits and its minus are JavaScript's own. */
  readonly hasPlainIntegers: boolean;
  /** Groups the ASCII digits of an integer part. */
  readonly group: (digits: string) => string;
  /** Swaps the ASCII digits of a text for the locale's. */
  readonly localize: (text: string) => string;
  /** Without them, the general printers print every number. */
  readonly tables: DigitTables | undefined;
}

export interface Notations {
  readonly decimal: Notation;
  /** For a decimal conversion with the `I` flag. */
  readonly native: Notation;
  /** For the other bases, which keep ASCII digits and signs in every locale. */
  readonly otherBases: Notation;
}

export interface Settings {
  readonly notations: Notations;
  readonly rounding: Rounding;
  readonly measure: Measure;
  readonly isolate: boolean;
  /** The settings of one field, if they depend on where it stands. */
  readonly forField: ((step: Step, plan: Plan) => Settings) | undefined;
}

/** Makes the text of one field. `args` is there for conversions that take several. */
export type Printer = (
  value: unknown,
  step: Step,
  settings: Settings,
  args: readonly unknown[],
) => string;

/** Where a directive's field starts in the result, in UTF-16 units. */
export interface FieldOffset {
  readonly step: Step;
  readonly offset: number;
}

/** What a conversion does with all its fields, once the whole text stands. */
export type Finisher = (
  fields: readonly FieldOffset[],
  text: string,
  args: readonly unknown[],
  settings: Settings,
) => void;

export interface TableEntry extends ConversionSyntax {
  readonly print: Printer;
  /** The values that a bare directive prints just as JavaScript would, if there are any. */
  readonly verbatim: "strings" | "integers" | undefined;
  readonly finish: Finisher | undefined;
}

/** A directive with its printer. */
export type Step = Directive<TableEntry>;
/** A parsed format. It holds nothing of a locale, so all formatters share it. */
export type Plan = ParsedFormat<TableEntry>;

/** The notation of a directive in base 10. */
export function decimalNotation({ has }: Step, { notations }: Settings): Notation {
  return has.native ? notations.native : notations.decimal;
}
