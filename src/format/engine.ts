// The one engine: plan + arguments + settings → text. It throws FormatError or returns the whole.

import { NO_ARGUMENT, NO_PRECISION } from "../syntax/directive.js";
import { readFlags } from "../syntax/flags.js";
import { enforceLimit } from "../syntax/format-error.js";
import { MAX_RESULT } from "../syntax/limits.js";
import { enforceField } from "../syntax/parser.js";
import { fetchArgument, toInteger } from "./arguments.js";
import { type Counter, type CounterMark, printCount, setCounters } from "./printers/counter.js";
import type { Plan, Printer, Settings, Step } from "./settings.js";

/** The step with each `*` replaced by its argument. */
export function resolveStars(step: Step, args: readonly unknown[]): Step {
  const read = (argument: number, written: number): number => {
    if (argument === NO_ARGUMENT) return written;
    return Number(toInteger(fetchArgument(args, argument, step), step, argument));
  };
  const width = read(step.widthArgument, step.width);
  const precision = read(step.precisionArgument, step.precision);
  const flags = width < 0 ? `${step.flags}-` : step.flags;
  const resolved = {
    ...step,
    flags,
    has: width < 0 ? readFlags(flags) : step.has,
    width: Math.abs(width),
    precision: precision < 0 ? NO_PRECISION : precision,
  };
  enforceField(resolved);
  return resolved;
}

export function hasStar({ widthArgument, precisionArgument }: Step): boolean {
  return widthArgument !== NO_ARGUMENT || precisionArgument !== NO_ARGUMENT;
}

/** `intercept` is called in place of each field's printer, by those who want more than the text. */
export function render(
  plan: Plan,
  args: readonly unknown[],
  settings: Settings,
  intercept?: Printer,
): string {
  let text = plan.tail;
  let marks: CounterMark[] | undefined;
  for (const written of plan.directives) {
    const step = hasStar(written) ? resolveStars(written, args) : written;
    const { argument, entry } = step;
    const value = argument === NO_ARGUMENT ? undefined : fetchArgument(args, argument, step);
    const print = intercept ?? entry.print;
    const field = print(value, step, settings, args);
    if (entry.print === printCount) {
      marks ??= [];
      marks.push({ target: value as Counter, offset: text.length });
    }
    text = text + field + step.tail;
    enforceLimit(step, "result", text.length, MAX_RESULT);
  }
  if (marks) setCounters(marks, text, settings);
  return text;
}
