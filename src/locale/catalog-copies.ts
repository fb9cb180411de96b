// Tells what editors, merge tools and people leave beside a catalog, such as de-old.po. Any other
// word after a language is its variant, as in de_DE_formal.po.

import { CHARSET, placeOf } from "./catalog-paths.js";

const WORDS =
  "old|new|bak|backup|orig|original|copy|tmp|temp|draft|final|prev|previous|saved|" +
  "base|local|remote|mine|ours|theirs|merged|conflict";

/** A count, a version or a date. Three digits are a region, and de-1996 is a way to spell. */
const NUMBERS = "v?\\d\\d?|20\\d\\d+|\\d{5,}";

/** One or more marks at the end of a name: `-old`, `_LOCAL_4711`, ` - Copy (2)`. */
const MARKS = `([-_. ]+\\(?((${WORDS})([-_]?\\d+)?|${NUMBERS})\\)?)+`;

/** Far more than any marks take. It bounds the search for where they start. */
const LONGEST_END = 64;

function withoutMarks(name: string): string {
  // The 8 of de.UTF-8 counts nothing.
  if (CHARSET.test(name)) return name;
  const marks = new RegExp(`${MARKS}$`, "i").exec(name.slice(-LONGEST_END))?.[0] ?? "";
  return name.slice(0, name.length - marks.length);
}

/**
 * A mark after a language makes a copy. One after a domain does so only beside its original, and not
 * if that very `domain` is wanted or the mark is a bare number: shop-new and iso_3166-1 are domains.
 * @example isCopy("de/shop_BASE_12.po", "shop", (path) => path === "de/shop.po"); // true
 */
export function isCopy(
  path: string,
  domain: string | undefined,
  isPresent: (path: string) => boolean,
): boolean {
  const place = placeOf(path, { domain });
  if (place && withoutMarks(place.language) !== place.language) return true;
  if (domain !== undefined && place?.domain === domain) return false;
  const stem = path.slice(0, path.lastIndexOf("."));
  const marks = stem.slice(withoutMarks(stem).length);
  const original = withoutMarks(stem) + path.slice(stem.length);
  const layout = marks ? placeOf(original)?.layout : undefined;
  if (layout === undefined) return false;
  return layout.endsWith("L") || (/[a-z]{2}|\(/i.test(marks) && isPresent(original));
}
