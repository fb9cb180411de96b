// A translator that stands for whichever one is current. It asks at each use, so a framework that
// tracks the asking renders again after a change.

import { RESOLVER, resolverOf } from "../printing/message-functions.js";
import type { Translator } from "../translator-types.js";

export const RICH_FUNCTIONS = ["t", "tn", "tp", "tnp", "select", "ordinal"] as const;
const LOOKUP_FUNCTIONS = ["gettext", "ngettext", "pgettext", "npgettext"] as const;

function forwardTo<Owner, Name extends keyof Owner>(
  owner: () => Owner,
  names: readonly Name[],
): Pick<Owner, Name> {
  const forward =
    (name: Name) =>
    (...args: unknown[]) =>
      (owner()[name] as (...args: unknown[]) => unknown)(...args);
  return Object.fromEntries(names.map((name) => [name, forward(name)])) as Pick<Owner, Name>;
}

/** What is no translator, such as a promise of one, is refused here and not by some component. */
export function followerOf(read: () => Translator<boolean>): Translator {
  const current = (): Translator => {
    const translator = read();
    resolverOf(translator);
    return translator as Translator;
  };
  current();
  return Object.freeze({
    ...forwardTo(current, [...RICH_FUNCTIONS, "td", ...LOOKUP_FUNCTIONS]),
    parts: Object.freeze(forwardTo(() => current().parts, RICH_FUNCTIONS)),
    get language() {
      return current().language;
    },
    get direction() {
      return current().direction;
    },
    get localeName() {
      return current().localeName;
    },
    get [RESOLVER]() {
      return resolverOf(read());
    },
  });
}
