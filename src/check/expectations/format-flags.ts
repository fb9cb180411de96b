// The format languages that an entry's flags can name, as grammars for the one parser.

import { STANDARD } from "../../format/standard-grammar.js";
import type { ArgumentStyle, Grammar, ParsedFormat } from "../../syntax/directive.js";
import { type FormatError, parsedOrError } from "../../syntax/format-error.js";
import { parseFormat } from "../../syntax/parser.js";

/** The part of our syntax that another language's own printf takes. */
export interface Subset {
  readonly styles: readonly ArgumentStyle[];
  readonly flags: string;
  readonly lengths: readonly string[];
  readonly conversions: string;
}

export interface Language {
  readonly name: string;
  readonly grammar: Grammar;
  /** Which unnamed arguments its printf lets a format leave out. */
  readonly omits: "any" | "last" | "none";
  readonly subset?: Subset;
}

/** `%m` prints the last system error, where a dialect defines it. */
function withSystemError(further: Grammar["conversions"] = {}): Grammar {
  return { ...STANDARD, conversions: { ...STANDARD.conversions, m: { takes: [] }, ...further } };
}

const COMMON_GRAMMAR = /* @__PURE__ */ withSystemError();

export const JAVASCRIPT: Language = { name: "JavaScript", grammar: COMMON_GRAMMAR, omits: "any" };

const C: Language = { name: "C", grammar: COMMON_GRAMMAR, omits: "last" };

const PYTHON: Language = {
  name: "Python",
  grammar: /* @__PURE__ */ withSystemError({ r: { takes: ["string"] } }),
  omits: "none",
  subset: {
    styles: ["unnumbered", "named"],
    flags: "-+ #0",
    lengths: ["", "h", "l", "L"],
    conversions: "diouxXeEfFgGcrsa",
  },
};

const PHP: Language = {
  name: "PHP",
  grammar: COMMON_GRAMMAR,
  omits: "any",
  subset: {
    styles: ["unnumbered", "numbered"],
    flags: "-+ 0",
    lengths: ["", "l"],
    conversions: "bcdeEfFgGosuxX",
  },
};

/** By the flag's name, less `-format`. */
const LANGUAGES: ReadonlyMap<string, Language> = /* @__PURE__ */ new Map([
  ["c", C],
  ["javascript", JAVASCRIPT],
  ["js", JAVASCRIPT],
  ["python", PYTHON],
  ["php", PHP],
]);

/** The flags of languages in which a % starts nothing, or something other than a directive. */
const NOT_PRINTF = [
  "c++",
  "csharp",
  "icu",
  "icu-message",
  "java",
  "kde",
  "kde-kuit",
  "lisp",
  "perl-brace",
  "python-brace",
  "qt",
  "qt-plural",
  "rust",
  "scheme",
  "sh",
  "smalltalk",
  "ycp",
];

function isExempting(name: string): boolean {
  return name.startsWith("no-") || name.startsWith("impossible-") || NOT_PRINTF.includes(name);
}

/** A printf language that is none of ours, such as Perl, counts as "unflagged". */
export function flaggedLanguage(flags: readonly string[]): Language | "exempt" | "unflagged" {
  const names = flags.flatMap((flag) => /^(?:possible-)?(.+)-format$/.exec(flag)?.[1] ?? []);
  for (const name of names) {
    const language = LANGUAGES.get(name);
    if (language) return language;
  }
  return names.some(isExempting) ? "exempt" : "unflagged";
}

export function tryParse(text: string, { grammar }: Language): ParsedFormat | FormatError {
  return parsedOrError(text, (format) => parseFormat(format, grammar));
}
