// A Svelte component → a syntax tree, by the user's own compiler. What it refuses throws
// SourceError.

import { nodesOf, type ParsedSource, type SourceComment, SourceError } from "./syntax-tree.js";

interface ScriptComment {
  readonly value: string;
  readonly start: number;
  readonly end: number;
}

/** What is used of `svelte/compiler` 5. */
export interface SvelteCompiler {
  parse(source: string, options: object): { readonly comments?: readonly ScriptComment[] };
}

// A script or a comment is matched only so that no style is looked for within it. The groups are a
// `<style lang=…>`, and all up to its end tag.
const STYLE_WITH_LANGUAGE =
  /<script\b.*?<\/script>|<!--.*?-->|(?<=^|[>}]|\n)([ \t]*<style\s[^>]*\blang=[^>]*>)(.*?)(?=<\/style>)/gs;

/** A style sheet may be Sass, which the compiler takes only after a preprocessor. Offsets hold. */
function blankStyles(source: string): string {
  return source.replace(STYLE_WITH_LANGUAGE, (whole, tag: string | undefined, sheet: string) =>
    tag === undefined ? whole : tag + " ".repeat(sheet.length),
  );
}

export function parseSvelte(source: string, compiler: SvelteCompiler): ParsedSource {
  let root: ReturnType<SvelteCompiler["parse"]>;
  try {
    root = compiler.parse(blankStyles(source), { modern: true });
  } catch (error) {
    const { message, position } = error as Error & { position?: readonly number[] };
    // The second line is a link to Svelte's manual.
    throw new SourceError(message.replace(/\n.*/s, ""), position?.[0] ?? 0);
  }
  const comments = new Map<number, SourceComment>();
  const add = ({ value, start, end }: ScriptComment): void => {
    comments.set(start, { text: value, start, end });
  };
  root.comments?.forEach(add);
  for (const { type, data, start, end, leadingComments } of nodesOf([root])) {
    if (type === "Comment") add({ value: data as string, start, end });
    // Early releases of Svelte 5 have no list of comments.
    if (!root.comments) (leadingComments as ScriptComment[] | undefined)?.forEach(add);
  }
  return { trees: [root], comments: [...comments.values()] };
}
