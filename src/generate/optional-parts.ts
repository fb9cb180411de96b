// Which parts of the runtime a template's messages and languages need. A bundler drops the others.

import type { Catalog } from "../catalog/catalog.js";
import { hasOwnCharacters, isInProse } from "../format/addresses.js";
import { floatConversions, rareConversions } from "../format/printers/conversion-groups.js";
import type { Plan } from "../format/settings.js";
import { planStandard } from "../format/standard-grammar.js";
import type { BuiltLanguage } from "../runtime/module-format.js";
import { DATE_CONTEXT } from "../translate/date-messages.js";
import { planIfValid } from "../translate/plurals/source-forms.js";
import type { ShippedCatalog } from "./shipped-catalog.js";

/** By their names in `intl-printf/runtime`. */
const CONVERSION_GROUPS = { floats: floatConversions, rare: rareConversions };

function plansIn(template: Catalog, catalogs: readonly ShippedCatalog[]): Plan[] {
  const sources = template.entries.flatMap(({ id, plural = "" }) => [id, plural]);
  const translations = catalogs
    .flatMap(({ entries }) => entries)
    .flatMap((entry) => (entry.isText ? [] : entry.translations));
  return [...sources, ...translations].flatMap((text) => planIfValid(text, planStandard) ?? []);
}

/** In such a language, a message that the template lacks must keep its addresses whole too. */
function hasMarksOrDigits({ direction, numbers }: BuiltLanguage): boolean {
  return direction === "rtl" || Object.values(numbers).some(hasOwnCharacters);
}

/** As members of the index module's object. */
export function optionalParts(
  template: Catalog,
  catalogs: readonly ShippedCatalog[],
  languages: readonly BuiltLanguage[],
): string[] {
  const plans = plansIn(template, catalogs);
  const letters = new Set(
    plans.flatMap(({ directives }) => directives.map(({ conversion }) => conversion)),
  );
  const groups = Object.entries(CONVERSION_GROUPS)
    .filter(([, group]) => Object.keys(group()).some((letter) => letters.has(letter)))
    .map(([name]) => `runtime.${name}`);
  const hasAddress = (plan: Plan): boolean =>
    plan.directives.some((step) => !isInProse(step, plan));
  const needs = {
    dates: template.entries.some(({ context }) => context === DATE_CONTEXT),
    addresses: languages.some(hasMarksOrDigits) || plans.some(hasAddress),
  };
  const others = Object.entries(needs).filter(([, isNeeded]) => isNeeded);
  return [
    `conversions: [${groups.join(", ")}]`,
    ...others.map(([name]) => `${name}: runtime.${name}`),
  ];
}
