// The general path of d i u o x X b B, of their long forms D O U, and of p.

import { Flag } from "../../syntax/directive.js";
import { reject, toInteger } from "../arguments.js";
import type { Settings, Step } from "../settings.js";
import { printFloat } from "./float.js";
import { padNumber, padText, signOf } from "./layout.js";

export function printInteger(value: unknown, step: Step, settings: Settings): string {
  const { mask, width, precision, conversion, length } = step;
  const base = /[xp]/i.test(conversion)
    ? 16
    : /o/i.test(conversion)
      ? 8
      : /b/i.test(conversion)
        ? 2
        : 10;
  const signed = /[di]/i.test(conversion);
  if (typeof value === "number" && !Number.isFinite(value))
    return printFloat(value, { ...step, conversion: "f" }, settings);

  let integer = toInteger(value, step);
  if (length || /[DOUp]/.test(conversion)) {
    // As on LP64 glibc, where the fast types above 8 bits are longs.
    const bits = /hh|8/.test(length) ? 8 : /h|w16/.test(length) ? 16 : /w32/.test(length) ? 32 : 64;
    integer = (signed ? BigInt.asIntN : BigInt.asUintN)(bits, integer);
  } else if (!signed && integer < 0) {
    if (integer < -(2 ** 63)) reject(value, "at least -2^63", step);
    integer = BigInt.asUintN(integer < -(2 ** 31) ? 64 : 32, integer);
  }

  const { group, localize } = mask & Flag.Native ? settings.native : settings.notation;
  const digits = integer || precision ? (integer < 0 ? -integer : integer).toString(base) : "";
  let body =
    "".padEnd(precision - digits.length, "0") +
    (base === 10 && mask & Flag.Group ? group(digits) : digits);
  // glibc gives a pointer the sign flags too.
  let prefix = signed || conversion === "p" ? signOf(integer < 0, mask) : "";
  if (conversion === "p") prefix += "0x";
  else if (mask & Flag.Alternate) {
    if (base === 8) body = body.replace(/^0?/, "0");
    else if (base !== 10 && integer) prefix = `0${conversion}`;
  }
  if (conversion === "X") body = body.toUpperCase();
  return padNumber(
    prefix,
    body,
    precision < 0 ? mask : mask & ~Flag.Zero,
    width,
    settings.measure,
    base === 10 ? localize : undefined,
  );
}

export function printPointer(value: unknown, step: Step, settings: Settings): string {
  if (value !== null && typeof value !== "bigint" && !Number.isInteger(value)) {
    reject(value, "an integer or null", step);
  }
  return value ? printInteger(value, step, settings) : padText("(nil)", step, settings);
}
