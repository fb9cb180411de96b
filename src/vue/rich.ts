// A message with tags as Vue's nodes. Each tag is the slot of its name, and nothing is parsed as HTML.

import { Fragment, h, isVNode, type Slots, type VNode } from "vue";
import { nodesOfMessage, type RichMessage } from "../translate/rich-text/message-prop.js";
import type { NodeFactory } from "../translate/rich-text/nodes.js";
import { useTranslator } from "./plugin.js";

interface RichProps {
  /** `({ t }) => t("…", …)`, or the same with `tn`, `tp`, `tnp`, `select` or `ordinal`. */
  readonly message: RichMessage<VNode>;
}

/** As the type checker of templates sees it. */
type RichComponent = new () => {
  $props: RichProps;
  $slots: Record<string, (tag: { children: VNode }) => VNode[]>;
};

/** For one rendering. */
function factoryOf(slots: Slots): NodeFactory<VNode> {
  const uses = new Map<string, number>();
  return {
    isTag: (name) => Object.hasOwn(slots, name) && typeof slots[name] === "function",
    createNode(name, children) {
      const use = (uses.get(name) ?? 0) + 1;
      uses.set(name, use);
      // Vue patches only what a template can change. With no key, two links that a translation
      // swaps would each keep the other's address.
      const key = `${name} ${use}`;
      return h(Fragment, { key }, slots[name]?.({ children: h(Fragment, children) }));
    },
    isNode: isVNode,
  };
}

const component = {
  name: "Rich",
  props: ["message"],
  setup(props: RichProps, { slots }: { slots: Slots }) {
    const translator = useTranslator();
    return () => nodesOfMessage(props.message, translator, factoryOf(slots));
  },
};

/**
 * Shows a message with tags. The slot of a tag gets what is within the tag as `children`.
 * @example
 * <Rich :message="({ t }) => t('Accept the <link>terms</link>, %s.', name)">
 *   <template #link="{ children }"><a href="/terms"><component :is="children" /></a></template>
 * </Rich>
 */
export const Rich = component as unknown as RichComponent;
