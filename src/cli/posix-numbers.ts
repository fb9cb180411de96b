// Reads the numeric arguments of printf(1). As POSIX has it, a bad one is reported, and counts for
// as much of it as could be read.

import { quote } from "../syntax/quotation.js";

export type Report = (problem: string) => void;

/** The longest start of `text` that `pattern` takes, or the code of the character after a quote. */
function readStart(text: string, pattern: RegExp, report: Report): string {
  if (/^['"]./su.test(text)) return `${text.codePointAt(1)}`;
  const start = pattern.exec(text)?.[0] ?? "";
  if (start !== text) report(`${quote(text)} is ${start ? "only in part" : "not"} a number`);
  return start.trim() || "0";
}

export function readInteger(text: string, report: Report): bigint {
  const start = readStart(text, /^\s*[+-]?(0x[\da-f]+|0[0-7]*|\d+)/i, report);
  const magnitude = BigInt(start.replace(/^[+-]/, "").replace(/^0(?=\d)/, "0o"));
  return start.startsWith("-") ? -magnitude : magnitude;
}

/** A decimal stays a string, and so keeps all of its digits. Either radix will do. */
export function readFloat(text: string, radix: string, report: Report): number | string {
  const start = readStart(
    /^['"]/.test(text) ? text : text.replace(radix, "."),
    /^\s*[+-]?(0x(?=\.?[\da-f])[\da-f]*\.?[\da-f]*(p[+-]?\d+)?|(?=\.?\d)\d*\.?\d*(e[+-]?\d+)?|inf(inity)?|nan)/i,
    report,
  );
  const sign = start.startsWith("-") ? -1 : 1;
  if (/nan/i.test(start)) return Number.NaN;
  if (/inf/i.test(start)) return sign * Number.POSITIVE_INFINITY;
  const [, whole, fraction = "", exponent = 0] =
    /x([\da-f]*)\.?([\da-f]*)(?:p(.+))?/i.exec(start) ?? [];
  if (whole === undefined) return start;
  return sign * (Number(`0x${whole}${fraction}`) / 16 ** fraction.length) * 2 ** Number(exponent);
}
