// What a name means, however it is spelled. Likely subtags come from the host's Intl.Locale, since
// CLDR has thousands. A malformed name gives undefined.

import { canonicalName } from "./aliases.js";
import { memoize } from "./memo.js";

export interface Identity {
  /** As it was spelled. */
  readonly name: string;
  readonly language: string;
  /** The likely one, if the name has none. Undefined for a language that CLDR does not know. */
  readonly script: string | undefined;
  readonly region: string | undefined;
  /** Where the language is likeliest to be written in that script. */
  readonly homeRegion: string | undefined;
  readonly variant: string | undefined;
}

function locale(...subtags: (string | undefined)[]): Intl.Locale {
  return new Intl.Locale(subtags.filter(Boolean).join("-"));
}

function identify(name: string): Identity | undefined {
  const parts = canonicalName(name);
  // `und` is "undetermined", which likely subtags would turn into English.
  if (!parts || parts.language === "und") return undefined;
  // The host knows the aliases that our table leaves out.
  const given = locale(parts.language, parts.script, parts.region);
  const { script } = given.maximize();
  return {
    name,
    // CLDR keeps these two apart, but catalogs use either for Bokmål.
    language: given.language === "no" ? "nb" : given.language,
    script,
    region: given.region,
    homeRegion: locale(given.language, script).maximize().region,
    variant: parts.variant,
  };
}

export const identityOf: (name: string) => Identity | undefined = /* @__PURE__ */ memoize(identify);
