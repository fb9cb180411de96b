// A locale's notations, with the digit tables that the fast paths spell numbers from.

import { memoize } from "../../locale/memo.js";
import type { LocaleRecord, Signs } from "../../locale/numbers/record.js";
import { ASCII_NUMERALS, afterRadix, inThrees, spell, tabulate } from "../../number/numerals.js";
import { createNotation, createNotations, type NumberStyle, type Script } from "../notation.js";
import type { Notation, Notations } from "../settings.js";

/** A table takes tens of kilobytes, so all locales with the same digits and symbols share it. */
const tablesOf = /* @__PURE__ */ memoize((digits) => {
  const numerals = digits ? tabulate(digits) : ASCII_NUMERALS;
  return {
    numerals,
    afterRadix: memoize((radix) => afterRadix(numerals, radix)),
    inThrees: memoize((separator) => inThrees(numerals, separator)),
  };
});

function createTabulatedNotation(script: Script, signs: Signs, minimum: number): Notation {
  const { decimalPoint, isAscii, hasPlainIntegers, group, localize } = createNotation(
    script,
    signs,
    minimum,
  );
  const { thousandsSep, grouping, digits } = script;
  const shared = tablesOf(digits ?? "");
  const { numerals } = shared;
  const smallestGrouped = 10 ** (minimum + (grouping[0] ?? 0) - 1);
  const isInThrees = grouping.length === 1 && grouping[0] === 3;
  const threes = isInThrees ? shared.inThrees(thousandsSep) : undefined;

  const spellGrouped = (value: number): string => {
    if (value < smallestGrouped) return spell(numerals, value, 1);
    if (threes) return spell(threes, value, 1);
    return localize(group(spell(ASCII_NUMERALS, value, 1)));
  };
  const tables = {
    numerals,
    fractions: shared.afterRadix(decimalPoint),
    spellGrouped,
    smallIntegers: numerals.leading[1] as string[],
  };
  return { decimalPoint, signs, isAscii, hasPlainIntegers, group, localize, tables };
}

interface StyledNotations extends NumberStyle {
  readonly notations: Notations;
}

/** There are only eight styles, so a list is quicker than a key would be to make. */
const notationsByLocale = /* @__PURE__ */ new WeakMap<LocaleRecord, readonly StyledNotations[]>();

/** Kept with the record, so that a formatter is cheap to make. The record must never change. */
export function notationsOf(locale: LocaleRecord, style: NumberStyle): Notations {
  const known = notationsByLocale.get(locale) ?? [];
  const found = known.find(
    ({ numbers, grouping, isolate }) =>
      numbers === style.numbers && grouping === style.grouping && isolate === style.isolate,
  );
  if (found) return found.notations;
  const notations = createNotations(locale, style, createTabulatedNotation);
  notationsByLocale.set(locale, [...known, { ...style, notations }]);
  return notations;
}
