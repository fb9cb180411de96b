// The language that one reader's page is in. A choice that cannot be met leaves it as it is; the
// localizer has told `onError` of a load that failed.

import { parseLocaleName } from "../../locale/names/parser.js";
import { spellTag } from "../../locale/names/spelling.js";
import type { ReaderOptions } from "../choosing/requests.js";
import { resolverOf } from "../printing/message-functions.js";
import type { Localizer, Translator } from "../translator-types.js";

/**
 * One reader's translator, and the way to change it. Its functions work detached.
 * @example const translator = useSyncExternalStore(languages.subscribe, () => languages.current);
 */
export interface LanguageSwitch<Typed extends boolean = true> {
  readonly current: Translator<Typed>;
  /** Calls `listener` at once, and after each change. Returns what ends that. */
  readonly subscribe: (listener: (translator: Translator<Typed>) => void) => () => void;
  /**
   * Loads a language, and resolves to whether the page changed to it. It does not if the load
   * failed, if a later choice came first, or if the page is in that language already.
   */
  readonly choose: (tag: string) => Promise<boolean>;
}

function isSameLanguage(name: string, other: string): boolean {
  return parseLocaleName(name)?.language === parseLocaleName(other)?.language;
}

/** `de-CH` for `de`, if one of the reader's names is Swiss German. */
function inReadersRegion(tag: string, readersNames: readonly string[]): string {
  const chosen = parseLocaleName(tag);
  if (!chosen || chosen.region) return tag;
  const own = readersNames
    .map(parseLocaleName)
    .find((name) => name?.language === chosen.language && name.region);
  return own ? spellTag({ ...own, script: chosen.script, variant: chosen.variant }) : tag;
}

/** Node has a `navigator` too, which tells of the server and not of the reader. */
function browserLanguages(): readonly string[] {
  const host = globalThis as { window?: { navigator?: { languages?: readonly string[] } } };
  return host.window?.navigator?.languages ?? [];
}

/**
 * Makes the language switch of one reader. `options` go with each of its requests to the localizer.
 * @example
 * const languages = createSwitch(localizer, await localizer.translator(navigator.languages));
 * await languages.choose("de"); // true, and languages.current is German
 */
export function createSwitch<Typed extends boolean = true>(
  localizer: Localizer<Typed>,
  first: Translator<Typed>,
  options?: ReaderOptions,
): LanguageSwitch<Typed> {
  if (!Array.isArray(localizer?.tags)) {
    throw new TypeError("createSwitch() takes a localizer, and then the first translator");
  }
  resolverOf(first);
  const { tags } = localizer;
  const subscriptions = new Set<{ readonly listener: (translator: Translator<Typed>) => void }>();
  let current = first;
  let choices = 0;

  /** A region may only change numbers and dates: `pt` was not chosen to get the catalog `pt-PT`. */
  async function loadOffered(tag: string): Promise<Translator<Typed> | undefined> {
    const regional = inReadersRegion(tag, [first.localeName ?? "", ...browserLanguages()]);
    const name = tags.includes(regional) ? tag : regional;
    let loaded = await localizer.translator(name, options);
    if (name !== tag && loaded.language !== tag && isSameLanguage(loaded.language, tag)) {
      loaded = await localizer.translator(tag, options);
    }
    return loaded.language === tag ? loaded : undefined;
  }

  /** A name such as `de-CH` or `iw` is met by any catalog, but by the source only in its language. */
  async function loadNearest(name: string): Promise<Translator<Typed> | undefined> {
    const loaded = await localizer.translator(name, options);
    const source = await localizer.translator([], options);
    const isMet = loaded.language !== source.language || isSameLanguage(source.language, name);
    return isMet ? loaded : undefined;
  }

  async function choose(tag: string): Promise<boolean> {
    if (typeof tag !== "string") throw new TypeError('choose() takes a tag, such as "de"');
    const choice = ++choices;
    if (tag === current.language) return false;
    const loaded = await (tags.includes(tag) ? loadOffered(tag) : loadNearest(tag));
    if (choice !== choices || !loaded || loaded === current) return false;
    current = loaded;
    for (const { listener } of subscriptions) listener(current);
    return true;
  }

  function subscribe(listener: (translator: Translator<Typed>) => void): () => void {
    const subscription = { listener };
    listener(current);
    subscriptions.add(subscription);
    return () => void subscriptions.delete(subscription);
  }

  return Object.freeze({
    get current() {
      return current;
    },
    subscribe,
    choose,
  });
}
