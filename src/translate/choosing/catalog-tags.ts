// The tags of a set of catalogs: what a language switcher lists, and what a translator tells as its
// `language`. Asking for a catalog's tag gives that catalog.

import type { Catalog } from "../../catalog/catalog.js";
import { languageOfCatalog } from "../../locale/catalog-language.js";
import { matchName } from "../../locale/matching.js";
import { catalogTag } from "../../locale/names/tag.js";

/** The locale names of a set of catalogs, and that of the source text. */
export interface LanguageSet {
  readonly languages: readonly string[];
  readonly sourceLanguage?: string | undefined;
}

/**
 * The language of the catalog `name`, as a tag. One that stands before the source text has the source's.
 * Where the header says more than the name but would lead a reader elsewhere, as `pt_BR` does in a
 * pt.po beside pt_BR.po, the name alone counts.
 */
export function tagInSet(name: string, stated: string | undefined, set: LanguageSet): string {
  const { languages, sourceLanguage = "en" } = set;
  const leadsHere = (tag: string | undefined): boolean =>
    tag !== undefined && matchName(tag, languages, sourceLanguage)[0] === name;
  const own = catalogTag(name) as string;
  const fuller = catalogTag(languageOfCatalog(name, stated));
  return [catalogTag(sourceLanguage), fuller].find(leadsHere) ?? own;
}

/** For a language switcher: sorted, and with the source's. */
export function switcherTags(tags: readonly string[], sourceLanguage = "en"): readonly string[] {
  return Object.freeze([...new Set([catalogTag(sourceLanguage) ?? [], tags].flat())].sort());
}

/** A translator takes a catalog's language from its header. */
export function withLanguage(catalog: Catalog, language: string): Catalog {
  if (catalogTag(catalog.headers.language ?? "") === catalogTag(language)) return catalog;
  return { ...catalog, headers: { ...catalog.headers, language } };
}
