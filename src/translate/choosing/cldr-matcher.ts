// The matcher that knows all of CLDR. A page has a table of its answers instead.

import { localeUnder } from "../../locale/catalog-locale.js";
import { fullTagOf, matchName } from "../../locale/matching.js";
import { languageOf } from "../../locale/names/identity.js";
import { languageTag } from "../../locale/names/tag.js";
import type { Matcher } from "./choice.js";

export function createMatcher(sourceLanguage = "en"): Matcher {
  return {
    match: (name, available) => {
      const languages = matchName(name, available, sourceLanguage);
      const isSource = languageOf(name) === languageOf(sourceLanguage);
      if (languages.length === 0 && !isSource) return undefined;
      return { languages, locale: localeUnder(languages[0] ?? name, name) ?? "C", isSource };
    },
    fullTagOf,
    sourceLocale: languageTag(sourceLanguage) ?? "C",
  };
}
