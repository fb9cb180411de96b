// The one place that puts a resolver together and gives it the public shape of a translator. A page
// and a server differ only in what they bring.

import { type Part, renderParts } from "../../format/parts.js";
import type { Translator } from "../translator-types.js";
import { messageFunctions, RESOLVER } from "./message-functions.js";
import { warn } from "./reports.js";
import { lookUp } from "./resolver.js";
import { type Resolver, TEXT, type View } from "./resolver-parts.js";

const PARTS: View<Part[]> = { show: renderParts };

export interface TranslatorMakings
  extends Omit<Resolver, "onError" | "onMissing">,
    Pick<Translator<false>, "direction" | "localeName"> {
  /** As the resolver's, which asks once for each index, and only when a date or a fraction needs it. */
  readonly localeAt: Resolver["localeAt"];
  readonly dates: (resolver: Resolver) => Translator<false>["td"];
}

export interface Handlers {
  readonly onError?: Resolver["onError"] | undefined;
  readonly onMissing?: Resolver["onMissing"];
}

export function assembleTranslator(
  makings: TranslatorMakings,
  { onError = warn, onMissing }: Handlers,
): Translator<false> {
  const { dates, direction, localeName, localeAt } = makings;
  const locales: string[] = [];
  // The makings become the resolver. A copy of them would take longer than all the rest.
  const resolver: Resolver = Object.assign(makings, {
    localeAt: (index: number): string => {
      locales[index] ??= localeAt(index);
      return locales[index];
    },
    onError,
    onMissing,
  });
  const { t, tn, tp, tnp, select, ordinal } = messageFunctions(resolver, TEXT);
  const translator: Translator<false> & { [RESOLVER]: Resolver } = {
    t,
    tn,
    tp,
    tnp,
    select,
    ordinal,
    td: dates(resolver),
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
