// What a locale name tells of its language: the BCP 47 tag, and the direction of writing. Neither
// depends on the host, and neither throws.

import { LTR_NAMES, RTL_NAMES, RTL_SCRIPTS } from "../../../locales/generated/directions.js";
import { memoize } from "../memo.js";
import { canonicalName } from "./aliases.js";
import { spellTag, VARIANT } from "./spelling.js";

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
export const languageTag: (name: string) => string | undefined = /* @__PURE__ */ memoize((name) => {
  const parts = canonicalName(name);
  return parts && spellTag(parts);
});

/** A variant as BCP 47 can hold it: `valencia` as it is, and `ao90` in private use, as `x-ao90`. */
export function variantSubtags(variant: string): string {
  if (VARIANT.test(variant)) return variant;
  const subtags = variant.replace(/^x-/, "").match(/[a-z\d]{1,8}/g) ?? ["x"];
  return ["x", ...subtags].join("-");
}

/** The tag that stands for a catalog. Unlike its `languageTag`, it keeps every variant. */
export const catalogTag: (name: string) => string | undefined = /* @__PURE__ */ memoize((name) => {
  const variant = canonicalName(name)?.variant;
  const tag = languageTag(name);
  return variant && !VARIANT.test(variant) ? `${tag}-${variantSubtags(variant)}` : tag;
});

/** By the script that the name gives, or else the one that is likely for its language and region. */
export const directionOf: (name: string) => "ltr" | "rtl" = /* @__PURE__ */ memoize((name) =>
  isRightToLeft(name) ? "rtl" : "ltr",
);
