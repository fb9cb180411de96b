// Compares a translation's arguments with its source's, for the run-time guard and the checker.

import { type ArgumentUse, argumentUses } from "../../syntax/argument-uses.js";
import type { ParsedFormat, Reference } from "../../syntax/directive.js";

export interface Mismatch {
  /** In the translation. */
  readonly use: ArgumentUse;
  /** The source's use of that argument, if it has one. */
  readonly expected: ArgumentUse | undefined;
}

type Agreement = (use: ArgumentUse, expected: ArgumentUse) => boolean;

const sameKind: Agreement = (use, expected) => use.kind === expected.kind;

/** The translation's uses that no use of the same argument in `sources` agrees with. */
export function findMismatches(
  sources: readonly ParsedFormat[],
  translation: ParsedFormat,
  agrees: Agreement = sameKind,
): Mismatch[] {
  // One use of each sort is enough, and keeps a source that repeats an argument cheap.
  const known = new Map<Reference, ArgumentUse[]>();
  for (const use of sources.flatMap(argumentUses)) {
    const uses = known.get(use.argument) ?? [];
    if (!uses.some((other) => agrees(use, other))) known.set(use.argument, [...uses, use]);
  }
  const found: Mismatch[] = [];
  for (const use of argumentUses(translation)) {
    const uses = known.get(use.argument) ?? [];
    if (!uses.some((other) => agrees(use, other))) found.push({ use, expected: uses[0] });
  }
  return found;
}

/** A mismatch in an argument that the source does have. */
export interface Conflict extends Mismatch {
  readonly expected: ArgumentUse;
}

export function isConflict(mismatch: Mismatch): mismatch is Conflict {
  return mismatch.expected !== undefined;
}
