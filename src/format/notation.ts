// Locale record and number options → the engine's notations.

import { memoize } from "../locale/memo.js";
import { groupDigits } from "../locale/numbers/grouping.js";
import type { LocaleRecord, SignedSymbols, Signs } from "../locale/numbers/record.js";
import {
  ASCII_NUMERALS,
  afterRadix,
  CODE_OF_ZERO,
  inThrees,
  type Numerals,
  spell,
  tabulate,
} from "../number/numerals.js";
import { withoutMarks } from "./direction-marks.js";
import { C_NOTATION } from "./formatters/c-settings.js";
import type { Notation, Notations } from "./settings.js";
import { isPrintableAscii } from "./width/measure.js";

export interface NumberStyle {
  readonly numbers: "posix" | "cldr";
  readonly grouping: "always" | "auto";
  readonly isolate: boolean;
}

/** A record, or its `native` part. */
type Script = SignedSymbols & Pick<LocaleRecord, "digits">;

/** A table takes tens of kilobytes, so all locales with the same digits and symbols share it. */
const tablesOf = /* @__PURE__ */ memoize((digits) => {
  const numerals = digits ? tabulate(digits) : ASCII_NUMERALS;
  return {
    numerals,
    afterRadix: memoize((radix) => afterRadix(numerals, radix)),
    inThrees: memoize((separator) => inThrees(numerals, separator)),
  };
});

function swapDigits(text: string, { digits }: Numerals): string {
  let swapped = "";
  for (let index = 0; index < text.length; index++) {
    const digit = text.charCodeAt(index) - CODE_OF_ZERO;
    swapped += digit >= 0 && digit <= 9 ? digits[digit] : text[index];
  }
  return swapped;
}

/** Under `isolate`, an ASCII sign takes the place of CLDR's own between its direction marks. */
function posixSigns({ signs }: Script, isolate: boolean): Signs {
  if (!signs || !isolate) return C_NOTATION.signs;
  const { minus, plus } = signs;
  return {
    minus: minus.replace(withoutMarks(minus), "-"),
    plus: plus.replace(withoutMarks(plus), "+"),
  };
}

/** An integer part is grouped only if at least `minimum` digits precede the last separator. */
function createNotation(script: Script, signs: Signs, minimum: number): Notation {
  const { decimalPoint, thousandsSep, digits } = script;
  const tables = tablesOf(digits ?? "");
  const { numerals } = tables;
  const fractions = tables.afterRadix(decimalPoint);
  // A copy, since a frozen array is slow to read.
  const sizes = [...script.grouping];
  const shortestGrouped = minimum + (sizes[0] ?? 0);
  const smallestGrouped = 10 ** (shortestGrouped - 1);
  const isInThrees = sizes.length === 1 && sizes[0] === 3;
  const threes = isInThrees ? tables.inThrees(thousandsSep) : undefined;

  const group = (text: string): string =>
    text.length < shortestGrouped ? text : groupDigits(text, sizes, thousandsSep);
  const localize = (text: string): string => (digits ? swapDigits(text, numerals) : text);
  const spellGrouped = (value: number): string => {
    if (value < smallestGrouped) return spell(numerals, value, 1);
    if (threes) return spell(threes, value, 1);
    return localize(group(spell(ASCII_NUMERALS, value, 1)));
  };
  const isAscii =
    !digits && isPrintableAscii(decimalPoint + thousandsSep + signs.minus + signs.plus);
  const hasPlainIntegers = !digits && signs.minus === "-";
  return {
    decimalPoint,
    signs,
    numerals,
    fractions,
    isAscii,
    hasPlainIntegers,
    group,
    localize,
    spellGrouped,
  };
}

function createNotations(locale: LocaleRecord, style: NumberStyle): Notations {
  const isCldr = style.numbers === "cldr";
  const minimum = style.grouping === "auto" ? (locale.minimumGroupingDigits ?? 1) : 1;
  const notationOf = (script: Script): Notation => {
    const signs = isCldr ? (script.signs ?? C_NOTATION.signs) : posixSigns(script, style.isolate);
    return createNotation(script, signs, minimum);
  };
  const usual = notationOf(locale);
  const native = locale.native ? notationOf(locale.native) : usual;
  const ungrouped = { decimalPoint: locale.decimalPoint, thousandsSep: "", grouping: [] };
  return {
    decimal: isCldr && locale.defaultDigits === "native" ? native : usual,
    native,
    otherBases: createNotation(ungrouped, posixSigns(locale, style.isolate), 1),
  };
}

const notationsByLocale = /* @__PURE__ */ new WeakMap<LocaleRecord, Map<string, Notations>>();

/** Kept with the record, so that a formatter is cheap to make. The record must never change. */
export function notationsOf(locale: LocaleRecord, style: NumberStyle): Notations {
  const byStyle = notationsByLocale.get(locale) ?? new Map<string, Notations>();
  const key = `${style.numbers} ${style.grouping} ${style.isolate}`;
  let notations = byStyle.get(key);
  if (!notations) {
    notations = createNotations(locale, style);
    notationsByLocale.set(locale, byStyle.set(key, notations));
  }
  return notations;
}
