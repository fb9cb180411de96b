// The two forms of source text, and which of them a number takes.

import type { Planner } from "../../format/planner.js";
import type { Plan } from "../../format/settings.js";
import { FormatError, parsedOrError } from "../../syntax/format-error.js";
import type { Source } from "../vetting/usability.js";
import { categorizerOf } from "./categories.js";
import type { Quantity } from "./quantity.js";

/** Each is undefined if its text is no valid format, which is an error only once it is shown. */
export interface SourcePlans {
  readonly singular: Plan | undefined;
  /** The singular again, if the message has no plural. */
  readonly plural: Plan | undefined;
}

function planIfValid(format: string, planner: Planner): Plan | undefined {
  const plan = parsedOrError(format, planner);
  return plan instanceof FormatError ? undefined : plan;
}

export function planSource({ id, plural }: Source, planner: Planner): SourcePlans {
  const singular = planIfValid(id, planner);
  return { singular, plural: plural === undefined ? singular : planIfValid(plural, planner) };
}

/** "Une heure" can stand for 1 alone, though French counts 0 and 1.5 as singular too. */
function leavesOutAnArgument({ singular, plural }: SourcePlans): boolean {
  if (!singular || !plural) return false;
  const printed = new Set(singular.directives.map(({ argument }) => argument));
  return plural.directives.some(({ argument }) => !printed.has(argument));
}

/**
 * The singular is for 1, and for the rest of the language's CLDR category "one".
 * @param language undefined for English, in which that category holds nothing more
 */
export function takesSingular(
  quantity: Quantity,
  plans: SourcePlans,
  language: string | undefined,
): boolean {
  if (quantity === 1) return true;
  if (language === undefined) return false;
  return categorizerOf(language)?.(quantity) === "one" && !leavesOutAnArgument(plans);
}
