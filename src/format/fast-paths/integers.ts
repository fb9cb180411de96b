// The common integers, printed straight from the digit tables. Each function hands what it cannot
// do to the general printer, and a property test holds it to that printer.

import { MOST_SPELLED, spell, spellHexadecimal } from "../../number/numerals.js";
import { SCALING_LIMIT } from "../../number/scaling.js";
import { NO_PRECISION } from "../../syntax/directive.js";
import { type IntegerConversion, printDecimal, printInOtherBase } from "../printers/integer.js";
import { padNumber, signOf } from "../printers/layout.js";
import { decimalNotation, type Settings, type Step } from "../settings.js";

/** Whether the tables can spell `value` as it is: nothing wraps it, and it keeps a digit. */
function isTabulated(value: unknown, isSigned: boolean, step: Step): value is number {
  return (
    typeof value === "number" &&
    Math.abs(value) < SCALING_LIMIT &&
    (isSigned || value >= 0) &&
    step.length === "" &&
    step.precision !== 0 &&
    step.precision <= MOST_SPELLED
  );
}

/** The zeros of a precision come from the tables, and so do those of a width such as `%08d`. */
function fewestDigits({ flags, width, precision }: Step, prefix: string): number {
  if (precision !== NO_PRECISION) return precision;
  return flags === "0" && prefix === "" && width <= MOST_SPELLED ? width : 1;
}

/** d i u. */
export function quickDecimal(
  conversion: IntegerConversion,
  value: unknown,
  step: Step,
  settings: Settings,
): string {
  const { has } = step;
  const takesZeros = step.precision === NO_PRECISION;
  const notation = decimalNotation(step, settings);
  const { tables } = notation;
  if (!tables || !isTabulated(value, conversion.isSigned, step) || (has.group && !takesZeros)) {
    return printDecimal(conversion, value, step, settings);
  }
  const magnitude = Math.floor(Math.abs(value));
  // A fraction above -1 is cut to 0, which has no minus sign.
  const prefix = conversion.isSigned ? signOf(value <= -1, has, notation) : "";
  // A native zero need not be one unit wide, so there the padding is measured out.
  const count = notation.isAscii ? fewestDigits(step, prefix) : Math.max(step.precision, 1);
  const body = has.group
    ? tables.spellGrouped(magnitude)
    : spell(tables.numerals, magnitude, count);
  return padNumber({ prefix, body, notation, takesZeros }, step, settings.measure);
}

/** x X. */
export function quickHexadecimal(
  conversion: IntegerConversion,
  value: unknown,
  step: Step,
  settings: Settings,
): string {
  if (!isTabulated(value, false, step) || value >= 2 ** 32 || step.has.alternate) {
    return printInOtherBase(conversion, value, step, settings);
  }
  const digits = spellHexadecimal(value >>> 0, fewestDigits(step, ""));
  const body = conversion.isUpperCase ? digits.toUpperCase() : digits;
  const notation = settings.notations.otherBases;
  const takesZeros = step.precision === NO_PRECISION;
  return padNumber({ prefix: "", body, notation, takesZeros }, step, settings.measure);
}
