// What the parser returns, and the grammar that it is given.

import type { Flags } from "./flags.js";
import type { Span } from "./format-error.js";

/**
 * What a conversion consumes. A translation may not change an argument's kind.
 * @example const takes: ArgumentKind[] = ["integer", "string"];
 */
export type ArgumentKind = "integer" | "float" | "string" | "character" | "pointer" | "count";

/** A 1-based position or a name; `NO_ARGUMENT` where none is taken. */
export type Reference = number | string;

export const NO_ARGUMENT = 0;
export const NO_PRECISION = -1;

/** What the parser must know of a conversion. */
export interface ConversionSyntax {
  readonly takes: readonly ArgumentKind[];
}

export interface Grammar<Entry extends ConversionSyntax = ConversionSyntax> {
  /** From `directivePattern`. */
  readonly pattern: RegExp;
  readonly conversions: Readonly<Record<string, Entry>>;
  /** No conversion's letter can start a flag or a modifier, so right after a % it is the whole. */
  readonly plain?: boolean;
}

export interface Directive<Entry extends ConversionSyntax = ConversionSyntax> extends Span {
  /** A conversion that takes several arguments finds the others right after this one. */
  readonly argument: Reference;
  /** As they were written. */
  readonly flags: string;
  readonly has: Flags;
  /** 0 if absent. */
  readonly width: number;
  /** The position of a `*` width, or `NO_ARGUMENT`. */
  readonly widthArgument: number;
  /** `NO_PRECISION` if absent. */
  readonly precision: number;
  /** The position of a `*` precision, or `NO_ARGUMENT`. */
  readonly precisionArgument: number;
  readonly length: string;
  readonly conversion: string;
  readonly entry: Entry;
  /** Whether it has no flag, width, precision or length modifier. */
  readonly isBare: boolean;
  /** The literal text up to the next directive, with `%%` resolved. */
  readonly tail: string;
}

export type ArgumentStyle = "unnumbered" | "numbered" | "named";

export interface ParsedFormat<Entry extends ConversionSyntax = ConversionSyntax> extends Span {
  /** The literal text before the first directive, with `%%` resolved. */
  readonly tail: string;
  readonly directives: readonly Directive<Entry>[];
  /** Undefined if the format takes no argument. */
  readonly style: ArgumentStyle | undefined;
  /** A directive that reads each position, from 1 on; a hole where one is skipped. */
  readonly readers: readonly (Directive<Entry> | undefined)[];
}

/** Where a directive finds value `index` of its conversion, counted from 0. */
export function referenceOf({ argument }: Directive, index: number): Reference {
  return typeof argument === "number" ? argument + index : argument;
}
