// The common numbers, printed from digit tables. Each function hands what it cannot do to the
// general printer, and a property test holds it to that printer.

import { SMALL, spell, spellHexadecimal } from "../../number/numerals.js";
import { POWERS, roundDouble } from "../../number/scaling.js";
import { Flag } from "../../syntax/directive.js";
import type { Notation, Settings, Step } from "../settings.js";
import { printFloat } from "./float.js";
import { printInteger } from "./integer.js";
import { padNumber, signOf } from "./layout.js";

/** Groups of three come straight from the tables, which hold three digits an entry. */
function spellGrouped(value: number, notation: Notation): string {
  return notation.thousandsSep === undefined
    ? notation.group(spell(value, 0))
    : spell(value, 0, notation.thousandsSep);
}

/** d i u x X. Exact because no modifier that gets here wraps a value of this size and sign. */
export function quickInteger(value: unknown, step: Step, settings: Settings): string {
  const { mask, width, precision, conversion } = step;
  const { notation } = settings;
  const signed = conversion === "d" || conversion === "i";
  if (
    typeof value !== "number" ||
    !(value < SMALL && value > (signed ? -SMALL : -1)) ||
    mask & Flag.Rare ||
    (precision >= 0 && (mask > 1 || precision === 0 || precision > 22))
  ) {
    return printInteger(value, step, settings);
  }
  const magnitude = Math.abs(value) >>> 0;
  const prefix = signed ? signOf(value <= -1, mask) : "";
  // The tables can supply leading zeros, if those are all that the field needs.
  const count = mask === Flag.Zero && width < 23 && value >= 0 ? width : precision;
  let body: string;
  let localize: Notation["localize"];
  if (signed || conversion === "u") {
    body = mask & Flag.Group ? spellGrouped(magnitude, notation) : spell(magnitude, count);
    localize = notation.localize;
  } else {
    body = spellHexadecimal(magnitude, count);
    if (conversion === "X") body = body.toUpperCase();
  }
  return padNumber(prefix, body, mask, width > count ? width : 0, settings.measure, localize);
}

/** f F. Exact because `roundDouble` is, and so is the floored quotient of its result. */
export function quickFixed(value: unknown, step: Step, settings: Settings): string {
  const { mask, width, precision } = step;
  const { notation } = settings;
  const places = precision < 0 ? 6 : precision;
  if (typeof value !== "number" || mask & Flag.Rare || places > 9 || Math.abs(value) > 4e9) {
    return printFloat(value, step, settings);
  }
  const units = roundDouble(value, places, settings.rounding);
  if (units < 0) return printFloat(value, step, settings);
  const unit = POWERS[places] as number;
  const whole = (units / unit) >>> 0;
  let body = mask & Flag.Group ? spellGrouped(whole, notation) : spell(whole, 0);
  if (places > 0) body = body + notation.decimalPoint + spell((units - whole * unit) | 0, places);
  const prefix = signOf((value || 1 / value) < 0, mask);
  return padNumber(prefix, body, mask, width, settings.measure, notation.localize);
}
