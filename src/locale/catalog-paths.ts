// Tells a catalog's language and domain from its path. A path in no layout gives undefined.

import { type LocaleName, parseLocaleName } from "./names/parser.js";
import { lookUpLocale } from "./numbers/lookup.js";

/** `L` is a locale name. Where two files hold the same catalog, the earlier layout wins. */
export const LAYOUTS = ["L/LC_MESSAGES/domain", "L/domain", "L", "domain-L", "domain.L"] as const;
export type Layout = (typeof LAYOUTS)[number];

/** Within a layout, the earlier extension wins. */
export const EXTENSIONS: readonly string[] = ["mo", "po", "json"];

interface Reading {
  readonly layout: Layout;
  /** Spelled as in the path. */
  readonly language: string;
  /** Undefined in the layout `L`. */
  readonly domain: string | undefined;
}

export interface CatalogPlace extends Reading {
  readonly extension: string;
}

/** The families of charsets in locale names. It tells `de.UTF-8` from `de.backup`. */
export const CHARSET = /\.(utf|iso|euc|gb|big5|koi|cp|sjis|tis)[^.]*$/i;

/** The groups are the stem and the extension. */
const FILE_NAME = /^(.+)\.(\w+)$/;

/** Also the codes of Bini and, once, of Sardinian, but hardly ever meant so. */
const COMMON_FOLDERS = ["bin", "src"];

/** Those that the names of catalogs give, for a host that has no names. */
const COMMON_SCRIPTS = ["Arab", "Cyrl", "Deva", "Guru", "Hans", "Hant", "Latn"];

function hostHasName(type: "language" | "script", code: string): boolean {
  if (!globalThis.Intl?.DisplayNames) return COMMON_SCRIPTS.includes(code);
  return new Intl.DisplayNames("en", { type, fallback: "none" }).of(code) !== undefined;
}

/** What is known of a file besides its path. */
export interface Hints {
  /** It settles a name that can be read in two ways. */
  readonly domain?: string | undefined;
  /** Its Language header. A language that this repeats need not be a known one. */
  readonly stated?: string | undefined;
}

export function isWellFormed(name: string): boolean {
  return parseLocaleName(name) !== undefined && (!name.includes(".") || CHARSET.test(name));
}

/** `app` and `my-shop` are well-formed too, so the subtags must be ones that CLDR has a name for. */
function isLanguageName(name: string, stated = ""): boolean {
  if (!isWellFormed(name)) return false;
  const { language, script } = parseLocaleName(name) as LocaleName;
  if (script && !hostHasName("script", script)) return false;
  if (language === parseLocaleName(stated)?.language) return true;
  return lookUpLocale(language) !== undefined || hostHasName("language", language);
}

export function isLanguageFolder(name: string, stated?: string): boolean {
  return isLanguageName(name, stated) && !COMMON_FOLDERS.includes(name);
}

/** Each way to read a file name, less its extension, as a language with or without a domain. */
function readingsOf(stem: string, stated: string | undefined): Reading[] {
  const readings: Reading[] = [{ layout: "L", language: stem, domain: undefined }];
  for (const { 0: separator, index } of stem.matchAll(/[-.]/g)) {
    const layout = separator === "-" ? "domain-L" : "domain.L";
    readings.push({ layout, language: stem.slice(index + 1), domain: stem.slice(0, index) });
  }
  return readings.filter(
    ({ language, domain }) => domain !== "" && isLanguageName(language, stated),
  );
}

/** Language codes that also end the names of domains, as in `sign-in` and `how-to`. */
const ENGLISH_WORDS = ["am", "an", "as", "be", "in", "is", "it", "my", "no", "or", "so", "to"];

/** `sign-in-de` is not Indonesian in Germany, though `app-it-it` is Italian in Italy. */
function startsWithWord({ language, domain }: Reading): boolean {
  const [first = "", second = first] = language.split("-");
  const isWord = ENGLISH_WORDS.includes(first) && second !== first;
  return (
    isWord && domain !== undefined && isLanguageName(second) && second === second.toLowerCase()
  );
}

function readFileName(stem: string, { domain, stated }: Hints): Reading | undefined {
  const readings = readingsOf(stem, stated);
  const ofDomain = readings.find((reading) => domain !== undefined && reading.domain === domain);
  // `it-tools-de` is the German of it-tools, and not Italian in the variant tools-de.
  const variantLength = ({ language }: Reading) => parseLocaleName(language)?.variant?.length ?? 0;
  const likely = readings.filter((reading) => !startsWithWord(reading));
  return ofDomain ?? likely.sort((a, b) => variantLength(a) - variantLength(b))[0];
}

function readPath(folders: string[], stem: string, hints: Hints): Reading | undefined {
  const [parent = "", grandparent = ""] = [...folders].reverse();
  // Nothing but a language stands before LC_MESSAGES, so it need not be a known one.
  if (parent === "LC_MESSAGES" && isWellFormed(grandparent)) {
    return { layout: "L/LC_MESSAGES/domain", language: grandparent, domain: stem };
  }
  if (isLanguageFolder(parent, hints.stated))
    return { layout: "L/domain", language: parent, domain: stem };
  return readFileName(stem, hints);
}

/**
 * Reads the end of a path, which may have either kind of slash. Give it from the catalogs' folder
 * on where you can: in `/home/it/de.po`, `it` passes for the language.
 */
export function placeOf(path: string, hints: Hints = {}): CatalogPlace | undefined {
  const folders = path.split(/[/\\]/);
  const [, stem, extension = ""] = FILE_NAME.exec(folders.pop() ?? "") ?? [];
  const isHidden = stem?.startsWith(".") && stem !== hints.domain;
  if (!stem || isHidden || !EXTENSIONS.includes(extension)) return undefined;
  const reading = readPath(folders, stem, hints);
  return reading && { ...reading, extension };
}
