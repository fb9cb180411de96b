// What the parser returns, and the grammar that it is given.

import type { Span } from "./format-error.js";

/**
 * What a conversion consumes. A translation may not change an argument's kind.
 * @example const takes: ArgumentKind[] = ["integer", "string"];
 */
export type ArgumentKind = "integer" | "float" | "string" | "character" | "pointer" | "count";

/** A 1-based position or a name; 0 where no argument is taken. */
export type Reference = number | string;

// Bits of `Directive.flags`, in the order of `Grammar.flags`.
export const LEFT = 1;
export const PLUS = 2;
export const SPACE = 4;
export const ALTERNATE = 8;
export const ZERO = 16;
export const GROUP = 32;
export const NATIVE = 64;

/** What the parser must know of a conversion. */
export interface ConversionSyntax {
  readonly takes: readonly ArgumentKind[];
  /** The length modifiers that it accepts. */
  readonly lengths: readonly string[];
}

export interface Grammar<Entry extends ConversionSyntax = ConversionSyntax> {
  readonly flags: string;
  /** Those of all conversions together. */
  readonly lengths: readonly string[];
  /** By the character code of the conversion's letter. */
  readonly conversions: readonly (Entry | undefined)[];
}

export interface Directive<Entry extends ConversionSyntax = ConversionSyntax> extends Span {
  /** A conversion that takes several arguments finds the others right after this one. */
  readonly argument: Reference;
  readonly flags: number;
  /** 0 if absent. */
  readonly width: number;
  readonly widthArgument: number;
  /** -1 if absent. */
  readonly precision: number;
  readonly precisionArgument: number;
  readonly length: string;
  readonly conversion: string;
  readonly entry: Entry;
  /** The literal text up to the next directive, with `%%` resolved. */
  readonly tail: string;
}

export type ArgumentStyle = "unnumbered" | "numbered" | "named";

export interface ParsedFormat<Entry extends ConversionSyntax = ConversionSyntax> extends Span {
  /** The literal text before the first directive, with `%%` resolved. */
  readonly head: string;
  readonly directives: readonly Directive<Entry>[];
  /** Undefined if the format takes no argument. */
  readonly style: ArgumentStyle | undefined;
  /** Whether it holds a `%n`. */
  readonly counts: boolean;
}
