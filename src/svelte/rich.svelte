<!-- A message with tags. Each tag is the snippet of its name, and nothing is parsed as HTML. -->
<svelte:options runes preserveWhitespace={false} />

<script>
import { getTranslator, richNodes } from "./rich-nodes.js";

const { message, ...tags } = $props();
const translator = getTranslator();
</script>

{#snippet show(nodes)}
  {#each nodes as node}
    {#if typeof node === "string"}
      {node}
    {:else if typeof node === "function"}
      {@render node()}
    {:else}
      {#snippet children()}{@render show(node.children)}{/snippet}
      {@render node.tag(children)}
    {/if}
  {/each}
{/snippet}

{@render show(richNodes(message, translator, tags))}
