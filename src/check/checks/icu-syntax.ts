// Tells a PO file in ICU MessageFormat, as Lingui writes it. Its placeholders are text to us, so it
// would pass every check while nothing in it was compared.

import type { Catalog, CatalogEntry } from "../../catalog/catalog.js";
import { isFormatFlag } from "../../catalog/po/entry.js";
import { type Finding, warning } from "../diagnostic.js";

/** As in `{count, plural,` and `{sum, number}`. A bare `{name}` is many a library's. */
const TYPED_ARGUMENT =
  /(?<!\{)\{\s*\w+\s*,\s*(?:(?:plural|select|selectordinal)\s*,|(?:number|date|time)\s*[,}])/;

/**
 * Whether a text has an argument that only ICU writes so.
 * @example hasIcuArgument("{n, plural, other {# files}}"); // true
 */
export function hasIcuArgument(text: string): boolean {
  return TYPED_ARGUMENT.test(text);
}

/**
 * Whether the header says that Lingui wrote the file.
 * @example isByLingui(parseCatalog(bytes));
 */
export function isByLingui({ headers }: Pick<Catalog, "headers">): boolean {
  return /lingui/i.test(headers["x-generator"] ?? "");
}

function isIcuEntry({ id, translations, flags }: CatalogEntry): boolean {
  const formats = flags.filter(isFormatFlag);
  if (formats.length > 0) return formats.some((flag) => flag.startsWith("icu-"));
  return hasIcuArgument(id) || translations.some(hasIcuArgument);
}

/**
 * A file that was once Lingui's, and has been merged with a template of ours, is ours.
 * @example isInIcu(parseCatalog('msgid "{n, number}"\nmsgstr ""')); // true
 */
export function isInIcu(catalog: Pick<Catalog, "headers" | "entries">): boolean {
  const { entries } = catalog;
  if (entries.some(isIcuEntry)) return true;
  return (
    isByLingui(catalog) &&
    entries.length > 0 &&
    !entries.some(({ flags }) => flags.some(isFormatFlag))
  );
}

/**
 * One warning for the whole catalog.
 * @example icuFault(parseCatalog(bytes))?.code; // "foreign-syntax"
 */
export function icuFault(catalog: Catalog): Finding | undefined {
  if (!isInIcu(catalog)) return undefined;
  const problem = "this catalog has messages in ICU syntax, which cannot be checked or formatted";
  return warning(
    "foreign-syntax",
    `${problem}. Take them into a catalog of ours with intl-printf import.`,
  );
}
