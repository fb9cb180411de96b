// An Astro component → syntax trees, by the user's own compiler. What it refuses throws SourceError.

import { createOffsetOfByte } from "../source-positions.js";
import { type MarkupCompiler, parseAstroMarkup } from "./astro-markup.js";
import { nodesOf, type ParsedSource, type SourceComment, SourceError } from "./syntax-tree.js";

interface Comment {
  readonly value: string;
  readonly start: number;
  readonly end: number;
}

/** What is used of `@astrojs/compiler-rs`, which Astro has since version 7. It gives ESTree. */
export interface TreeCompiler {
  parse(source: string): {
    readonly ast: { readonly comments?: readonly Comment[] };
    readonly diagnostics: readonly {
      readonly severity: string;
      readonly text: string;
      /** These count bytes, though the tree does not. */
      readonly labels: readonly { readonly start: number }[];
    }[];
  };
}

export type AstroCompiler = { readonly tree: TreeCompiler } | { readonly markup: MarkupCompiler };

function toComment({ value, start, end }: Comment): SourceComment {
  return { text: value, start, end };
}

export function parseAstro(source: string, compiler: AstroCompiler): ParsedSource {
  if ("markup" in compiler) return parseAstroMarkup(source, compiler.markup);
  const { ast, diagnostics } = compiler.tree.parse(source);
  const fault = diagnostics.find(({ severity }) => severity === "error");
  if (fault) {
    throw new SourceError(fault.text, createOffsetOfByte(source)(fault.labels[0]?.start ?? 0));
  }
  const inMarkup = nodesOf([ast]).filter(({ type }) => type === "AstroComment");
  const comments = [...(ast.comments ?? []), ...(inMarkup as unknown as Comment[])];
  return { trees: [ast], comments: comments.map(toComment) };
}
