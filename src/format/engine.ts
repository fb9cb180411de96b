// The one engine: plan + arguments + settings → text. It throws FormatError or returns the whole.

import { LEFT } from "../syntax/directive.js";
import { enforceLimit } from "../syntax/format-error.js";
import { MAX_RESULT } from "../syntax/limits.js";
import { enforceField } from "../syntax/parser.js";
import { fetchArgument, toInteger } from "./arguments.js";
import { setCounters } from "./counter.js";
import type { Plan, Settings, Step } from "./settings.js";

/** The step with each `*` replaced by its argument. */
function resolveStars(step: Step, args: readonly unknown[]): Step {
  const read = (argument: number, written: number): number => {
    if (!argument) return written;
    const value = fetchArgument(args, argument, step);
    return Number.isInteger(value) ? (value as number) : Number(toInteger(value, step, argument));
  };
  const width = read(step.widthArgument, step.width);
  const resolved = {
    ...step,
    flags: width < 0 ? step.flags | LEFT : step.flags,
    width: Math.abs(width),
    precision: Math.max(read(step.precisionArgument, step.precision), -1),
  };
  enforceField(resolved);
  return resolved;
}

/** If `fields` is given, it receives the text of each directive. */
export function render(
  plan: Plan,
  args: readonly unknown[],
  settings: Settings,
  fields: string[] | undefined = plan.counts ? [] : undefined,
): string {
  const steps = plan.directives;
  let text = plan.head;
  for (let index = 0; index < steps.length; index++) {
    let step = steps[index] as Step;
    if (step.widthArgument || step.precisionArgument) step = resolveStars(step, args);
    const { argument, tail } = step;
    const value = argument === 0 ? undefined : fetchArgument(args, argument, step);
    const field = step.entry.print(value, step, settings, args);
    enforceLimit(step, "the result", text.length + field.length + tail.length, MAX_RESULT);
    fields?.push(field);
    text = text + field + tail;
  }
  if (plan.counts) setCounters(plan, fields as string[], args, settings);
  return text;
}
