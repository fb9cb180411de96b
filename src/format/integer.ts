// d i u o x X b B, their long forms D O U, and p.

import { decimalDigits, hexDigits } from "../number/digit-tables.js";
import { SMALL } from "../number/scaling.js";
import { ALTERNATE, GROUP, PLUS, SPACE, ZERO } from "../syntax/directive.js";
import { LENGTH_BITS } from "../syntax/grammar.js";
import { reject, toInteger } from "./arguments.js";
import { group, notationOf, padNonFinite, padNumber, padText, signOf, zeros } from "./layout.js";
import type { Printer, Step } from "./settings.js";

const BASES: Readonly<Record<string, number>> = { o: 8, x: 16, p: 16, b: 2 };

/** The argument as C would see it in `bits` bits; with no modifier (0), as it is. */
function wrap(value: unknown, step: Step, bits: number, signed: boolean): bigint {
  const integer = toInteger(value, step);
  if (bits) return signed ? BigInt.asIntN(bits, integer) : BigInt.asUintN(bits, integer);
  if (signed || integer >= 0) return integer;
  if (integer < -(2 ** 63)) reject(value, "at least -2^63", step);
  return BigInt.asUintN(integer < -(2 ** 31) ? 64 : 32, integer);
}

export function integerPrinter(letter: string): Printer {
  const lower = letter.toLowerCase();
  const base = BASES[lower] ?? 10;
  const signed = lower === "d" || lower === "i";
  const isPointer = letter === "p";
  const impliedBits = "DOUp".includes(letter) ? 64 : 0;
  // glibc gives a pointer the sign flags too.
  const mask = signed || isPointer ? -1 : ~(PLUS | SPACE);

  return (value, step, settings) => {
    const { width, precision, length } = step;
    let flags = step.flags & mask;
    const bits = impliedBits || (length ? (LENGTH_BITS[length] ?? 0) : 0);
    let negative: boolean;
    let magnitude: number | string;

    // The fast path takes only values that no wrapping would change.
    const bound = bits && bits < 64 ? 2 ** (bits - 1) : SMALL;
    if (typeof value === "number" && value < bound && value > (signed ? -bound : -1)) {
      negative = value <= -1;
      magnitude = Math.floor(Math.abs(value));
    } else if (typeof value === "number" && !Number.isFinite(value)) {
      return padNonFinite(value, flags, width);
    } else {
      const integer = wrap(value, step, bits, signed);
      negative = integer < 0;
      magnitude = integer ? (negative ? -integer : integer).toString(base) : 0;
    }

    let prefix = signOf(negative, flags);
    const notation = notationOf(flags, settings);
    const grouped = base === 10 && flags & GROUP;
    let body = "";
    // Grouping a number spells it, so its plain digits are only needed to count them.
    if ((magnitude || precision) && (!grouped || precision > 0)) {
      if (typeof magnitude === "string") body = magnitude;
      else if (base === 10) body = decimalDigits(magnitude);
      else body = base === 16 ? hexDigits(magnitude) : magnitude.toString(base);
    }
    const missing = precision - body.length;
    if (grouped && (magnitude || precision)) body = group(magnitude, notation);
    if (missing > 0) body = zeros(missing) + body;
    if (precision >= 0) flags &= ~ZERO;
    if (base === 10) {
      return padNumber(prefix, body, flags, width, settings, notation.ascii, notation.digits);
    }

    if (letter === "X") body = body.toUpperCase();
    if (isPointer) prefix += "0x";
    else if (flags & ALTERNATE) {
      if (base !== 8) prefix = magnitude ? `0${letter}` : "";
      else if (body[0] !== "0") body = `0${body}`;
    }
    return padNumber(prefix, body, flags, width, settings, true);
  };
}

export function pointerPrinter(): Printer {
  const printAddress = integerPrinter("p");
  return (value, step, settings, args) => {
    if (value !== null && typeof value !== "bigint" && !Number.isInteger(value)) {
      reject(value, "an integer or null", step);
    }
    return value ? printAddress(value, step, settings, args) : padText("(nil)", step, settings);
  };
}
