// The conversion table: the standard grammar, with a printer for each letter.

import type { ArgumentKind, Grammar } from "../syntax/directive.js";
import { createGrammar } from "../syntax/grammar.js";
import { printCount } from "./counter.js";
import { floatPrinter } from "./float.js";
import { integerPrinter, pointerPrinter } from "./integer.js";
import type { Printer, TableEntry } from "./settings.js";
import { printCharacter, printString } from "./text.js";

const PRINTERS: Readonly<Record<ArgumentKind | "", (letter: string) => Printer>> = {
  integer: integerPrinter,
  float: floatPrinter,
  pointer: pointerPrinter,
  string: () => printString,
  character: () => printCharacter,
  count: () => printCount,
  "": () => () => "%",
};

export const STANDARD: Grammar<TableEntry> = /* @__PURE__ */ createGrammar((kind, letter) => ({
  print: PRINTERS[kind](letter),
}));
