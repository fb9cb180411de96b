// Plain words for arguments, directives and amounts.

import type { ArgumentUse } from "../../syntax/argument-uses.js";
import type { ArgumentKind, Directive } from "../../syntax/directive.js";
import type { Span } from "../../syntax/format-error.js";
import { printable } from "../../syntax/quotation.js";
import { isLocalNumber } from "../expectations/c-types.js";
import { ordinalSamples } from "../expectations/needed-entries.js";

const KIND_NAMES: Readonly<Record<ArgumentKind, string>> = {
  integer: "a whole number",
  float: "a decimal number",
  string: "text",
  character: "one character",
  pointer: "a memory address",
  count: "a counter",
};

/** As in "a whole number". */
export function describeKind(kind: ArgumentKind, directive: Directive): string {
  return isLocalNumber(directive) ? "a number" : KIND_NAMES[kind];
}

/** A directive is never this long, but what fails to be one may be. */
const LONGEST_SHOWN = 40;

export function textOf({ format, start, end }: Span): string {
  const isCut = end - start > LONGEST_SHOWN;
  const shown = format.slice(start, isCut ? start + LONGEST_SHOWN : end);
  return printable(isCut ? `${shown}…` : shown);
}

/** As in "a whole number (%d)". */
export function describeUse({ kind, role, directive }: ArgumentUse): string {
  return `${role === "value" ? describeKind(kind, directive) : `a ${role}`} (${textOf(directive)})`;
}

/** As in "1 file" and "2 files". */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** As in "1", and in "numbers such as 1, 21, 31, 41". */
export function listNumbers(samples: readonly number[]): string {
  return (samples.length > 1 ? "numbers such as " : "") + samples.join(", ");
}

/** As in "one (1), other (2, 3, 4, 5)", with the first numbers of each. */
export function describeOrdinals(language: string): string {
  const categories = [...ordinalSamples(language)];
  return categories.map(([name, samples]) => `${name} (${samples.join(", ")})`).join(", ");
}
