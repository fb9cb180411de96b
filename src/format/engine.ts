// The one engine: plan + arguments + settings → text. It throws FormatError or returns the whole.

import { Flag } from "../syntax/directive.js";
import { enforceLimit } from "../syntax/format-error.js";
import { MAX_RESULT } from "../syntax/limits.js";
import { enforceField } from "../syntax/parser.js";
import { fetchArgument, toInteger } from "./arguments.js";
import { type Counter, printCount } from "./printers/counter.js";
import type { Plan, Settings, Step } from "./settings.js";

/** The step with each `*` replaced by its argument. */
function resolveStars(step: Step, args: readonly unknown[]): Step {
  const read = (argument: number, written: number): number =>
    argument ? Number(toInteger(fetchArgument(args, argument, step), step, argument)) : written;
  const width = read(step.widthArgument, step.width);
  const resolved = {
    ...step,
    ...(width < 0 && { flags: `${step.flags}-`, mask: step.mask | Flag.Left }),
    width: Math.abs(width),
    precision: Math.max(read(step.precisionArgument, step.precision), -1),
  };
  enforceField(resolved);
  return resolved;
}

/** Sets each counter to the measure of the text before its offset, in one pass over the text. */
function setCounters(marks: [Counter, number][], text: string, settings: Settings): void {
  let size = 0;
  let start = 0;
  for (const [target, end] of marks) {
    const stretch = text.slice(start, end);
    size += settings.measure(settings.isolate ? stretch.replace(/[\u2068\u2069]/g, "") : stretch);
    target.value = size;
    start = end;
  }
}

/** `observe` hears of each field, with the value that it shows. */
export function render(
  plan: Plan,
  args: readonly unknown[],
  settings: Settings,
  observe?: (step: Step, field: string, value: unknown) => void,
): string {
  const steps = plan.directives;
  let text = plan.tail;
  let marks: [Counter, number][] | undefined;
  for (let index = 0; index < steps.length; index++) {
    let step = steps[index] as Step;
    if (step.widthArgument + step.precisionArgument > 0) step = resolveStars(step, args);
    const { argument, conversion } = step;
    const value = argument === 0 ? 0 : fetchArgument(args, argument, step);
    // A bare %s of a string, or %d of a safe integer, is just what JavaScript makes of the value.
    const bare = settings.plain === true && step.mask + step.width + step.precision < 0;
    let field: string;
    if (bare && conversion === "s" && typeof value === "string") field = value;
    else if (bare && conversion === "d" && Number.isSafeInteger(value)) field = `${value}`;
    else {
      field = step.entry.print(value, step, settings, args);
      if (step.entry.print === printCount) {
        marks ??= [];
        marks.push([value as Counter, text.length]);
      }
    }
    observe?.(step, field, value);
    text = text + field + step.tail;
    enforceLimit(step, "result", text.length, MAX_RESULT);
  }
  if (marks) setCounters(marks, text, settings);
  return text;
}
