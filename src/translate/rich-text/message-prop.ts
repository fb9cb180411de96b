// The `message` of a `Rich` component, which is a call of `t` or its kin like any other. So the types
// and `extract` need no rule of their own for it. Anything else throws.

import { messageFunctions, resolverOf } from "../printing/message-functions.js";
import type { Translator } from "../translator-types.js";
import { type NodeFactory, type RichFunctions, richView } from "./nodes.js";

/**
 * Gets `t` and its kin for rich text, and returns what one of them gives.
 * @example ({ t }) => t("%s, please accept the <link>terms</link>.", name)
 */
export type RichMessage<Node> = (
  functions: RichFunctions<(string | Node)[], true>,
) => (string | Node)[];

export function nodesOfMessage<Node>(
  message: RichMessage<Node>,
  translator: Translator,
  factory: NodeFactory<Node>,
): (string | Node)[] {
  const functions = messageFunctions(resolverOf(translator), richView(factory));
  const nodes =
    typeof message === "function" && message(functions as Parameters<typeof message>[0]);
  if (Array.isArray(nodes)) return nodes;
  throw new TypeError(
    'the message of <Rich> must be a function that calls the t that it is given: ({ t }) => t("…")',
  );
}
