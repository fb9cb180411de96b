// Takes a BCP 47 or POSIX locale name apart. Everything comes out in lower case.

export interface LocaleName {
  readonly language: string;
  readonly script: string | undefined;
  readonly region: string | undefined;
  /** The value of `-u-nu-`. */
  readonly system: string | undefined;
}

const MODIFIER_SCRIPTS: Readonly<Record<string, string>> = {
  "@latin": "latn",
  "@cyrillic": "cyrl",
  "@devanagari": "deva",
};

/** Whether `name` is C or POSIX, with or without a charset. */
export function isCLocale(name: string): boolean {
  return /^(c|posix)(\.|$)/i.test(name);
}

export function parseLocaleName(name: string): LocaleName | undefined {
  const match =
    /^([a-z]{2,3})(?:-[a-z]{3})?(?:-([a-z]{4}))?(?:-([a-z]{2}|\d{3}))?((?:-\w{1,8}){0,32})(?:\.[\w-]+)?(@[\w-]+)?$/.exec(
      name.toLowerCase().replace(/_/g, "-"),
    );
  if (!match) return undefined;
  const [, language = "", script, region, extensions = "", modifier = ""] = match;
  const system = /(?<!-x(?:-.*)?)-u(?:-\w{2,})*?-nu-(\w+)/.exec(extensions)?.[1];
  return { language, script: script ?? MODIFIER_SCRIPTS[modifier], region, system };
}
