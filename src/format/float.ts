// f F e E g G a A.

import { hexadecimalDigits } from "../number/binary.js";
import { type Decimal, expandDouble, roundDecimal } from "../number/decimal.js";
import { decimalDigits, paddedDigits } from "../number/digit-tables.js";
import type { Rounding } from "../number/rounding.js";
import { POWERS, roundDouble } from "../number/scaling.js";
import { ALTERNATE, GROUP } from "../syntax/directive.js";
import { toDecimal } from "./arguments.js";
import { group, notationOf, padNonFinite, padNumber, signOf } from "./layout.js";
import type { Printer, Settings, Step } from "./settings.js";

/** |value| × 10^shift as an integer: a number from the fast path, or digits from the general one. */
function round(value: number | Decimal, shift: number, rounding: Rounding): number | string {
  if (typeof value !== "number") return roundDecimal(value, shift, rounding);
  const units = roundDouble(value, shift, rounding);
  return units < 0 ? roundDecimal(expandDouble(value), shift, rounding) : units;
}

/** The decimal exponent of the first digit, or one less. 0 for zero. */
function estimateExponent(value: number | Decimal): number {
  if (typeof value !== "number") return value.digits ? value.point - 1 : 0;
  return value ? Math.floor(Math.log10(Math.abs(value)) - 1e-9) : 0;
}

function isNegative(value: number | Decimal): boolean {
  return typeof value === "number" ? value < 0 || Object.is(value, -0) : value.negative;
}

function printHexadecimal(value: number, step: Step, settings: Settings, upper: boolean): string {
  const { flags, width, precision } = step;
  const { decimalPoint, ascii } = settings.notation;
  const [lower, exponent] = hexadecimalDigits(value, precision, settings.rounding);
  const digits = upper ? lower.toUpperCase() : lower;
  const radix = digits[1] || flags & ALTERNATE ? decimalPoint : "";
  const suffix = (upper ? "P" : "p") + (exponent < 0 ? "" : "+") + exponent;
  const prefix = signOf(isNegative(value), flags) + (upper ? "0X" : "0x");
  const body = digits[0] + radix + digits.slice(1) + suffix;
  return padNumber(prefix, body, flags, width, settings, ascii);
}

export function floatPrinter(letter: string): Printer {
  const style = letter.toLowerCase();
  const upper = letter !== style;
  const isFixed = style === "f";
  const isGeneral = style === "g";
  const isHexadecimal = style === "a";
  const [plus, minus] = upper ? ["E+", "E-"] : ["e+", "e-"];

  return (argument, step, settings) => {
    const { flags, width, precision } = step;
    let value = typeof argument === "number" ? argument : toDecimal(argument, step);
    if (isHexadecimal) value = Number(argument);
    if (typeof value === "number" && !Number.isFinite(value)) {
      const text = padNonFinite(value, flags, width);
      return upper ? text.toUpperCase() : text;
    }
    if (isHexadecimal) return printHexadecimal(value as number, step, settings, upper);

    // The value is `units` / 10^places, times the power of ten in `suffix`.
    let places = precision < 0 ? 6 : precision;
    if (isGeneral && places) places--;
    let exponent = isFixed ? 0 : estimateExponent(value);
    let units = round(value, places - exponent, settings.rounding);
    let suffix = "";
    if (!isFixed) {
      // One digit too many: the estimate was low, or the rounding carried. Round the value anew.
      const long =
        typeof units === "number"
          ? units >= (POWERS[places + 1] as number)
          : units.length > places + 1;
      if (long) units = round(value, places - ++exponent, settings.rounding);
      if (isGeneral && exponent >= -4 && exponent <= places) places -= exponent;
      else {
        const size = Math.abs(exponent);
        suffix = (exponent < 0 ? minus : plus) + paddedDigits(size, size < 100 ? 2 : 3);
      }
    }

    const trim = isGeneral && !(flags & ALTERNATE);
    let whole: number | string;
    let fraction = "";
    if (typeof units === "number") {
      const unit = POWERS[places] as number;
      whole = Math.floor(units / unit);
      units -= whole * unit;
      for (; trim && places && Number.isInteger(units / 10); places--) units /= 10;
      if (places) fraction = paddedDigits(units, places);
    } else {
      units = units.padStart(places + 1, "0");
      const point = units.length - places;
      whole = units.slice(0, point);
      while (trim && places && units[point + places - 1] === "0") places--;
      fraction = units.slice(point, point + places);
    }

    const notation = notationOf(flags, settings);
    let body: string;
    if (flags & GROUP) body = group(whole, notation);
    else body = typeof whole === "number" ? decimalDigits(whole) : whole;
    if (places || flags & ALTERNATE) body = body + notation.decimalPoint + fraction;
    if (suffix) body += suffix;
    const sign = signOf(isNegative(value), flags);
    return padNumber(sign, body, flags, width, settings, notation.ascii, notation.digits);
  };
}
