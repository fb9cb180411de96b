// Cuts one directive into its parts, as text. It never fails: the parser judges the parts.

import type { Grammar } from "./directive.js";

/** `%[position$ | (name)][flags][width][.precision][length]conversion` */
export interface Spelling {
  /** The offset just after the directive. */
  readonly end: number;
  readonly position: string | undefined;
  readonly name: string | undefined;
  readonly flags: string;
  /** Digits, `*` or nothing. */
  readonly width: string;
  /** The `3` of `*3$`. */
  readonly widthPosition: string | undefined;
  /** As for the width, but undefined if there is no `.`. */
  readonly precision: string | undefined;
  readonly precisionPosition: string | undefined;
  readonly length: string;
  /** Empty at the end of the format. */
  readonly conversion: string;
}

/**
 * Matches one directive, with a group for each part of a `Spelling`, in its order. Every part is
 * optional, so it matches at every %, in linear time.
 * @param flags further flags, as they stand in a character class
 * @param lengths further length modifiers, as alternatives
 * @param guard what must follow a length modifier
 */
export function directivePattern(flags = "", lengths = "", guard = ""): RegExp {
  const position = "(\\d+)\\$";
  const name = "\\(([^)]+)\\)";
  // A width or a precision. Only a `*` may have a position after it.
  const amount = `(\\*|\\d*)(?:(?<=\\*)${position})?`;
  const modifier = `(?:hh?|ll?|[qjztL]|wf?(?:8|16|32|64)|${lengths})${guard}`;
  return new RegExp(
    `%(?:${position}|${name})?([-+ #0'I${flags}]*)${amount}(?:\\.${amount})?(${modifier}|)(.?)`,
    "gs",
  );
}

/** Most directives are a bare %s or %d, for which the pattern would find nothing but the letter. */
function bareSpelling(start: number, conversion: string): Spelling {
  return {
    end: start + 2,
    position: undefined,
    name: undefined,
    flags: "",
    width: "",
    widthPosition: undefined,
    precision: undefined,
    precisionPosition: undefined,
    length: "",
    conversion,
  };
}

/** Reads the directive whose % is at `start`. */
export function scanDirective(format: string, start: number, grammar: Grammar): Spelling {
  const { pattern, conversions, plain } = grammar;
  const letter = format.charAt(start + 1);
  if (plain && conversions[letter]) return bareSpelling(start, letter);
  pattern.lastIndex = start;
  const groups = pattern.exec(format) as RegExpExecArray;
  return {
    end: pattern.lastIndex,
    position: groups[1],
    name: groups[2],
    flags: groups[3] as string,
    width: groups[4] as string,
    widthPosition: groups[5],
    precision: groups[6],
    precisionPosition: groups[7],
    length: groups[8] as string,
    conversion: groups[9] as string,
  };
}
