// The settings of the C locale, written out so that `sprintf` alone needs no locale code.

import { ASCII_NUMERALS, afterRadix, spell } from "../../number/numerals.js";
import type { Notation, Settings } from "../settings.js";
import { codePoints } from "../width/measure.js";

export const C_NOTATION: Notation = {
  decimalPoint: ".",
  signs: { minus: "-", plus: "+" },
  numerals: ASCII_NUMERALS,
  fractions: /* @__PURE__ */ afterRadix(ASCII_NUMERALS, "."),
  isAscii: true,
  hasPlainIntegers: true,
  group: (digits) => digits,
  localize: (text) => text,
  spellGrouped: (value) => spell(ASCII_NUMERALS, value, 1),
};

export const C_SETTINGS: Settings = {
  notations: { decimal: C_NOTATION, native: C_NOTATION, otherBases: C_NOTATION },
  rounding: "halfEven",
  measure: codePoints,
  isolate: false,
};
