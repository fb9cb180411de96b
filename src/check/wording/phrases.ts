// Plain words for arguments, directives and amounts.

import type { ArgumentUse } from "../../syntax/argument-uses.js";
import type { ArgumentKind } from "../../syntax/directive.js";
import type { Span } from "../../syntax/format-error.js";
import { printable } from "../../syntax/quotation.js";

export const KIND_NAMES: Readonly<Record<ArgumentKind, string>> = {
  integer: "a whole number",
  float: "a decimal number",
  string: "text",
  character: "one character",
  pointer: "a memory address",
  count: "a counter",
};

/** A directive is never this long, but what fails to be one may be. */
const LONGEST_SHOWN = 40;

export function textOf({ format, start, end }: Span): string {
  const isCut = end - start > LONGEST_SHOWN;
  const shown = format.slice(start, isCut ? start + LONGEST_SHOWN : end);
  return printable(isCut ? `${shown}…` : shown);
}

/** As in "a whole number (%d)". */
export function describeUse({ kind, role, directive }: ArgumentUse): string {
  return `${role === "value" ? KIND_NAMES[kind] : `a ${role}`} (${textOf(directive)})`;
}

/** As in "1 file" and "2 files". */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
