// printf(9) of FreeBSD.

import type { Dialect, Field } from "../format/dialect.js";
import { bytesOf } from "../syntax/bytes.js";
import { NO_PRECISION } from "../syntax/directive.js";
import { MAX_RESULT } from "../syntax/limits.js";

/** In a descriptor: a character whose code is a bit's number from 1, and a name up to the next. */
const NAMED_BIT = /(?<bit>.)(?<name>[^\0- ]*)/gs;
const BASE_MARKS: Readonly<Record<number, string>> = { 8: "0", 16: "0x" };
const DEFAULT_BYTE_COUNT = 16;

/** The standard `%x` checks the argument, and wraps a negative one as C would. */
function readUnsigned(field: Field, value: unknown): bigint {
  const digits = field.standard(value, {
    conversion: "x",
    flags: "",
    width: 0,
    precision: NO_PRECISION,
  });
  if (typeof value === "number" && !Number.isFinite(value)) field.reject("a finite number");
  return BigInt(`0x${digits}`);
}

/** As any unsigned number: with the zeros of a precision, and under `#` with its base's mark. */
function spellUnsigned(bits: bigint, base: number, { flags, precision }: Field): string {
  const mark = flags.includes("#") && bits !== 0n ? (BASE_MARKS[base] ?? "") : "";
  return mark + bits.toString(base).padStart(precision, "0");
}

function namesOfSetBits(bits: bigint, namedBits: string): string[] {
  const names: string[] = [];
  for (const { groups } of namedBits.matchAll(NAMED_BIT)) {
    const { bit = "", name = "" } = groups ?? {};
    const mask = 1n << BigInt(bit.charCodeAt(0) - 1);
    if ((bits & mask) !== 0n) names.push(name);
  }
  return names;
}

function printBits(field: Field, value: unknown, descriptor: unknown): string {
  const bits = readUnsigned(field, value);
  const base = typeof descriptor === "string" ? descriptor.charCodeAt(0) : 0;
  if (!(base >= 2 && base <= 36)) field.reject("a string that starts with a base from 2 to 36", 1);
  const names = namesOfSetBits(bits, (descriptor as string).slice(1));
  const number = spellUnsigned(bits, base, field);
  const text = names.length > 0 ? `${number}<${names.join(",")}>` : number;
  return text + " ".repeat(Math.max(field.width - field.measure(text), 0));
}

function isByte(value: unknown): value is number {
  return typeof value === "number" && Number.isInteger(value) && value >= 0 && value <= 255;
}

/** At least the first `count` bytes of `value`, if it has as many. */
function readBytes(value: unknown, count: number): ArrayLike<unknown> {
  // One unit more, so that the last character is not half of a surrogate pair.
  if (typeof value === "string") return new TextEncoder().encode(value.slice(0, count + 1));
  return Array.isArray(value) ? value : (bytesOf(value) ?? []);
}

function printBytes(field: Field, value: unknown, separator: unknown): string {
  if (typeof separator !== "string") return field.reject("a string", 1);
  const count = field.width || DEFAULT_BYTE_COUNT;
  const bytes = readBytes(value, count);
  let text = "";
  // Once the text is over the limit, the engine will refuse it, and the rest need not be made.
  for (let index = 0; index < count && text.length <= MAX_RESULT; index++) {
    const byte = bytes[index];
    if (!isByte(byte)) return field.reject(`at least ${count} bytes`);
    text += (index === 0 ? "" : separator) + byte.toString(16).padStart(2, "0");
  }
  return text;
}

/**
 * The FreeBSD kernel's printf: `%b` names the set bits, and `%D` dumps bytes.
 * @example createFormatter({ dialect: kernel }).sprintf("%4D", "AAAA", ":"); // "41:41:41:41"
 */
export const kernel: Dialect = {
  conversions: {
    b: { takes: ["integer", "string"], print: printBits },
    D: { takes: ["pointer", "string"], print: printBytes },
  },
};
