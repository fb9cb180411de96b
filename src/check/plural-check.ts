// Tries a catalog's plural rule on 0 to 1,000, as msgfmt does.

import type { Catalog } from "../catalog/catalog.js";
import { parsePluralForms, writtenRule } from "../catalog/plural-rule.js";

export interface RuleReport {
  /** Undefined if the header does not say. */
  readonly forms: number | undefined;
  /** By form: the first few numbers that pick it. Undefined if the rule is no good. */
  readonly examples?: ReadonlyMap<number, readonly number[]>;
  readonly problem?: string;
}

/** A form that this many of the numbers pick must show every argument. */
export const OFTEN = 5;

const ADVICE = 'For two forms as in English it reads "Plural-Forms: nplurals=2; plural=n != 1;".';

export function examineRule(catalog: Catalog, hasPlurals: boolean): RuleReport {
  const { forms: count, expression } = writtenRule(catalog);
  const forms = count === undefined ? undefined : Number(count);
  const rule = parsePluralForms(catalog);
  if (!rule) {
    // As for msgfmt, half a rule does no harm while nothing needs it.
    const isWhole =
      expression !== undefined && /nplurals/i.test(`${catalog.headerEntry?.translations}`);
    if (!isWhole && !hasPlurals) return { forms };
    const state = count === undefined && expression === undefined ? "is missing" : "cannot be read";
    return { forms, problem: `the Plural-Forms line of the header ${state}. ${ADVICE}` };
  }
  const examples = new Map<number, number[]>();
  for (let n = 0; n <= 1000; n++) {
    let form: number;
    try {
      form = Number(rule.evaluate(n));
    } catch {
      return {
        forms,
        problem: `the plural rule divides by zero for n = ${n}. Correct the Plural-Forms line.`,
      };
    }
    if (form >= rule.forms) {
      return {
        forms,
        problem: `the plural rule picks form ${form} for n = ${n}, but nplurals=${forms} allows only 0 to ${rule.forms - 1}. Correct the Plural-Forms line.`,
      };
    }
    const numbers = examples.get(form) ?? [];
    if (numbers.length < OFTEN) examples.set(form, [...numbers, n]);
  }
  return { forms, examples };
}
