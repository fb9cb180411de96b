// The locale for the numbers and dates within a catalog's sentences: the catalog's language and
// script, with the reader's region and preferences.

import { canonicalName } from "./names/aliases.js";
import { identityOf, languageOf } from "./names/identity.js";
import { spellTag } from "./names/spelling.js";
import { languageTag } from "./names/tag.js";

/** Both are BCP 47 tags or other names. A malformed `catalog` leaves the reader's locale as it is. */
export function localeUnder(catalog: string, reader: string): string | undefined {
  const tag = languageTag(reader);
  if (tag === languageTag(catalog)) return tag;
  const script = identityOf(catalog)?.script;
  const isSameLanguage = languageOf(catalog) === languageOf(reader);
  if (isSameLanguage && identityOf(reader)?.script === script) return tag;

  const own = canonicalName(catalog);
  const theirs = canonicalName(reader);
  if (!own || !theirs) return tag;
  const region = isSameLanguage ? theirs.region : (own.region ?? theirs.region);
  const parts = {
    ...theirs,
    language: own.language,
    script: undefined,
    region,
    variant: own.variant,
  };
  const isImplied = !isSameLanguage && identityOf(spellTag(parts))?.script === script;
  return spellTag(isImplied ? parts : { ...parts, script });
}

/** `Intl` falls from zh-US to zh, and so to the other script, unless that is spelled out: zh-Hant-US. */
export function withRegionsScript(tag: string): string {
  const parts = canonicalName(tag);
  const script = identityOf(tag)?.script;
  return parts && script !== identityOf(parts.language)?.script
    ? spellTag({ ...parts, script })
    : tag;
}
