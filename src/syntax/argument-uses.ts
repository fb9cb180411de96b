// Which arguments a format reads, and as what.

import {
  type ArgumentKind,
  type Directive,
  NO_ARGUMENT,
  type ParsedFormat,
  type Reference,
  referenceOf,
} from "./directive.js";

export interface ArgumentUse {
  readonly argument: Reference;
  readonly kind: ArgumentKind;
  readonly role: "value" | "width" | "precision";
  readonly directive: Directive;
}

/** The uses of one directive, in the order in which it reads them. */
export function directiveUses(directive: Directive): ArgumentUse[] {
  const uses: ArgumentUse[] = [];
  const add = (argument: Reference, kind: ArgumentKind, role: ArgumentUse["role"]): void => {
    if (argument !== NO_ARGUMENT) uses.push({ argument, kind, role, directive });
  };
  add(directive.widthArgument, "integer", "width");
  add(directive.precisionArgument, "integer", "precision");
  directive.entry.takes.forEach((kind, index) => {
    add(referenceOf(directive, index), kind, "value");
  });
  return uses;
}

export function argumentUses(parsed: ParsedFormat): ArgumentUse[] {
  return parsed.directives.flatMap(directiveUses);
}
