// A request → the catalogs that serve it and the locale of its numbers, by the matcher that is given.

import { remember } from "../../locale/memo.js";
import { isCLocale } from "../../locale/names/parser.js";
import { wantedNames, withoutRefused } from "../../locale/names/wanted.js";

/** What serves one wanted name. */
export interface Match {
  /** Best first. The source text alone may serve a name of its own language. */
  readonly languages: readonly string[];
  /** BCP 47: what numbers and dates follow. */
  readonly locale: string;
  /** Whether the name is in the source's language, at which the search ends, as GNU gettext's does. */
  readonly isSource?: boolean | undefined;
}

export interface Matcher {
  readonly match: (name: string, available: readonly string[]) => Match | undefined;
  /** The tag of a catalog, with its script. */
  readonly fullTagOf: (language: string) => string;
  /** For a reader whom nothing serves. */
  readonly sourceLocale: string;
}

export interface Choice {
  /** The catalogs to try, best first. */
  readonly languages: readonly string[];
  /** For each of those, what its dates follow. */
  readonly dateLocales: readonly string[];
  /** What numbers follow, and dates in the source text. */
  readonly locale: string;
}

export function choose(header: string, available: readonly string[], matcher: Matcher): Choice {
  const acceptable = withoutRefused(header, available, matcher.fullTagOf);
  const locales = new Map<string, string>();
  let locale: string | undefined;
  for (const name of wantedNames(header)) {
    if (isCLocale(name)) break;
    const match = matcher.match(name, acceptable);
    if (!match) continue;
    locale ??= match.locale;
    for (const language of match.languages) {
      if (!locales.has(language)) locales.set(language, match.locale);
    }
    if (match.isSource) break;
  }
  return {
    languages: [...locales.keys()],
    dateLocales: [...locales.values()],
    locale: locale ?? matcher.sourceLocale,
  };
}

/** Makes the translator for a choice, of its loaded catalogs. */
export type TranslatorFactory<Loaded, Made> = (
  choice: Choice,
  catalogs: readonly Loaded[],
  timeZone: string | undefined,
) => Made;

/** Requests that come to the same choice and zone share a translator. */
export function sharing<Loaded, Made>(
  create: TranslatorFactory<Loaded, Made>,
): TranslatorFactory<Loaded, Made> {
  const translators = new Map<string, Made>();
  return (choice, catalogs, timeZone) => {
    const key = JSON.stringify([choice, timeZone]);
    return translators.get(key) ?? remember(translators, key, create(choice, catalogs, timeZone));
  };
}
