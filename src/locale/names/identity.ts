// What a name means, however it is spelled. Likely subtags come from the host's Intl.Locale, since
// CLDR has thousands. A malformed name gives undefined.

import { memoize } from "../memo.js";
import { canonicalName } from "./aliases.js";
import { variantSubtags } from "./tag.js";

export interface Identity {
  /** As it was spelled. */
  readonly name: string;
  readonly language: string;
  /** The likely one, if the name has none. Undefined for a language that CLDR does not know. */
  readonly script: string | undefined;
  readonly region: string | undefined;
  /** Where the language is likeliest to be written in that script. */
  readonly homeRegion: string | undefined;
  /** As BCP 47 spells it. */
  readonly variant: string | undefined;
}

/** It does without `Intl`, whose first use takes milliseconds, so sift names by this first. */
export const languageOf: (name: string) => string | undefined = /* @__PURE__ */ memoize((name) => {
  const language = canonicalName(name)?.language;
  // CLDR keeps these two apart, but catalogs use either for Bokmål.
  return language === "no" ? "nb" : language;
});

/** A host with no `Intl.Locale` adds nothing, so there names match by what they spell out. */
const likelySubtags: (tag: string) => Partial<Pick<Identity, "script" | "region">> =
  /* @__PURE__ */ memoize((tag) => {
    if (!globalThis.Intl?.Locale) return {};
    const { script, region } = new Intl.Locale(tag).maximize();
    return { script, region };
  });

function identify(name: string): Identity | undefined {
  const parts = canonicalName(name);
  const language = languageOf(name);
  if (!parts || !language) return undefined;
  const likelyWith = (subtag: string | undefined) =>
    likelySubtags(subtag ? `${language}-${subtag}` : language);
  const likely = likelyWith(parts.region);
  const script = parts.script ?? likely.script;
  return {
    name,
    language,
    script,
    // The host's spelling, since it knows the numeric regions that our aliases leave out.
    region: parts.region && (likely.region ?? parts.region),
    homeRegion: likelyWith(script).region,
    variant: parts.variant && variantSubtags(parts.variant),
  };
}

export const identityOf: (name: string) => Identity | undefined = /* @__PURE__ */ memoize(identify);
