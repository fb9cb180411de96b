// What the engine needs of a formatter, in one fixed shape that is quick to read.

import type { LocaleRecord, NumberSymbols } from "../locale/record.js";
import type { Rounding } from "../number/rounding.js";
import type { ConversionSyntax, Directive, ParsedFormat } from "../syntax/directive.js";
import type { Measure } from "./measure.js";

export interface Notation extends NumberSymbols {
  readonly digits: readonly string[] | undefined;
  /** Integer parts with fewer digits than this are not grouped. */
  readonly groupFrom: number;
  /** Whether a number is all ASCII, so that every measure equals its length. */
  readonly ascii: boolean;
}

export interface Settings {
  readonly notation: Notation;
  /** For the `I` flag. */
  readonly nativeNotation: Notation;
  readonly rounding: Rounding;
  readonly measure: Measure;
  readonly isolate: boolean;
}

/** Makes the text of one field. `args` is there for conversions that take several. */
export type Printer = (
  value: unknown,
  step: Step,
  settings: Settings,
  args: readonly unknown[],
) => string;

export interface TableEntry extends ConversionSyntax {
  readonly print: Printer;
}

/** A directive with its printer. */
export type Step = Directive<TableEntry>;
/** A parsed format. It holds nothing of a locale, so all formatters share it. */
export type Plan = ParsedFormat<TableEntry>;

function toNotation(record: LocaleRecord, minimum: number): Notation {
  const { decimalPoint, thousandsSep, grouping, digits } = record;
  return {
    decimalPoint,
    thousandsSep,
    // A copy, since reading a frozen array is slow.
    grouping: [...grouping],
    digits: digits ? [...digits] : undefined,
    groupFrom: (grouping[0] ?? 0) + minimum,
    ascii: !digits && /^[ -~]*$/.test(decimalPoint + thousandsSep),
  };
}

export function createSettings(
  locale: LocaleRecord,
  measure: Measure,
  rounding: Rounding = "halfEven",
  isolate = false,
  minimumGroupingDigits = 1,
): Settings {
  return {
    notation: toNotation(locale, minimumGroupingDigits),
    nativeNotation: toNotation(locale.native ?? locale, minimumGroupingDigits),
    rounding,
    measure,
    isolate,
  };
}
