// The two forms of source text, as plans.

import type { Planner } from "../../format/planner.js";
import type { Plan } from "../../format/settings.js";
import { FormatError, parsedOrError } from "../../syntax/format-error.js";
import type { Source } from "../vetting/objection.js";

/** Each is undefined if its text is no valid format, which is an error only once it is shown. */
export interface SourcePlans {
  readonly singular: Plan | undefined;
  /** The singular again, if the message has no plural. */
  readonly plural: Plan | undefined;
}

export function planIfValid(format: string, planner: Planner): Plan | undefined {
  const plan = parsedOrError(format, planner);
  return plan instanceof FormatError ? undefined : plan;
}

export function planSource({ id, plural }: Source, planner: Planner): SourcePlans {
  const singular = planIfValid(id, planner);
  return { singular, plural: plural === undefined ? singular : planIfValid(plural, planner) };
}

export function leavesOutAnArgument(plan: Plan | undefined, model: Plan | undefined): boolean {
  if (!plan || !model) return false;
  const printed = new Set(plan.directives.map(({ argument }) => argument));
  return model.directives.some(({ argument }) => !printed.has(argument));
}
