import type { Component } from "svelte";
import type { RichMessage } from "../translate/rich-text/message-prop.js";
import component from "./rich.svelte";
import type { RichNode, TagSnippet } from "./rich-nodes.js";

export { getTranslator, setTranslator } from "./context.js";

/**
 * Every prop but `message` is a tag. An index signature would cover `message` too, so it stands in a
 * member that nothing matches, from which the compiler still takes the type of each tag.
 */
type RichProps =
  | { readonly message: RichMessage<RichNode> }
  | { readonly message: never; readonly [tag: string]: TagSnippet };

/**
 * Shows a message with tags. The snippet of a tag gets what is within the tag as a snippet.
 * @example
 * <Rich message={({ t }) => t("Accept the <link>terms</link>, %s.", name)}>
 *   {#snippet link(children)}<a href="/terms">{@render children()}</a>{/snippet}
 * </Rich>
 */
export const Rich = component as unknown as Component<RichProps>;
