// The text of a source file → its messages, by the parser that its name calls for. A file that
// cannot be parsed gives one error and no messages.

import { type Keywords, wordPattern } from "./keywords.js";
import { type Extraction, failedExtraction, findMessages } from "./messages.js";
import type { SourceKind } from "./parsers/file-kinds.js";
import { parseScript } from "./parsers/script.js";
import { parseSvelte, type SvelteCompiler } from "./parsers/svelte.js";
import { type ParsedSource, SourceError } from "./parsers/syntax-tree.js";
import { parseVue, type VueCompiler } from "./parsers/vue.js";
import { createLocate } from "./source-positions.js";

/** Each gives the user's compiler, or undefined if it is not installed. */
export interface Compilers {
  readonly vue: () => VueCompiler | undefined;
  readonly svelte: () => SvelteCompiler | undefined;
}

function missingCompiler(name: string): never {
  throw new SourceError(`this file needs its compiler; run: npm install --save-dev ${name}`, 0);
}

function parse(source: string, kind: SourceKind, compilers: Compilers): ParsedSource {
  switch (kind) {
    case "vue":
      return parseVue(source, compilers.vue() ?? missingCompiler("@vue/compiler-sfc"));
    case "svelte":
      return parseSvelte(source, compilers.svelte() ?? missingCompiler("svelte"));
    default:
      return parseScript(source, kind);
  }
}

/** In Svelte, `$t` is the value of the store `t`. */
function withStores(keywords: Keywords): Keywords {
  const stores = [...keywords].map(([name, forms]) => [`$${name}`, forms] as const);
  return new Map([...stores, ...keywords]);
}

/** @example extractSource('t("Save")', "js", parseKeywords(["t"]), compilers).messages[0].id; */
export function extractSource(
  source: string,
  kind: SourceKind,
  keywords: Keywords,
  compilers: Compilers,
): Extraction {
  if (!wordPattern([...keywords.keys()]).test(source))
    return { messages: [], problems: [], labels: [] };
  try {
    const parsed = parse(source, kind, compilers);
    return findMessages(source, parsed, kind === "svelte" ? withStores(keywords) : keywords);
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    return failedExtraction(error.message, createLocate(source)(error.offset));
  }
}
