// t and its kin, for one translator and one view of its messages.

import type { MessageFunctions, VariantFunctions } from "../message-types.js";
import { translate, translateVarying } from "./resolver.js";
import { plainCall, type Resolver, type View } from "./resolver-parts.js";
import { ordinalCalls, selectCalls } from "./variant-calls.js";

/** Where a plural source is lacking, as in the entries of a Jed catalog, the singular stands in. */
export function messageFunctions<Result>(
  resolver: Resolver,
  view: View<Result>,
): MessageFunctions<Result, false> & VariantFunctions<Result, false> {
  return {
    t: (id, ...args) => translate(resolver, view, plainCall(undefined, id, args)),
    tp: (context, id, ...args) => translate(resolver, view, plainCall(context, id, args)),
    tn: (id, plural, n, ...args) =>
      translate(resolver, view, { context: undefined, id, plural: plural ?? id, n, args }),
    tnp: (context, id, plural, n, ...args) =>
      translate(resolver, view, { context, id, plural: plural ?? id, n, args }),
    select: (key, variants, ...args) =>
      translateVarying(resolver, view, () => selectCalls(key, variants, args)),
    ordinal: (n, variants, ...args) =>
      translateVarying(resolver, view, ordinalCalls(resolver, n, variants, args)),
  };
}

/**
 * Where a translator keeps its resolver, for rich text. A property survives spreading, and a
 * registered symbol a second copy of this package in one bundle.
 */
export const RESOLVER: unique symbol = /* @__PURE__ */ Symbol.for("intl-printf.resolver");

export function resolverOf(translator: object): Resolver {
  const resolver = (translator as { [RESOLVER]?: Resolver } | undefined)?.[RESOLVER];
  if (resolver) return resolver;
  throw new TypeError(
    "the translator must be from createTranslator() or a localizer; await it if it is a promise",
  );
}
