import { NAMES } from "../../locales/names.js";

/**
 * The names of all CLDR locales, sorted. Many other names resolve to one of them.
 * @example availableLocales().includes("de-CH"); // true
 */
export function availableLocales(): string[] {
  return NAMES.split(" ");
}
