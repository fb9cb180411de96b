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
import type { Plan } from "../format/settings.js";
import { quote } from "../syntax/quotation.js";
import { messageFunctions, resolverOf } from "../translate/printing/message-functions.js";
import { type RichFunctions, richView } from "../translate/rich-text/nodes.js";
import type { Translator } from "../translate/translator-types.js";

type Tag = ReactElement | ((children: ReactNode[]) => ReactNode);

/** Elements that have no content. React throws on one that is given children. */
const VOID_ELEMENT =
  /^(area|base|br|col|embed|hr|img|input|keygen|link|menuitem|meta|param|source|track|wbr)$/;

/**
 * What React renders otherwise than `String` does. Elements, portals and the lazy nodes of a Server
 * Component all have `$$typeof`. Other objects, such as a `URL` or an `Error`, would make it throw,
 * and are printed as text. So is a collection with a text of its own, such as `URLSearchParams`.
 */
function isRenderable(value: unknown): boolean {
  if (!isObject(value)) return value === null || typeof value === "boolean";
  if (Array.isArray(value) || "$$typeof" in value) return true;
  const isPromise = "then" in value && typeof value.then === "function";
  return isPromise || (Symbol.iterator in value && value.toString === Object.prototype.toString);
}

/** React renders `undefined` as it does `null`, but to the engine it is an argument that is missing. */
function withNulls(args: readonly unknown[], { style }: Plan): unknown[] {
  const [named] = args;
  if (style !== "named" || !isObject(named)) return args.map((value) => value ?? null);
  return [Object.fromEntries(Object.entries(named).map(([name, value]) => [name, value ?? null]))];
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

function hasForbiddenChildren(node: ReactNode): boolean {
  if (!isValidElement<{ children?: unknown; dangerouslySetInnerHTML?: unknown }>(node))
    return false;
  const { children, dangerouslySetInnerHTML } = node.props;
  const isVoid = typeof node.type === "string" && VOID_ELEMENT.test(node.type);
  return children !== undefined && (isVoid || dangerouslySetInnerHTML !== undefined);
}

/** An element keeps the children that it was given where the message has none for it. */
function fill(name: string, tag: Tag, children: ReactNode[]): ReactNode {
  const isFunction = typeof tag === "function";
  const node = isFunction ? tag(withKeys(children)) : cloneElement(tag, undefined, ...children);
  // Thrown here and not by React, it has a translation passed over.
  if (children.length > 0 && hasForbiddenChildren(node)) {
    throw new TypeError(`the element of the tag ${quote(name)} can have nothing within it`);
  }
  return node;
}

/**
 * `t` and its kin, returning React nodes. Each tag of a message becomes the element of
 * its name, or what the function of its name makes of its children. `%s` takes any `ReactNode`.
 * @example rich(translator, { link: <a href="/terms" /> }).t("Accept the <link>terms</link>, %s.", name);
 */
export function rich<Typed extends boolean = true>(
  translator: Translator<Typed>,
  tags: Readonly<Record<string, ReactElement | ((children: ReactNode[]) => ReactNode)>> = {},
): RichFunctions<ReactNode[], Typed, ReactNode> {
  for (const [name, tag] of Object.entries(tags)) {
    if (typeof tag !== "function" && !isValidElement(tag)) {
      throw new TypeError(`the tag ${quote(name)} must be an element or a function`);
    }
  }
  const view = richView<ReactNode>({
    isTag: (name) => Object.hasOwn(tags, name),
    createNode: (name, children) => fill(name, tags[name] as Tag, children),
    isNode: isRenderable,
  });
  const functions = messageFunctions(resolverOf(translator), {
    ...view,
    show: (plan, args, settings) => withKeys(view.show(plan, withNulls(args, plan), settings)),
  });
  return functions as RichFunctions<ReactNode[], Typed, ReactNode>;
}
