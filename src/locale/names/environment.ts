// Locale names from the process environment, by POSIX's order of precedence.

interface Host {
  readonly process?: { readonly env?: Readonly<Record<string, string | undefined>> };
  readonly navigator?: { readonly language?: string };
}

/** The user's locale for one category; the browser's language where there is no process. */
export function environmentLocale(category: "LC_NUMERIC" | "LC_MESSAGES"): string {
  const { process, navigator } = globalThis as Host;
  const env = process?.env;
  const name = env?.LC_ALL || env?.[category] || env?.LANG;
  if (name) return name;
  // Bundlers often leave an empty `process.env` in a page, and Node 21 has a navigator too.
  const isBrowser = !env || "document" in globalThis;
  return isBrowser && navigator?.language ? navigator.language : "C";
}
