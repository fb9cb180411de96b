// The common floats: rounded in doubles and printed from the digit tables, or else taken whole from
// the engine's own methods. Each function hands what it cannot do to the general printer, and a
// property test holds it to that printer.

import { hasMinusSign } from "../../number/binary.js";
import { withoutTrailingZeros } from "../../number/decimal.js";
import {
  nativeExponential,
  nativeSignificant,
  offsetOfExponent,
  shortestDecimal,
} from "../../number/native.js";
import { spell } from "../../number/numerals.js";
import {
  OUT_OF_RANGE,
  POWERS_OF_TEN,
  roundDouble,
  roundedExponent,
  SCALING_LIMIT,
} from "../../number/scaling.js";
import { parseShortDecimal } from "../../number/short-decimal.js";
import { NO_PRECISION } from "../../syntax/directive.js";
import { type FloatConversion, printFloat } from "../printers/float.js";
import { generalPlaces, isPlain, precisionOf } from "../printers/float-notations.js";
import { padNumber, signOf } from "../printers/layout.js";
import { printPlainNumber } from "../printers/plain-number.js";
import { printString } from "../printers/text.js";
import {
  type DigitTables,
  decimalNotation,
  type Notation,
  type Settings,
  type Step,
} from "../settings.js";

/** units / 10^places. The floored quotient of two such integers is exact. */
function spellScaled(units: number, places: number, { has }: Step, tables: DigitTables): string {
  const unit = POWERS_OF_TEN[places] as number;
  const whole = Math.floor(units / unit);
  const head = has.group ? tables.spellGrouped(whole) : spell(tables.numerals, whole, 1);
  if (places === 0) return head;
  return head + spell(tables.fractions, units - whole * unit, places);
}

function spellExponent(exponent: number, isUpperCase: boolean, { numerals }: DigitTables): string {
  const lower = exponent < 0 ? "e-" : "e+";
  return (isUpperCase ? lower.toUpperCase() : lower) + spell(numerals, Math.abs(exponent), 2);
}

/** Adds the sign and the padding. */
function finish(body: string, value: number, step: Step, settings: Settings): string {
  if (value > 0 && step.width === 0 && !step.has.plus && !step.has.space) return body;
  const notation = decimalNotation(step, settings);
  const prefix = signOf(hasMinusSign(value), step.has, notation);
  return padNumber({ prefix, body, notation, takesZeros: true }, step, settings.measure);
}

/** Whether the field's digits, radix and exponent are as the engine's own methods write them. */
function isAsInJavaScript(
  { isUpperCase }: FloatConversion,
  step: Step,
  notation: Notation,
): boolean {
  return notation.isAscii && notation.decimalPoint === "." && !step.has.group && !isUpperCase;
}

/** The field for value / 10^givenPlaces; undefined where doubles do not suffice. */
function tryFixed(
  value: number,
  givenPlaces: number,
  step: Step,
  settings: Settings,
): string | undefined {
  const places = precisionOf(step);
  const { tables } = decimalNotation(step, settings);
  if (!tables || places >= POWERS_OF_TEN.length || step.has.alternate) return undefined;
  const units = roundDouble(value, places - givenPlaces, settings.rounding);
  if (units === OUT_OF_RANGE) return undefined;
  return finish(spellScaled(units, places, step, tables), value, step, settings);
}

/** f F. */
export function quickFixed(
  conversion: FloatConversion,
  value: unknown,
  step: Step,
  settings: Settings,
): string {
  let text: string | undefined;
  if (typeof value === "number") {
    text = tryFixed(value, 0, step, settings);
  } else if (typeof value === "string") {
    const short = parseShortDecimal(value);
    if (short) text = tryFixed(short.units, short.places, step, settings);
  }
  return text ?? printFloat(conversion, value, step, settings);
}

function scientificBody(
  conversion: FloatConversion,
  value: number,
  step: Step,
  settings: Settings,
): string | undefined {
  const notation = decimalNotation(step, settings);
  const places = precisionOf(step);
  const exponent = roundedExponent(value, places, settings.rounding);
  const { tables } = notation;
  if (tables && exponent !== undefined) {
    const units = roundDouble(value, places - exponent, settings.rounding);
    return (
      spellScaled(units, places, step, tables) +
      spellExponent(exponent, conversion.isUpperCase, tables)
    );
  }
  if (!isAsInJavaScript(conversion, step, notation)) return undefined;
  const text = nativeExponential(Math.abs(value), places, settings.rounding);
  // C wants two digits in an exponent, as in e+05.
  return text && text.length >= offsetOfExponent(places) + "e+05".length ? text : undefined;
}

/** e E. */
export function quickScientific(
  conversion: FloatConversion,
  value: unknown,
  step: Step,
  settings: Settings,
): string {
  if (typeof value === "number" && !step.has.alternate) {
    const body = scientificBody(conversion, value, step, settings);
    if (body) return finish(body, value, step, settings);
  }
  return printFloat(conversion, value, step, settings);
}

/** As `spellScaled`, but without the trailing zeros of its fraction. */
function spellTrimmed(units: number, places: number, step: Step, tables: DigitTables): string {
  if (places > 0 && Number.isInteger(units / 10))
    return spellTrimmed(units / 10, places - 1, step, tables);
  return spellScaled(units, places, step, tables);
}

/** Below this, `g` may write an exponent where `toPrecision` does not. */
const SMALLEST_PLAIN = 1e-4;

function generalBody(
  conversion: FloatConversion,
  value: number,
  step: Step,
  settings: Settings,
): string | undefined {
  const notation = decimalNotation(step, settings);
  const places = generalPlaces(step);
  const exponent = roundedExponent(value, places, settings.rounding);
  const { tables } = notation;
  if (tables && exponent !== undefined) {
    const units = roundDouble(value, places - exponent, settings.rounding);
    if (isPlain(exponent, places)) return spellTrimmed(units, places - exponent, step, tables);
    return (
      spellTrimmed(units, places, step, tables) +
      spellExponent(exponent, conversion.isUpperCase, tables)
    );
  }
  if (!isAsInJavaScript(conversion, step, notation) || Math.abs(value) < SMALLEST_PLAIN)
    return undefined;
  const text = nativeSignificant(Math.abs(value), places + 1, settings.rounding);
  if (text === undefined) return undefined;
  const trimmed = withoutTrailingZeros(text);
  return trimmed.endsWith(".") ? trimmed.slice(0, -1) : trimmed;
}

/** g G. */
export function quickGeneral(
  conversion: FloatConversion,
  value: unknown,
  step: Step,
  settings: Settings,
): string {
  if (typeof value === "number" && !step.has.alternate) {
    const body = generalBody(conversion, value, step, settings);
    if (body) return finish(body, value, step, settings);
  }
  return printFloat(conversion, value, step, settings);
}

/** Below this, `String` writes an exponent. */
const SMALLEST_WITHOUT_EXPONENT = 1e-6;

/**
 * s S, for the numbers of `%'s`. The shortest text of a double lies between the same integers as the
 * double does, since those are doubles too. So only its fraction need be read from that text.
 */
export function quickString(value: unknown, step: Step, settings: Settings): string {
  if (typeof value !== "number" || !step.has.group || step.precision !== NO_PRECISION) {
    return printString(value, step, settings);
  }
  const { tables, decimalPoint, localize } = decimalNotation(step, settings);
  const magnitude = Math.abs(value);
  if (!tables || value === 0 || !Number.isFinite(value)) return printString(value, step, settings);
  if (magnitude < SMALLEST_WITHOUT_EXPONENT || magnitude >= SCALING_LIMIT) {
    return printPlainNumber(value, step, settings, shortestDecimal(value));
  }
  const whole = Math.floor(magnitude);
  const head = tables.spellGrouped(whole);
  if (whole === magnitude) return finish(head, value, step, settings);
  const text = `${magnitude}`;
  const fraction = localize(text.slice(text.indexOf(".") + 1));
  return finish(head + decimalPoint + fraction, value, step, settings);
}
