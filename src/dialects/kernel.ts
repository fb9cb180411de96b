// printf(9) of FreeBSD.

import type { Dialect, Field } from "../format/dialect.js";
import { bytesOf } from "../syntax/bytes.js";

function printBits(field: Field, value: unknown, descriptor: unknown): string {
  const digits = field.standard(value, { conversion: "x", flags: "", width: 0, precision: -1 });
  if (!/^[\da-f]+$/.test(digits)) field.reject("a finite number");
  const base = typeof descriptor === "string" ? descriptor.charCodeAt(0) : 0;
  if (!(base >= 2 && base <= 36)) field.reject("a string that starts with a base from 2 to 36", 1);
  const bits = BigInt(`0x${digits}`);
  const names = [...(descriptor as string).slice(1).matchAll(/(.)([^\0- ]*)/gs)]
    .filter(([, bit = ""]) => (bits >> BigInt(bit.charCodeAt(0) - 1)) & 1n)
    .map(([, , name]) => name);
  const text = bits.toString(base) + (names.length ? `<${names}>` : "");
  return text + " ".repeat(Math.max(field.width - field.measure(text), 0));
}

function printBytes(field: Field, value: unknown, separator: unknown): string {
  const count = field.width || 16;
  const data =
    typeof value === "string" ? new TextEncoder().encode(value.slice(0, count + 1)) : value;
  const bytes: ArrayLike<unknown> = Array.isArray(data) ? data : (bytesOf(data) ?? []);
  if (typeof separator !== "string") return field.reject("a string", 1);
  // Concatenation is lazy where `join` is not, so the engine sees an oversized result in time.
  let text = "";
  for (let index = 0; index < count && text.length < 2 ** 27; index++) {
    const byte = bytes[index];
    if (typeof byte !== "number" || (byte & 255) !== byte) {
      return field.reject(`at least ${count} bytes`);
    }
    text += (index ? separator : "") + byte.toString(16).padStart(2, "0");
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
