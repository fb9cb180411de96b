// The conversion table: for each letter, what it takes, the facts about it, and its printer.

import type { Grammar } from "../../syntax/directive.js";
import { directivePattern } from "../../syntax/scanner.js";
import { quickFixed, quickGeneral, quickScientific } from "../fast-paths/floats.js";
import { quickDecimal, quickHexadecimal } from "../fast-paths/integers.js";
import type { Settings, Step, TableEntry } from "../settings.js";
import { printCount } from "./counter.js";
import { type FloatConversion, printHexadecimalFloat } from "./float.js";
import { fixed, general, scientific } from "./float-notations.js";
import { type IntegerConversion, printInteger, printPointer } from "./integer.js";
import { printCharacter, printString } from "./text.js";

type PrinterOf<Facts> = (facts: Facts, value: unknown, step: Step, settings: Settings) => string;

function integer(
  print: PrinterOf<IntegerConversion>,
  given: Partial<IntegerConversion>,
): TableEntry {
  const {
    base = 10,
    isSigned = false,
    isUpperCase = false,
    basePrefix = "",
    isLong = false,
  } = given;
  const facts = { base, isSigned, isUpperCase, basePrefix, isLong };
  return {
    takes: ["integer"],
    verbatim: base === 10 && isSigned ? "integers" : undefined,
    print: (value, step, settings) => print(facts, value, step, settings),
  };
}

function float<Facts extends Partial<FloatConversion>>(
  print: PrinterOf<Facts>,
  facts: Facts,
): TableEntry {
  return {
    takes: ["float"],
    verbatim: undefined,
    print: (value, step, settings) => print(facts, value, step, settings),
  };
}

function standardConversions(): Record<string, TableEntry> {
  return {
    d: integer(quickDecimal, { isSigned: true }),
    i: integer(quickDecimal, { isSigned: true }),
    u: integer(quickDecimal, {}),
    o: integer(printInteger, { base: 8 }),
    x: integer(quickHexadecimal, { base: 16, basePrefix: "0x" }),
    X: integer(quickHexadecimal, { base: 16, basePrefix: "0X", isUpperCase: true }),
    b: integer(printInteger, { base: 2, basePrefix: "0b" }),
    B: integer(printInteger, { base: 2, basePrefix: "0B" }),
    D: integer(printInteger, { isSigned: true, isLong: true }),
    O: integer(printInteger, { base: 8, isLong: true }),
    U: integer(printInteger, { isLong: true }),
    f: float(quickFixed, { write: fixed, isUpperCase: false }),
    F: float(quickFixed, { write: fixed, isUpperCase: true }),
    e: float(quickScientific, { write: scientific, isUpperCase: false }),
    E: float(quickScientific, { write: scientific, isUpperCase: true }),
    g: float(quickGeneral, { write: general, isUpperCase: false }),
    G: float(quickGeneral, { write: general, isUpperCase: true }),
    a: float(printHexadecimalFloat, { isUpperCase: false }),
    A: float(printHexadecimalFloat, { isUpperCase: true }),
    s: { takes: ["string"], verbatim: "strings", print: printString },
    S: { takes: ["string"], verbatim: "strings", print: printString },
    c: { takes: ["character"], verbatim: undefined, print: printCharacter },
    C: { takes: ["character"], verbatim: undefined, print: printCharacter },
    p: { takes: ["pointer"], verbatim: undefined, print: printPointer },
    n: { takes: ["count"], verbatim: undefined, print: printCount },
  };
}

export const STANDARD: Grammar<TableEntry> = {
  pattern: /* @__PURE__ */ directivePattern(),
  conversions: /* @__PURE__ */ standardConversions(),
  plain: true,
};
