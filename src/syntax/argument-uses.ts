// Which arguments a format reads, and as what.

import type { ArgumentKind, Directive, ParsedFormat, Reference } from "./directive.js";

export interface ArgumentUse {
  readonly argument: Reference;
  readonly kind: ArgumentKind;
  readonly role: "value" | "width" | "precision";
  readonly directive: Directive;
}

/** The argument `offset` places after `first`. Nothing follows a name. */
export function following(first: Reference, offset: number): Reference {
  return typeof first === "number" ? first + offset : offset ? 1 + offset : first;
}

/** The uses of one directive, in the order in which it reads them. */
export function directiveUses(directive: Directive): ArgumentUse[] {
  const uses: ArgumentUse[] = [];
  const add = (argument: Reference, kind: ArgumentKind, role: ArgumentUse["role"]): void => {
    if (argument) uses.push({ argument, kind, role, directive });
  };
  add(directive.widthArgument, "integer", "width");
  add(directive.precisionArgument, "integer", "precision");
  directive.entry.takes.forEach((kind, offset) => {
    add(following(directive.argument, offset), kind, "value");
  });
  return uses;
}

export function argumentUses(parsed: ParsedFormat): ArgumentUse[] {
  return parsed.directives.flatMap(directiveUses);
}

/** The first position that is unused though a later one is used, with that later use. */
export function firstGap(parsed: ParsedFormat): readonly [number, ArgumentUse] | undefined {
  if (parsed.style !== "numbered") return undefined;
  const uses = argumentUses(parsed);
  const used = new Set(uses.map((use) => use.argument));
  let position = 1;
  while (used.has(position)) position++;
  const later = uses.find((use) => (use.argument as number) > position);
  return later && [position, later];
}
