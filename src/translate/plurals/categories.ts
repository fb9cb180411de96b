// CLDR's plural categories, from the host's Intl.PluralRules. Only fractions, ordinals and source
// languages other than English need them.

import { memoize } from "../../locale/memo.js";
import {
  type FaultHandler,
  type MessageKey,
  reportLackOf,
  reportProblem,
} from "../printing/reports.js";
import { isFraction, type Quantity } from "./quantity.js";

export type Categorize = (quantity: Quantity, type?: Intl.PluralRuleType) => string;

/** `Intl.PluralRules` takes no more on every host. */
const MOST_PLACES = 20;
/** No rule looks further than at the remainder by a million, and whether there is more. */
const MILLION = 1_000_000n;

function magnitudeOf(quantity: Quantity): number {
  if (isFraction(quantity)) return quantity.magnitude;
  return typeof quantity === "bigint" ? Number(MILLION + (quantity % MILLION)) : quantity;
}

function createCategorize(tag: string): Categorize | undefined {
  if (!Intl.PluralRules.supportedLocalesOf(tag).length) return undefined;
  const byPlaces: Record<Intl.PluralRuleType, Intl.PluralRules[]> = { cardinal: [], ordinal: [] };
  return (quantity, type = "cardinal") => {
    const places = isFraction(quantity) ? Math.min(quantity.places, MOST_PLACES) : 0;
    const rules = byPlaces[type];
    rules[places] ??= new Intl.PluralRules(tag, {
      type,
      minimumFractionDigits: places,
      maximumFractionDigits: places,
    });
    return rules[places].select(magnitudeOf(quantity));
  };
}

const categorizers = /* @__PURE__ */ memoize(createCategorize);

/** Some small engines have none. */
export function hasPluralRules(): boolean {
  return Boolean(globalThis.Intl?.PluralRules);
}

/** For a BCP 47 tag. Undefined for a language that the host lacks. */
export function categorizerOf(tag: string | undefined): Categorize | undefined {
  return tag && hasPluralRules() ? categorizers(tag) : undefined;
}

/** As in CLDR's root, all is "other" in a language that is unknown. */
export function categoryOf(
  quantity: Quantity,
  tag: string,
  type: Intl.PluralRuleType,
  message: MessageKey,
  onError: FaultHandler,
): string {
  const categorize = categorizerOf(tag);
  if (categorize) return categorize(quantity, type);
  if (!hasPluralRules()) reportLackOf("PluralRules", message, onError);
  // A host has all of CLDR's languages, but FormatJS's polyfill only those whose data was loaded.
  else if ("polyfilled" in Intl.PluralRules) {
    reportProblem(`the polyfill of Intl.PluralRules lacks the data of ${tag}`, message, onError);
  }
  return "other";
}
