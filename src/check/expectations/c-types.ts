// The C type of an argument, which is finer than the kind that the run-time guard compares.

import type { ArgumentUse } from "../../syntax/argument-uses.js";
import { type Directive, NO_PRECISION } from "../../syntax/directive.js";

/** From here on, a width or a numeric precision is taken for a slip. */
const HUGE = 1000;

export const SIGNED_CONVERSIONS: readonly string[] = ["d", "i", "D"];
/** Each stands for its lower-case letter with the modifier `l`. */
const LONG_CONVERSIONS = ["D", "O", "U", "C", "S"];
/** Other spellings of `ll`. */
const LONG_LONG = ["q", "L"];

/** The length modifier, in one spelling. */
function sizeOf({ conversion, length }: Directive): string {
  if (LONG_CONVERSIONS.includes(conversion)) return "l";
  return LONG_LONG.includes(length) ? "ll" : length;
}

export function isSigned({ directive }: ArgumentUse): boolean {
  return SIGNED_CONVERSIONS.includes(directive.conversion);
}

/** A name for the type, which is only ever compared. */
function typeOf(use: ArgumentUse): string {
  const { kind, role, directive } = use;
  if (role !== "value") return "signed int";
  const size = sizeOf(directive);
  switch (kind) {
    case "integer":
      return `${isSigned(use) ? "signed" : "unsigned"} ${size || "int"}`;
    case "float":
      return size === "ll" ? "long double" : "double";
    case "string":
    case "character":
      return size === "l" || size === "ll" ? `wide ${kind}` : kind;
    case "count":
      return `count ${size}`;
    case "pointer":
      return kind;
  }
}

export function sameType(use: ArgumentUse, other: ArgumentUse): boolean {
  return typeOf(use) === typeOf(other);
}

/** `%'s` is text to C, but is written for a number, which it prints as the locale does. */
export function isLocalNumber({ conversion, has }: Directive): boolean {
  return conversion.toLowerCase() === "s" && has.group;
}

/** Whether a directive would print the number of a source's `%'s` raw, or cut it short. */
export function spoilsLocalNumber(directive: Directive, model: Directive): boolean {
  if (!isLocalNumber(model) || directive.entry.takes[0] !== "string") return false;
  const isCut = directive.precision !== NO_PRECISION && directive.precision !== model.precision;
  return !isLocalNumber(directive) || isCut;
}

/** A string's precision only ever shortens it. */
function extent({ width, precision, entry }: Directive): number {
  return entry.takes[0] === "string" ? width : Math.max(width, precision);
}

/** Tells whether a directive makes a huge field, wider than any of the source's. */
export function hugeBeside(source: readonly Directive[]): (directive: Directive) => boolean {
  const widest = source.reduce((most, directive) => Math.max(most, extent(directive)), 0);
  return (directive) => extent(directive) >= HUGE && extent(directive) > widest;
}
