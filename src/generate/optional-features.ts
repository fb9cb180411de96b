// Which features of the runtime a template's messages and languages need. A bundler drops the others.

import { LOCAL_FIELD } from "../date/date-locale.js";
import { hasOwnCharacters, isInProse } from "../format/addresses.js";
import { floatConversions, rareConversions } from "../format/printers/conversion-groups.js";
import { planStandard } from "../format/standard-grammar.js";
import type { BuiltLanguage } from "../runtime/module-format.js";
import { planIfValid } from "../translate/plurals/source-forms.js";

/** By their names in `intl-printf/runtime`. */
export type Feature = "floats" | "rare" | "addresses" | "calendars";

export function featuresOfFormats(texts: readonly string[]): Feature[] {
  const [floats, rare] = [floatConversions(), rareConversions()];
  const features = new Set<Feature>();
  for (const text of texts) {
    const plan = text.includes("%") ? planIfValid(text, planStandard) : undefined;
    if (!plan) continue;
    for (const step of plan.directives) {
      if (Object.hasOwn(floats, step.conversion)) features.add("floats");
      if (Object.hasOwn(rare, step.conversion)) features.add("rare");
      if (LOCAL_FIELD.test(`${step.argument}`)) features.add("calendars");
      if (!isInProse(step, plan)) features.add("addresses");
    }
  }
  return [...features];
}

/** In a language with marks or digits, a message that the template lacks must keep its addresses whole too. */
export function featuresOfLanguage({ direction, numbers }: BuiltLanguage): Feature[] {
  return direction === "rtl" || Object.values(numbers).some(hasOwnCharacters) ? ["addresses"] : [];
}

/** As members of the index module's object. */
export function featureMembers(features: readonly Feature[], hasDates: boolean): string[] {
  const groups = (["floats", "rare"] as const).filter((group) => features.includes(group));
  return [
    `conversions: [${groups.map((group) => `runtime.${group}`).join(", ")}]`,
    ...(hasDates
      ? [`dates: runtime.builtDates(${features.includes("calendars") ? "runtime.calendars" : ""})`]
      : []),
    ...(features.includes("addresses") ? ["addresses: runtime.addresses"] : []),
  ];
}
