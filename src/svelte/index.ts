import type { ComponentInternals } from "svelte";
import type { RichMessage } from "../translate/rich-text/message-prop.js";
import component from "./rich.svelte";
import type { RichNode, TagSnippet } from "./rich-nodes.js";

export { getTranslator, setTranslator } from "./context.js";

/** Every prop but `message` is a tag, which no index signature can say. */
type RichProps<Name extends string> = { readonly message: RichMessage<RichNode> } & {
  readonly [Prop in Name]: Prop extends "message" ? unknown : TagSnippet;
};

type RichComponent = <Name extends string>(
  internals: ComponentInternals,
  props: RichProps<Name>,
) => object;

/**
 * Shows a message with tags. The snippet of a tag gets what is within the tag as a snippet.
 * @example
 * <Rich message={({ t }) => t("Accept the <link>terms</link>, %s.", name)}>
 *   {#snippet link(children)}<a href="/terms">{@render children()}</a>{/snippet}
 * </Rich>
 */
export const Rich = component as unknown as RichComponent;
