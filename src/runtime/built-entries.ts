// What the resolver needs of a language's module besides its messages: the forms that numbers take,
// and a guard that goes by what the build found.

import { selectForm } from "../catalog/plural-rules/rule.js";
import { planIfValid } from "../translate/plurals/source-forms.js";
import type { Entry } from "../translate/printing/reports.js";
import type { Guard } from "../translate/printing/resolver-parts.js";
import type { FractionForms, PluralForms } from "../translate/printing/store.js";
import type { BuiltPlurals } from "./module-format.js";

export interface BuiltEntry extends Entry {
  /** It is for the `gettext` four: as a format, it does not suit its source. */
  readonly isText?: boolean | undefined;
}

export const BUILT_GUARD: Guard = {
  vetFormat: (translation, _source, planner, { isText }: BuiltEntry) =>
    (!isText && planIfValid(translation, planner)) || "it does not suit the source as a format",
};

export function builtForms(plurals: BuiltPlurals): PluralForms {
  const { fractions } = plurals;
  return {
    ofCount: (count) => selectForm(plurals, BigInt(count)),
    ofFractions: (category) => fractions[category] ?? (fractions.other as FractionForms),
  };
}
