// The format languages that a catalog's flags can name, as grammars for the one parser.

import { STANDARD } from "../format/printers/conversions.js";
import type { ConversionSyntax, Grammar, ParsedFormat } from "../syntax/directive.js";
import { FormatError } from "../syntax/format-error.js";
import { parseFormat } from "../syntax/parser.js";

export interface Language {
  readonly grammar: Grammar;
  /** C cannot step over an argument, so that one may be left out only at the end. */
  readonly gapless: boolean;
}

function extend(conversions: Record<string, ConversionSyntax>): Grammar {
  return {
    ...STANDARD,
    conversions: { ...STANDARD.conversions, m: { takes: [] }, ...conversions },
  };
}

export const JAVASCRIPT: Language = { grammar: /* @__PURE__ */ extend({}), gapless: false };

/** By the flag's name, less `-format`. */
export const LANGUAGES: ReadonlyMap<string, Language> = /* @__PURE__ */ new Map([
  ["c", { ...JAVASCRIPT, gapless: true }],
  ["javascript", JAVASCRIPT],
  ["python", { grammar: /* @__PURE__ */ extend({ r: { takes: ["string"] } }), gapless: false }],
]);

export function tryParse(text: string, { grammar }: Language): ParsedFormat | FormatError {
  try {
    return parseFormat(text, grammar);
  } catch (error) {
    if (error instanceof FormatError) return error;
    throw error;
  }
}
