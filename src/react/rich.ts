// Rich text as React nodes. It uses no hook and no context, so that it works in Server Components.

import {
  cloneElement,
  createElement,
  Fragment,
  isValidElement,
  type ReactElement,
  type ReactNode,
} from "react";
import { isObject } from "../format/arguments.js";
import { quote } from "../syntax/quotation.js";
import type { MessageFunctions } from "../translate/message-types.js";
import { messageFunctions, resolverOf } from "../translate/printing/message-functions.js";
import { richView } from "../translate/rich-text/nodes.js";
import type { Translator } from "../translate/translator-types.js";

type Tag = ReactElement | ((children: ReactNode[]) => ReactNode);

/**
 * What React can render. Other objects, such as a `URL` or an `Error`, would make it throw, and are
 * printed as text. Elements, portals and the lazy nodes of a Server Component all have `$$typeof`.
 */
function isRenderable(value: unknown): boolean {
  return Array.isArray(value) || (isObject(value) && "$$typeof" in value);
}

/** The order of a message's nodes never changes, so their places serve as their keys. */
function withKeys(nodes: readonly ReactNode[]): ReactNode[] {
  return nodes.map((node, index) => {
    if (typeof node === "string") return node;
    const key = `part ${index}`;
    const lacksKey = isValidElement(node) && node.key === null;
    return lacksKey ? cloneElement(node, { key }) : createElement(Fragment, { key }, node);
  });
}

/** An element keeps the children that it was given where the message has none for it. */
function fill(tag: Tag, children: ReactNode[]): ReactNode {
  if (typeof tag === "function") return tag(withKeys(children));
  return cloneElement(tag, undefined, ...children);
}

/**
 * `t`, `tn`, `tp` and `tnp` that return React nodes. Each tag of a message becomes the element of
 * its name, or what the function of its name makes of its children. `%s` takes elements too.
 * @example rich(translator, { link: <a href="/terms" /> }).t("Accept the <link>terms</link>, %s.", name);
 */
export function rich<Typed extends boolean = true>(
  translator: Translator<Typed>,
  tags: Readonly<Record<string, ReactElement | ((children: ReactNode[]) => ReactNode)>> = {},
): MessageFunctions<ReactNode[], Typed> {
  for (const [name, tag] of Object.entries(tags)) {
    if (typeof tag !== "function" && !isValidElement(tag)) {
      throw new TypeError(`the tag ${quote(name)} must be an element or a function`);
    }
  }
  const view = richView<ReactNode>({
    isTag: (name) => Object.hasOwn(tags, name),
    createNode: (name, children) => fill(tags[name] as Tag, children),
    isNode: isRenderable,
  });
  const functions = messageFunctions(resolverOf(translator), {
    ...view,
    show: (plan, args, settings) => withKeys(view.show(plan, args, settings)),
  });
  return functions as MessageFunctions<ReactNode[], Typed>;
}
