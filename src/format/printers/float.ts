// f F e E g G a A.

import { roundHexadecimal } from "../../number/hexadecimal.js";
import { spell } from "../../number/numerals.js";
import { roundScaled } from "../../number/scaling.js";
import { Flag } from "../../syntax/directive.js";
import { toDecimal } from "../arguments.js";
import type { Settings, Step } from "../settings.js";
import { padNumber, padText, signOf } from "./layout.js";

export function printFloat(argument: unknown, step: Step, settings: Settings): string {
  const { mask, width, precision, conversion } = step;
  const { rounding } = settings;
  const isGeneral = conversion === "g" || conversion === "G";
  const isHexadecimal = conversion === "a" || conversion === "A";
  const upper = conversion.charCodeAt(0) < 97;
  let value = typeof argument === "number" ? argument : toDecimal(argument, step);
  if (isHexadecimal) value = Number(argument);
  if (typeof value === "number" && !Number.isFinite(value)) {
    const word = signOf(value < 0, mask) + (value ? "inf" : "nan");
    return padText(upper ? word.toUpperCase() : word, step, settings);
  }
  let prefix = signOf(typeof value === "number" ? (value || 1 / value) < 0 : value[2], mask);

  // The value is `digits`, of which `places` follow the radix, times the power in `suffix`.
  let places = precision < 0 ? (isHexadecimal ? 13 : 6) : precision;
  let digits: string;
  let exponent: number;
  let suffix = "";
  if (conversion === "f" || conversion === "F") {
    digits = roundScaled(value, places, rounding);
  } else if (isHexadecimal) {
    [digits, exponent] = roundHexadecimal(value as number, places, rounding);
    if (upper) digits = digits.toUpperCase();
    prefix += upper ? "0X" : "0x";
    suffix = (upper ? "P" : "p") + (exponent < 0 ? "-" : "+") + Math.abs(exponent);
  } else {
    if (isGeneral && places) places--;
    // The exponent of the first digit, or one less. For zero, `|` makes it 0.
    exponent =
      typeof value === "number" ? Math.floor(Math.log10(Math.abs(value)) - 1e-9) | 0 : value[1] - 1;
    digits = roundScaled(value, places - exponent, rounding);
    // One digit too many: the exponent was low, or the rounding carried. Round the value anew.
    if (digits.length > places + 1) digits = roundScaled(value, places - ++exponent, rounding);
    if (isGeneral && exponent > -5 && exponent <= places) places -= exponent;
    else
      suffix =
        (upper ? (exponent < 0 ? "E-" : "E+") : exponent < 0 ? "e-" : "e+") +
        spell(Math.abs(exponent), 2);
  }

  if (digits.length <= places) digits = digits.padStart(places + 1, "0");
  const point = digits.length - places;
  if (isGeneral ? !(mask & Flag.Alternate) : isHexadecimal && precision < 0) {
    while (places && digits[point + places - 1] === "0") places--;
  }
  const { decimalPoint, group, localize } =
    mask & Flag.Native && !isHexadecimal ? settings.native : settings.notation;
  let body = digits.slice(0, point);
  if (mask & Flag.Group) body = group(body);
  if (places || mask & Flag.Alternate)
    body = body + decimalPoint + digits.slice(point, point + places);
  return padNumber(
    prefix,
    body + suffix,
    mask,
    width,
    settings.measure,
    isHexadecimal ? String : localize,
  );
}
