// The settings of the C locale, written out so that `sprintf` alone needs no locale code.

import { ASCII_NUMERALS, afterRadix, spell } from "../../number/numerals.js";
import type { DigitTables, Notation, Settings } from "../settings.js";
import { codePoints } from "../width/measure.js";

function asciiTables(): DigitTables {
  return {
    numerals: ASCII_NUMERALS,
    fractions: afterRadix(ASCII_NUMERALS, "."),
    spellGrouped: (value) => spell(ASCII_NUMERALS, value, 1),
    smallIntegers: ASCII_NUMERALS.leading[1] as string[],
  };
}

const C_NOTATION: Notation = {
  decimalPoint: ".",
  signs: { minus: "-", plus: "+" },
  isAscii: true,
  hasPlainIntegers: true,
  group: (digits) => digits,
  localize: (text) => text,
  tables: /* @__PURE__ */ asciiTables(),
};

export const C_SETTINGS: Settings = {
  notations: { decimal: C_NOTATION, native: C_NOTATION, otherBases: C_NOTATION },
  rounding: "halfEven",
  measure: codePoints,
  isolate: false,
  forField: undefined,
};
