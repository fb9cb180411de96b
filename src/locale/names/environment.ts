// Locale names from the process environment, by POSIX's order of precedence.

import { isCLocale } from "./parser.js";

interface Host {
  readonly process?: { readonly env?: Readonly<Record<string, string | undefined>> };
  readonly navigator?: { readonly language?: string };
}

/** The user's locale for one category; the browser's language where there is no process. */
export function environmentLocale(category: "LC_NUMERIC" | "LC_MESSAGES" | "LC_TIME"): string {
  const { process, navigator } = globalThis as Host;
  const env = process?.env;
  const name = env?.LC_ALL || env?.[category] || env?.LANG;
  if (name) return name;
  // Bundlers often leave an empty `process.env` in a page, and Node 21 has a navigator too.
  const isBrowser = !env || "document" in globalThis;
  return isBrowser && navigator?.language ? navigator.language : "C";
}

/**
 * The languages that the user wants messages in, best first. As in GNU gettext, they are the list in
 * `LANGUAGE`, unless the locale is C; else `LC_ALL`, `LC_MESSAGES` or `LANG`.
 * @example const { t } = await localizer.translator(environmentLocales());
 */
export function environmentLocales(): string[] {
  const locale = environmentLocale("LC_MESSAGES");
  const list = (globalThis as Host).process?.env?.LANGUAGE?.split(":").filter(Boolean) ?? [];
  return list.length && !isCLocale(locale) ? list : [locale];
}
