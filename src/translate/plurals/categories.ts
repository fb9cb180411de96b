// CLDR's plural categories, from the host's Intl.PluralRules. Only fractions and source languages
// other than English need them.

import { memoize } from "../../locale/memo.js";
import { languageTag } from "../../locale/names/tag.js";
import { isFraction, type Quantity } from "./quantity.js";

export type Categorize = (quantity: Quantity) => string;

/** `Intl.PluralRules` takes no more on every host. */
const MOST_PLACES = 20;
/** No rule looks further than at the remainder by a million, and whether there is more. */
const MILLION = 1_000_000n;

function magnitudeOf(quantity: Quantity): number {
  if (isFraction(quantity)) return quantity.magnitude;
  return typeof quantity === "bigint" ? Number(MILLION + (quantity % MILLION)) : quantity;
}

function createCategorize(language: string): Categorize | undefined {
  const tag = languageTag(language);
  // Some small engines have no Intl.PluralRules at all.
  if (!tag || !globalThis.Intl?.PluralRules?.supportedLocalesOf(tag).length) return undefined;
  const rulesByPlaces: Intl.PluralRules[] = [];
  return (quantity) => {
    const places = isFraction(quantity) ? Math.min(quantity.places, MOST_PLACES) : 0;
    rulesByPlaces[places] ??= new Intl.PluralRules(tag, {
      minimumFractionDigits: places,
      maximumFractionDigits: places,
    });
    return rulesByPlaces[places].select(magnitudeOf(quantity));
  };
}

/** Undefined for a language that the host lacks. */
export const categorizerOf: (language: string) => Categorize | undefined =
  /* @__PURE__ */ memoize(createCategorize);
