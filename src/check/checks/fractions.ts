// Finds a fraction for which `tn` would pass an entry over, since each form that could stand for it
// leaves the number out; or for which it takes a second best, since the form for fractions is empty.

import type { PluralRule } from "../../catalog/plural-rules/rule.js";
import type { Directive } from "../../syntax/directive.js";
import { formsForFraction } from "../../translate/plurals/fraction-forms.js";
import { printsFraction } from "../../translate/plurals/quantity.js";
import { isObjection, vet } from "../../translate/vetting/usability.js";
import { type Finding, warning } from "../diagnostic.js";
import { isLocalNumber } from "../expectations/c-types.js";
import type { Standard } from "../expectations/source-formats.js";
import { textOf } from "../wording/phrases.js";

const HALVES = [0.5, 1.5, 2.5];
/** They count as fractions where they are printed as 1.0. */
const WHOLES = [0, 1, 2];

function printsNumber(directive: Directive): boolean {
  return isLocalNumber(directive) || directive.entry.takes[0] !== "string";
}

/** None for a directive that prints no fractions. */
function samplesFor(directive: Directive): number[] {
  const { conversion, precision, entry } = directive;
  const dropsZeros = isLocalNumber(directive) || conversion.toLowerCase() === "g";
  if (dropsZeros) return HALVES;
  return precision === 0 || entry.takes[0] !== "float" ? [] : [...HALVES, ...WHOLES];
}

/** The first number that the plural source prints is taken for n. */
export function fractionFault(
  translations: readonly string[],
  { message, source, locale = "" }: Standard,
  rule: PluralRule,
  spareForms: ReadonlySet<number>,
): Finding | undefined {
  const printer = source.directives.find(printsNumber);
  if (!printer) return undefined;
  const isSkipped = (form: number): boolean => spareForms.has(form) && translations[form] === "";
  let secondBest: Finding | undefined;
  for (const magnitude of samplesFor(printer)) {
    const fraction = { magnitude, places: 1, argument: printer.argument };
    const leavesItOut = (form: number): boolean => {
      const text = translations[form];
      const plan = text ? vet(text, message) : undefined;
      return plan !== undefined && !isObjection(plan) && !printsFraction(plan, fraction);
    };
    const candidates = formsForFraction(fraction, rule, locale);
    const forms = candidates.filter((form) => !isSkipped(form));
    const number = magnitude.toFixed(1);
    if (forms.every(leavesItOut)) {
      const problem = `form ${forms[0]} leaves out ${textOf(printer)}, so for ${number} the source is shown`;
      return warning("missing-fraction", `${problem}. Put the number in.`);
    }
    if (forms[0] === candidates[0]) continue;
    const problem = `form ${candidates[0]} is for fractions and is empty, so ${number} gets form ${forms[0]}`;
    secondBest ??= warning("missing-fraction", `${problem}. Translate it, even if it is the same.`);
  }
  return secondBest;
}
