// The list of locales. It is a file apart, so that only those who ask for it bundle it.

import { NAMES } from "../../../locales/generated/names.js";

/**
 * The names of all CLDR locales, sorted. Many other names resolve to one of them.
 * @example availableLocales().includes("de-CH"); // true
 */
export function availableLocales(): string[] {
  return NAMES.split(" ");
}
