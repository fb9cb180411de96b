// Asks the translator itself whether it passes a translation over.

import { planStandard } from "../../src/format/standard-grammar.js";
import { createTranslator } from "../../src/gettext.js";
import { argumentUses } from "../../src/syntax/argument-uses.js";

export const COUNTS = [...Array(26).keys(), 100, 101, 102, 111, 1000, 1_000_000];

/** The integer is too large for a `*`, and too small for `%u`. */
const VALUES = { integer: -(2n ** 70n), float: 1.5, string: "x", character: "x", pointer: 1 };

/** Arguments for the source: the most awkward that it takes. Undefined if it is no format. */
export function argumentsFor(ids) {
  try {
    const uses = ids.map(planStandard).flatMap(argumentUses);
    const values = {};
    for (const { argument, kind, role, directive } of uses) {
      const isModest =
        role !== "value" || (kind === "integer" && !/[di]/.test(directive.conversion));
      values[argument] = isModest ? 3 : VALUES[kind];
    }
    if (uses.some(({ argument }) => typeof argument === "string")) return [values];
    const length = Math.max(20, ...uses.map(({ argument }) => argument));
    return Array.from({ length }, (_, index) => values[index + 1] ?? 0);
  } catch {
    return undefined;
  }
}

export function isPassedOver(catalog, ids, args, context = undefined) {
  let isReported = false;
  const onError = () => {
    isReported = true;
  };
  const { t, tn, tp, tnp } = createTranslator({ catalogs: [catalog], onError });
  try {
    const [one, many] =
      context === undefined ? [t, tn] : [tp.bind(null, context), tnp.bind(null, context)];
    if (ids.length === 1) one(ids[0], ...args);
    else for (const n of COUNTS) many(...ids, n, ...args);
  } catch {
    // The source fails on these arguments too, which is no fault of the translation.
    return false;
  }
  return isReported;
}
