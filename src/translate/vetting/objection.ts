// What can be held against a translation, and what it is compared with.

/** A message as the program has it. A `CatalogEntry` is one. */
export interface Source {
  readonly context: string | undefined;
  readonly id: string;
  readonly plural: string | undefined;
}

export interface Objection {
  /** Under `source`, it is the source that is no valid format. */
  readonly cause: "source" | "syntax" | "size" | "argument" | "tag" | "conflict";
  readonly problem: string;
  /** The stretch of the translation that is at fault; empty if no one place is. */
  readonly start: number;
  readonly end: number;
}

const NOWHERE = { start: 0, end: 0 };

export function objection(
  cause: Objection["cause"],
  problem: string,
  { start, end } = NOWHERE,
): Objection {
  return { cause, problem, start, end };
}

export function textsOf({ id, plural }: Source): string[] {
  return plural === undefined ? [id] : [id, plural];
}

/** It stops counting once it is past `limit`. */
function occurrences(character: string, text: string, limit = text.length): number {
  let count = 0;
  for (let at = text.indexOf(character); at >= 0; at = text.indexOf(character, at + 1)) {
    count++;
    if (count > limit) break;
  }
  return count;
}

/** Objects to a translation that has over `extra` more of a sign than its source. */
export function excessObjection(
  sign: string,
  extra: number,
  translation: string,
  source: Source,
): Objection | undefined {
  const limit = occurrences(sign, textsOf(source).join("")) + extra;
  if (occurrences(sign, translation, limit) <= limit) return undefined;
  return objection("size", `it has over ${extra} more ${sign} signs than the source`);
}
