// %'s of a number: the digits of String(value), as the locale writes them and with no exponent.

import { hasMinusSign } from "../../number/binary.js";
import { type Decimal, parseDecimal, wholeDigits } from "../../number/decimal.js";
import { NO_PRECISION } from "../../syntax/directive.js";
import { withoutMarks } from "../direction-marks.js";
import { decimalNotation, type Settings, type Step } from "../settings.js";
import { truncate } from "../width/measure.js";
import { padNumber, signOf } from "./layout.js";

/** An infinity and NaN have no digits, and stay words. */
export function isPlainNumber(value: unknown, { has }: Step): value is number | bigint {
  return has.group && (typeof value === "bigint" || Number.isFinite(value));
}

function fractionDigits({ digits, point }: Decimal): string {
  return point < 0 ? "0".repeat(-point) + digits : digits.slice(point);
}

/** `decimal` has the digits of `String(value)`, for a caller that has a quicker way to them. */
export function printPlainNumber(
  value: number | bigint,
  step: Step,
  settings: Settings,
  decimal = parseDecimal(`${value}`) as Decimal,
): string {
  const { measure } = settings;
  const notation = decimalNotation(step, settings);
  const fraction = fractionDigits(decimal);
  const whole = notation.group(wholeDigits(decimal));
  let body = notation.localize(fraction ? whole + notation.decimalPoint + fraction : whole);
  let prefix = signOf(hasMinusSign(Number(value)), step.has, notation);
  if (step.precision !== NO_PRECISION) {
    const room = step.precision - measure(withoutMarks(prefix));
    body = truncate(body, room, measure);
    if (room < 0) prefix = "";
  }
  return padNumber({ prefix, body, notation, takesZeros: true }, step, measure);
}
