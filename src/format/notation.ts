// Locale record and number options → the engine's notations.

import { groupDigits } from "../locale/numbers/grouping.js";
import type { LocaleRecord, SignedSymbols, Signs } from "../locale/numbers/record.js";
import { CODE_OF_ZERO } from "../number/numerals.js";
import { withoutMarks } from "./direction-marks.js";
import type { Notation, Notations } from "./settings.js";
import { isPrintableAscii } from "./width/measure.js";

export interface NumberStyle {
  readonly numbers: "posix" | "cldr";
  readonly grouping: "always" | "auto";
  readonly isolate: boolean;
}

/** A record, or its `native` part. */
export type Script = SignedSymbols & Pick<LocaleRecord, "digits">;

/** An integer part is grouped only if at least `minimum` digits precede the last separator. */
export type NotationFactory = (script: Script, signs: Signs, minimum: number) => Notation;

const ASCII_SIGNS: Signs = { minus: "-", plus: "+" };

function swapDigits(text: string, digits: readonly string[]): string {
  let swapped = "";
  for (let index = 0; index < text.length; index++) {
    const digit = text.charCodeAt(index) - CODE_OF_ZERO;
    swapped += digit >= 0 && digit <= 9 ? digits[digit] : text[index];
  }
  return swapped;
}

/** Under `isolate`, an ASCII sign takes the place of CLDR's own between its direction marks. */
function posixSigns({ signs }: Script, isolate: boolean): Signs {
  if (!signs || !isolate) return ASCII_SIGNS;
  const { minus, plus } = signs;
  return {
    minus: minus.replace(withoutMarks(minus), "-"),
    plus: plus.replace(withoutMarks(plus), "+"),
  };
}

export function createNotation(script: Script, signs: Signs, minimum: number): Notation {
  const { decimalPoint, thousandsSep, digits } = script;
  // A copy, since a frozen array is slow to read.
  const sizes = [...script.grouping];
  const shortestGrouped = minimum + (sizes[0] ?? 0);
  const ownDigits = digits && [...digits];
  return {
    decimalPoint,
    signs,
    isAscii: !digits && isPrintableAscii(decimalPoint + thousandsSep + signs.minus + signs.plus),
    hasPlainIntegers: !digits && signs.minus === "-",
    group: (text) =>
      text.length < shortestGrouped ? text : groupDigits(text, sizes, thousandsSep),
    localize: (text) => (ownDigits ? swapDigits(text, ownDigits) : text),
    tables: undefined,
  };
}

export function createNotations(
  locale: LocaleRecord,
  style: NumberStyle,
  create: NotationFactory = createNotation,
): Notations {
  const isCldr = style.numbers === "cldr";
  const minimum = style.grouping === "auto" ? (locale.minimumGroupingDigits ?? 1) : 1;
  const notationOf = (script: Script): Notation => {
    const signs = isCldr ? (script.signs ?? ASCII_SIGNS) : posixSigns(script, style.isolate);
    return create(script, signs, minimum);
  };
  const usual = notationOf(locale);
  const native = locale.native ? notationOf(locale.native) : usual;
  const ungrouped = { decimalPoint: locale.decimalPoint, thousandsSep: "", grouping: [] };
  return {
    decimal: isCldr && locale.defaultDigits === "native" ? native : usual,
    native,
    otherBases: create(ungrouped, posixSigns(locale, style.isolate), 1),
  };
}
