// The one engine: plan + arguments + settings → text. It throws FormatError or returns the whole.

import { NO_ARGUMENT, NO_PRECISION } from "../syntax/directive.js";
import { readFlags } from "../syntax/flags.js";
import { enforceLimit } from "../syntax/format-error.js";
import { MAX_RESULT } from "../syntax/limits.js";
import { enforceField } from "../syntax/parser.js";
import { fetchArgument, toInteger } from "./arguments.js";
import type { FieldOffset, Plan, Printer, Settings, Step } from "./settings.js";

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

/** A bare %s of a string, or %d of an integer, is what JavaScript makes of the value. Else undefined. */
function printVerbatim(
  step: Step,
  args: readonly unknown[],
  settings: Settings,
): string | undefined {
  const { argument, entry } = step;
  if (!step.isBare || entry.verbatim === undefined || typeof argument !== "number") {
    return undefined;
  }
  const value = args[argument - 1];
  if (entry.verbatim === "strings") {
    return typeof value === "string" && !settings.isolate ? value : undefined;
  }
  const isInteger = typeof value === "number" && Number.isSafeInteger(value);
  const { hasPlainIntegers, tables } = settings.notations.decimal;
  if (!isInteger || !hasPlainIntegers) return undefined;
  // A table has the small ones ready, which is quicker than converting them.
  return tables && value >= 0 && value < 1000 ? tables.smallIntegers[value] : `${value}`;
}

function printField(
  written: Step,
  args: readonly unknown[],
  settings: Settings,
  print: Printer,
): string {
  const step = hasStar(written) ? resolveStars(written, args) : written;
  const value =
    step.argument === NO_ARGUMENT ? undefined : fetchArgument(args, step.argument, step);
  return print(value, step, settings, args);
}

function joinFields(
  plan: Plan,
  args: readonly unknown[],
  settings: Settings,
  intercept?: Printer,
): string {
  const steps = plan.directives;
  let text = plan.tail;
  let unfinished: FieldOffset[] | undefined;
  for (let index = 0; index < steps.length; index++) {
    const step = steps[index] as Step;
    let field = intercept ? undefined : printVerbatim(step, args, settings);
    if (field === undefined) {
      const own = settings.forField?.(step, plan) ?? settings;
      field = printField(step, args, own, intercept ?? step.entry.print);
      if (step.entry.finish) {
        unfinished ??= [];
        unfinished.push({ step, offset: text.length });
      }
    }
    text += field;
    if (step.tail !== "") text += step.tail;
    enforceLimit(step, "result", text.length, MAX_RESULT);
  }
  unfinished?.[0]?.step.entry.finish?.(unfinished, text, args, settings);
  return text;
}

/** The directive of a format such as "%.2f", which has nothing to join. */
function loneField({ directives, end }: Plan): Step | undefined {
  if (directives.length !== 1) return undefined;
  const step = directives[0] as Step;
  return step.start === 0 && step.end === end && !step.entry.finish ? step : undefined;
}

/** `intercept` is called in place of each field's printer, by those who want more than the text. */
export function render(
  plan: Plan,
  args: readonly unknown[],
  settings: Settings,
  intercept?: Printer,
): string {
  const step = loneField(plan);
  if (step === undefined) return joinFields(plan, args, settings, intercept);
  const field = printField(step, args, settings, intercept ?? step.entry.print);
  enforceLimit(step, "result", field.length, MAX_RESULT);
  return field;
}
