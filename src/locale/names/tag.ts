// What a locale name tells of its language: the BCP 47 tag, and the direction of writing. Neither
// depends on the host, and neither throws.

import { LTR_NAMES, RTL_NAMES, RTL_SCRIPTS } from "../../../locales/generated/directions.js";
import { memoize } from "../memo.js";
import { canonicalName } from "./aliases.js";

/** What BCP 47 allows as a variant. `Intl` refuses others, such as the `quot` of `en@quot`. */
const VARIANT = /^([a-z\d]{5,8}|\d[a-z\d]{3})$/;
const EXTENSION_VALUE = /^[a-z\d]{3,8}$/;

function spellTag(name: string): string | undefined {
  const parts = canonicalName(name);
  if (!parts) return undefined;
  const { language, script, region, variant = "", numberingSystem = "", calendar } = parts;
  const subtags = [language, script, region].filter(Boolean);
  if (VARIANT.test(variant)) subtags.push(variant);
  const keywords = calendar ? ["ca", calendar] : [];
  if (EXTENSION_VALUE.test(numberingSystem)) keywords.push("nu", numberingSystem);
  if (keywords.length > 0) subtags.push("u", ...keywords);
  return subtags.join("-");
}

function isRightToLeft(name: string): boolean {
  const parts = canonicalName(name);
  if (!parts) return false;
  const { language, script, region } = parts;
  if (script) return RTL_SCRIPTS.split(" ").includes(script);
  const regional = `${language}-${region}`;
  if (LTR_NAMES.split(" ").includes(regional)) return false;
  return RTL_NAMES.split(" ").some((listed) => listed === regional || listed === language);
}

/** A name as a tag that `Intl` takes: `sr_RS@latin` is `sr-Latn-RS`. Undefined if malformed or C. */
export const languageTag: (name: string) => string | undefined = /* @__PURE__ */ memoize(spellTag);

/** By the script that the name gives, or else the one that is likely for its language and region. */
export const directionOf: (name: string) => "ltr" | "rtl" = /* @__PURE__ */ memoize((name) =>
  isRightToLeft(name) ? "rtl" : "ltr",
);
