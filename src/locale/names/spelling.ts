// The parts of a name → its BCP 47 tag, and the shorter names that stand in for it. It needs no table.

import type { LocaleName } from "./parser.js";

/** What BCP 47 allows as a variant. `Intl` refuses others, such as the `quot` of `en@quot`. */
export const VARIANT = /^([a-z\d]{5,8}|\d[a-z\d]{3})$/;
const EXTENSION_VALUE = /^[a-z\d]{3,8}$/;

export function spellTag(parts: LocaleName): string {
  const { language, script, region, variant = "", numberingSystem = "", calendar } = parts;
  const subtags = [language, script, region].filter(Boolean);
  if (VARIANT.test(variant)) subtags.push(variant);
  const keywords = calendar ? ["ca", calendar] : [];
  if (EXTENSION_VALUE.test(numberingSystem)) keywords.push("nu", numberingSystem);
  if (keywords.length > 0) subtags.push("u", ...keywords);
  return subtags.join("-");
}

/** The keys to try in a table, in order. A table lists each name for which this order goes wrong. */
export function fallbackKeys({ language, script, region }: LocaleName): string[] {
  return [
    `${language}-${script}-${region}`,
    `${language}-${script}`,
    `${language}-${region}`,
    language,
  ];
}
