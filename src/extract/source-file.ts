// The text of a source file → its messages, by the parser that its name calls for. A file that
// cannot be parsed gives one error and no messages.

import { type Keywords, plainNames, wordPattern } from "./keywords.js";
import { type Extraction, failedExtraction, findMessages, type Problem } from "./messages.js";
import { type AstroCompiler, parseAstro } from "./parsers/astro.js";
import type { SourceKind } from "./parsers/file-kinds.js";
import { parseScript } from "./parsers/script.js";
import { parseSvelte, type SvelteCompiler } from "./parsers/svelte.js";
import { type ParsedSource, SourceError } from "./parsers/syntax-tree.js";
import { parseVue, type VueCompiler } from "./parsers/vue.js";
import { createLocate } from "./source-positions.js";
import { TRANSLATE_MARKUP, unreadInFile } from "./unread-text.js";

/** Each gives the user's compiler, or undefined if it is not installed. */
export interface Compilers {
  readonly vue: () => VueCompiler | undefined;
  readonly svelte: () => SvelteCompiler | undefined;
  readonly astro: () => AstroCompiler | undefined;
}

const NOTHING: Extraction = { messages: [], problems: [], labels: [] };

function missingCompiler(name: string): never {
  throw new SourceError(`this file needs its compiler; run: npm install --save-dev ${name}`, 0);
}

function parse(source: string, kind: SourceKind, compilers: Compilers): ParsedSource {
  switch (kind) {
    case "vue":
      return parseVue(source, compilers.vue() ?? missingCompiler("@vue/compiler-sfc"));
    case "svelte":
      return parseSvelte(source, compilers.svelte() ?? missingCompiler("svelte"));
    case "astro":
      return parseAstro(source, compilers.astro() ?? missingCompiler("astro"));
    default:
      return parseScript(source, kind);
  }
}

/** For a file in a language that is not read: no messages, and a warning if it seems to have some. */
export function extractUnread(source: string, keywords: Keywords): Extraction {
  const problems = unreadInFile(source, keywords).map(({ offset, message }): Problem => {
    return { severity: "warning", message, ...createLocate(source)(offset) };
  });
  return { messages: [], problems, labels: [] };
}

/** @example extractSource('t("Save")', "js", parseKeywords(["t"]), compilers).messages[0].id; */
export function extractSource(
  source: string,
  kind: SourceKind,
  keywords: Keywords,
  compilers: Compilers,
): Extraction {
  const mayHaveMessages =
    wordPattern([...keywords.keys()]).test(source) || TRANSLATE_MARKUP.test(source);
  if (!mayHaveMessages) return NOTHING;
  try {
    const parsed = parse(source, kind, compilers);
    return findMessages(source, parsed, keywords);
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    // A file that only has a <select> is none of our business.
    const needsReading = wordPattern(plainNames(keywords)).test(source) || /\bother\b/.test(source);
    if (!needsReading && !TRANSLATE_MARKUP.test(source)) return NOTHING;
    return failedExtraction(error.message, createLocate(source)(error.offset));
  }
}
