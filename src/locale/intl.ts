// What is taken from the host's Intl, and so may differ between hosts.

import { quote } from "../syntax/quotation.js";
import { LocaleError } from "./locale-error.js";
import { isCLocale, parseLocaleName } from "./name.js";

interface Service {
  supportedLocalesOf(locales: string): string[];
}

/** The POSIX `@modifier`s that stand for a script. */
export const SCRIPT_MODIFIERS: readonly (readonly [script: string, modifier: string])[] = [
  ["Latn", "latin"],
  ["Cyrl", "cyrillic"],
  ["Deva", "devanagari"],
];

function wellFormedTag(name: string): string | undefined {
  if (isCLocale(name)) return "en-US";
  const [, language, script, region, system, modifier] = parseLocaleName(name);
  const implied = SCRIPT_MODIFIERS.find(([, known]) => known === modifier)?.[0];
  const subtags = [script ?? implied, region, system && `u-nu-${system}`];
  return language && [language, ...subtags].filter(Boolean).join("-");
}

/** The first of the names that `service` has data for, as a BCP 47 tag. */
export function supportedTag(
  locale: string | Intl.Locale | readonly (string | Intl.Locale)[],
  service: Service,
): string {
  for (const name of [locale].flat()) {
    const tag = wellFormedTag(`${name}`);
    // A name such as "de-u-nu-x" passes our lenient parser, but Intl refuses it.
    try {
      const [supported] = tag ? service.supportedLocalesOf(tag) : [];
      if (supported) return supported;
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
    }
  }
  throw new LocaleError(`Intl has no data for the locale ${quote(`${locale}`)}`);
}
