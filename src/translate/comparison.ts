// Compares a translation's arguments with its source's, for the run-time guard and the checker.

import { type ArgumentUse, argumentUses } from "../syntax/argument-uses.js";
import type { ParsedFormat, Reference } from "../syntax/directive.js";

/** A use in the translation, and the source's use of that argument if it has one. */
type Mismatch = readonly [use: ArgumentUse, expected: ArgumentUse | undefined];

function sameKind(use: ArgumentUse, expected: ArgumentUse): boolean {
  return use.kind === expected.kind;
}

/** The translation's uses that no use of the same argument in `sources` agrees with. */
export function mismatches(
  sources: readonly ParsedFormat[],
  translation: ParsedFormat,
  agrees: typeof sameKind = sameKind,
): Mismatch[] {
  const known = new Map<Reference, ArgumentUse[]>();
  for (const use of sources.flatMap(argumentUses)) {
    const uses = known.get(use.argument) ?? [];
    if (!uses.some((other) => agrees(use, other))) known.set(use.argument, [...uses, use]);
  }
  return argumentUses(translation).flatMap((use): Mismatch[] => {
    const expected = known.get(use.argument);
    return expected?.some((other) => agrees(use, other)) ? [] : [[use, expected?.[0]]];
  });
}
