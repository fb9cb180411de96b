// The C type of an argument, which is finer than the kind that the run-time guard compares.

import type { ArgumentUse } from "../syntax/argument-uses.js";
import type { Directive } from "../syntax/directive.js";

/** From here on, a width or a numeric precision is taken for a slip. */
const HUGE = 1000;

function signature({ kind, role, directive }: ArgumentUse): string {
  if (role !== "value") return "signed ";
  const { conversion } = directive;
  const size = /[DOUCS]/.test(conversion) ? "l" : directive.length.replace(/[qL]/, "ll");
  if (kind === "integer") return `${/[di]/i.test(conversion) ? "signed" : "unsigned"} ${size}`;
  if (kind === "count") return `${kind} ${size}`;
  if (kind === "pointer") return kind;
  return `${kind} ${kind === "float" ? size === "ll" : size.startsWith("l")}`;
}

export function sameType(use: ArgumentUse, other: ArgumentUse): boolean {
  return signature(use) === signature(other);
}

function extent({ width, precision, entry }: Directive): number {
  return Math.max(width, entry.takes[0] === "string" ? 0 : precision);
}

/** Tells whether a directive makes a huge field, wider than any of the source's. */
export function hugeBeside(source: readonly Directive[]): (directive: Directive) => boolean {
  const widest = source.reduce((most, directive) => Math.max(most, extent(directive)), HUGE - 1);
  return (directive) => extent(directive) > widest;
}
