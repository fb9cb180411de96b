// Reads the numeric arguments of printf(1). As POSIX has it, a bad one is reported, and counts for
// as much of it as could be read.

import { quote } from "../../syntax/quotation.js";

export type Report = (problem: string) => void;

const INTEGER = /^\s*[+-]?(0x[\da-f]+|0[0-7]*|\d+)/i;
const DECIMAL_FLOAT = /^\s*[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?/i;
const HEXADECIMAL_FLOAT = /^\s*[+-]?0x([\da-f]+\.?[\da-f]*|\.[\da-f]+)(p[+-]?\d+)?/i;
const NON_FINITE = /^\s*[+-]?(inf(inity)?|nan)/i;

/** A `long double`, which coreutils reads, lies between 2 to these powers. */
const LEAST_EXPONENT = -16_445;
const OVERFLOW_EXPONENT = 16_384;

/** The start of `text` that the first of `patterns` takes, or the character's code after a quote. */
function readStart(text: string, patterns: readonly RegExp[], report: Report): string {
  if (/^['"]./su.test(text)) return String(text.codePointAt(1));
  const start = patterns.find((pattern) => pattern.test(text))?.exec(text)?.[0] ?? "";
  if (start !== text) report(`${quote(text)} is ${start ? "only in part" : "not"} a number`);
  return start.trim().toLowerCase() || "0";
}

export function readInteger(text: string, report: Report): bigint {
  const start = readStart(text, [INTEGER], report);
  // C marks octal with a 0, and JavaScript with 0o.
  const magnitude = BigInt(start.replace(/^[+-]/, "").replace(/^0(?=\d)/, "0o"));
  return start.startsWith("-") ? -magnitude : magnitude;
}

/** A hexadecimal float, as "-0x1.8p3", in exact decimal digits. */
function fromHexadecimal(written: string, report: Report): number | string {
  const sign = written.startsWith("-") ? "-" : "";
  const [digits = "", power = "0"] = written.slice(written.indexOf("x") + 1).split("p");
  const [whole, fraction = ""] = digits.split(".");
  const mantissa = BigInt(`0x${whole}${fraction}`);
  if (mantissa === 0n) return Number(`${sign}0`);
  const exponent = Number(power) - 4 * fraction.length;
  const leadingBit = exponent + mantissa.toString(2).length - 1;
  if (leadingBit >= OVERFLOW_EXPONENT || leadingBit < LEAST_EXPONENT) {
    report(`${quote(written)} is out of range`);
    return Number(sign + (leadingBit > 0 ? "Infinity" : "0"));
  }
  if (exponent >= 0) return `${sign}${mantissa << BigInt(exponent)}`;
  // A half is five tenths.
  return `${sign}${mantissa * 5n ** BigInt(-exponent)}e${exponent}`;
}

/** A finite number stays a string, and so keeps all of its digits. Either radix will do. */
export function readFloat(text: string, radix: string, report: Report): number | string {
  const withPoint = /^['"]/.test(text) ? text : text.replace(radix, ".");
  const start = readStart(withPoint, [HEXADECIMAL_FLOAT, DECIMAL_FLOAT, NON_FINITE], report);
  if (start.includes("nan")) return Number.NaN;
  if (start.includes("inf")) return start.startsWith("-") ? -Infinity : Infinity;
  return start.includes("x") ? fromHexadecimal(start, report) : start;
}
