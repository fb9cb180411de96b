// Replaces the outdated and alternative subtags of a name, by CLDR's aliases.

import { LANGUAGE_ALIASES, REGION_ALIASES } from "../../../locales/generated/aliases.js";
import { memoize } from "../memo.js";
import { type LocaleName, parseLocaleName } from "./parser.js";

function replaceLanguage(name: LocaleName): LocaleName {
  // An alias such as no-nynorsk takes in the variant, and so does the cmn of zh-cmn.
  const isOwnAlias = LANGUAGE_ALIASES[name.variant ?? ""] === name.language;
  const ofVariant = isOwnAlias
    ? name.language
    : LANGUAGE_ALIASES[`${name.language}-${name.variant}`];
  const replacement = parseLocaleName(ofVariant ?? LANGUAGE_ALIASES[name.language] ?? "");
  if (!replacement) return name;
  return {
    ...name,
    language: replacement.language,
    script: name.script ?? replacement.script,
    region: name.region ?? replacement.region,
    variant: ofVariant ? undefined : name.variant,
  };
}

/** The parts of a name as CLDR spells them: `iw` is `he`, `prs` is `fa-AF`, `de-756` is `de-CH`. */
export const canonicalName: (name: string) => LocaleName | undefined = /* @__PURE__ */ memoize(
  (name) => {
    const parts = parseLocaleName(name);
    if (!parts) return undefined;
    const region = parts.region && (REGION_ALIASES[parts.region] ?? parts.region);
    return replaceLanguage({ ...parts, region });
  },
);
