// What rich.svelte shows. That file is published as it stands, for the user's own compiler.

import type { Snippet } from "svelte";
import { nodesOfMessage, type RichMessage } from "../translate/rich-text/message-prop.js";
import type { Translator } from "../translate/translator-types.js";

export { getTranslator } from "./context.js";

export type TagSnippet = Snippet<[children: Snippet]>;

/** A tag, or a snippet that was passed to `%s`. */
export type RichNode =
  { readonly tag: TagSnippet; readonly children: (string | RichNode)[] } | Snippet;

export function richNodes(
  message: RichMessage<RichNode>,
  translator: Translator,
  tags: Readonly<Record<string, TagSnippet>>,
): (string | RichNode)[] {
  return nodesOfMessage<RichNode>(message, translator, {
    isTag: (name) => Object.hasOwn(tags, name) && typeof tags[name] === "function",
    createNode: (name, children) => ({ tag: tags[name] as TagSnippet, children }),
    isNode: (value) => typeof value === "function",
  });
}
