// What `import` prints: figures for each catalog, and each message that it did not take whole.

import { type Fate, groupBy, type Outcome } from "../exchange/offers.js";
import { printable } from "../syntax/quotation.js";

/** What became of one catalog. */
export interface CatalogImport {
  readonly path: string;
  readonly language: string;
  readonly outcomes: readonly Outcome[];
  readonly state: "created" | "updated" | "unchanged";
}

const FATES: readonly Fate[] = ["taken", "partly taken", "fuzzy", "kept", "left out"];
const WORST_FIRST: readonly Fate[] = ["fuzzy", "kept", "left out", "partly taken", "taken"];

/** A message that went to several entries counts once, by the one that fared worst. */
function byMessage(outcomes: readonly Outcome[]): Outcome[] {
  return [...groupBy(outcomes, ({ origin }) => origin).values()].map((own) => {
    const [worst] = WORST_FIRST.flatMap((fate) => own.filter((one) => one.fate === fate)) as [
      Outcome,
    ];
    const isPartial = worst.fate === "left out" && own.some(({ fate }) => fate !== "left out");
    return isPartial ? { ...worst, fate: "partly taken" } : worst;
  });
}

function summaryOf({ path, outcomes, state }: CatalogImport): string {
  const byFate = groupBy(outcomes, ({ fate }) => fate);
  const figures = FATES.filter((fate) => fate === "taken" || byFate.has(fate)).map(
    (fate) => `${byFate.get(fate)?.length ?? 0} ${fate}`,
  );
  return `${path}: ${figures.join(", ")} (${state})`;
}

/**
 * What is the same in several languages is said once, since most reasons lie in the source.
 * @example describeImports([{ path: "de.po", language: "de", outcomes: [], state: "unchanged" }]);
 */
export function describeImports(imports: readonly CatalogImport[]): string {
  const settled = imports.map((one) => ({ ...one, outcomes: byMessage(one.outcomes) }));
  const shortfalls = FATES.filter((fate) => fate !== "taken").flatMap((wanted) =>
    settled.flatMap(({ language, outcomes }) =>
      outcomes.filter(({ fate }) => fate === wanted).map((outcome) => ({ ...outcome, language })),
    ),
  );
  const alike = groupBy(
    shortfalls,
    ({ fate, origin, reason }) => `${fate} ${origin.name} ${reason}`,
  );
  const details = [...alike.values()].map((same) => {
    const [{ fate, origin, reason }] = same as [Outcome & { language: string }];
    const languages = [...new Set(same.map(({ language }) => language))];
    const isAll = languages.length === imports.length && imports.length > 1;
    return `${fate} (${isAll ? "all" : languages.join(", ")}): ${origin.name}: ${reason}`;
  });
  return [...details, ...settled.map(summaryOf)].map((line) => `${printable(line)}\n`).join("");
}
