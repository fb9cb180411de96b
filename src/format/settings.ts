// What the engine needs of a formatter.

import type { Rounding } from "../number/rounding.js";
import type { ConversionSyntax, Directive, ParsedFormat } from "../syntax/directive.js";
import type { Measure } from "./measure.js";

/** How a locale writes numbers. It is code, so that a bundle with no locale carries none of it. */
export interface Notation {
  readonly decimalPoint: string;
  /** The separator, if it goes between every three digits. */
  readonly thousandsSep: string | undefined;
  /** Groups the ASCII digits of an integer part. */
  readonly group: (digits: string) => string;
  /** Swaps in the locale's digits. Absent if a number is all ASCII, and so needs no measuring. */
  readonly localize: ((text: string) => string) | undefined;
}

export interface Settings {
  readonly notation: Notation;
  /** For the `I` flag. */
  readonly native: Notation;
  /** Whether nothing changes a bare `%s` or `%d`: no isolation, native digits or dialect. */
  readonly plain: boolean;
  readonly rounding: Rounding;
  readonly measure: Measure;
  readonly isolate: boolean | undefined;
}

/** Makes the text of one field. `args` is there for conversions that take several. */
export type Printer = (
  value: unknown,
  step: Step,
  settings: Settings,
  args?: readonly unknown[],
) => string;

export interface TableEntry extends ConversionSyntax {
  readonly print: Printer;
}

/** A directive with its printer. */
export type Step = Directive<TableEntry>;
/** A parsed format. It holds nothing of a locale, so all formatters share it. */
export type Plan = ParsedFormat<TableEntry>;
