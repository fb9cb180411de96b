// Finds catalogs on disk by GNU gettext's rules. A missing catalog is no error; a broken one is.

import { statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Catalog } from "../catalog/catalog.js";
import { CatalogError } from "../catalog/catalog-error.js";
import { environmentLocale } from "../locale/environment.js";
import { isCLocale, parseLocaleName } from "../locale/name.js";
import { isRecord } from "../locale/resolution.js";
import { printable, quote } from "../syntax/quotation.js";
import { createTranslator } from "../translate/translator.js";
import type { Translator, TranslatorOptions } from "../translate/translator-types.js";
import { readCatalogFile } from "./catalog-files.js";

/**
 * With no `locale`, or with a record, the languages come from the environment.
 * @example loadTranslator({ domain: "shop", directory: "locale", locale: ["de-AT", "fr"] });
 */
export interface LoadOptions extends Omit<TranslatorOptions, "catalogs"> {
  /** The catalogs' file name, without `.mo` or `.po`. */
  readonly domain: string;
  /** Holds `<locale>/LC_MESSAGES/`. */
  readonly directory: string | URL;
  /** The language of the msgids, at which the search stops. `en` if absent. */
  readonly sourceLanguage?: string | undefined;
}

function environmentLanguages(): string[] {
  const locale = environmentLocale("LC_MESSAGES");
  const list = process.env.LANGUAGE?.split(":").filter(Boolean) ?? [];
  return list.length && !isCLocale(locale) ? list : [locale];
}

/** The folders for a name, best first. They are built from its subtags, so none can lead out. */
function foldersOf(name: string): string[] {
  const { language, script, region } = parseLocaleName(name) ?? {};
  if (!language) return [];
  const modifiers: Record<string, string> = { Latn: "latin", Cyrl: "cyrillic", Deva: "devanagari" };
  const modifier = /@([\w-]{1,32})$/.exec(name)?.[1] ?? modifiers[script ?? ""];
  const withRegion = (base: string): string[] => (region ? [`${base}_${region}`, base] : [base]);
  return [
    ...(modifier ? withRegion(language).map((base) => `${base}@${modifier}`) : []),
    ...(script ? withRegion(`${language}_${script}`) : []),
    ...withRegion(language),
  ];
}

/** Undefined if there is no such file. */
function readIfPresent(path: string): Catalog | undefined {
  try {
    return readCatalogFile(path);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === "ENOENT" || code === "ENOTDIR") return undefined;
    if (error instanceof CatalogError) error.message = `${printable(path)}: ${error.message}`;
    throw error;
  }
}

/**
 * Makes a translator from `directory/<locale>/LC_MESSAGES/<domain>.mo`, or else `.po`.
 * @example const { t } = loadTranslator({ domain: "shop", directory: "/usr/share/locale" });
 */
export function loadTranslator(options: LoadOptions & { dialect?: undefined }): Translator;
export function loadTranslator(options: LoadOptions): Translator<false>;
export function loadTranslator(options: LoadOptions): Translator<boolean> {
  const { domain, directory: place, sourceLanguage = "en", locale } = options;
  if (typeof domain !== "string" || !/^[^/\\\0]+$/.test(domain)) {
    throw new TypeError(`the domain must be a file name, not ${quote(`${domain}`)}`);
  }
  const directory = typeof place === "string" ? place : fileURLToPath(place);
  if (!statSync(directory, { throwIfNoEntry: false })?.isDirectory()) {
    throw new CatalogError(`the catalog directory ${printable(directory)} does not exist`);
  }

  const folders = new Set<string>();
  const names = !locale || isRecord(locale) ? environmentLanguages() : [locale].flat().map(String);
  for (const name of names) {
    if (isCLocale(name)) break;
    const language = parseLocaleName(name)?.language;
    for (const folder of foldersOf(name)) folders.add(folder);
    if (language && language === parseLocaleName(sourceLanguage)?.language) break;
  }
  const catalogs = [...folders].flatMap((folder) => {
    const base = join(directory, folder, "LC_MESSAGES", domain);
    return readIfPresent(`${base}.mo`) ?? readIfPresent(`${base}.po`) ?? [];
  });
  return createTranslator({
    ...options,
    catalogs,
    locale: locale || environmentLocale("LC_NUMERIC"),
  });
}
