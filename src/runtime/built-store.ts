// A language's module → a store, and the guard that goes by what the build found.

import { selectForm } from "../catalog/plural-rules/rule.js";
import { planIfValid } from "../translate/plurals/source-forms.js";
import type { Entry } from "../translate/printing/reports.js";
import type { Guard } from "../translate/printing/resolver-parts.js";
import { createStore, type FractionForms, type Store } from "../translate/printing/store.js";
import type { BuiltCatalog } from "./module-format.js";

interface BuiltEntry extends Entry {
  readonly isText?: boolean | undefined;
}

export const BUILT_GUARD: Guard = {
  vetFormat: (translation, _source, planner, { isText }: BuiltEntry) =>
    (!isText && planIfValid(translation, planner)) || "it does not suit the source as a format",
};

export function builtStore(catalog: BuiltCatalog): Store {
  const { groups, language, fractions } = catalog;
  const entries = groups.flatMap(({ context, isText, messages }) =>
    Object.entries(messages).map(
      ([id, forms]): BuiltEntry => ({ context, id, translations: [forms].flat(), isText }),
    ),
  );
  return createStore(entries, language, {
    ofCount: (count) => selectForm(catalog, BigInt(count)),
    ofFractions: (category) => fractions[category] ?? (fractions.other as FractionForms),
  });
}
