// Gives a resolver the public shape of a translator.

import { render } from "../../format/engine.js";
import { type Part, renderParts } from "../../format/parts.js";
import type { Translator } from "../translator-types.js";
import { messageFunctions, RESOLVER } from "./message-functions.js";
import { lookUp } from "./resolver.js";
import type { Resolver, View } from "./resolver-parts.js";

export const TEXT: View<string> = { show: render };
const PARTS: View<Part[]> = { show: renderParts };

export function translatorOf(
  resolver: Resolver,
  { td, direction, localeName }: Pick<Translator<false>, "td" | "direction" | "localeName">,
): Translator<false> {
  const { t, tn, tp, tnp, select, ordinal } = messageFunctions(resolver, TEXT);
  const translator: Translator<false> & { [RESOLVER]: Resolver } = {
    t,
    tn,
    tp,
    tnp,
    select,
    ordinal,
    td,
    parts: Object.freeze(messageFunctions(resolver, PARTS)),
    gettext: (id) => lookUp(resolver, { context: undefined, id, plural: undefined }),
    pgettext: (context, id) => lookUp(resolver, { context, id, plural: undefined }),
    ngettext: (id, plural, n) =>
      lookUp(resolver, { context: undefined, id, plural: plural ?? id }, n),
    npgettext: (context, id, plural, n) =>
      lookUp(resolver, { context, id, plural: plural ?? id }, n),
    language: resolver.language,
    direction,
    localeName,
    [RESOLVER]: resolver,
  };
  return Object.freeze(translator);
}
