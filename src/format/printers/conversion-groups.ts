// The conversions, in the groups that a page takes or leaves: for each letter, what it takes, the
// facts about it, and its printer. A caller may put a fast path in the place of a general printer.

import { BY_EXPANSION, type Rounder } from "../../number/digits.js";
import type { ArgumentKind } from "../../syntax/directive.js";
import type { Printer, Settings, Step, TableEntry } from "../settings.js";
import { printCount, setCounters } from "./counter.js";
import { type FloatConversion, printFloat, printHexadecimalFloat } from "./float.js";
import { fixed, general, scientific } from "./float-notations.js";
import { type IntegerConversion, printDecimal, printInOtherBase, printPointer } from "./integer.js";
import { printCharacter, printString } from "./text.js";

export type Conversions = Readonly<Record<string, TableEntry>>;

type PrinterOf<Facts> = (facts: Facts, value: unknown, step: Step, settings: Settings) => string;

export function entryOf(
  kind: ArgumentKind,
  print: Printer,
  { verbatim, finish }: Partial<TableEntry> = {},
): TableEntry {
  return { takes: [kind], verbatim, finish, print };
}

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
  const verbatim = isSigned ? "integers" : undefined;
  return entryOf("integer", (value, step, settings) => print(facts, value, step, settings), {
    verbatim,
  });
}

function float<Facts>(print: PrinterOf<Facts>, facts: Facts): TableEntry {
  return entryOf("float", (value, step, settings) => print(facts, value, step, settings));
}

/** Text and decimal integers, which every page has. */
export function commonConversions(
  text: Printer = printString,
  decimal = printDecimal,
): Conversions {
  return {
    s: entryOf("string", text, { verbatim: "strings" }),
    S: entryOf("string", text, { verbatim: "strings" }),
    d: integer(decimal, { isSigned: true }),
    i: integer(decimal, { isSigned: true }),
    u: integer(decimal, {}),
  };
}

export function floatConversions(
  rounder: Rounder = BY_EXPANSION,
  printers: Partial<Record<"f" | "e" | "g", PrinterOf<FloatConversion>>> = {},
): Conversions {
  const { f = printFloat, e = printFloat, g = printFloat } = printers;
  return {
    f: float(f, { write: fixed, isUpperCase: false, rounder }),
    F: float(f, { write: fixed, isUpperCase: true, rounder }),
    e: float(e, { write: scientific, isUpperCase: false, rounder }),
    E: float(e, { write: scientific, isUpperCase: true, rounder }),
    g: float(g, { write: general, isUpperCase: false, rounder }),
    G: float(g, { write: general, isUpperCase: true, rounder }),
  };
}

export function rareConversions(hexadecimal = printInOtherBase): Conversions {
  return {
    o: integer(printInOtherBase, { base: 8 }),
    x: integer(hexadecimal, { base: 16, basePrefix: "0x" }),
    X: integer(hexadecimal, { base: 16, basePrefix: "0X", isUpperCase: true }),
    b: integer(printInOtherBase, { base: 2, basePrefix: "0b" }),
    B: integer(printInOtherBase, { base: 2, basePrefix: "0B" }),
    D: integer(printDecimal, { isSigned: true, isLong: true }),
    O: integer(printInOtherBase, { base: 8, isLong: true }),
    U: integer(printDecimal, { isLong: true }),
    a: float(printHexadecimalFloat, { isUpperCase: false }),
    A: float(printHexadecimalFloat, { isUpperCase: true }),
    c: entryOf("character", printCharacter),
    C: entryOf("character", printCharacter),
    p: entryOf("pointer", printPointer),
    n: entryOf("count", printCount, { finish: setCounters }),
  };
}
