// The conversion table.

import type { ArgumentKind, Grammar } from "../../syntax/directive.js";
import { directivePattern } from "../../syntax/parser.js";
import type { Printer, TableEntry } from "../settings.js";
import { printCount } from "./counter.js";
import { quickFixed, quickInteger } from "./fast-paths.js";
import { printFloat } from "./float.js";
import { printInteger, printPointer } from "./integer.js";
import { printCharacter, printString } from "./text.js";

function standardGrammar(): Grammar<TableEntry> {
  const conversions: Record<string, TableEntry> = {};
  const add = (letters: string, kind: ArgumentKind, print: Printer): void => {
    for (const letter of letters) conversions[letter] = { takes: [kind], print };
  };
  add("diuxX", "integer", quickInteger);
  add("obBDOU", "integer", printInteger);
  add("fF", "float", quickFixed);
  add("eEgGaA", "float", printFloat);
  add("sS", "string", printString);
  add("cC", "character", printCharacter);
  add("p", "pointer", printPointer);
  add("n", "count", printCount);
  return { pattern: directivePattern(), conversions, plain: true };
}

export const STANDARD: Grammar<TableEntry> = /* @__PURE__ */ standardGrammar();
